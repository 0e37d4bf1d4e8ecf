package org.relopt.optimizer.seriesexact.internal.merge;

import org.relopt.optimizer.seriesexact.internal.formulate.Option;
import org.relopt.optimizer.seriesexact.internal.relax.LagrangianRelaxation;

/**
 * The options of one stage that a relaxation leaves, by rising reduced cost.
 *
 * @param spending the priced load of each on all caps but the main hazard
 * @param hazard the load of each on the main hazard
 */
record SortedOptions(int stage, Option[] options, double[] reducedCosts, double[] spending, double[] hazard) {
    static SortedOptions of(LagrangianRelaxation relaxation, int stage) {
        double[] all = relaxation.reducedCosts[stage];
        int[] surviving = new int[all.length];
        double[] reducedCosts = new double[all.length];
        int count = 0;
        for (int option = 0; option < all.length; option++) {
            if (all[option] <= relaxation.gap) {
                surviving[count] = option;
                reducedCosts[count++] = all[option];
            }
        }
        int[] order = Sorting.roughlyRising(reducedCosts, count);
        SortedOptions choices =
                new SortedOptions(stage, new Option[count], new double[count], new double[count], new double[count]);
        for (int place = 0; place < count; place++) {
            int option = surviving[order[place]];
            choices.options[place] = relaxation.subproblem.options[stage][option];
            choices.reducedCosts[place] = all[option];
            choices.spending[place] = relaxation.spending(relaxation.loads[stage], option * relaxation.caps.length);
            choices.hazard[place] = relaxation.hazardLoad(stage, option);
        }
        for (int place = count - 2; place >= 0; place--) {
            // Rounding down what the sort left out of order lets a scan stop at the first reduced cost that is too
            // great.
            choices.reducedCosts[place] = Math.min(choices.reducedCosts[place], choices.reducedCosts[place + 1]);
        }
        return choices;
    }

    int count() {
        return options.length;
    }
}
