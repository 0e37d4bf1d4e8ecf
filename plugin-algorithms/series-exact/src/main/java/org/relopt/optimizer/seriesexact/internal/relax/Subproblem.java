package org.relopt.optimizer.seriesexact.internal.relax;

import java.util.Arrays;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.optimizer.seriesexact.internal.formulate.Levels;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;

/** The options of each stage that are still of interest, with the range of each of their values. Immutable. */
public final class Subproblem {
    public final Option[][] options;
    public final int resources;
    public final Levels levels;
    /** By stage and value. */
    public final double[][] least;
    /** By value, over whole designs. */
    public final double[] leastTotal;

    final double[] mostTotal;

    public Subproblem(Option[][] options, int resources, Levels levels) {
        this.options = options;
        this.resources = resources;
        this.levels = levels;
        int width = resources + levels.count();
        least = new double[options.length][width];
        leastTotal = new double[width];
        mostTotal = new double[width];
        double[] most = new double[width];
        for (int stage = 0; stage < options.length; stage++) {
            double[] lowest = least[stage];
            Arrays.fill(lowest, Double.POSITIVE_INFINITY);
            Arrays.fill(most, 0);
            for (Option option : options[stage]) {
                double[] values = option.values();
                for (int i = 0; i < width; i++) {
                    if (values[i] < lowest[i]) {
                        lowest[i] = values[i];
                    }
                    if (values[i] > most[i]) {
                        most[i] = values[i];
                    }
                }
            }
            for (int i = 0; i < width; i++) {
                leastTotal[i] += lowest[i];
                mostTotal[i] += most[i];
            }
        }
    }

    /** Whether some stage has no option left. */
    public boolean isEmpty() {
        return leastTotal[0] == Double.POSITIVE_INFINITY;
    }

    /** No design has less of the resource, or the hazard, at this place among the caps. */
    public double least(int place) {
        return total(place, leastTotal, 0);
    }

    /** No design has more, even by rounding. */
    public double most(int place) {
        return Math.min(Double.MAX_VALUE, total(place, mostTotal, 0) * (1 + Tolerances.PRUNING));
    }

    /** The most hazard at a level of any design whose stages all have some chance to meet it. */
    double mostUncertain(int level) {
        double total = 0;
        for (Option[] stage : options) {
            double most = 0;
            for (Option option : stage) {
                double hazard = option.values()[resources + level];
                most = hazard < Hazards.CERTAIN_FAILURE ? Math.max(most, hazard) : most;
            }
            total += most;
        }
        return total;
    }

    /** Whether no option does better at a level than at the one before, as when the levels are rising demands. */
    public boolean hasRisingLevels() {
        for (Option[] stage : options) {
            for (Option option : stage) {
                double[] values = option.values();
                for (int i = resources + 1; i < values.length; i++) {
                    if (values[i] < values[i - 1] * (1 - Tolerances.ROUNDING)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Without the options that take some total past its limit even with the best of every other stage. */
    Subproblem within(double[] limits) {
        Option[][] kept = new Option[options.length][];
        double[] room = new double[limits.length];
        int dropped = 0;
        for (int stage = 0; stage < options.length; stage++) {
            for (int i = 0; i < room.length; i++) {
                room[i] = limits[i] * (1 + Tolerances.PRUNING) - leastTotal[i] + least[stage][i];
            }
            Option[] fitting = new Option[options[stage].length];
            int count = 0;
            for (Option option : options[stage]) {
                if (ParetoSet.isNoWorse(option.values(), room)) {
                    fitting[count++] = option;
                }
            }
            dropped += fitting.length - count;
            kept[stage] = count == fitting.length ? fitting : Arrays.copyOf(fitting, count);
        }
        return dropped == 0 ? this : with(kept);
    }

    /** A design's totals, in the order of the caps. */
    public double[] totals(Option[] design) {
        double[] sums = new double[leastTotal.length];
        for (Option option : design) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += option.values()[i];
            }
        }
        return totals(sums, 0);
    }

    /** The totals in the order of the caps, from a design's sums of values at an offset. */
    public double[] totals(double[] sums, int offset) {
        double[] totals = new double[resources + levels.hazards()];
        for (int place = 0; place < totals.length; place++) {
            totals[place] = total(place, sums, offset);
        }
        return totals;
    }

    /** One of those totals. */
    public double total(int place, double[] sums, int offset) {
        return place < resources ? sums[offset + place] : levels.combine(place - resources, sums, offset + resources);
    }

    /** With every option certain to fail at some levels, and without the options that are then dominated. */
    Subproblem failing(int[] lostLevels, Runnable check) {
        Option[][] kept = new Option[options.length][];
        for (int stage = 0; stage < options.length; stage++) {
            ParetoSet<Option> best = new ParetoSet<>();
            for (Option option : options[stage]) {
                check.run();
                double[] values = option.values().clone();
                for (int level : lostLevels) {
                    values[resources + level] = Hazards.CERTAIN_FAILURE;
                }
                best.offer(values, new Option(option.choice(), values));
            }
            kept[stage] = best.items().toArray(new Option[0]);
        }
        return with(kept);
    }

    Subproblem with(Option[][] kept) {
        return new Subproblem(kept, resources, levels);
    }
}
