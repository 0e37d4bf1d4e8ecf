package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.relopt.api.Metric;
import org.relopt.api.Series;
import org.relopt.api.Simulator;
import org.relopt.api.explain.PartRisk;
import org.relopt.internal.explain.parts.PartGraph;

/** The contracts of the capabilities that restate what the evaluator computes. */
final class CapabilityChecks {
    private static final int TRIALS = 4_000;
    private static final int MOST_OPTIONS = 50;

    /** By Hoeffding's inequality, a true mean is missed by this share of the range once in 10^9 times. */
    private static final double SAMPLING_ERROR = Math.sqrt(Math.log(2e9) / (2 * TRIALS));

    private CapabilityChecks() {}

    private record Option(int[] choice, double[] uses, double[] success) {}

    private static final class FirstOptions implements Series.Menu {
        final List<Option> options = new ArrayList<>();

        @Override
        public boolean counts(int metric) {
            return true;
        }

        @Override
        public boolean wants(double[] leastUses) {
            return options.size() < MOST_OPTIONS;
        }

        @Override
        public void add(int[] choice, double[] uses, double[] success, double[] failure) {
            for (int level = 0; level < success.length; level++) {
                double total = success[level] + failure[level];
                require(Check.agree(total, 1), () -> "an option's success and failure sum to " + total);
            }
            options.add(new Option(choice.clone(), uses.clone(), success.clone()));
        }
    }

    static <G> void series(Specimen<G> specimen) {
        specimen.problem.series().ifPresent(series -> {
            List<List<Option>> stages = new ArrayList<>();
            for (int stage = 0; stage < series.stages(); stage++) {
                FirstOptions menu = new FirstOptions();
                series.list(stage, menu);
                stages.add(menu.options);
            }
            RandomGenerator random = Specimen.random();
            for (int sample = 0; sample < 20 && stages.stream().noneMatch(List::isEmpty); sample++) {
                compare(
                        specimen,
                        series,
                        stages.stream()
                                .map(all -> all.get(random.nextInt(all.size())))
                                .toList());
            }
        });
    }

    private static <G> void compare(Specimen<G> specimen, Series<G> series, List<Option> chosen) {
        G genome = specimen.encoding.create();
        double[] success = series.levelWeights().clone();
        for (int stage = 0; stage < chosen.size(); stage++) {
            Option option = chosen.get(stage);
            series.write(stage, option.choice, genome);
            Arrays.setAll(success, level -> success[level] * option.success[level]);
        }
        double[] expected = specimen.values(genome);
        double[] actual = expected.clone();
        for (int index = 0; index < actual.length; index++) {
            int at = index;
            Metric.Kind kind = specimen.problem.metrics().get(at).kind();
            if (kind == Metric.Kind.SUCCESS) {
                actual[at] = Arrays.stream(success).sum();
            } else if (kind == Metric.Kind.RESOURCE) {
                actual[at] =
                        chosen.stream().mapToDouble(option -> option.uses[at]).sum();
            }
        }
        EvaluatorChecks.requireAgreement(specimen, genome, actual, expected, "by the stages' options");
    }

    static <G> void simulation(Specimen<G> specimen) {
        specimen.problem.simulator().ifPresent(simulator -> {
            for (G genome : specimen.genomes().subList(0, 3)) {
                List<Simulator.Observed> observed = simulator.observed();
                double[] sums = sumTrials(simulator.newTrial(genome), observed);
                double[] exact = specimen.values(genome);
                for (int index = 0; index < sums.length; index++) {
                    Simulator.Observed metric = observed.get(index);
                    double mean = sums[index] / TRIALS;
                    double value = exact[specimen.open.ranking().indexOf(metric.metric())];
                    require(
                            Math.abs(mean - value) <= SAMPLING_ERROR * metric.most(),
                            () -> metric.metric() + " is about " + mean + " by simulation but " + value
                                    + " by evaluation, for " + specimen.describe(genome));
                }
            }
        });
    }

    private static double[] sumTrials(Simulator.Trial trial, List<Simulator.Observed> observed) {
        RandomGenerator random = Specimen.random();
        double[] sums = new double[observed.size()];
        double[] outcomes = new double[observed.size()];
        for (int count = 0; count < TRIALS; count++) {
            trial.run(random, outcomes);
            for (int index = 0; index < sums.length; index++) {
                Simulator.Observed metric = observed.get(index);
                double outcome = outcomes[index];
                require(
                        outcome >= 0 && Check.atMost(outcome, metric.most()),
                        () -> "a trial gave " + outcome + ", outside the stated range of " + metric);
                sums[index] += outcome;
            }
        }
        return sums;
    }

    static <G> void explanation(Specimen<G> specimen) {
        specimen.problem.explainer().ifPresent(explainer -> {
            for (G genome : specimen.genomes().subList(0, 3)) {
                explainer.tables(genome);
                explainer.billOfMaterials(genome);
                explainer.schematic(genome).ifPresent(PartGraph::new);
                for (PartRisk part : explainer.parts(genome)) {
                    for (double probability :
                            List.of(part.failure(), part.systemFailureIfFailed(), part.systemFailureIfPerfect())) {
                        require(probability >= 0 && Check.atMost(probability, 1), () -> "not probabilities: " + part);
                    }
                }
                explainer
                        .diagram(genome)
                        .ifPresent(diagram -> diagram.links()
                                .forEach(link -> require(
                                        Math.min(link.from(), link.to()) >= 0
                                                && Math.max(link.from(), link.to())
                                                        < diagram.nodes().size(),
                                        () -> link + " ends at no node of the diagram")));
            }
        });
    }
}
