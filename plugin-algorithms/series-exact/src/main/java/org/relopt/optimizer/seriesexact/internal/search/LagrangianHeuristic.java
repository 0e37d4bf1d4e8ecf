package org.relopt.optimizer.seriesexact.internal.search;

import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.optimizer.seriesexact.internal.formulate.Formulation;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;
import org.relopt.optimizer.seriesexact.internal.relax.Subproblem;

/**
 * A quick design: every stage takes the real option that is cheapest under some prices, and the objective's price is
 * raised for as long as the result stays within the goal's limits.
 */
final class LagrangianHeuristic {
    /** The objective's price is tried within this power of 2 either way. */
    private static final double RANGE = 16;

    private static final int BISECTIONS = 12;

    private final Subproblem subproblem;
    private final Formulation<?> formulation;
    /** By stage and option: the priced objective, and the priced rest. */
    private final double[][] objective;

    private final double[][] rest;

    LagrangianHeuristic(Subproblem subproblem, Formulation<?> formulation, double[] prices) {
        this.subproblem = subproblem;
        this.formulation = formulation;
        objective = new double[subproblem.options.length][];
        rest = new double[subproblem.options.length][];
        for (int stage = 0; stage < rest.length; stage++) {
            Option[] options = subproblem.options[stage];
            objective[stage] = new double[options.length];
            rest[stage] = new double[options.length];
            for (int option = 0; option < options.length; option++) {
                double[] values = options[option].values();
                for (int place = 0; place < prices.length; place++) {
                    double amount = subproblem.total(place, values, 0);
                    (place == formulation.objective() ? objective : rest)[stage][option] += prices[place] * amount;
                }
            }
        }
    }

    /** The best design that it finds within the limits, or else one near them. A stage may have only a stand-in. */
    Option[] design() {
        double low = -RANGE;
        double high = RANGE;
        double[] caps = formulation.caps();
        Option[] best = cheapest(low);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            Option[] design = cheapest(middle);
            if (ParetoSet.isNoWorse(subproblem.totals(design), caps)) {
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
            Option[] options = subproblem.options[stage];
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
