package org.relopt.lccs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.lccs.Fixtures.assertClose;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.relopt.api.Problem;
import org.relopt.api.Simulator;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.lccs.LccsInstance.Node;
import org.relopt.lccs.internal.line.LineMetrics;

class ExplainAndSimulateTest {
    private final SplittableRandom random = new SplittableRandom(3);

    @Test
    void tablesAgreeWithEveryCombinationOfStates() {
        for (int run = 0; run < 100; run++) {
            LccsInstance instance = RandomLccs.instance(random.nextInt(1, 8), random);
            Problem<int[], Placement> problem = Fixtures.open(instance);
            int[] genome = Fixtures.randomGenome(problem, random);
            TreeMap<Double, Double> amounts = new TreeMap<>();
            double[] gaps = new double[genome.length];
            ElementStates.forEach(instance, genome, state -> {
                amounts.merge(Math.rint(state.expense() * 10) / 10, state.probability(), Double::sum);
                for (int node = 0; node < gaps.length; node++) {
                    gaps[node] += state.gaps()[node] ? state.probability() : 0;
                }
            });
            amounts.values().removeIf(probability -> probability == 0);

            List<Table> tables = problem.explainer().orElseThrow().tables(genome);
            table(tables, "gaps").forEach((node, gap) -> assertClose(gap, gaps[node.intValue() - 1]));
            Map<Double, Double> distribution = table(tables, "expenseDistribution");
            assertThat(distribution.keySet()).isEqualTo(amounts.keySet());
            distribution.forEach((amount, probability) -> assertClose(probability, amounts.get(amount)));
            table(tables, "expenseExceeded")
                    .forEach((amount, risk) ->
                            assertClose(risk, sum(amounts.tailMap(amount, false).values())));
            table(tables, "expenseQuantiles").forEach((probability, amount) -> {
                assertThat(sum(amounts.headMap(amount, true).values())).isGreaterThan(probability - 1e-9);
                assertThat(sum(amounts.headMap(amount, false).values())).isLessThan(probability);
            });
        }
    }

    @Test
    void partRisksAreConditionalFailureProbabilities() {
        LccsInstance instance = Fixtures.pipeline(100);
        Problem<int[], Placement> problem = Fixtures.open(instance);
        List<Placement> design = Fixtures.sequence("8 4 6 5 2 3 1 7 9 10");
        int[] genome = problem.genome(design);
        List<PartRisk> parts = problem.explainer().orElseThrow().parts(genome);
        assertThat(parts)
                .hasSameSizeAs(design)
                .first()
                .extracting(PartRisk::part)
                .isEqualTo("8 at node 1");
        for (int index = 0; index < parts.size(); index++) {
            int node = design.get(index).node() - 1;
            double[] failedWith = new double[2];
            ElementStates.forEach(
                    instance,
                    genome,
                    state -> failedWith[Math.min(1, state.distances()[node])] +=
                            state.hasGap() ? state.probability() : 0);
            PartRisk part = parts.get(index);
            assertClose(part.systemFailureIfFailed(), failedWith[0] / part.failure());
            assertClose(part.systemFailureIfPerfect(), failedWith[1] / (1 - part.failure()));
        }
        Diagram diagram = problem.explainer().orElseThrow().diagram(genome).orElseThrow();
        assertThat(diagram.nodes())
                .extracting(node -> String.join("", node.contents()))
                .containsExactly("8", "4", "", "5", "2", "", "1", "7", "9", "10", "");
    }

    @Test
    void costsThatGiveTooManyAmountsAreRoundedAndItSaysSo() {
        List<Node> nodes = new ArrayList<>();
        for (int node = 0; node < 30; node++) {
            nodes.add(new Node(random.nextDouble(), random.nextDouble(10, 20), random.nextDouble()));
        }
        Problem<int[], Placement> problem = Fixtures.open(new LccsInstance(nodes, Fixtures.PUMPS, Optional.empty()));
        int[] genome = Fixtures.randomGenome(problem, random);
        List<Table> tables = problem.explainer().orElseThrow().tables(genome);
        assertThat(tables.get(1).note()).contains("rounded to a multiple of 0.05");
        double mean = table(tables, "expenseDistribution").entrySet().stream()
                .mapToDouble(level -> level.getKey() * level.getValue())
                .sum();
        assertThat(mean).isCloseTo(Fixtures.values(problem, genome)[LineMetrics.EXPENSE], within(0.5));
    }

    @Test
    void simulationAgreesWithEvaluation() {
        int trials = 20_000;
        for (int run = 0; run < 30; run++) {
            Problem<int[], Placement> problem = Fixtures.open(RandomLccs.instance(random.nextInt(1, 12), random));
            int[] genome = Fixtures.randomGenome(problem, random);
            Simulator<int[]> simulator = problem.simulator().orElseThrow();
            List<Simulator.Observed> observed = simulator.observed();
            Simulator.Trial trial = simulator.newTrial(genome);
            double[] outcomes = new double[observed.size()];
            double[] sums = new double[observed.size()];
            double[] highest = new double[observed.size()];
            for (int count = 0; count < trials; count++) {
                trial.run(random, outcomes);
                for (int index = 0; index < sums.length; index++) {
                    sums[index] += outcomes[index];
                    highest[index] = Math.max(highest[index], outcomes[index]);
                }
            }
            double[] values = Fixtures.values(problem, genome);
            List<String> names =
                    problem.metrics().stream().map(Object::toString).toList();
            for (int index = 0; index < sums.length; index++) {
                double exact = values[names.indexOf(observed.get(index).metric())];
                double most = observed.get(index).most();
                assertThat(highest[index]).isLessThanOrEqualTo(most);
                assertThat(sums[index] / trials).isCloseTo(exact, within(5 * Math.sqrt(exact * most / trials)));
            }
        }
    }

    private static Map<Double, Double> table(List<Table> tables, String id) {
        Map<Double, Double> rows = new TreeMap<>();
        tables.stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .orElseThrow()
                .rows()
                .forEach(row -> rows.put(((Number) row.get(0)).doubleValue(), (Double) row.get(1)));
        return rows;
    }

    private static double sum(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }
}
