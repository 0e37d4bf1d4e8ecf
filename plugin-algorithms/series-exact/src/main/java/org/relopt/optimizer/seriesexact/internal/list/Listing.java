package org.relopt.optimizer.seriesexact.internal.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.optimizer.seriesexact.internal.formulate.Formulation;
import org.relopt.optimizer.seriesexact.internal.formulate.Halt;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;

/** One pass over a stage's options. It keeps the best of those up to a price, and notes what it turned away. */
final class Listing implements Formulation.Sink {
    /** The most numbers kept for the options of all the stages. */
    private static final long MOST_VALUES = 30_000_000;
    /** What an option takes besides its values, in doubles. */
    private static final int OVERHEAD = 14;

    private final Formulation<?> formulation;
    private final Runnable check;
    private final double[] caps;
    private final double[] prices;
    private final double ceiling;
    private final long mostWork;
    private final long mostOptions;

    private final ParetoSet<int[]> options = new ParetoSet<>();
    private final ParetoSet<double[]> turnedAway = new ParetoSet<>();

    private long work;

    /**
     * A sink that wants options whose priced uses are within a ceiling.
     *
     * @param prices one for each resource that counts, or none to ignore resources
     * @param mostWork how many calls it takes before it wants nothing more
     */
    Listing(Formulation<?> formulation, Runnable check, double[] prices, double ceiling, long mostWork) {
        this.formulation = formulation;
        this.check = check;
        this.caps = Arrays.copyOf(formulation.caps(), prices.length);
        this.prices = prices;
        this.ceiling = ceiling;
        this.mostWork = mostWork;
        mostOptions = MOST_VALUES
                / formulation.stages()
                / (prices.length + formulation.levels().count() + OVERHEAD);
    }

    @Override
    public int resources() {
        return prices.length;
    }

    /** Counts a call, and says whether the goal's limits allow its uses. */
    private boolean admits(double[] values) {
        work++;
        check.run();
        for (int place = 0; place < caps.length; place++) {
            if (values[place] > caps[place]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean wants(double[] uses) {
        if (!admits(uses)) {
            return false;
        }
        if (work <= mostWork && LagrangePrices.dot(prices, uses) <= ceiling) {
            return true;
        }
        if (!turnedAway.covers(uses)) {
            turnedAway.add(uses, uses.clone());
        }
        return false;
    }

    @Override
    public void add(int[] choice, double[] values) {
        if (admits(values) && !options.covers(values)) {
            options.add(values, choice.clone());
        }
        if (options.size() > mostOptions) {
            throw new Halt();
        }
    }

    long work() {
        return work;
    }

    /** The least uses of what it turned away, as stand-ins. None are left if it has seen every option. */
    List<Option> turnedAway() {
        return turnedAway.items().stream().map(uses -> new Option(null, uses)).toList();
    }

    /** The options that it kept. Call it once. */
    List<Option> finish() {
        List<Option> kept = new ArrayList<>();
        for (int member = 0; member < options.size(); member++) {
            double[] values = options.values(member);
            for (int i = prices.length; i < values.length; i++) {
                values[i] = formulation.hazardOf(values[i]);
            }
            kept.add(new Option(options.item(member), values));
        }
        return kept;
    }
}
