package org.relopt.lccs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Problem;
import org.relopt.lccs.LccsInstance.Element;
import org.relopt.lccs.internal.line.LineMetrics;

class RulesTest {
    private final Problem<int[], Placement> pipeline = Fixtures.open(Fixtures.pipeline(100));

    @Test
    void anInstanceThatBreaksARuleIsRefused() {
        assertRefused(() -> new Element("a", Map.of(0, 0.3, 2, 0.07)), "reach", "sum to 0.37");
        assertRefused(() -> new Element("a", Map.of(-1, 1.0)), "reach", "-1");
        assertRefused(
                () -> new LccsInstance(Fixtures.NODES.subList(0, 2), Fixtures.PUMPS, Optional.empty()),
                "elements",
                "8 elements do not fit on 2 nodes");
        Element pump = Fixtures.PUMPS.get(0);
        assertRefused(
                () -> new LccsInstance(Fixtures.NODES, List.of(pump, pump), Optional.empty()),
                "elements[1].name",
                "used twice");
        LccsInstance unlimited = new LccsInstance(Fixtures.NODES, Fixtures.PUMPS, Optional.empty());
        assertRefused(() -> new LccsModel().open(unlimited, Goal.maximize("withinLimit")), "expenseLimit", "add");
    }

    @Test
    void aDesignThatBreaksARuleIsRefused() {
        assertRefused(() -> genome("1 2 4 5 7 8 9 11"), "[7].element", "unknown element '11'");
        assertRefused(() -> genome("1 2 1"), "[2].element", "placed twice");
        assertRefused(() -> genome("1 2 4 5 7 8 9"), "", "'10' is not placed");
        assertRefused(() -> genome("3 3 3 3 3 3 3 3 3 3 1"), "[0].node", "use 1 to 10");
        assertRefused(
                () -> pipeline.genome(List.of(new Placement(2, "1"), new Placement(2, "2"))),
                "[1].node",
                "already holds element '1'");
    }

    @Test
    void aDesignSurvivesTheRoundTrip() {
        int[] genome = genome("8 4 6 5 2 3 1 7 9 10");
        assertThat(pipeline.encoding().isValid(genome)).isTrue();
        assertThat(pipeline.rows(genome)).isEqualTo(Fixtures.sequence("8 4 6 5 2 3 1 7 9 10"));
    }

    @Test
    void probabilitiesThatNearlySumToOneAreScaled() {
        Element third = new Element("a", Map.of(0, 0.333333, 1, 0.333333, 2, 0.333333));
        LccsInstance instance = new LccsInstance(Fixtures.NODES.subList(0, 1), List.of(third), Optional.empty());
        Fixtures.assertClose(Fixtures.values(Fixtures.open(instance), new int[] {0})[LineMetrics.EXPENSE], 57.0 / 3);
    }

    @Test
    void generatedInstancesHaveTheSizeAskedFor() {
        SplittableRandom random = new SplittableRandom(4);
        for (int size = 1; size < 100; size++) {
            assertThat(new LccsModel()
                            .generate(size, random)
                            .orElseThrow()
                            .instance()
                            .nodes())
                    .hasSize(size);
        }
    }

    private int[] genome(String sequence) {
        return pipeline.genome(Fixtures.sequence(sequence));
    }

    private static void assertRefused(ThrowingCallable action, String path, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(action)
                .withMessageContaining(message)
                .extracting(InputException::path)
                .isEqualTo(path);
    }
}
