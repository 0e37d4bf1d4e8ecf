package org.relopt.optimizer.seriesexact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Lagrangian relaxation of some caps, over the designs of a core within a box. An option's <em>regret</em> is how
 * much more its priced load is than the least of its stage. The regrets of a design within the caps sum to at most the
 * {@link #gap}, which rules out most options and narrows the box.
 */
final class Relaxation {
    /** Far more than the rounding of any sum here, relative to its cap. Only what misses by more is ruled out. */
    static final double MARGIN = 1e-11;

    /** Keeps loads finite under the tiniest cap. */
    private static final double MOST_LOAD = 1e6;

    /** Within this part of the gap, an option is as good as the best, since the prices are not exact. */
    private static final double NEGLIGIBLE_REGRET = 0.1;

    private static final double[] TRIAL_MULTIPLIERS = {1 / 4.0, 1 / 12.0, 1 / 50.0};

    final Core core;
    final Box box;
    final double[] caps;
    /** For each stage, the loads of one option after another. */
    final double[][] loads;

    final double[] prices;
    final double[][] regrets;
    /** The least priced load of each stage. */
    final double[] cheapest;

    final double gap;

    private Relaxation(Core core, Box box, double[] caps, Runnable check) {
        this.core = core;
        this.box = box;
        this.caps = caps;
        int stages = core.options.length;
        loads = new double[stages][];
        for (int stage = 0; stage < stages; stage++) {
            loads[stage] = loads(core.options[stage]);
        }
        prices = Pricing.prices(loads, caps.length, check);
        regrets = new double[stages][];
        cheapest = new double[stages];
        double room = MARGIN;
        for (double price : prices) {
            room += price;
        }
        for (int stage = 0; stage < stages; stage++) {
            findRegrets(stage);
            room -= cheapest[stage];
        }
        gap = room;
    }

    /** The relaxation, unless some single cap already rules out every design. It narrows the box. */
    static Optional<Relaxation> of(Core wide, Box box, double[] wideCaps, Runnable check) {
        double[] caps = wideCaps.clone();
        if (!fits(wide, box, caps)) {
            return Optional.empty();
        }
        double[] limits = Arrays.copyOf(caps, wide.leastTotal.length);
        System.arraycopy(box.high, 0, limits, wide.resources, box.high.length);
        Core core = wide.within(limits);
        return fits(core, box, caps) ? Optional.of(new Relaxation(core, box, caps, check)) : Optional.empty();
    }

    /** Lowers the caps to what a core can reach, so that all are finite, and says whether each alone can be met. */
    private static boolean fits(Core core, Box box, double[] caps) {
        if (core.isEmpty()) {
            return false;
        }
        for (int place = 0; place < caps.length; place++) {
            if (core.least(place) > caps[place]) {
                return false;
            }
            caps[place] = Math.min(caps[place], core.most(place));
        }
        return box.fit(core, caps[core.resources]);
    }

    private double[] loads(Option[] options) {
        int resources = core.resources;
        double[] shares = new double[options.length * caps.length];
        int at = 0;
        for (Option option : options) {
            double[] values = option.values();
            for (int place = 0; place < resources; place++) {
                shares[at++] = load(values[place], caps[place]);
            }
            shares[at++] = load(Pricing.priced(values, resources, box.slopes), box.linearCap());
        }
        return shares;
    }

    /** Sums below the least normal double have lost their precision, so a cap that low rules nothing out here. */
    private static double load(double amount, double cap) {
        double load = cap < Double.MIN_NORMAL / MARGIN ? 0 : amount / cap;
        return load < MOST_LOAD ? load : MOST_LOAD;
    }

    private void findRegrets(int stage) {
        double[] priced = new double[core.options[stage].length];
        double least = Double.POSITIVE_INFINITY;
        for (int option = 0; option < priced.length; option++) {
            priced[option] = Pricing.priced(loads[stage], option * caps.length, prices);
            if (priced[option] < least) {
                least = priced[option];
            }
        }
        for (int option = 0; option < priced.length; option++) {
            priced[option] -= least;
        }
        regrets[stage] = priced;
        cheapest[stage] = least;
    }

    /** Whether it proves that no design is within the caps. */
    boolean isRefuted() {
        return gap < 0;
    }

    /** About the cap at one place from which these prices would no longer refute the caps. */
    double capToPass(int place) {
        return caps[place] * (1 - gap / prices[place]);
    }

    /** What a unit of each resource, and of hazard, is worth. */
    double[] unitPrices() {
        double[] worth = new double[caps.length];
        for (int place = 0; place < worth.length; place++) {
            worth[place] = caps[place] > Double.MIN_NORMAL / MARGIN ? prices[place] / caps[place] : 0;
        }
        return worth;
    }

    /** Whether the chords may account for much of the gap. */
    boolean suffersFromChords() {
        return box.error() * prices[core.resources] > gap / 4;
    }

    /** The options whose regret is within the gap. */
    Core survivors() {
        Option[][] kept = new Option[regrets.length][];
        for (int stage = 0; stage < kept.length; stage++) {
            Option[] options = new Option[regrets[stage].length];
            int count = 0;
            for (int option = 0; option < options.length; option++) {
                if (regrets[stage][option] <= gap) {
                    options[count++] = core.options[stage][option];
                }
            }
            kept[stage] = Arrays.copyOf(options, count);
        }
        return core.with(kept);
    }

    /**
     * The core in two halves, or none. It parts the options of the stage in which the relaxation mixes the two most
     * different ones.
     */
    List<Core> splitAtLargestStep() {
        int chosen = -1;
        double largest = 0;
        double cut = 0;
        for (int stage = 0; stage < regrets.length; stage++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int option = 0; option < regrets[stage].length; option++) {
                if (regrets[stage][option] <= NEGLIGIBLE_REGRET * gap) {
                    least = Math.min(least, hazardLoad(stage, option));
                    most = Math.max(most, hazardLoad(stage, option));
                }
            }
            if (most - least > largest + MARGIN) {
                largest = most - least;
                chosen = stage;
                cut = (least + most) / 2;
            }
        }
        return chosen < 0 ? List.of() : List.of(half(chosen, cut, true), half(chosen, cut, false));
    }

    private Core half(int stage, double cut, boolean safer) {
        Option[][] options = core.options.clone();
        options[stage] = IntStream.range(0, regrets[stage].length)
                .filter(option -> (hazardLoad(stage, option) < cut) == safer)
                .mapToObj(option -> core.options[stage][option])
                .toArray(Option[]::new);
        return core.with(options);
    }

    double hazardLoad(int stage, int option) {
        return loads[stage][option * caps.length + core.resources];
    }

    /** Narrows the box to what designs can reach with regrets that sum to at most the gap: a knapsack for each level. */
    void narrowBox() {
        int levels = box.low.length;
        double[] rates = new double[levels];
        double[] least = new double[levels];
        double[] most = new double[levels];
        for (double trial : TRIAL_MULTIPLIERS) {
            for (int level = 0; level < levels; level++) {
                rates[level] = trial * Math.max(0, box.high[level] - box.low[level]);
                least[level] = -rates[level];
                most[level] = rates[level];
            }
            for (int stage = 0; stage < regrets.length; stage++) {
                addExtremes(stage, rates, least, most);
            }
            for (int level = 0; level < levels; level++) {
                box.narrow(level, least[level] - MARGIN * rates[level], most[level]);
            }
        }
    }

    private void addExtremes(int stage, double[] rates, double[] least, double[] most) {
        double[] lowest = new double[rates.length];
        double[] highest = new double[rates.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int option = 0; option < regrets[stage].length; option++) {
            if (regrets[stage][option] <= gap) {
                double share = gap > 0 ? regrets[stage][option] / gap : 0;
                double[] values = core.options[stage][option].values();
                for (int level = 0; level < rates.length; level++) {
                    double hazard = values[core.resources + level];
                    lowest[level] = Math.min(lowest[level], hazard + rates[level] * share);
                    highest[level] = Math.max(highest[level], hazard - rates[level] * share);
                }
            }
        }
        for (int level = 0; level < rates.length; level++) {
            least[level] += lowest[level];
            most[level] += highest[level];
        }
    }
}
