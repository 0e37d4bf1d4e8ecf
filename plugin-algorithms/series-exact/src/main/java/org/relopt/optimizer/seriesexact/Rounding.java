package org.relopt.optimizer.seriesexact;

/**
 * A quick design: every stage takes the real option that is cheapest under some prices, and the objective's price is
 * raised for as long as the result stays within the goal's limits.
 */
final class Rounding {
    /** The objective's price is tried within this power of 2 either way. */
    private static final double RANGE = 16;

    private static final int BISECTIONS = 12;

    private final Core core;
    private final Target target;
    /** By stage and option: the priced objective, and the priced rest. */
    private final double[][] objective;

    private final double[][] rest;

    Rounding(Core core, Target target, double[] prices) {
        this.core = core;
        this.target = target;
        objective = new double[core.options.length][];
        rest = new double[core.options.length][];
        for (int stage = 0; stage < rest.length; stage++) {
            Option[] options = core.options[stage];
            objective[stage] = new double[options.length];
            rest[stage] = new double[options.length];
            for (int option = 0; option < options.length; option++) {
                double[] values = options[option].values();
                for (int place = 0; place < prices.length; place++) {
                    double amount = place < core.resources ? values[place] : core.levels.combine(values, place);
                    (place == target.objective ? objective : rest)[stage][option] += prices[place] * amount;
                }
            }
        }
    }

    /** The best design that it finds within the limits, or else one near them. A stage may have only a stand-in. */
    Option[] design() {
        double low = -RANGE;
        double high = RANGE;
        double[] caps = target.caps();
        Option[] best = cheapest(low);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            Option[] design = cheapest(middle);
            if (ParetoSet.isNoWorse(core.totals(design), caps)) {
                best = design;
                low = middle;
            } else {
                high = middle;
            }
        }
        return best;
    }

    private Option[] cheapest(double exponent) {
        double factor = Math.pow(2, exponent);
        Option[] design = new Option[rest.length];
        for (int stage = 0; stage < design.length; stage++) {
            Option[] options = core.options[stage];
            design[stage] = options[0];
            double least = Double.POSITIVE_INFINITY;
            for (int option = 0; option < options.length; option++) {
                double priced = factor * objective[stage][option] + rest[stage][option];
                if (priced < least && !options[option].isStandIn()) {
                    least = priced;
                    design[stage] = options[option];
                }
            }
        }
        return design;
    }
}
