package org.relopt.atn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.relopt.api.InputException;
import org.relopt.atn.AtnInstance.State;
import org.relopt.atn.AtnInstance.Transmitter;

class AtnRulesTest {
    private static Transmitter link(String element, String from, String to) {
        return new Transmitter(element, from, 0.9, Map.of(to, 0.9));
    }

    private static AtnInstance onePerNode(Transmitter... rows) {
        return new AtnInstance("a", List.of("z"), Optional.of(1), List.of(), List.of(rows));
    }

    private static Designs withStates(double... probabilities) {
        List<State> states = Arrays.stream(probabilities)
                .mapToObj(each -> new State("E", "a", List.of("z"), each))
                .toList();
        return new Designs(new AtnInstance("a", List.of("z"), Optional.empty(), states, List.of()));
    }

    private static void assertRefused(ThrowingCallable call, String path, String words) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(call)
                .withMessageContaining(words)
                .extracting(InputException::path)
                .isEqualTo(path);
    }

    private static void assertRefused(String path, String words, Transmitter... rows) {
        assertRefused(() -> new Designs(onePerNode(rows)), path, words);
    }

    @Test
    void refusesBadInstances() {
        Transmitter good = link("E", "a", "z");
        assertRefused("", "no elements");
        assertRefused("transmitters[1]", "transmitters[0]", good, good);
        assertRefused("root", "'a'", link("E", "b", "z"));
        assertRefused("root", "no element may stand", link("E", "b", "a"));
        assertRefused("leaves[0]", "'z'", link("E", "a", "b"));
        assertRefused("transmitters[1].links", "cycle, b -> b", good, link("E", "b", "b"));
        assertRefused(
                "transmitters[2].links", "cycle, a -> z -> c -> a", good, link("E", "z", "c"), link("E", "c", "a"));
        assertRefused(
                "maxPerNode", "2 elements may stand only at node a", good, link("F", "a", "z"), link("G", "b", "z"));
        assertRefused(() -> withStates(0.3, 0.07), "states[0].probability", "sum to 0.37;");
        assertRefused(() -> new State("E", "a", List.of("z", "z"), 1), "reaches[1]", "twice");
    }

    @Test
    void takesRoundedSumsAndLinksThatNeverWork() {
        assertThat(withStates(0.333333, 0.333333, 0.333333).allValues()).containsExactly(new double[] {1, 0});
        Transmitter matrixRow = new Transmitter("E", "a", 1, Map.of("a", 0.0, "z", 0.25));
        assertThat(new Designs(onePerNode(matrixRow)).allValues()).containsExactly(new double[] {0.25, 0.75});
    }

    @Test
    void refusesBadDesigns() {
        var problem = new Designs(onePerNode(link("E", "a", "b"), link("E", "b", "z"), link("F", "a", "z"))).problem;
        Placement first = new Placement("E", "a");
        assertRefused(() -> problem.genome(List.of(first)), "", "'F' is not placed");
        assertRefused(() -> problem.genome(List.of(first, first)), "[1].element", "twice");
        assertRefused(() -> problem.genome(List.of(first, new Placement("F", "a"))), "[1].node", "maxPerNode");
        assertRefused(() -> problem.genome(List.of(new Placement("F", "b"))), "[0].node", "may stand at a");
        assertRefused(() -> problem.genome(List.of(new Placement("F", "q"))), "[0].node", "unknown node");
        assertRefused(() -> problem.genome(List.of(new Placement("G", "a"))), "[0].element", "unknown element");
    }

    @Test
    void repairFindsTheOnlyPlacementAlongALongPath() {
        List<Transmitter> rows = new ArrayList<>(List.of(link("fixed", "a", "z")));
        for (int index = 0; index < 30; index++) {
            rows.add(link("E" + index, index == 0 ? "a" : "n" + (index - 1), "z"));
            rows.add(link("E" + index, "n" + index, "z"));
        }
        Designs designs = new Designs(onePerNode(rows.toArray(Transmitter[]::new)));
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 20; round++) {
            assertThat(designs.problem.rows(designs.random(random)).subList(1, 31))
                    .allMatch(row -> row.node().equals(row.element().replace('E', 'n')));
        }
    }
}
