package org.relopt.rbd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.relopt.rbd.Designs.parallel;
import static org.relopt.rbd.Designs.requiring;
import static org.relopt.rbd.Designs.rows;
import static org.relopt.rbd.Designs.series;
import static org.relopt.rbd.Designs.system;
import static org.relopt.rbd.Designs.withCrews;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.TooLargeException;
import org.relopt.rbd.Component.Life;
import org.relopt.rbd.RbdInstance.Block;
import org.relopt.rbd.RbdInstance.Gate;
import org.relopt.rbd.RbdInstance.Link;

/** What is refused, and what only gets a warning. */
class RbdInputTest {
    private static final List<Component> EVENTS = rows(event("a"), event("b"), event("c"));

    private static Component.Builder event(String name) {
        return Component.of(name).failureProbability(0.1);
    }

    private static Component.Builder repaired() {
        return Component.of("pump").mtbf(100).mttr(1);
    }

    private static Component.Builder wearing() {
        return Component.of("pump").life(Life.WEIBULL, 2, 100);
    }

    private static RbdInstance diagram(Block... blocks) {
        return RbdInstance.of(EVENTS, List.of(), List.of(blocks), List.of());
    }

    private static RbdInstance structure(
            List<Block> blocks, Optional<String> top, List<Link> links, String... terminals) {
        return new RbdInstance(
                EVENTS,
                List.of(),
                true,
                blocks,
                List.of(),
                top,
                links,
                List.of(),
                List.of(terminals),
                Optional.empty());
    }

    private static Link link(String from, String to, String subsystem) {
        return new Link(from, to, Optional.of(subsystem), false);
    }

    private static void assertRefused(RbdInstance instance, String path, String... words) {
        assertRefused(() -> new Designs(instance), path, words);
    }

