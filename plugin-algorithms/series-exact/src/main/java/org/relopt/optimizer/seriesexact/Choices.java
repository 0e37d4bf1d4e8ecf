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
        int[] order = Sorting.rising(all, all.length);
        int count = 0;
        for (int option : order) {
            if (all[option] <= relaxation.gap) {
                order[count++] = option;
            }
        }
        Choices choices =
                new Choices(stage, new Option[count], new double[count], new double[count], new double[count]);
        int resources = relaxation.core.resources;
        for (int place = 0; place < count; place++) {
            int at = order[place] * (resources + 1);
            choices.options[place] = relaxation.core.options[stage][order[place]];
            choices.regrets[place] = all[order[place]];
            for (int resource = 0; resource < resources; resource++) {
                choices.spending[place] += relaxation.prices[resource] * relaxation.loads[stage][at + resource];
            }
            choices.hazard[place] = relaxation.loads[stage][at + resources];
        }
        return choices;
    }

    int count() {
        return options.length;
    }
}
