package org.relopt.distribution.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Monotone;
import org.relopt.api.Monotone.Trend;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class MonotoneTest {
    private static final String CLAUSE = "metrics keep their stated trends";
    private static final Relopt RELOPT = Relopt.open();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @Test
    void provesTenCountsUnderNonlinearLimits() {
        Goal goal = Goal.maximize("reliability")
                .atMost("volume", 650)
                .atMost("cost", 500)
                .atMost("weight", 620);
        Instance instance = RELOPT.instance(new NonlinearCounts(10, 15, 1), new VectorModel.Fields(), goal);
        Result result = RELOPT.solve(instance, SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(2)));
        Result searched = RELOPT.solve(
                instance, SolveOptions.defaults().withOptimizer("annealing").withMaxEvaluations(20_000));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.design().orElseThrow().metric("reliability"))
                .isGreaterThanOrEqualTo(searched.design().orElseThrow().metric("reliability"));
    }

    @Test
    void aTrueDeclarationPassesAndAFalseOneFails() {
        new NonlinearCounts(4, 6, 1).check(CLAUSE);
        new NonlinearCounts(10, 15, 1).check(CLAUSE);
        NonlinearCounts discounted = new NonlinearCounts(4, 6, 1) {
            @Override
            void evaluate(int[] units, double[] values) {
                super.evaluate(units, values);
                values[3] *= Arrays.equals(units, new int[] {2, 5, 3, 4}) ? 0.8 : 1;
            }
        };
        assertThatThrownBy(() -> discounted.check(CLAUSE)).hasMessageContaining("the trend of cost");
    }

    @Test
    void provesWhatEnumerationFindsWithGroupsChoicesAndARule() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Tangle tangle = new Tangle(random);
            tangle.confirm(RELOPT, tangle.randomGoal(random), "branch-and-bound", "seed " + seed);
            if (seed < 10) {
                tangle.check(CLAUSE);
            }
        }
    }

    /** Each metric is a rising function of a signed sum, in which some terms wave. */
    private static final class Tangle extends VectorModel {
        private static final int CHOICE = 4;

        private final IntegerVector encoding;
        private final double[][] slopes = new double[3][];

        Tangle(SplittableRandom random) {
            super("{minimize: a}");
            IntegerVector.Builder builder = IntegerVector.builder()
                    .count(-2, random.nextInt(-2, 5))
                    .group(random.nextInt(4), random.nextInt(3, 8), random.nextBoolean())
                    .count(0, 3)
                    .count(0, random.nextInt(4))
                    .count(0, 2)
                    .endGroup()
                    .choice(-3, 0, 4, 5);
            encoding = (random.nextBoolean() ? builder : builder.rule(new NotZero())).build();
            Arrays.setAll(
                    slopes, metric -> random.ints(5, -3, 4).asDoubleStream().toArray());
        }

        @Override
        public List<Metric> metrics() {
            return List.of(Metric.loss("a", "A loss"), Metric.gain("b", "A gain"), Metric.loss("c", "A loss"));
        }

        @Override
        public IntegerVector encoding() {
            return encoding;
        }

        @Override
        void evaluate(int[] genome, double[] values) {
            if (Arrays.binarySearch(new int[] {-3, 0, 4, 5}, genome[CHOICE]) < 0) {
                throw new IllegalArgumentException("The choice has no value " + genome[CHOICE]);
            }
            for (int metric = 0; metric < values.length; metric++) {
                double sum = 0;
                for (int gene = 0; gene < genome.length; gene++) {
                    sum += slopes[metric][gene] == 0 ? Math.sin(2 * genome[gene]) : slopes[metric][gene] * genome[gene];
                }
                values[metric] = sum + Math.cbrt(sum);
            }
        }

        @Override
        public Optional<Monotone> monotone() {
            return Optional.of((metric, gene) ->
                    slopes[metric][gene] == 0 ? Trend.UNKNOWN : slopes[metric][gene] > 0 ? Trend.RISES : Trend.FALLS);
        }

        /** The first two genes do not sum to 0 while the choice is 0. */
        private static final class NotZero implements IntegerVector.Rule {
            @Override
            public boolean holds(int[] genome) {
                return genome[0] + genome[1] != 0 || genome[CHOICE] != 0;
            }

            @Override
            public void repair(int[] genome, RandomGenerator random) {
                genome[CHOICE] = 4;
            }
        }
    }
}
