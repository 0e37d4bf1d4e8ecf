package org.relopt.optimizer.palg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.PathSets;

class PathFillerTest {
    private static final List<Metric> METRICS = List.of(Metric.resource("cost"), Metric.resource("weight"));
    private static final double PRINTED = 6e-4;

    /** Units in parallel. Each version is a reliability followed by its use of each resource. */
    private record Parallel(int minUnits, int maxUnits, double[]... kinds) implements PathSets.Subsystem {
        @Override
        public int versions() {
            return kinds.length;
        }

        @Override
        public boolean hasRoomFor(int version, int[] units) {
            return Arrays.stream(units).sum() < maxUnits;
        }

        @Override
        public double failure(int[] units) {
            return IntStream.range(0, units.length)
                    .mapToDouble(kind -> Math.pow(1 - kinds[kind][0], units[kind]))
                    .reduce(1, (one, other) -> one * other);
        }

        @Override
        public double use(int metric, int[] units) {
            return IntStream.range(0, units.length)
                    .mapToDouble(kind -> units[kind] * kinds[kind][1 + metric])
                    .sum();
        }
    }

    private static Parallel of(double... version) {
        return new Parallel(1, 1000, version);
    }

    private static Allocation start(Goal goal, PathSets.Subsystem... subsystems) {
        return new Allocation(List.of(subsystems), Resources.limitedBy(goal, METRICS));
    }

    private static Goal costAtMost(double limit) {
        return Goal.maximize("reliability").atMost("cost", limit);
    }

    /** A path is written as the digits of its subsystems, which the paper counts from 1. */
    private static List<List<Integer>> paths(String... digits) {
        return Arrays.stream(digits)
                .map(path -> path.chars().mapToObj(digit -> digit - '1').toList())
                .toList();
    }

    private static int[] units(Allocation allocation) {
        return Arrays.stream(allocation.units()).flatMapToInt(Arrays::stream).toArray();
    }

    private static int[] finish(Allocation allocation, boolean stopAtExactLimit, String... paths) {
        PathFiller filler = new PathFiller(allocation, paths(paths), stopAtExactLimit);
        while (!filler.isDone()) {
            filler.step();
        }
        return units(allocation);
    }

    /**
     * A row is the residual before a step, the subsystem tried, whether its unit fits, and then each subsystem still
     * considered with its selection factor. The paper does not print the last row.
     */
    private static final double[][] TABLE_6 = {
        {397, 4, 1, 1, 10.765, 4, 23.201, 7, 5.318},
        {373, 1, 1, 1, 10.765, 4, 6.930, 7, 5.318},
        {319, 4, 1, 1, 2.884, 4, 6.930, 7, 5.318},
        {295, 7, 1, 1, 2.884, 4, 2.070, 7, 5.318},
        {196, 1, 1, 1, 2.884, 4, 2.070, 7, 1.792},
        {142, 4, 1, 1, 0.773, 4, 2.070, 7, 1.792},
        {118, 7, 1, 1, 0.773, 4, 0.618, 7, 1.792},
        {19, 1, 0, 1, 0.773, 4, 0.618, 7, 0.604},
        {19, 4, 0, 4, 0.618, 7, 0.604},
        {19, 7, 0, 7, 0.604},
        {19, 2, 0, 2, 10.105, 3, 6.655},
        {19, 3, 0, 3, 6.655},
        {19, 6, 1, 5, 7.294, 6, 62.673},
        {10, 6, 1, 5, 7.294, 6, 18.150},
        {1, 5, 0, 5, 7.294, 6, 5.256},
        {1, 6, 0, 6, 5.256},
    };

    @Test
    void followsTableSixStepByStep() {
        Allocation allocation = start(
                costAtMost(794),
                of(0.7321, 54),
                of(0.6109, 48),
                of(0.7963, 95),
                of(0.7013, 24),
                of(0.6247, 68),
                of(0.7104, 9),
                of(0.6631, 99));
        PathFiller filler = new PathFiller(allocation, paths("123", "147", "567", "23456"), true);

        assertThat(filler.ranked())
                .extracting(PathFiller.RankedPath::subsystems)
                .isEqualTo(paths("147", "123", "567", "23456"));
        assertThat(filler.ranked().stream()
                        .mapToDouble(PathFiller.RankedPath::factor)
                        .toArray())
                .containsExactly(new double[] {1.527, 1.435, 1.328, 0.493}, within(PRINTED));
        for (double[] row : TABLE_6) {
            assertThat(794 - allocation.totals()[0]).isEqualTo(row[0]);
            for (int cell = 3; cell < row.length; cell += 2) {
                assertThat(allocation.selectionFactor((int) row[cell] - 1, 0))
                        .isCloseTo(row[cell + 1], within(PRINTED));
            }
            assertThat(filler.step()).isEqualTo(new PathFiller.Attempt((int) row[1] - 1, 0, row[2] == 1));
        }
        assertThat(filler.isDone()).isTrue();
        assertThat(units(allocation)).containsExactly(3, 1, 1, 4, 1, 3, 3);
    }

    @Test
    void findsTheDesignsOfThePapersTwoExamples() {
        Allocation composite = start(
                costAtMost(132).atMost("weight", 341),
                of(0.6984, 2, 48),
                of(0.625, 64, 74),
                of(0.8464, 3, 23),
                of(0.7536, 4, 74));
        assertThat(finish(composite, true, "1", "23", "24")).containsExactly(3, 1, 2, 1);
        Allocation bridge =
                start(costAtMost(290), of(0.8106, 45), of(0.6940, 1), of(0.6974, 8), of(0.8068, 56), of(0.6331, 35));
        assertThat(finish(bridge, true, "12", "34", "145", "235")).containsExactly(4, 11, 1, 1, 1);
    }

    @Test
    void aLimitMetExactlyEndsTheRunUnlessThatIsSwitchedOff() {
        List<int[]> designs = new ArrayList<>();
        for (boolean stop : new boolean[] {true, false}) {
            designs.add(finish(
                    start(costAtMost(0.3).atMost("weight", 2.5), of(0.9, 0.1, 0), of(0.9, 0, 1)), stop, "1", "2"));
        }
        assertThat(designs).containsExactly(new int[] {3, 1}, new int[] {3, 2});
    }

    @Test
    void startsLeanAndGoesOnWithAnotherVersionWhenOneNoLongerFits() {
        Parallel mixed = new Parallel(1, 9, new double[] {0.95, 3}, new double[] {0.5, 2});
        assertThat(finish(start(costAtMost(10), mixed), true, "1")).containsExactly(2, 2);
    }

    @Test
    void freeDeadAndOptionalSubsystemsEndAtTheirCaps() {
        Allocation allocation = start(
                costAtMost(10.5),
                new Parallel(1, 4, new double[] {0.9, 0}),
                new Parallel(2, 3, new double[] {0, 1}),
                new Parallel(0, 5, new double[] {0.9, 20}));
        assertThat(finish(allocation, true, "12", "3")).containsExactly(4, 3, 0);
    }

    @Test
    void aStartPastTheLimitsStaysAsItIs() {
        assertThat(finish(start(costAtMost(0), of(0.9, 1), of(0.8, 0)), true, "12"))
                .containsExactly(1, 1);
    }
}