    private static void assertRefused(ThrowingCallable call, String path, String... words) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(call)
                .withMessageContainingAll(words)
                .satisfies(refusal -> assertThat(refusal.path()).isEqualTo(path));
    }

    private static void assertWarns(RbdInstance instance, String path, String words) {
        assertThat(new Designs(instance).problem.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.path()).isEqualTo(path);
            assertThat(warning.message()).contains(words);
        });
    }

    @Test
    void refusesFailureDataThatAreMissingOrGivenTwice() {
        assertRefused(system(Component.of("pump")), "components[0]", "no failure data");
        assertRefused(system(repaired().failureRate(1)), "components[0].failureRate", "both mtbf and failureRate");
        assertRefused(system(Component.of("pump").mtbf(5)), "components[0]", "mttr", "missionTime");
        assertRefused(system(repaired().uses("cost", 1), event("quoted")), "components[1]", "'quoted' has no price");
        assertRefused(() -> new RbdModel().open(system(repaired()), Goal.maximize("mttf")), "", "mttf", "missionTime");
    }

    @Test
    void refusesEachMixThatHasNoExactModel() {
        assertRefused(system(event("pump").mttr(1)), "components[0].mttr", "fixed probability");
        assertRefused(system(event("pump").standby(0)), "components[0].standby", "constant failure rate");
        assertRefused(system(event("pump").tested(9, 0)), "components[0].testInterval", "constant failure rate");
        assertRefused(system(wearing().tested(9, 0)), "components[0].testInterval", "constant failure rate");
        assertRefused(system(repaired().tested(9, 0).standby(0)), "components[0].standby", "testInterval");
        assertRefused(system(repaired().startProbability(0.9)), "components[0].startProbability", "standby");
        assertRefused(system(repaired().switchReliability(0.9)), "components[0].switchReliability", "standby");
        assertRefused(system(wearing().standby(0.5)), "components[0].standby", "warm standby");
        assertRefused(system(wearing().standby(0).commonCause(0.1)), "components[0].commonCause", "common cause");
        assertRefused(system(wearing().standby(0).mttr(1)), "components[0].standby", "with repair");
        assertRefused(
                system(wearing().standby(0).installed(51)).withMissionTime(1), "components[0].standby", "at most 50");
        assertRefused(
                system(requiring("pump", 2), wearing().standby(0)).withMissionTime(1),
                "components[0].standby",
                "2 units required");
        assertRefused(system(withCrews("pump", 1), wearing().mttr(1)), "subsystems[0].crews", "a life");
        assertRefused(system(withCrews("pump", 1), event("pump")), "subsystems[0].crews", "fixed probability");
        assertRefused(system(withCrews("pump", 1), repaired().tested(9, 0)), "subsystems[0].crews", "testInterval");
        assertRefused(
                system(withCrews("pump", 1), repaired().version("x"), repaired().version("y")),
                "components[0].installed",
                "alone");
        assertRefused(
                system(repaired().version("x").standby(0), repaired().version("y")),
                "components[0].installed",
                "alone");
    }

    @Test
    void refusesAStructureThatIsNotOneSystem() {
        assertRefused(diagram(series("x", "a", "y"), parallel("y", "b", "c", "x")), "blocks[1]", "'x' → 'y' → 'x'");
        assertRefused(diagram(series("x", "a", "b", "c", "x")), "blocks[0]", "cycle");
        assertRefused(diagram(series("x", "a", "b")), "components[2]", "does not use 'c'");
        assertRefused(diagram(series("x", "a", "b"), series("y", "c")), "blocks[1]", "'x', 'y'", "top");
        assertRefused(diagram(series("x", "a", "b", "d")), "blocks[0].series[2]", "unknown", "'d'");
        assertRefused(diagram(series("a", "b", "c")), "blocks[0].name", "components[0]");
        assertRefused(structure(List.of(), Optional.of("x"), List.of()), "top", "unknown");
        assertRefused(() -> new Block("x", List.of("a"), List.of("b"), Optional.empty()), "parallel", "both");
        assertRefused(() -> new Block("x", List.of(), List.of("b"), Optional.of(2)), "required", "never work");
        assertRefused(() -> new Gate("x", Gate.Type.NOT, List.of("a", "b"), Optional.empty()), "inputs", "2 inputs");
        assertRefused(() -> new Gate("x", Gate.Type.AT_LEAST, List.of("a"), Optional.empty()), "min", "missing");
        assertRefused(() -> new Gate("x", Gate.Type.OR, List.of("a"), Optional.of(1)), "min", "only atLeast");
    }

    @Test
    void refusesABadNetwork() {
        List<Link> links = List.of(link("p", "q", "a"), link("q", "r", "b"), link("r", "p", "c"));
        assertRefused(
                structure(List.of(), Optional.empty(), links.subList(0, 2)),
                "components[2]",
                "network does not use 'c'");
        assertRefused(structure(List.of(), Optional.empty(), links, "p", "s"), "terminals[1]", "unknown node");
        assertRefused(structure(List.of(), Optional.empty(), links, "p", "p"), "terminals[1]", "twice");
        assertRefused(structure(List.of(), Optional.empty(), links, "p"), "terminals", "only terminal");
        assertRefused(structure(List.of(), Optional.empty(), List.of(), "p", "q"), "terminals", "no links");
    }

    @Test
    void warnsOfWhatIsReadButHasNoEffect() {
        assertWarns(
                structure(List.of(series("x", "a", "b")), Optional.of("x"), List.of()),
                "components[2]",
                "does not use 'c'");
        assertWarns(diagram(parallel("x", "a", "b", "c", "a")), "blocks[0].parallel[3]", "one thing and not two");
        assertWarns(system(requiring("pump", 2), repaired()), "subsystems[0].required", "never works");
        assertWarns(
                system(repaired().standby(0).switchReliability(0.9)),
                "components[0].switchReliability",
                "only on a mission");
        assertWarns(
                system(withCrews("pump", 1), Component.of("pump").mtbf(9)).withMissionTime(1),
                "subsystems[0].crews",
                "no mttr");
        assertWarns(
                system(repaired(), Component.of("fan").mtbf(9)).withMissionTime(1), "components[1]", "no availability");
        assertWarns(
                system(
                        repaired().version("old").installed(1),
                        repaired().version("new").standby(0).uses("cost", 1)),
                "components[1]",
                "cannot be bought");
    }

    @Test
    void theVersionsOfALinkAreOneLink() {
        RbdInstance instance = system(
                event("duct").version("x").link("p", "q"),
                event("duct").version("y").link("p", "q"),
                event("wire").link("q", "r"));
        assertThat(Designs.value(instance, "reliability")).isEqualTo(0.99 * 0.9);
    }

    @Test
    void testsThatHardlyEverFallTogetherAreRefusedButSimulated() {
        Designs designs = new Designs(system(
                Component.of("a").mtbf(9_000).tested(8760, 0),
                Component.of("b").mtbf(9_000).tested(1000.001, 0),
                Component.of("c").mtbf(9_000).tested(168.07, 0)));
        assertThatExceptionOfType(TooLargeException.class)
                .isThrownBy(() -> designs.value(designs.asItStands(), "downtime"))
                .withMessageContainingAll("168.07, 1000.001, 8760", "multiple");
        double[] outcomes = new double[2];
        designs.problem.simulator().orElseThrow().newTrial(designs.asItStands()).run(new SplittableRandom(1), outcomes);
        assertThat(outcomes[0]).isStrictlyBetween(0.0, 1.0);
    }

    @Test
    void aGoalOnPfdIsToldTheMetricsName() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> new RbdModel().open(system(repaired()), Goal.minimize("PFDavg")))
                .withMessageContaining("unavailability");
    }
}
