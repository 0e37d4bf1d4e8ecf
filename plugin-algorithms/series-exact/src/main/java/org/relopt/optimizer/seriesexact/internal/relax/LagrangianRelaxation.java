package org.relopt.optimizer.seriesexact.internal.relax;

import static org.relopt.kit.internal.proof.Tolerances.PRUNING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;

/**
 * The Lagrangian relaxation of some caps, over the designs of a subproblem within a box. The reduced costs of a design
 * within the caps sum to at most the {@link #gap}, as {@link LagrangePrices} shows. That rules out most options, which
 * is reduced-cost fixing (for this knapsack, Dyer, Kayal and Walker 1984), and it narrows the box.
 */
public final class LagrangianRelaxation {
    /** Keeps loads finite under the tiniest cap. */
    private static final double MOST_LOAD = 1e6;

    /** Within this part of the gap, an option is as good as the best, since the prices are not exact. */
    private static final double NEGLIGIBLE_COST = 0.1;

    private static final double[] TRIAL_MULTIPLIERS = {1 / 4.0, 1 / 12.0, 1 / 50.0};

    public final Subproblem subproblem;
    public final HazardBox box;
    public final double[] caps;
    /** For each stage, the loads of one option after another. */
    public final double[][] loads;

    public final double[] prices;
    public final double[][] reducedCosts;
    /** The least priced load of each stage. */
    public final double[] cheapest;

    public final double gap;

    /** The place of the hazard with the highest price. */
    public final int mainHazard;

    private LagrangianRelaxation(Subproblem subproblem, HazardBox box, double[] caps, Runnable check) {
        this.subproblem = subproblem;
        this.box = box;
        this.caps = caps;
        int stages = subproblem.options.length;
        loads = new double[stages][];
        for (int stage = 0; stage < stages; stage++) {
            loads[stage] = loads(subproblem.options[stage]);
        }
        prices = LagrangePrices.of(loads, caps.length, check);
        int dearest = subproblem.resources;
        for (int place = dearest; place < prices.length; place++) {
            dearest = prices[place] > prices[dearest] ? place : dearest;
        }
        mainHazard = dearest;
        reducedCosts = new double[stages][];
        cheapest = new double[stages];
        double room = PRUNING;
        for (double price : prices) {
            room += price;
        }
        for (int stage = 0; stage < stages; stage++) {
            findReducedCosts(stage);
            room -= cheapest[stage];
        }
        gap = room;
    }

    /** The relaxation, unless some single cap already rules out every design. It narrows the box. */
    public static Optional<LagrangianRelaxation> of(Subproblem wide, HazardBox box, double[] wideCaps, Runnable check) {
        double[] caps = wideCaps.clone();
        if (!fits(wide, box, caps)) {
            return Optional.empty();
        }
        double[] limits = Arrays.copyOf(caps, wide.leastTotal.length);
        System.arraycopy(box.high, 0, limits, wide.resources, box.high.length);
        Subproblem subproblem = wide.within(limits);
        return fits(subproblem, box, caps)
                ? Optional.of(new LagrangianRelaxation(subproblem, box, caps, check))
                : Optional.empty();
    }

    /**
     * Lowers the caps to what a subproblem can reach, so that all are finite, and says whether each alone can be met.
     */
    private static boolean fits(Subproblem subproblem, HazardBox box, double[] caps) {
        if (subproblem.isEmpty()) {
            return false;
        }
        for (int place = 0; place < caps.length; place++) {
            if (subproblem.least(place) > caps[place]) {
                return false;
            }
            caps[place] = Math.min(caps[place], subproblem.most(place));
        }
        return box.fit(subproblem, caps);
    }

    private double[] loads(Option[] options) {
        int resources = subproblem.resources;
        double[] shares = new double[options.length * caps.length];
        int at = 0;
        for (Option option : options) {
            double[] values = option.values();
            for (int place = 0; place < resources; place++) {
                shares[at++] = load(values[place], caps[place]);
            }
            for (int row = 0; row < box.slopes.length; row++) {
                shares[at++] = load(LagrangePrices.priced(values, resources, box.slopes[row]), box.linearCaps[row]);
            }
        }
        return shares;
    }

    /** Sums below the least normal double have lost their precision, so a cap that low rules nothing out here. */
    private static double load(double amount, double cap) {
        double load = cap < Double.MIN_NORMAL / PRUNING ? 0 : amount / cap;
        return load < MOST_LOAD ? load : MOST_LOAD;
    }

    private void findReducedCosts(int stage) {
        double[] priced = new double[subproblem.options[stage].length];
        double least = Double.POSITIVE_INFINITY;
        for (int option = 0; option < priced.length; option++) {
            priced[option] = LagrangePrices.priced(loads[stage], option * caps.length, prices);
            if (priced[option] < least) {
                least = priced[option];
            }
        }
        for (int option = 0; option < priced.length; option++) {
            priced[option] -= least;
        }
        reducedCosts[stage] = priced;
        cheapest[stage] = least;
    }

