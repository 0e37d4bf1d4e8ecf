package org.relopt.mssrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.mssrap.MssRapFixtures.CHEAPEST;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.api.Explainer;
import org.relopt.api.Problem;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;

class MssRapExplainerTest {
    @Test
    void explainsTwoPumpsAndAFilter() {
        Component pump = MssRapFixtures.pump("a", 0.5, 60, 2);
        Component large = MssRapFixtures.pump("b", 0.875, 150, 1);
        Component filter = new Component(
                "filters", "b", large.availability(), large.capacity(), List.of(), large.uses(), 0, 1, List.of());
        MssRapInstance instance = new MssRapInstance(
                List.of(new Demand(100, 1), new Demand(50, 1)), List.of(filter, pump), List.of(), true);
        Explainer<int[]> explainer =
                MssRapFixtures.open(instance, CHEAPEST).explainer().orElseThrow();
        int[] genome = {0, 2};

        List<Table> tables = explainer.tables(genome);

        assertThat(tables.get(0).note()).contains("'pumps'");
        assertThat(tables.get(0).rows()).containsExactly(List.of("pumps", 0.5, 0.125), List.of("filters", 0.125, 0.5));
        assertThat(tables.get(1).rows())
                .containsExactly(List.of(50.0, 21 / 32.0, 11 / 32.0), List.of(100.0, 7 / 32.0, 25 / 32.0));
        assertThat(tables.get(2).rows())
                .containsExactly(
                        List.of(0.0, 11 / 32.0, 1.0),
                        List.of(60.0, 14 / 32.0, 21 / 32.0),
                        List.of(120.0, 7 / 32.0, 7 / 32.0));
        assertThat(explainer.parts(genome)).contains(new PartRisk("filters: one unit of version b", 0.125, 1, 0.5));
        assertThat(explainer.billOfMaterials(genome).orElseThrow().rows())
                .containsExactly(List.of("filters", "b", 0, 1, 150.0, 0.0), List.of("pumps", "a", 2, 0, 60.0, 2.0));
        assertThat(explainer.diagram(genome).orElseThrow().nodes())
                .extracting(Diagram.Node::name)
                .containsExactly("supply", "filters", "pumps", "demand");
    }

    @Test
    void eachPartsTwoCasesMakeUpTheUnavailability() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 100; trial++) {
            Problem<int[], Purchase> problem =
                    MssRapFixtures.open(RandomMssRap.small(random).instance(), CHEAPEST);
            int[] genome = problem.encoding().create();
            problem.encoding().randomize(genome, random);
            double unavailability = MssRapFixtures.metrics(problem, genome).get("unavailability");
            Explainer<int[]> explainer = problem.explainer().orElseThrow();
            for (PartRisk part : explainer.parts(genome)) {
                assertThat(part.failure() * part.systemFailureIfFailed()
                                + (1 - part.failure()) * part.systemFailureIfPerfect())
                        .isCloseTo(unavailability, within(1e-9 * unavailability));
            }
            assertThat(explainer.tables(genome).get(2).rows().stream()
                            .mapToDouble(row -> (Double) row.get(1))
                            .sum())
                    .isCloseTo(1, within(1e-12));
        }
    }
}
