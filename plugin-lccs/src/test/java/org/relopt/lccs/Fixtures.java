package org.relopt.lccs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.lccs.LccsInstance.Element;
import org.relopt.lccs.LccsInstance.Node;

/** The paper's pipeline, and short ways to evaluate. */
final class Fixtures {
    /** Table III. */
    static final List<Node> NODES = List.of(
            new Node(7, 50, 3),
            new Node(6, 50, 2),
            new Node(7, 70, 4),
            new Node(8, 80, 5),
            new Node(7, 115, 3),
            new Node(6, 40, 2),
            new Node(6, 40, 2),
            new Node(7, 70, 3),
            new Node(8, 80, 5),
            new Node(8, 95, 4));

    /** Table I, without the stand-ins 3 and 6. */
    static final List<Element> PUMPS = List.of(
            new Element("1", Map.of(0, 0.3, 2, 0.1, 4, 0.6)),
            new Element("2", Map.of(0, 0.2, 1, 0.1, 2, 0.4, 4, 0.3)),
            new Element("4", Map.of(0, 0.25, 1, 0.05, 2, 0.4, 3, 0.3)),
            new Element("5", Map.of(0, 0.08, 1, 0.2, 2, 0.15, 3, 0.45, 6, 0.12)),
            new Element("7", Map.of(0, 0.3, 1, 0.1, 2, 0.1, 3, 0.5)),
            new Element("8", Map.of(0, 0.05, 1, 0.25, 3, 0.7)),
            new Element("9", Map.of(0, 0.6, 1, 0.4)),
            new Element("10", Map.of(0, 0.25, 1, 0.75)));

    static final Goal LEAST_EXPENSE = Goal.minimize("expectedExpense");

    private Fixtures() {}

    static LccsInstance pipeline(double limit) {
        return new LccsInstance(NODES, PUMPS, Optional.of(limit));
    }

    /** The rows of one of the paper's strings. */
    static List<Placement> sequence(String string) {
        String[] elements = string.split(" ", -1);
        return IntStream.range(0, elements.length)
                .filter(node -> !Set.of("3", "6").contains(elements[node]))
                .mapToObj(node -> new Placement(node + 1, elements[node]))
                .toList();
    }

    static Problem<int[], Placement> open(LccsInstance instance) {
        return new LccsModel().open(instance, LEAST_EXPENSE);
    }

    static int[] randomGenome(Problem<int[], Placement> problem, RandomGenerator random) {
        int[] genome = problem.encoding().create();
        problem.encoding().randomize(genome, random);
        return genome;
    }

    static double[] values(Problem<int[], Placement> problem, int[] genome) {
        double[] values = new double[problem.metrics().size()];
        problem.evaluator(Set.copyOf(problem.metrics())).evaluate(genome, values);
        return values;
    }

    /** Equal within a relative 1e-12, however small the values are. */
    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
    }
}
