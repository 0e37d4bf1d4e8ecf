package org.relopt.optimizer.seriesexact;

import java.util.Arrays;

/** The options of each stage that are still of interest, with the range of each of their values. Immutable. */
final class Core {
    final Option[][] options;
    final int resources;
    final Levels levels;
    /** By stage and value. */
    final double[][] least;
    /** By value, over whole designs. */
    final double[] leastTotal;

    final double[] mostTotal;

    Core(Option[][] options, int resources, Levels levels) {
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
    boolean isEmpty() {
        return leastTotal[0] == Double.POSITIVE_INFINITY;
    }

    /** No design has less of the resource, or the hazard, at this place among the caps. */
    double least(int place) {
        return place < resources ? leastTotal[place] : levels.combine(leastTotal, resources);
    }

    /** No design has more, even by rounding. */
    double most(int place) {
        double most = place < resources ? mostTotal[place] : levels.combine(mostTotal, resources);
        return Math.min(Double.MAX_VALUE, most * (1 + Relaxation.MARGIN));
    }

    /** The most hazard at a level of any design whose stages all have some chance to meet it. */
    double mostUncertain(int level) {
        double total = 0;
        for (Option[] stage : options) {
            double most = 0;
            for (Option option : stage) {
                double hazard = option.values()[resources + level];
                most = hazard < Levels.CERTAIN_FAILURE ? Math.max(most, hazard) : most;
            }
            total += most;
        }
        return total;
    }

    /** Whether no option does better at a level than at the one before, as when the levels are rising demands. */
    boolean hasRisingLevels() {
        for (Option[] stage : options) {
            for (Option option : stage) {
                double[] values = option.values();
                for (int i = resources + 1; i < values.length; i++) {
                    if (values[i] < values[i - 1] * (1 - Target.ROUNDING)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Without the options that take some total past its limit even with the best of every other stage. */
    Core within(double[] limits) {
        Option[][] kept = new Option[options.length][];
        double[] room = new double[limits.length];
        int dropped = 0;
        for (int stage = 0; stage < options.length; stage++) {
            for (int i = 0; i < room.length; i++) {
                room[i] = limits[i] * (1 + Relaxation.MARGIN) - leastTotal[i] + least[stage][i];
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
    double[] totals(Option[] design) {
        double[] sums = new double[leastTotal.length];
        for (Option option : design) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += option.values()[i];
            }
        }
        return totals(sums, 0);
    }

    /** The totals in the order of the caps, from a design's sums of values at an offset. */
    double[] totals(double[] sums, int offset) {
        double[] totals = Arrays.copyOfRange(sums, offset, offset + resources + 1);
        totals[resources] = levels.combine(sums, offset + resources);
        return totals;
    }

    /** With every option certain to fail at some levels, and without the options that are then dominated. */
    Core failing(int[] lostLevels, Runnable check) {
        Option[][] kept = new Option[options.length][];
        for (int stage = 0; stage < options.length; stage++) {
            ParetoSet best = new ParetoSet();
            for (Option option : options[stage]) {
                check.run();
                double[] values = option.values().clone();
                for (int level : lostLevels) {
                    values[resources + level] = Levels.CERTAIN_FAILURE;
                }
                best.offer(option.choice(), values);
            }
            kept[stage] = best.members().toArray(new Option[0]);
        }
        return with(kept);
    }

    Core with(Option[][] kept) {
        return new Core(kept, resources, levels);
    }
}
