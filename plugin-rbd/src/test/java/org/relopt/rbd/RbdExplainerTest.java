package org.relopt.rbd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.rbd.Designs.parallel;
import static org.relopt.rbd.Designs.rows;
import static org.relopt.rbd.Designs.series;
import static org.relopt.rbd.Designs.system;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relopt.api.Warning;
import org.relopt.api.explain.Table;

class RbdExplainerTest {
    /** The generator is on offer, and not bought. */
    private static final RbdInstance HALL = RbdInstance.of(
            rows(
                    Component.of("feed A").failureProbability(0.1).installed(1),
                    Component.of("feed B").failureProbability(0.2).installed(1),
                    Component.of("generator").failureProbability(0.1).uses("cost", 5),
                    Component.of("switch").failureProbability(0.001).installed(1),
                    Component.of("ups")
                            .failureProbability(0.05)
                            .commonCause(0.1)
                            .installed(2),
                    Component.of("fan").failureProbability(0.01).installed(2)),
            List.of(),
            List.of(
                    series("hall", "supply", "switch", "ups", "fan"),
                    parallel("supply", "feed A", "feed B", "generator")),
            List.of());

    private static List<List<Object>> table(RbdInstance instance, String id) {
        Designs designs = new Designs(instance);
        return designs.problem.explainer().orElseThrow().tables(designs.asItStands()).stream()
                .filter(table -> table.id().equals(id))
                .map(Table::rows)
                .findFirst()
                .orElseThrow();
    }

    private static double number(List<List<Object>> rows, int row, int column) {
        return (double) rows.get(row).get(column);
    }

    private static List<String> doubts(RbdInstance instance) {
        Designs designs = new Designs(instance);
        return designs.problem.warnings(designs.asItStands()).stream()
                .map(Warning::message)
                .toList();
    }

    @Test
    void cutsLeaveOutWhatIsNotBuilt() {
        List<List<Object>> cuts = table(HALL, "minimalCuts");
        assertThat(cuts).extracting(row -> row.get(0)).containsExactly("feed A, feed B", "ups", "switch", "fan");
        assertThat(number(cuts, 0, 1)).isCloseTo(0.02, within(1e-15));
    }

    @Test
    void aSinglePointIsOneUnitOrOneCommonCause() {
        assertThat(table(HALL, "singlePoints"))
                .extracting(row -> row.get(0) + ": " + row.get(1))
                .containsExactly("ups: a common cause of 2 units", "switch: its only unit");
    }

    @Test
    void theMembersOfACutShareItEqually() {
        List<List<Object>> shares = table(HALL, "shares");
        assertThat(shares)
                .extracting(row -> row.get(0))
                .endsWith("ups", "switch", "fan")
                .hasSize(5);
        assertThat(number(shares, 0, 2)).isCloseTo(0.01, within(1e-4)).isCloseTo(number(shares, 1, 2), within(1e-15));
        assertThat(number(table(HALL, "commonCauses"), 0, 2)).isCloseTo(0.005, within(1e-4));
    }

    @Test
    void theCurvesFollowTheLawsOfTheUnits() {
        List<List<Object>> decline = table(system(Component.of("fan").mtbf(100)).withMissionTime(50), "overTime");
        assertThat(decline)
                .hasSizeGreaterThan(10)
                .allSatisfy(row ->
                        assertThat((double) row.get(1)).isCloseTo(Math.exp(-(double) row.get(0) / 100), within(1e-14)));
        assertThat(number(decline, decline.size() - 1, 0)).isEqualTo(50);
        List<List<Object>> teeth =
                table(system(Component.of("valve").failureRate(1e-6).tested(1000, 0)), "betweenTests");
        assertThat(number(teeth, teeth.size() - 2, 1)).isCloseTo(1e-3, within(1e-6));
        assertThat(number(teeth, teeth.size() - 1, 1)).isLessThan(1e-6);
    }

    @Test
    void independenceIsDoubtedOnlyWhereItDecidesTheAnswer() {
        Component.Builder disks = Component.of("disk").mtbf(1e5).mttr(10).installed(2);
        assertThat(doubts(system(disks))).singleElement().asString().contains("'disk'", "1.0e-08", "2.0e-06");
        assertThat(doubts(system(disks, Component.of("board").mtbf(1e5).mttr(10))))
                .isEmpty();
        assertThat(doubts(system(disks.commonCause(0)))).isEmpty();
    }

    @Test
    void oneMakeUnderTwoNamesIsNotTakenForDiversity() {
        assertThat(doubtsOfOneValveOfEach(2e-6)).singleElement().asString().contains("'yearly'", "mixing: false");
        assertThat(doubtsOfOneValveOfEach(3e-6)).isEmpty();
    }

    private static List<Warning> doubtsOfOneValveOfEach(double secondRate) {
        Component.Builder valve = Component.of("valve").commonCause(0.1).uses("cost", 1);
        Component yearly =
                valve.version("yearly").failureRate(2e-6).tested(8760, 0).build();
        Component monthly =
                valve.version("monthly").failureRate(secondRate).tested(730, 0).build();
        return new Designs(RbdInstance.of(List.of(yearly, monthly))).problem.warnings(new int[] {1, 1});
    }

    @Test
    void aLoneBackupIsSaidNeverToFailToStart() {
        Component.Builder grid = Component.of("grid").mtbf(4000).mttr(2);
        Component.Builder generator =
                Component.of("generator").mtbf(1500).mttr(20).standby(0).startProbability(0.98);
        RbdInstance backedUp = RbdInstance.of(
                rows(grid, generator), List.of(), List.of(parallel("supply", "grid", "generator")), List.of());
        assertThat(doubts(backedUp)).singleElement().asString().contains("'generator'", "not counted");
        assertThat(doubts(system(grid, generator))).isEmpty();
    }

    @Test
    void aDesignThatCannotWorkIsSaidToLackUnits() {
        assertThat(doubts(system(Component.of("pump").mtbf(9).mttr(1).uses("cost", 1))))
                .singleElement()
                .asString()
                .contains("never works", "'pump'");
    }
}
