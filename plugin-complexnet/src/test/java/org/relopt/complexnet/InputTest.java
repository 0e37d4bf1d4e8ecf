package org.relopt.complexnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relopt.complexnet.Instances.BRIDGE_5;
import static org.relopt.complexnet.Instances.MOST_RELIABLE;
import static org.relopt.complexnet.Instances.capped;
import static org.relopt.complexnet.Instances.design;
import static org.relopt.complexnet.Instances.equal;
import static org.relopt.complexnet.Instances.link;
import static org.relopt.complexnet.Instances.ofLinks;
import static org.relopt.complexnet.Instances.ofPaths;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.Link;
import org.relopt.complexnet.ComplexNetInstance.Node;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;
import org.relopt.complexnet.internal.ComplexNetProblem;
import org.relopt.complexnet.internal.catalog.Components;

class InputTest {
    private static final List<Link> ONE_LINK = List.of(link("s", "t", 1));

    private static void assertRefused(ThrowingCallable action, String path, String words) {
        assertThatThrownBy(action)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        InputException.class, fault -> assertThat(fault.path()).isEqualTo(path));
    }

    private static ComplexNetProblem open(ComplexNetInstance instance) {
        return new ComplexNetProblem(instance, MOST_RELIABLE);
    }

    private static SubsystemRule rule(String name, int required, Integer maxUnits) {
        return new SubsystemRule(name, required, Optional.empty(), Optional.ofNullable(maxUnits));
    }

    private static ComplexNetInstance withNodes(Node... nodes) {
        return new ComplexNetInstance(equal(1, 0.9), List.of(), List.of(), ONE_LINK, List.of(nodes), List.of("s", "t"));
    }

    private static Component tabled(Map<String, Double> uses, Integer maxUnits, Double... totals) {
        return new Component(
                "1", Optional.empty(), 0.9, uses, Map.of("volume", List.of(totals)), Optional.ofNullable(maxUnits));
    }

    @Test
    void theExampleBindsAndEvaluates() {
        ComplexNetModel model = new ComplexNetModel();
        try (Relopt relopt = Relopt.builder().plugin(model).build()) {
            ComplexNetInstance instance =
                    (ComplexNetInstance) relopt.parse(model.example()).fields();
            ComplexNetProblem problem = open(instance);
            double tieWorks = (1 - 0.1 * 0.15) * (1 - 0.2 * 0.25);
            double tieFails = 1 - (1 - 0.9 * 0.8) * (1 - 0.85 * 0.75);
            Precision.assertClose(
                    Instances.values(problem, problem.encoding().create())[0], 0.7 * tieWorks + 0.3 * tieFails);
        }
    }

    @Test
    void faultsInTheStructureAreNamed() {
        assertRefused(() -> ofPaths(equal(1, 0.9)), "", "no structure");
        assertRefused(
                () -> new ComplexNetInstance(
                        equal(1, 0.9), List.of(), List.of(List.of("1")), ONE_LINK, List.of(), List.of()),
                "paths",
                "twice");
        assertRefused(
                () -> open(new ComplexNetInstance(
                        equal(1, 0.9), List.of(), List.of(List.of()), List.of(), List.of(), List.of())),
                "paths[0]",
                "empty");
        assertRefused(() -> open(ofPaths(equal(1, 0.9), "1", "1 nine")), "paths[1][1]", "nine");
        assertRefused(() -> ofLinks(ONE_LINK, 0.9, "s"), "terminals", "at least 2");
        assertRefused(() -> open(ofLinks(ONE_LINK, 0.9, "s", "x")), "terminals[1]", "unknown node 'x'");
        assertRefused(() -> open(ofLinks(ONE_LINK, 0.9, "s", "s")), "terminals[1]", "twice");
        assertRefused(() -> open(ofLinks(List.of(link("s", "t", 2)), 0.9, "s", "t")), "links[0].subsystem", "'2'");
        assertRefused(() -> open(withNodes(new Node("x", "1"))), "nodes[0].name", "'x'");
        assertRefused(() -> open(withNodes(new Node("s", "2"))), "nodes[0].subsystem", "'2'");
        assertRefused(() -> open(withNodes(new Node("s", "1"), new Node("s", "1"))), "nodes[1].name", "twice");
    }

    @Test
    void faultsInComponentsAndRulesAreNamed() {
        Component small = capped("1", "a", 0.9, 2);
        assertRefused(() -> open(ofPaths(List.of(small, small), "1")), "components[1].version", "version 'a'");
        assertRefused(
                () -> open(ofPaths(List.of(small), List.of(rule("1", 3, null)), "1")),
                "subsystems[0].minUnits",
                "only 2");
        assertRefused(
                () -> open(ofPaths(List.of(small), List.of(rule("2", 1, null)), "1")), "subsystems[0].name", "'2'");
        assertRefused(
                () -> open(ofPaths(List.of(small), List.of(rule("1", 1, 2), rule("1", 2, 2)), "1")),
                "subsystems[1].name",
                "twice");
        assertRefused(() -> rule("1", 3, 2), "maxUnits", "below the 3");
        assertRefused(
                () -> open(ofPaths(List.of(Instances.component("1", 0.9, Map.of("reliability", 1.0))), "1")),
                "components[0].uses.reliability",
                "name of a metric");
        assertRefused(() -> tabled(Map.of("volume", 1.0), null, 1.0), "usesByUnits.volume", "both");
        assertRefused(() -> tabled(Map.of(), 3, 1.0, 4.0), "usesByUnits.volume", "none for 3");
        assertRefused(() -> tabled(Map.of(), null, 1.0, -4.0), "usesByUnits.volume[1]", "-4");
    }

    @Test
    void faultsInADesignAreNamed() {
        ComplexNetProblem problem = open(
                ofPaths(List.of(capped("1", "a", 0.9, 2), capped("1", "b", 0.8, 2)), List.of(rule("1", 1, 3)), "1"));
        Allocation two = new Allocation("1", Optional.of("a"), 2);
        assertRefused(() -> problem.genome(design(1)), "[0].version", "[a, b]");
        assertRefused(() -> problem.genome(List.of(new Allocation("1", Optional.of("c"), 1))), "[0].version", "'c'");
        assertRefused(() -> problem.genome(List.of(new Allocation("2", Optional.empty(), 1))), "[0].subsystem", "'2'");
        assertRefused(
                () -> problem.genome(List.of(new Allocation("1", Optional.of("a"), 3))),
                "[0].units",
                "0 to its maxUnits, 2");
        assertRefused(() -> problem.genome(List.of(two, two)), "[1]", "two rows");
        assertRefused(() -> problem.genome(List.of(two, new Allocation("1", Optional.of("b"), 2))), "", "at most 3");
        assertRefused(() -> problem.genome(List.of()), "", "at least 1");
    }

    @Test
    void aDesignPastTheCapsFromTheGoalStillEvaluates() {
        ComplexNetProblem problem = new ComplexNetProblem(BRIDGE_5, MOST_RELIABLE.atMost("cost", 290));
        int[] genome = problem.genome(design(5, 1000, 1, 1, 9));
        assertThat(problem.encoding().isValid(genome)).isFalse();
        assertThat(Instances.values(problem, genome)).isEqualTo(Instances.values(BRIDGE_5, 5, 1000, 1, 1, 9));
    }

    @Test
    void limitsThatAllowNoDesignStillLeaveOneToEvaluate() {
        for (double limit : new double[] {144, 0, -5}) {
            Goal goal = MOST_RELIABLE.atMost("cost", limit);
            assertThat(new ComplexNetProblem(BRIDGE_5, goal).encoding().create())
                    .containsExactly(1, 1, 1, 1, 1);
            assertThat(new TreeWalk(BRIDGE_5, goal).best()).isNull();
        }
    }

    @Test
    void absurdCapsAreCutWhereThatLosesNothingAndRefusedOtherwise() {
        ComplexNetInstance instance = ofPaths(List.of(capped("1", "a", 0.9, 2_000_000_000)), "1");
        assertThat(new ComplexNetProblem(instance, MOST_RELIABLE.atMost("cost", 7)).caps)
                .containsExactly(7);
        assertThat(new TreeWalk(instance, MOST_RELIABLE).bestValues()[Components.UNRELIABILITY])
                .isZero();
        assertRefused(() -> new ComplexNetProblem(instance, Goal.maximize("cost")), "components[0]", "1,000,000");
    }
}
