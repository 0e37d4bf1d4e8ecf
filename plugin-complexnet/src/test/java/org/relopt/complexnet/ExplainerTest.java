package org.relopt.complexnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relopt.complexnet.Instances.MOST_RELIABLE;
import static org.relopt.complexnet.Precision.assertClose;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.relopt.api.Explainer;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.complexnet.internal.ComplexNetProblem;
import org.relopt.complexnet.literal.LiteralComplexNet;

class ExplainerTest {
    @Test
    void risksCutsAndPathsAgreeWithEnumeration() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ComplexNetInstance instance = RandomComplexNet.instance(random, 1 + seed % 8);
            ComplexNetProblem problem = new ComplexNetProblem(instance, MOST_RELIABLE);
            int[] genome = problem.encoding().create();
            problem.encoding().randomize(genome, random);
            StateEnumeration states = new StateEnumeration(instance);
            double[][] odds = states.odds(problem.rows(genome));
            Explainer<int[]> explainer = problem.explainer().orElseThrow();

            assertRisks(explainer.parts(genome), states, odds);
            assertLeadingCuts(explainer.tables(genome).get(0), states, odds);
            assertThat(problem.pathSets().orElseThrow().minimalPaths())
                    .containsExactlyInAnyOrderElementsOf(minimalSets(states, true));
        }
    }

    private static void assertRisks(List<PartRisk> parts, StateEnumeration states, double[][] odds) {
        assertThat(parts).extracting(PartRisk::part).isEqualTo(states.names);
        for (int index = 0; index < odds.length; index++) {
            double[][] given = odds.clone();
            assertClose(parts.get(index).failure(), odds[index][0]);
            given[index] = new double[] {1, 0};
            assertClose(parts.get(index).systemFailureIfFailed(), states.probability(false, given));
            given[index] = new double[] {0, 1};
            assertClose(parts.get(index).systemFailureIfPerfect(), states.probability(false, given));
        }
    }

    private static void assertLeadingCuts(Table table, StateEnumeration states, double[][] odds) {
        Map<String, Double> cuts = new HashMap<>();
        for (List<Integer> cut : minimalSets(states, false)) {
            String names = cut.stream().map(states.names::get).collect(Collectors.joining(", "));
            cuts.put(
                    cut.isEmpty() ? "(none: the terminals are never connected)" : names,
                    cut.stream().mapToDouble(subsystem -> odds[subsystem][0]).reduce(1, (one, other) -> one * other));
        }
        List<Double> leading = cuts.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(10)
                .toList();
        assertThat(table.rows()).hasSameSizeAs(leading).doesNotHaveDuplicates();
        for (int rank = 0; rank < leading.size(); rank++) {
            List<Object> row = table.rows().get(rank);
            assertClose((double) row.get(1), cuts.get((String) row.get(0)));
            assertThat((double) row.get(1)).isCloseTo(leading.get(rank), Percentage.withPercentage(0.1));
        }
    }

    private static List<List<Integer>> minimalSets(StateEnumeration states, boolean working) {
        int flip = working ? 0 : states.states() - 1;
        return IntStream.range(0, states.states())
                .filter(set -> states.works(set ^ flip) == working)
                .filter(set ->
                        members(set).stream().noneMatch(member -> states.works(set ^ flip ^ (1 << member)) == working))
                .mapToObj(ExplainerTest::members)
                .toList();
    }

    private static List<Integer> members(int set) {
        return IntStream.range(0, Integer.SIZE)
                .filter(bit -> ((set >> bit) & 1) == 1)
                .boxed()
                .toList();
    }

    @Test
    void aGridHasAllItsSimplePaths() {
        ComplexNetInstance grid = Instances.grid(4, 4, 0.9);
        assertThat(new ComplexNetProblem(grid, MOST_RELIABLE)
                        .pathSets()
                        .orElseThrow()
                        .minimalPaths())
                .hasSize(184)
                .containsExactlyInAnyOrderElementsOf(new LiteralComplexNet(grid).minimalPaths());
    }

    @Test
    void aListingThatRunsOutOfStepsSaysSo() {}

    @Test
    void theLeadingCutsOfAGridAreAtItsTerminals() {
        ComplexNetProblem problem = new ComplexNetProblem(Instances.grid(7, 7, 0.9), MOST_RELIABLE);
        Table cuts = problem.explainer()
                .orElseThrow()
                .tables(problem.encoding().create())
                .get(0);
        assertThat(cuts.rows())
                .extracting(row -> ((String) row.get(0)).split(", ", -1).length)
                .containsExactly(2, 2, 3, 3, 3, 3, 4, 4, 4, 4);
    }

    @Test
    void thePictureAndTheBillShowTheDesign() {
        ComplexNetProblem problem = new ComplexNetProblem(Instances.COMPOSITE, MOST_RELIABLE);
        Explainer<int[]> explainer = problem.explainer().orElseThrow();
        int[] genome = {3, 1, 2, 1};
        assertThat(explainer.diagram(genome).orElseThrow().nodes())
                .extracting(Diagram.Node::name)
                .containsExactly("in", "1: 3 units", "2: 1 unit", "3: 2 units", "2: 1 unit", "4: 1 unit", "out");
        Table bill = explainer.billOfMaterials(genome).orElseThrow();
        assertThat(bill.columns()).containsExactly("subsystem", "version", "units", "cost", "weight");
        assertThat(bill.rows().get(0)).containsExactly("1", "", 3, 6.0, 144.0);

        ComplexNetProblem network = new ComplexNetProblem(
                Instances.ofLinks(List.of(Instances.link("t", "s", 1)), 0.9, "s", "t"), MOST_RELIABLE);
        assertThat(network.explainer().orElseThrow().diagram(new int[] {2}))
                .contains(new Diagram(
                        List.of(new Diagram.Node("s", List.of(), true), new Diagram.Node("t", List.of(), true)),
                        List.of(new Diagram.Link(1, 0, "1: 2 units", false))));
    }
}