    /** The priced sum of loads from an offset on, over all caps but the {@link #mainHazard}. */
    public double spending(double[] shares, int offset) {
        double total = 0;
        for (int place = 0; place < prices.length; place++) {
            total += place == mainHazard ? 0 : prices[place] * shares[offset + place];
        }
        return total;
    }

    /** Whether it proves that no design is within the caps. */
    public boolean isRefuted() {
        return gap < 0;
    }

    /** About the cap at one place from which these prices would no longer refute the caps. */
    public double capToPass(int place) {
        return caps[place] * (1 - gap / prices[place]);
    }

    /** What a unit of each resource, and of hazard, is worth. */
    public double[] unitPrices() {
        double[] worth = new double[caps.length];
        for (int place = 0; place < worth.length; place++) {
            worth[place] = caps[place] > Double.MIN_NORMAL / PRUNING ? prices[place] / caps[place] : 0;
        }
        return worth;
    }

    private double[] chordErrors() {
        double dearest = prices[mainHazard];
        return box.errors(Arrays.stream(prices, subproblem.resources, prices.length)
                .map(price -> price / dearest)
                .toArray());
    }

    /** About the most by which the chords fall short, as a part of the linear cap of the main hazard. */
    public double chordError() {
        return box.low.length == 1 ? 0 : Arrays.stream(chordErrors()).sum();
    }

    /** Whether the chords may account for much of the gap. */
    public boolean suffersFromChords() {
        return chordError() * prices[mainHazard] > gap / 4;
    }

    /** The box in two halves. */
    public List<HazardBox> splitBox(Subproblem survivors) {
        return box.split(survivors, chordErrors());
    }

    /** The options whose reduced cost is within the gap. */
    public Subproblem survivors() {
        Option[][] kept = new Option[reducedCosts.length][];
        for (int stage = 0; stage < kept.length; stage++) {
            Option[] options = new Option[reducedCosts[stage].length];
            int count = 0;
            for (int option = 0; option < options.length; option++) {
                if (reducedCosts[stage][option] <= gap) {
                    options[count++] = subproblem.options[stage][option];
                }
            }
            kept[stage] = Arrays.copyOf(options, count);
        }
        return subproblem.with(kept);
    }

    /**
     * The subproblem in two halves, or none. It parts the options of the stage in which the relaxation mixes the two
     * most different ones.
     */
    public List<Subproblem> splitAtLargestStep() {
        int chosen = -1;
        double largest = 0;
        double cut = 0;
        for (int stage = 0; stage < reducedCosts.length; stage++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int option = 0; option < reducedCosts[stage].length; option++) {
                if (reducedCosts[stage][option] <= NEGLIGIBLE_COST * gap) {
                    least = Math.min(least, hazardLoad(stage, option));
                    most = Math.max(most, hazardLoad(stage, option));
                }
            }
            if (most - least > largest + PRUNING) {
                largest = most - least;
                chosen = stage;
                cut = (least + most) / 2;
            }
        }
        return chosen < 0 ? List.of() : List.of(half(chosen, cut, true), half(chosen, cut, false));
    }

    private Subproblem half(int stage, double cut, boolean safer) {
        Option[][] options = subproblem.options.clone();
        options[stage] = IntStream.range(0, reducedCosts[stage].length)
                .filter(option -> (hazardLoad(stage, option) < cut) == safer)
                .mapToObj(option -> subproblem.options[stage][option])
                .toArray(Option[]::new);
        return subproblem.with(options);
    }

    /** An option's load on the {@link #mainHazard}. */
    public double hazardLoad(int stage, int option) {
        return loads[stage][option * caps.length + mainHazard];
    }

    /**
     * Narrows the box to what designs can reach with reduced costs that sum to at most the gap: a knapsack for each
     * level.
     */
    public void narrowBox() {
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
            for (int stage = 0; stage < reducedCosts.length; stage++) {
                addExtremes(stage, rates, least, most);
            }
            for (int level = 0; level < levels; level++) {
                box.narrow(level, least[level] - PRUNING * rates[level], most[level]);
            }
        }
    }

    private void addExtremes(int stage, double[] rates, double[] least, double[] most) {
        double[] lowest = new double[rates.length];
        double[] highest = new double[rates.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int option = 0; option < reducedCosts[stage].length; option++) {
            if (reducedCosts[stage][option] <= gap) {
                double share = gap > 0 ? reducedCosts[stage][option] / gap : 0;
                double[] values = subproblem.options[stage][option].values();
                for (int level = 0; level < rates.length; level++) {
                    double hazard = values[subproblem.resources + level];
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
