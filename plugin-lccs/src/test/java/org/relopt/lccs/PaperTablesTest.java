package org.relopt.lccs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.api.Problem;
import org.relopt.lccs.LccsInstance.Node;
import org.relopt.lccs.internal.line.LineMetrics;
import org.relopt.lccs.literal.LiteralLccs;

class PaperTablesTest {
    private static final String IN_ORDER = "1 2 3 4 5 6 7 8 9 10";

    @ParameterizedTest
    @CsvSource({"2, 50, 1, 55.024", "5, 60, 3, 69.371", "2, 70, 1, 76.116", "3, 80, 3, 88.890"})
    void tableTwo(double load, double transport, double unload, double expense) {
        List<Node> nodes = Collections.nCopies(10, new Node(load, transport, unload));
        double[] values = byBothMethods(new LccsInstance(nodes, Fixtures.PUMPS, Optional.of(100.0)), IN_ORDER);
        assertThat(values[LineMetrics.EXPENSE]).isCloseTo(expense, within(5e-4));
    }

    @Test
    void tableThree() {
        assertThat(byBothMethods(Fixtures.pipeline(100), IN_ORDER)[LineMetrics.EXPENSE])
                .isCloseTo(68.22, within(5e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "8 4 6 5 2 3 1 7 9 10, 56.457, 0.766, 0.932, 0.563",
        "5 1 9 2 7 3 6 8 4 10, 64.790, 0.810, 0.929, 0.458",
        "8 9 7 5 2 3 1 4 6 10, 60.570, 0.756, 0.936, 0.492",
        "8 7 3 5 2 10 1 6 4 9, 65.456, 0.664, 0.909, 0.586"
    })
    void tableFour(String sequence, double expense, double within100, double within200, double reliability) {
        double[] values = byBothMethods(Fixtures.pipeline(100), sequence);
        assertThat(values[LineMetrics.EXPENSE]).isCloseTo(expense, within(5e-4));
        assertThat(values[LineMetrics.RELIABILITY]).isCloseTo(reliability, within(5e-4));
        assertThat(values[LineMetrics.WITHIN_LIMIT]).isCloseTo(within100, within(5e-4));
        assertThat(byBothMethods(Fixtures.pipeline(200), sequence)[LineMetrics.WITHIN_LIMIT])
                .isCloseTo(within200, within(5e-4));
    }

    private static double[] byBothMethods(LccsInstance instance, String sequence) {
        Problem<int[], Placement> problem = Fixtures.open(instance);
        double[] values = Fixtures.values(problem, problem.genome(Fixtures.sequence(sequence)));
        LiteralLccs.Values literal = new LiteralLccs(instance).evaluate(Fixtures.sequence(sequence));
        Fixtures.assertClose(values[LineMetrics.EXPENSE], literal.expectedExpense());
        Fixtures.assertClose(values[LineMetrics.RELIABILITY], literal.reliability());
        Fixtures.assertClose(values[LineMetrics.RELIABILITY + 1], literal.unreliability());
        Fixtures.assertClose(values[LineMetrics.WITHIN_LIMIT], literal.withinLimit());
        return values;
    }
}
