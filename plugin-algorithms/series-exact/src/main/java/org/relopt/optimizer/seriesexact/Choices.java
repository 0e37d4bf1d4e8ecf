package org.relopt.optimizer.seriesexact;

/**
 * The options of one stage that a relaxation leaves, by rising regret.
 *
 * @param spending the priced load of each on the resources
 * @param hazard the load of each on the linear cap of the hazard
 */
record Choices(int stage, Option[] options, double[] regrets, double[] spending, double[] hazard) {
    static Choices of(Relaxation relaxation, int stage) {
        double[] all = relaxation.regrets[stage];
        int[] surviving = new int[all.length];
        double[] regrets = new double[all.length];
        int count = 0;
        for (int option = 0; option < all.length; option++) {
            if (all[option] <= relaxation.gap) {
                surviving[count] = option;
                regrets[count++] = all[option];
            }
        }
        int[] order = Sorting.roughlyRising(regrets, count);
        Choices choices =
                new Choices(stage, new Option[count], new double[count], new double[count], new double[count]);
        int resources = relaxation.core.resources;
        for (int place = 0; place < count; place++) {
            int option = surviving[order[place]];
            int at = option * (resources + 1);
            choices.options[place] = relaxation.core.options[stage][option];
            choices.regrets[place] = all[option];
            for (int resource = 0; resource < resources; resource++) {
                choices.spending[place] += relaxation.prices[resource] * relaxation.loads[stage][at + resource];
            }
            choices.hazard[place] = relaxation.hazardLoad(stage, option);
        }
        for (int place = count - 2; place >= 0; place--) {
            // Rounding down what the sort left out of order lets a scan stop at the first regret that is too great.
            choices.regrets[place] = Math.min(choices.regrets[place], choices.regrets[place + 1]);
        }
        return choices;
    }

    int count() {
        return options.length;
    }
}
