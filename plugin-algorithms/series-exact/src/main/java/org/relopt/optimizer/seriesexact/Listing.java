package org.relopt.optimizer.seriesexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.api.Series;

/** One pass over a stage's options. It keeps the best of those up to a price, and notes what it turned away. */
final class Listing implements Series.Menu {
    /** The most numbers kept for the options of all the stages. */
    private static final long MOST_VALUES = 30_000_000;
    /** What an option takes besides its values, in doubles. */
    private static final int OVERHEAD = 14;

    private final Session<?> session;
    private final int[] resources;
    private final double[] caps;
    private final double[] prices;
    private final double ceiling;
    private final long mostWork;
    private final long mostOptions;

    private final ParetoSet options = new ParetoSet();
    private final ParetoSet turnedAway = new ParetoSet();
    private final double[] uses;
    /** Uses, then for each level a number that rises with the hazard but mostly needs no logarithm. */
    private final double[] keys;

    private long work;

    /**
     * A menu that wants options whose priced uses are within a ceiling.
     *
     * @param prices one for each resource that counts, or none to ignore resources
     * @param mostWork how many calls it takes before it wants nothing more
     */
    Listing(Session<?> session, double[] prices, double ceiling, long mostWork) {
        this.session = session;
        this.resources = Arrays.copyOf(session.target.resources, prices.length);
        this.caps = session.target.caps();
        this.prices = prices;
        this.ceiling = ceiling;
        this.mostWork = mostWork;
        uses = new double[resources.length];
        keys = new double[resources.length + session.levels.count()];
        mostOptions = MOST_VALUES / session.series.stages() / (keys.length + OVERHEAD);
    }

    @Override
    public boolean counts(int metric) {
        for (int resource : resources) {
            if (resource == metric) {
                return true;
            }
        }
        return false;
    }

    /** Reads the uses that count, and says whether the goal's limits allow them. */
    private boolean read(double[] byMetric, double[] into) {
        work++;
        session.check();
        for (int place = 0; place < resources.length; place++) {
            into[place] = byMetric[resources[place]];
            if (into[place] > caps[place]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean wants(double[] leastUses) {
        if (!read(leastUses, uses)) {
            return false;
        }
        if (work <= mostWork && price(prices, uses) <= ceiling) {
            return true;
        }
        turnedAway.offer(null, uses);
        return false;
    }

    static double price(double[] prices, double[] values) {
        double total = 0;
        for (int place = 0; place < prices.length; place++) {
            total += prices[place] * values[place];
        }
        return total;
    }

    @Override
    public void add(int[] choice, double[] used, double[] success, double[] failure) {
        if (!read(used, keys)) {
            return;
        }
        if (session.levels.count() == success.length && session.target.needsHazard) {
            for (int level = 0; level < success.length; level++) {
                keys[resources.length + level] = key(success[level], failure[level]);
            }
        } else if (session.target.needsHazard) {
            keys[resources.length] = key(price(session.seriesWeights, success), price(session.seriesWeights, failure));
        }
        options.offer(choice, keys);
        if (options.size() > mostOptions) {
            throw new Halt();
        }
    }

    private static double key(double success, double failure) {
        return failure <= 0.5 ? failure : Levels.hazard(success, failure);
    }

    long work() {
        return work;
    }

    /** The least uses of what it turned away. None are left if it has seen every option. */
    List<Option> turnedAway() {
        return turnedAway.members();
    }

    /** The options that it kept. Call it once. */
    List<Option> finish() {
        List<Option> kept = new ArrayList<>(options.members());
        for (Option option : kept) {
            double[] values = option.values();
            for (int i = resources.length; i < values.length; i++) {
                values[i] = values[i] <= 0.5 ? -Math.log1p(-values[i]) : values[i];
            }
        }
        return kept;
    }
}
