package org.relopt.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.api.Limit;
import org.relopt.api.Series;

/**
 * A series system with one level of demand, as a multiple-choice knapsack: take one option of each stage, so that the
 * sum of their losses is least and each resource stays within its budget.
 *
 * @param stages the non-dominated options of each
 */
record LogLinearModel(Subject subject, List<List<Option>> stages, double[] budgets) {
    /**
     * One way to build a stage.
     *
     * @param uses in the order of the budgets
     * @param loss minus the logarithm of the probability that it works
     */
    record Option(int[] choice, double[] uses, double loss) {}

    /** The goal maximizes the probability of success, with upper limits on resources. */
    static LogLinearModel of(Subject subject) {
        List<Limit> limits = subject.instance().goal().limits();
        int[] metrics = limits.stream()
                .mapToInt(limit -> subject.ranking().indexOf(limit.metric()))
                .toArray();
        double[] budgets = limits.stream().mapToDouble(Limit::highest).toArray();
        Series<int[]> series = subject.problem().series().orElseThrow();
        List<List<Option>> stages = new ArrayList<>();
        for (int stage = 0; stage < series.stages(); stage++) {
            Affordable menu = new Affordable(metrics, budgets, new ArrayList<>());
            series.list(stage, menu);
            stages.add(nonDominated(menu.options));
        }
        return new LogLinearModel(subject, withinSlack(stages, budgets), budgets);
    }

    private record Affordable(int[] metrics, double[] budgets, List<Option> options) implements Series.Menu {
        @Override
        public boolean counts(int metric) {
            return IntStream.of(metrics).anyMatch(counted -> counted == metric);
        }

        @Override
        public boolean wants(double[] leastUses) {
            return fits(limited(leastUses), budgets);
        }

        @Override
        public void add(int[] choice, double[] uses, double[] success, double[] failure) {
            if (wants(uses) && success[0] > 0) {
                options.add(new Option(choice.clone(), limited(uses), -Math.log1p(-failure[0])));
            }
        }

        private double[] limited(double[] uses) {
            return IntStream.of(metrics).mapToDouble(metric -> uses[metric]).toArray();
        }
    }

    private static List<Option> nonDominated(List<Option> options) {
        options.sort(Comparator.comparingDouble(Option::loss));
        List<Option> kept = new ArrayList<>();
        for (Option option : options) {
            if (kept.stream().noneMatch(better -> fits(better.uses, option.uses))) {
                kept.add(option);
            }
        }
        return kept;
    }

    /** Drops the options that leave too little for the other stages. */
    private static List<List<Option>> withinSlack(List<List<Option>> stages, double[] budgets) {
        return stages.stream()
                .map(stage -> {
                    double[] room = IntStream.range(0, budgets.length)
                            .mapToDouble(resource -> budgets[resource]
                                    + least(stage, resource)
                                    - stages.stream()
                                            .mapToDouble(other -> least(other, resource))
                                            .sum())
                            .toArray();
                    return stage.stream()
                            .filter(option -> fits(option.uses, room))
                            .toList();
                })
                .toList();
    }

    private static double least(List<Option> stage, int resource) {
        return stage.stream().mapToDouble(option -> option.uses[resource]).min().orElseThrow();
    }

    private static boolean fits(double[] uses, double[] room) {
        return IntStream.range(0, uses.length).allMatch(resource -> uses[resource] <= room[resource]);
    }

    /** All options, stage after stage. */
    List<Option> options() {
        return stages.stream().flatMap(List::stream).toList();
    }

    /** The objective of a design, from the model's own evaluator, or NaN if it breaks a limit. */
    double objective(List<Option> chosen) {
        int[] genome = subject.problem().encoding().create();
        Series<int[]> series = subject.problem().series().orElseThrow();
        for (int stage = 0; stage < chosen.size(); stage++) {
            series.write(stage, chosen.get(stage).choice, genome);
        }
        double[] values = subject.newValues();
        subject.newEvaluator().evaluate(genome, values);
        return subject.ranking().violation(values) > 0
                ? Double.NaN
                : values[subject.ranking().indexOf(subject.instance().goal().objective())];
    }
}
