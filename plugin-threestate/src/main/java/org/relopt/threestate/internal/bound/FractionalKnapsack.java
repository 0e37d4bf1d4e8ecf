package org.relopt.threestate.internal.bound;

import java.util.Comparator;
import java.util.stream.IntStream;

/** What a sum of money could gain at most, if the last item bought may be split: the bound of Dantzig (1957). */
final class FractionalKnapsack {
    private final double[] costs;
    private final double[] gains;
    private final int[] bestValueFirst;

    FractionalKnapsack(double[] costs, double[] gains) {
        this.costs = costs;
        this.gains = gains;
        bestValueFirst = IntStream.range(0, costs.length)
                .filter(index -> gains[index] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> costs[index] / gains[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The bound for the items from {@code first} on. */
    double mostGain(int first, double money) {
        double gain = 0;
        double left = money;
        for (int index : bestValueFirst) {
            if (index < first || costs[index] > money) {
                continue;
            }
            if (costs[index] > left) {
                return left > 0 ? gain + gains[index] * left / costs[index] : gain;
            }
            gain += gains[index];
            left -= costs[index];
        }
        return gain;
    }
}
