package org.relopt.optimizer.seriesexact.internal.relax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.optimizer.seriesexact.internal.formulate.Levels;

/**
 * A range [a_l, b_l] for the system's hazard h_l at each level. There 1 − e^(a_l − h_l) lies above its chord, so a cap
 * C on a hazard of the whole implies a linear one (as in Falk and Soland 1969):
 *
 * <pre>Σ_l share_l·(1 − e^(a_l − b_l))/(b_l − a_l)·(h_l − a_l) ≤ 1 − e^(H(a) − C),  share_l = w_l·e^(H(a) − a_l).</pre>
 *
 * <p>The narrower the box, the less is lost. Arrays with two indices go by row of {@link Levels}, then by level.
 */
public final class HazardBox {
    /** Failure beyond this is too near 1 for its hazard to be computed from it. */
    private static final double NEARLY_CERTAIN = 0.99;

    final double[] low;
    public final double[] high;
    /** The linear caps: the hazards times a row's slopes sum to at most its {@link #linearCaps linear cap}. */
    final double[][] slopes;

    final double[] linearCaps;

    private final Levels levels;
    private final boolean rising;
    private final double[][] shares;

    /** A box that holds every design. */
    public HazardBox(Levels levels, boolean rising) {
        this.levels = levels;
        this.rising = rising;
        low = new double[levels.count()];
        high = new double[low.length];
        slopes = new double[levels.hazards()][low.length];
        shares = new double[levels.hazards()][low.length];
        linearCaps = new double[levels.hazards()];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
    }

    /** Narrows a level's range, allowing for the rounding of sums. */
    void narrow(int level, double least, double most) {
        low[level] = Math.max(low[level], least * (1 - Tolerances.PRUNING));
        high[level] = Math.min(high[level], most * (1 + Tolerances.PRUNING));
    }

    /** Narrows it to the designs of a subproblem within caps, and draws the chords. Returns false if it holds none. */
    boolean fit(Subproblem subproblem, double[] caps) {
        int resources = subproblem.resources;
        if (low.length == 1) {
            high[0] = caps[resources];
            slopes[0][0] = 1;
            linearCaps[0] = caps[resources];
            return true;
        }
        for (int level = 0; level < low.length; level++) {
            narrow(level, subproblem.leastTotal[resources + level], subproblem.mostTotal[resources + level]);
            if (rising && level > 0) {
                narrow(level, low[level - 1], Double.POSITIVE_INFINITY);
            }
        }
        for (int row = 0; row < slopes.length; row++) {
            if (!narrowByCap(row, caps[resources + row])) {
                return false;
            }
        }
        for (int level = low.length - 1; level >= 0; level--) {
            double width = high[level] - low[level];
            if (width < 0) {
                return false;
            }
            double chord = width > 0 ? -Math.expm1(-width) / width : 1;
            for (int row = 0; row < slopes.length; row++) {
                slopes[row][level] = shares[row][level] * chord;
                linearCaps[row] += slopes[row][level] * low[level];
            }
        }
        return true;
    }

    private boolean narrowByCap(int row, double cap) {
        double corner = levels.combine(row, low, 0);
        // The part of the success at the low corner that may be lost.
        double room = Hazards.isCertainFailure(cap) ? 1 : -Math.expm1(corner - cap * (1 + Tolerances.ROUNDING));
        if (room < 0) {
            return false;
        }
        linearCaps[row] = room;
        double weightAbove = 0;
        double failureAbove = room * Math.exp(-corner);
        for (int level = low.length - 1; level >= 0; level--) {
            double weight = levels.weight(row, level);
            shares[row][level] = Math.exp(Math.log(weight) + corner - low[level]);
            narrow(level, 0, low[level] + hazardAt(room / shares[row][level]));
            if (rising) {
                // Whatever this level loses, those above it lose too.
                weightAbove += weight;
                failureAbove -= weight * Math.expm1(-low[level]);
                narrow(level, 0, hazardAt(failureAbove / weightAbove));
                narrow(level, 0, high[Math.min(low.length - 1, level + 1)]);
            }
        }
        return true;
    }

    /**
     * A subproblem in which every option fails the levels that every design in this box fails. Options that differ only
     * at those levels then dominate each other.
     */
    public Subproblem dropLostLevels(Subproblem subproblem, Runnable check) {
        int[] lost = new int[low.length];
        int count = 0;
        boolean isLost = false;
        for (int level = 0; level < low.length; level++) {
            // Rising levels above a lost one are lost too, and must be if they are to rise in the new subproblem.
            isLost = (rising && isLost) || Hazards.isCertainFailure(low[level]);
            if (isLost
                    && subproblem.leastTotal[subproblem.resources + level]
                            < subproblem.options.length * Hazards.CERTAIN_FAILURE) {
                lost[count++] = level;
                high[level] = Double.POSITIVE_INFINITY;
            }
        }
        return count == 0 ? subproblem : subproblem.failing(Arrays.copyOf(lost, count), check);
    }

    /** Infinite also for the 0/0 of a level that has no weight. */
    private static double hazardAt(double failure) {
        return failure < NEARLY_CERTAIN ? -Math.log1p(-failure) : Double.POSITIVE_INFINITY;
    }

    /**
     * By level, about the most by which its chords fall short, as parts of their linear caps: share·d²/(8 + 4d + d²)
     * for a width d.
     *
     * @param weights how much each row matters
     */
    double[] errors(double[] weights) {
        double[] errors = new double[low.length];
        for (int level = 0; low.length > 1 && level < low.length; level++) {
            double width = high[level] - low[level];
            for (int row = 0; row < weights.length; row++) {
                double error = weights[row] * shares[row][level] * width * width / (8 + width * (4 + width));
                errors[level] += error > 0 ? error / linearCaps[row] : 0;
            }
        }
        return errors;
    }

    /** Two boxes that together make this one, cut at the middle one of the levels with the greatest errors. */
    List<HazardBox> split(Subproblem subproblem, double[] errors) {
        double greatest = Arrays.stream(errors).max().orElseThrow();
        int[] worst = IntStream.range(0, low.length)
                .filter(level -> errors[level] >= greatest / 2)
                .toArray();
        int level = worst[worst.length / 2];
        HazardBox lower = copy();
        HazardBox upper = copy();
        double mostUncertain = subproblem.mostUncertain(level);
        if (!Hazards.isCertainFailure(Math.max(low[level], mostUncertain)) && high[level] >= Hazards.CERTAIN_FAILURE) {
            // No design lies between those that can meet this level and those with a stage that cannot.
            lower.narrow(level, 0, mostUncertain);
            upper.narrow(level, Hazards.CERTAIN_FAILURE, Double.POSITIVE_INFINITY);
        } else {
            lower.high[level] = low[level] + Math.min(1, (high[level] - low[level]) / 2);
            upper.low[level] = lower.high[level];
        }
        return List.of(lower, upper);
    }

    public HazardBox copy() {
        HazardBox copy = new HazardBox(levels, rising);
        System.arraycopy(low, 0, copy.low, 0, low.length);
        System.arraycopy(high, 0, copy.high, 0, low.length);
        return copy;
    }
}
