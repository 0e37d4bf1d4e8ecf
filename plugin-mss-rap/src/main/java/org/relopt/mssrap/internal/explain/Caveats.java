package org.relopt.mssrap.internal.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Warning;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.mssrap.internal.evaluate.Plant;

/** What a user should know before relying on a design. */
public final class Caveats {
    private Caveats() {}

    public static List<String> assumptions(Plant plant) {
        List<String> assumptions = new ArrayList<>(List.of(
                "Units fail independently of one another and of the demand.",
                "The capacities of a subsystem's units add up, and the weakest subsystem sets the system's capacity.",
                "Each unit has the same chance to be up at every moment, so planned outages and ageing are not modelled.",
                "Nothing is stored: demand that is not met at once is lost."));
        if (plant.catalog.versions.stream().anyMatch(version -> version.installed() > 0)) {
            assumptions.add("Installed units stay in service, and count towards no cost or other resource.");
        }
        if (plant.catalog.versions.stream()
                .anyMatch(version -> !version.offer.discounts().isEmpty())) {
            assumptions.add(
                    "A discount applies to all the units bought of its version, not only to those past its start.");
        }
        return assumptions;
    }

    /** A warning if the design falls short of the peak demand even with every unit at its best. */
    public static Optional<Warning> unmetPeak(Plant plant, int[] genome) {
        List<Subsystem> tooSmall = plant.catalog.subsystems.stream()
                .filter(subsystem -> mostTicks(plant, subsystem, genome) < plant.load.peak())
                .sorted(Comparator.comparingLong(subsystem -> mostTicks(plant, subsystem, genome)))
                .toList();
        if (tooSmall.isEmpty()) {
            return Optional.empty();
        }
        Subsystem weakest = tooSmall.get(0);
        int row = plant.peakRow();
        int others = tooSmall.size() - 1;
        return Optional.of(new Warning(
                "demand[" + row + "].level",
                "the design can never meet the peak demand of "
                        + plain(plant.instance.demand().get(row).level())
                        + ": with every unit up, subsystem '" + weakest.name() + "' has a capacity of "
                        + plain(plant.grid.amount(mostTicks(plant, weakest, genome)))
                        + (others == 0
                                ? ""
                                : ", and " + others + (others == 1 ? " other falls" : " others fall") + " short too")
                        + "; if the level is right and must be met, add units or set a tighter limit on lossDuration"));
    }

    /** A subsystem's greatest capacity, or the peak if that is less. */
    private static long mostTicks(Plant plant, Subsystem subsystem, int[] genome) {
        long missing = plant.load.peak();
        for (Version version : subsystem.versions()) {
            long each = plant.unit(version).ticks().highest();
            long count = Plant.count(version, genome);
            missing = each > 0 && count > missing / each ? 0 : missing - count * each;
        }
        return plant.load.peak() - missing;
    }

    private static String plain(double amount) {
        return BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString();
    }
}
