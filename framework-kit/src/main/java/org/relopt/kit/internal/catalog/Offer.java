package org.relopt.kit.internal.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.InputException;

/**
 * What one row of {@code components} says, apart from how its units fail.
 *
 * @param uses the amount of each resource for one unit
 * @param usesByUnits the totals of a resource for 1, 2, 3… units; they also cap the units
 * @param discounts on the resource {@link #COST}
 * @param installed units that are there already, and use nothing
 * @param maxUnits the most units to buy, or {@link Catalog#UNCAPPED}
 * @param alone whether a subsystem that holds this version holds no other, installed or bought
 */
public record Offer(
        String subsystem,
        Optional<String> version,
        Map<String, Double> uses,
        Map<String, List<Double>> usesByUnits,
        List<Tier> discounts,
        int installed,
        int maxUnits,
        boolean alone) {
    /** The resource that discounts apply to. */
    public static final String COST = "cost";

    /** From so many units on, the cost of all bought units of the version is multiplied by a factor. */
    public record Tier(int from, double factor) {}

    /** Checks a row's discounts. Call it from the row's constructor: the paths of its errors start there. */
    public static void checkDiscounts(List<Tier> discounts, Map<String, Double> uses) {
        if (!discounts.isEmpty() && !uses.containsKey(COST)) {
            throw new InputException(
                    "discounts",
                    "discounts apply to the resource 'cost', but this version uses " + uses.keySet()
                            + "; add a cost to uses, or remove the discounts");
        }
        Set<Integer> starts = new HashSet<>();
        for (int tier = 0; tier < discounts.size(); tier++) {
            int from = discounts.get(tier).from();
            if (!starts.add(from)) {
                throw new InputException(
                        "discounts[" + tier + "].from", "two discounts start from " + from + " units; keep one");
            }
        }
    }
}
