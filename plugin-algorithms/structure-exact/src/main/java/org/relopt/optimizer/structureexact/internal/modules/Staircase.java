package org.relopt.optimizer.structureexact.internal.modules;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * What some modules can do at best, as the least loss for each amount of spending. Each of their designs that is of
 * interest spends and loses at least as much as some step. Spending rises and loss falls from step to step. Immutable.
 */
final class Staircase {
    static final Staircase EMPTY = new Staircase(new double[0], new double[0]);

    final double[] spending;
    final double[] loss;

    private Staircase(double[] spending, double[] loss) {
        this.spending = spending;
        this.loss = loss;
    }

    static Staircase ofOne(double spending, double loss) {
        return new Staircase(new double[] {spending}, new double[] {loss});
    }

    /** Of points in any order, with about so many steps at most. */
    static Staircase of(double[] spending, double[] loss, int steps) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double spent : spending) {
            least = Math.min(least, spent);
            most = Math.max(most, spent);
        }
        Treads treads = new Treads(least, most, steps);
        for (int point = 0; point < spending.length; point++) {
            treads.add(spending[point], loss[point]);
        }
        return treads.staircase();
    }

    int size() {
        return spending.length;
    }

    Staircase thinned(int steps) {
        return size() <= steps ? this : of(spending, loss, steps);
    }

    /** These modules together with others, as far as they are within a budget. */
    Staircase plus(Staircase other, double budget, int steps) {
        if (size() == 0 || other.size() == 0 || spending[0] + other.spending[0] > budget) {
            return EMPTY;
        }
        double most = Math.min(budget, spending[size() - 1] + other.spending[other.size() - 1]);
        Treads treads = new Treads(spending[0] + other.spending[0], most, steps);
        for (int one = 0; one < other.size(); one++) {
            double spent = other.spending[one];
            double lost = other.loss[one];
            for (int step = 0; step < spending.length && spent + spending[step] <= most; step++) {
                treads.add(spent + spending[step], lost + loss[step]);
            }
        }
        return treads.staircase();
    }

    /** The least loss within a budget, or infinity. */
    double leastLoss(double budget) {
        int low = 0;
        for (int high = spending.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (spending[middle] <= budget) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Double.POSITIVE_INFINITY : loss[low - 1];
    }

    /** Whether a step of this and one of another staircase are together within a budget and a loss. */
    boolean meets(Staircase other, double budget, double mostLoss) {
        int partner = other.size() - 1;
        for (int step = 0; step < spending.length; step++) {
            while (partner >= 0 && spending[step] + other.spending[partner] > budget) {
                partner--;
            }
            if (partner < 0) {
                return false;
            }
            if (loss[step] + other.loss[partner] <= mostLoss) {
                return true;
            }
        }
        return false;
    }

    /** The steps that the rest of the system can complete within a budget, to a total loss of at most 0. */
    Staircase within(Staircase rest, double budget) {
        double[] kept = new double[size()];
        Arrays.setAll(
                kept, step -> loss[step] + rest.leastLoss(budget - spending[step]) <= 0 ? loss[step] : Double.NaN);
        return descending(spending, kept);
    }

    /** The steps with loss + slope·spending up to a limit. */
    Staircase below(double slope, double limit) {
        double[] kept = new double[size()];
        Arrays.setAll(kept, step -> loss[step] + slope * spending[step] <= limit ? loss[step] : Double.NaN);
        return descending(spending, kept);
    }

    /** With each loss on another scale, which keeps their order. A step whose loss becomes NaN is dropped. */
    Staircase rescaled(DoubleUnaryOperator scale) {
        double[] mapped = new double[size()];
        Arrays.setAll(mapped, step -> scale.applyAsDouble(loss[step]));
        return descending(spending, mapped);
    }

    /** Of points by rising spending, those with less loss than all before. */
    private static Staircase descending(double[] spending, double[] loss) {
        int count = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double lost : loss) {
            if (lost < least) {
                least = lost;
                count++;
            }
        }
        Staircase kept = new Staircase(new double[count], new double[count]);
        least = Double.POSITIVE_INFINITY;
        for (int point = 0, step = 0; step < count; point++) {
            if (loss[point] < least) {
                least = loss[point];
                kept.spending[step] = spending[point];
                kept.loss[step++] = least;
            }
        }
        return kept;
    }

    /** Equal ranges of spending. The points in each are replaced by one with their least spending and their least loss. */
    private static final class Treads {
        private final double least;
        private final double perSpending;
        private final double[] spending;
        private final double[] loss;

        Treads(double least, double most, int steps) {
            this.least = least;
            double scale = (steps - 1) / (most - least);
            perSpending = Double.isFinite(scale) ? scale : 0;
            spending = new double[perSpending > 0 ? steps : 1];
            loss = new double[spending.length];
            Arrays.fill(spending, Double.POSITIVE_INFINITY);
            Arrays.fill(loss, Double.POSITIVE_INFINITY);
        }

        void add(double spent, double lost) {
            int tread = (int) ((spent - least) * perSpending);
            spending[tread] = spent < spending[tread] ? spent : spending[tread];
            loss[tread] = lost < loss[tread] ? lost : loss[tread];
        }

        Staircase staircase() {
            return descending(spending, loss);
        }
    }
}
