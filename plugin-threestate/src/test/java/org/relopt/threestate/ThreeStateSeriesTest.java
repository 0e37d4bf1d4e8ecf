package org.relopt.threestate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.threestate.internal.evaluate.Metrics.COST;
import static org.relopt.threestate.internal.evaluate.Metrics.RELIABILITY;
import static org.relopt.threestate.internal.evaluate.Metrics.UNRELIABILITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.api.Series;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;

class ThreeStateSeriesTest {
    /** Takes the options of a system of one stage, and checks each against the evaluator. */
    private static final class Options implements Series.Menu {
        final List<double[]> taken = new ArrayList<>();
        final Designs designs;
        final boolean costCounts;
        final double cap;
        long questions;

        Options(ThreeStateInstance instance, boolean costCounts, double cap) {
            this.designs = new Designs(instance);
            this.costCounts = costCounts;
            this.cap = cap;
            designs.problem.series().orElseThrow().list(0, this);
        }

        @Override
        public boolean counts(int metric) {
            return costCounts;
        }

        @Override
        public boolean wants(double[] leastUses) {
            questions++;
            return !costCounts || leastUses[COST] <= cap;
        }

        @Override
        public void add(int[] choice, double[] uses, double[] success, double[] failure) {
            int[] genome = designs.problem.encoding().create();
            designs.problem.series().orElseThrow().write(0, choice, genome);
            double[] values = designs.values(genome);
            assertThat(success[0]).isCloseTo(values[RELIABILITY], within(1e-13 * success[0]));
            assertThat(failure[0]).isCloseTo(values[UNRELIABILITY], within(1e-13 * failure[0]));
            assertThat(uses[COST]).isCloseTo(costCounts ? values[COST] : 0, within(1e-12));
            taken.add(values);
        }

        boolean covers(double[] design) {
            return (costCounts && design[COST] > cap)
                    || taken.stream()
                            .anyMatch(option -> (!costCounts || option[COST] <= design[COST] * (1 + 1e-13))
                                    && option[UNRELIABILITY] <= design[UNRELIABILITY] * (1 + 1e-13)
                                    && option[RELIABILITY] >= design[RELIABILITY] * (1 - 1e-13));
        }
    }

    @Test
    void listsAnOptionAsGoodAsAnyDesign() {
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 400; round++) {
            double cap = round % 3 == 0 ? random.nextDouble(30) : Double.POSITIVE_INFINITY;
            Options options = new Options(RandomThreeState.instance(random, 1, 10), round % 5 > 0, cap);
            assertThat(options.designs.allValues()).allMatch(options::covers);
        }
    }

    /** Mild, distinct cuts, so that many sets come close to being efficient. */
    private static ThreeStateInstance closeContest(SplittableRandom random, int count, double time, int points) {
        List<Activity> activities = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            double[] cuts = random.doubles(3, 0, 0.3).toArray();
            activities.add(new Activity(
                    "S", "A" + index, random.nextInt(1, 20), random.nextInt(4), cuts[0], cuts[1], cuts[2]));
        }
        Subsystem only = new Subsystem("S", 20, Optional.empty(), 3, 0.008, random.nextDouble(0.008), 0.006, points);
        return new ThreeStateInstance(time, List.of(only), activities);
    }

    @Test
    void losesNoOptionInACloseContest() {
        SplittableRandom random = new SplittableRandom(6);
        for (int round = 0; round < 24; round++) {
            Options options = new Options(closeContest(random, 11, Math.pow(8, round % 4), 1 + round % 3), true, 1e9);
            assertThat(options.designs.allValues()).allMatch(options::covers);
        }
    }

    @Test
    void triesFewOfTheSetsOfFortyActivities() {
        SplittableRandom random = new SplittableRandom(5);
        Options options = new Options(closeContest(random, 40, 100, 1), true, 1e9);
        assertThat(options.questions).isLessThan(100_000);
        for (int round = 0; round < 2000; round++) {
            assertThat(options.covers(options.designs.values(options.designs.random(random))))
                    .isTrue();
        }
    }
}
