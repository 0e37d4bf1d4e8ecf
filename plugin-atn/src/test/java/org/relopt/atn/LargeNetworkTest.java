package org.relopt.atn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.TooLargeException;
import org.relopt.atn.AtnInstance.Transmitter;
import org.relopt.atn.internal.evaluate.Propagator;

/** Shapes with many leaves whose reliability has a closed form. Every element has one site. */
class LargeNetworkTest {
    private final List<Transmitter> transmitters = new ArrayList<>();

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(index -> prefix + index).toList();
    }

    private void add(String node, double availability, double chance, List<String> targets) {
        Map<String, Double> links = new LinkedHashMap<>();
        targets.forEach(target -> links.put(target, chance));
        transmitters.add(new Transmitter("E" + transmitters.size(), node, availability, links));
    }

    private Designs designs(String root, List<String> leaves) {
        return new Designs(new AtnInstance(root, leaves, Optional.empty(), List.of(), transmitters));
    }

    private void assertReliability(String root, List<String> leaves, double expected) {
        Designs designs = designs(root, leaves);
        assertThat(designs.values(designs.problem.encoding().create())[Propagator.RELIABILITY])
                .isCloseTo(expected, withinPercentage(1e-9));
    }

    @Test
    void twoRelaysThatEachReachAHundredLeaves() {
        List<String> leaves = names("leaf", 100);
        add("root", 1, 0.9, List.of("east", "west"));
        add("east", 1, 0.99, leaves);
        add("west", 1, 0.99, leaves);
        assertReliability("root", leaves, 0.81 * Math.pow(0.9999, 100) + 0.18 * Math.pow(0.99, 100));
    }

    @Test
    void aTreeOfSixHundredLeaves() {
        List<String> leaves = new ArrayList<>();
        add("root", 0.9, 0.999, names("hub", 30));
        for (String hub : names("hub", 30)) {
            add(hub, 0.99, 0.9999, names(hub + "-", 20));
            leaves.addAll(names(hub + "-", 20));
        }
        assertReliability("root", leaves, 0.9 * Math.pow(0.999 * 0.99, 30) * Math.pow(0.9999, 600));
    }

    @Test
    void twoLinesThatFeedTheSameLeavesAreWorkedSideBySide() {
        add("root", 1, 1, List.of("a0", "b0"));
        for (String line : List.of("a", "b")) {
            for (int index = 0; index < 200; index++) {
                add(line + index, 1, 1, List.of(line + (index + 1)));
                add(line + index, 1, 0.9, List.of("leaf" + index));
            }
        }
        assertReliability("root", names("leaf", 200), Math.pow(0.99, 200));
    }

    @Test
    void tooManyStatesAreRefusedButCanBeSimulated() {
        List<String> leaves = names("leaf", 40);
        for (int copy = 0; copy < 25; copy++) {
            add("root", 0.5, 1, leaves);
        }
        Designs designs = designs("root", leaves);
        int[] genome = designs.problem.encoding().create();
        assertThatExceptionOfType(TooLargeException.class)
                .isThrownBy(() -> designs.values(genome))
                .withMessageContaining("1048576 states");
        double[] outcome = {-1};
        designs.problem.simulator().orElseThrow().newTrial(genome).run(new SplittableRandom(1), outcome);
        assertThat(outcome).containsExactly(0);
    }
}
