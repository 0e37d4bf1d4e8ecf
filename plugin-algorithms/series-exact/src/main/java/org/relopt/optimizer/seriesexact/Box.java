package org.relopt.optimizer.seriesexact;

import java.util.Arrays;
import java.util.List;

/**
 * A range for the system's hazard at each level. The failure at a level, 1 - exp(-hazard), lies above its chord over the
 * range, so a cap on the hazard of the whole implies a linear one. The narrower the box, the less is lost.
 */
final class Box {
    /** Failure beyond this is too near 1 for its hazard to be computed from it. */
    private static final double NEARLY_CERTAIN = 0.99;

    final double[] low;
    final double[] high;
    /** The linear cap: the hazards times these slopes sum to at most {@link #linearCap}. */
    final double[] slopes;

    private final Levels levels;
    private final boolean rising;
    /** Each level's share of the success at the box's low corner. */
    private final double[] shares;

    private double linearCap;

    /** A box that holds every design. */
    Box(Levels levels, boolean rising) {
        this.levels = levels;
        this.rising = rising;
        low = new double[levels.count()];
        high = new double[low.length];
        slopes = new double[low.length];
        shares = new double[low.length];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
    }

    double linearCap() {
        return linearCap;
    }

    /** Narrows a level's range, allowing for the rounding of sums. */
    void narrow(int level, double least, double most) {
        low[level] = Math.max(low[level], least * (1 - Relaxation.MARGIN));
        high[level] = Math.min(high[level], most * (1 + Relaxation.MARGIN));
    }

    /** Narrows it to the designs of a core within a cap, and draws the chords. Returns false if it holds none. */
    boolean fit(Core core, double cap) {
        int count = low.length;
        if (count == 1) {
            high[0] = cap;
            slopes[0] = 1;
            linearCap = cap;
            return true;
        }
        for (int level = 0; level < count; level++) {
            narrow(level, core.leastTotal[core.resources + level], core.mostTotal[core.resources + level]);
            if (rising && level > 0) {
                narrow(level, low[level - 1], Double.POSITIVE_INFINITY);
            }
        }
        double corner = levels.combine(low, 0);
        // The part of the success at the low corner that may be lost.
        double room = Levels.isCertainFailure(cap) ? 1 : -Math.expm1(corner - cap * (1 + Target.ROUNDING));
        if (room < 0) {
            return false;
        }
        linearCap = room;
        double weightAbove = 0;
        double failureAbove = room * Math.exp(-corner);
        for (int level = count - 1; level >= 0; level--) {
            double weight = levels.weights[level];
            shares[level] = Math.exp(Math.log(weight) + corner - low[level]);
            narrow(level, 0, low[level] + hazardAt(room / shares[level]));
            if (rising) {
                // Whatever this level loses, those above it lose too.
                weightAbove += weight;
                failureAbove -= weight * Math.expm1(-low[level]);
                narrow(level, 0, hazardAt(failureAbove / weightAbove));
                narrow(level, 0, high[Math.min(count - 1, level + 1)]);
            }
            double width = high[level] - low[level];
            if (width < 0) {
                return false;
            }
            slopes[level] = shares[level] * (width > 0 ? -Math.expm1(-width) / width : 1);
            linearCap += slopes[level] * low[level];
        }
        return true;
    }

    /**
     * A core in which every option fails the levels that every design in this box fails. Options that differ only at
     * those levels then dominate each other.
     */
    Core dropLostLevels(Core core, Runnable check) {
        int[] lost = new int[low.length];
        int count = 0;
        boolean isLost = false;
        for (int level = 0; level < low.length; level++) {
            // Rising levels above a lost one are lost too, and must be if they are to rise in the new core.
            isLost = (rising && isLost) || Levels.isCertainFailure(low[level]);
            if (isLost && core.leastTotal[core.resources + level] < core.options.length * Levels.CERTAIN_FAILURE) {
                lost[count++] = level;
                high[level] = Double.POSITIVE_INFINITY;
            }
        }
        return count == 0 ? core : core.failing(Arrays.copyOf(lost, count), check);
    }

    private static double hazardAt(double failure) {
        return failure < NEARLY_CERTAIN ? -Math.log1p(-failure) : Double.POSITIVE_INFINITY;
    }

    /** About the most by which a level's chord falls short. */
    private double error(int level) {
        double width = high[level] - low[level];
        return shares[level] * width * width / (8 + width * (4 + width));
    }

    /** About the most by which all the chords fall short, as a part of the linear cap. */
    double error() {
        double total = 0;
        for (int level = 0; low.length > 1 && level < low.length; level++) {
            total += error(level);
        }
        return total > 0 ? total / linearCap : 0;
    }

    /** Two boxes that together make this one, cut at the middle one of the levels with the greatest errors. */
    List<Box> split(Core core) {
        double greatest = 0;
        for (int level = 0; level < low.length; level++) {
            greatest = Math.max(greatest, error(level));
        }
        int[] worst = new int[low.length];
        int count = 0;
        for (int level = 0; level < low.length; level++) {
            if (error(level) >= greatest / 2) {
                worst[count++] = level;
            }
        }
        int level = worst[count / 2];
        Box lower = copy();
        Box upper = copy();
        double mostUncertain = core.mostUncertain(level);
        if (!Levels.isCertainFailure(Math.max(low[level], mostUncertain)) && high[level] >= Levels.CERTAIN_FAILURE) {
            // No design lies between those that can meet this level and those with a stage that cannot.
            lower.narrow(level, 0, mostUncertain);
            upper.narrow(level, Levels.CERTAIN_FAILURE, Double.POSITIVE_INFINITY);
        } else {
            lower.high[level] = low[level] + Math.min(1, (high[level] - low[level]) / 2);
            upper.low[level] = lower.high[level];
        }
        return List.of(lower, upper);
    }

    Box copy() {
        Box copy = new Box(levels, rising);
        System.arraycopy(low, 0, copy.low, 0, low.length);
        System.arraycopy(high, 0, copy.high, 0, low.length);
        return copy;
    }
}
