package org.relopt.threestate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.relopt.threestate.ThreeStateInstance.Activity;

/** How far a sum of money could cut one rate: a knapsack on the logarithm, in which an activity may be split. */
final class CutBudget {
    private final double[] costs;
    private final double[] factors;
    private final int[] bestValueFirst;

    CutBudget(Activity[] activities, double[] costs, ToDoubleFunction<Activity> cut) {
        this.costs = costs;
        factors = Arrays.stream(activities)
                .mapToDouble(activity -> 1 - cut.applyAsDouble(activity))
                .toArray();
        bestValueFirst = IntStream.range(0, activities.length)
                .filter(index -> factors[index] < 1)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> Math.log(factors[index]) / costs[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A bound on the least factor that the activities from {@code first} on can put on the rate for this money. */
    double leastFactor(int first, double money) {
        double factor = 1;
        double left = money;
        for (int index : bestValueFirst) {
            if (index < first || costs[index] > money) {
                continue;
            }
            if (costs[index] > left) {
                return factor * Math.pow(factors[index], left / costs[index]);
            }
            factor *= factors[index];
            left -= costs[index];
        }
        return factor;
    }
}
