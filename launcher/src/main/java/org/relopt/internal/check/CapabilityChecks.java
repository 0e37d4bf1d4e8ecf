package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.List;
import java.util.random.RandomGenerator;
import org.relopt.api.Simulator;
import org.relopt.api.explain.PartRisk;
import org.relopt.internal.explain.parts.PartGraph;

/** The contracts of the capabilities that restate what the evaluator computes. */
final class CapabilityChecks {
    private static final int TRIALS = 4_000;

    /** By Hoeffding's inequality, a true mean is missed by this share of the range once in 10^9 times. */
    private static final double SAMPLING_ERROR = Math.sqrt(Math.log(2e9) / (2 * TRIALS));

    private CapabilityChecks() {}

    static <G> void simulation(Specimen<G> specimen) {
        specimen.problem.simulator().ifPresent(simulator -> {
            for (G genome : specimen.genomes().subList(0, 3)) {
                List<Simulator.Observed> observed = simulator.observed();
                double[] sums = sumTrials(simulator.newTrial(genome), observed);
                double[] exact = specimen.values(genome);
                for (int index = 0; index < sums.length; index++) {
                    Simulator.Observed metric = observed.get(index);
                    double mean = sums[index] / TRIALS;
                    double value = exact[specimen.ranking.indexOf(metric.metric())];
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
