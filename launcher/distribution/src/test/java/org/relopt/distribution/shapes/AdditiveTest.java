package org.relopt.distribution.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Additive;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.solve.Front;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class AdditiveTest {
    private static final String CLAUSE = "the terms of sums agree with evaluation";
    private static final Relopt RELOPT = Relopt.open();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @Test
    void provesSixtySparePartsWithinABudget() {
        int budget = 50_000;
        SpareParts model = new SpareParts(60, budget);
        Result result = RELOPT.solve(
                RELOPT.instance(
                        model,
                        new VectorModel.Fields(),
                        Goal.minimize("backorders").atMost("cost", budget)),
                SolveOptions.defaults());

        double[] least = new double[budget + 1];
        for (int part = 0; part < 60; part++) {
            double[] next = new double[budget + 1];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            for (int stock = 0; stock <= SpareParts.MOST_STOCK; stock++) {
                double own = model.backorders(part, stock);
                for (int cost = stock * model.price[part], money = cost; money <= budget; money++) {
                    next[money] = Math.min(next[money], own + least[money - cost]);
                }
            }
            least = next;
        }
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.design().orElseThrow().metric("backorders"))
                .isCloseTo(least[budget], withinPercentage(1e-10));
    }

    @Test
    void aTrueDeclarationPassesAndFalseOnesFail() {
        new SpareParts(3, 900).check(CLAUSE);
        new SpareParts(60, 900).check(CLAUSE);
        SpareParts discounted = new SpareParts(3, 900) {
            @Override
            void evaluate(int[] stock, double[] values) {
                super.evaluate(stock, values);
                values[1] -= stock[0] == 4 && stock[2] == 9 ? 1 : 0;
            }
        };
        assertThatThrownBy(() -> discounted.check(CLAUSE)).hasMessageContaining("by the stages' terms");
        SpareParts tooFewOptions = new SpareParts(3, 9000) {
            @Override
            public int options(int part) {
                return 2;
            }
        };
        assertThatThrownBy(() -> tooFewOptions.check(CLAUSE)).hasMessageContaining("no mix of the stages' options");
    }

    @Test
    void provesWhatEnumerationFindsForAnySignsAndDirections() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Terms table = new Terms(random);
            table.confirm(RELOPT, table.randomGoal(random), "additive-exact", "seed " + seed);
        }
    }

    @Test
    void aFrontMatchesEveryDesign() {
        SolveOptions options = SolveOptions.defaults().withOptimizer("additive-exact");
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Terms table = new Terms(random);
            Goal goal = table.randomGoal(random).withObjective("loss", false);
            Instance instance = RELOPT.instance(table, new VectorModel.Fields(), goal);
            Front front = seed % 2 == 0
                    ? RELOPT.front(instance, "loss", "gain", options)
                    : RELOPT.front(instance, "gain", "loss", options);
            assertThat(front.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            for (double[] design : table.feasible(goal)) {
                assertThat(front.points())
                        .as("seed %d", seed)
                        .anyMatch(point ->
                                point.metric("loss") <= design[0] + 1e-11 && point.metric("gain") >= design[1] - 1e-11);
            }
        }
    }

    @Test
    void anOptionThatNoDesignCanAffordCostsNoPrecision() {
        Terms table = new Terms(new double[][][] {{{0, 1e18, 9}, {0, 1, 1}, {0, 2, 2}}, {{0, 1, 1}, {0, 2.5, 2}}});
        table.confirm(RELOPT, Goal.maximize("gain").atMost("cost", 3), "additive-exact", "");
    }

    /** Terms by stage, option and metric. */
    private static final class Terms extends VectorModel implements Additive<int[]> {
        private final double[][][] terms;

        Terms(double[][][] terms) {
            super("{minimize: loss}");
            this.terms = terms;
        }

        Terms(SplittableRandom random) {
            this(new double[random.nextInt(1, 6)][][]);
            boolean whole = random.nextBoolean();
            for (int stage = 0; stage < terms.length; stage++) {
                terms[stage] = new double[random.nextInt(1, 6)][];
                Arrays.setAll(
                        terms[stage],
                        option -> random.doubles(3, -4, 6)
                                .map(term -> whole ? Math.rint(term) : term)
                                .toArray());
            }
        }

        @Override
        public List<Metric> metrics() {
            return List.of(Metric.loss("loss", "A loss"), Metric.gain("gain", "A gain"), Metric.resource("cost"));
        }

        @Override
        public IntegerVector encoding() {
            IntegerVector.Builder builder = IntegerVector.builder();
            Arrays.stream(terms).forEach(stage -> builder.count(0, stage.length - 1));
            return builder.build();
        }

        @Override
        void evaluate(int[] genome, double[] values) {
            Arrays.setAll(
                    values,
                    metric -> IntStream.range(0, terms.length)
                            .mapToDouble(stage -> terms[stage][genome[stage]][metric])
                            .sum());
        }

        @Override
        public Optional<Additive<int[]>> additive() {
            return Optional.of(this);
        }

        @Override
        public Set<String> sums() {
            return Set.of("loss", "gain", "cost");
        }

        @Override
        public int stages() {
            return terms.length;
        }

        @Override
        public int options(int stage) {
            return terms[stage].length;
        }

        @Override
        public void terms(int stage, int option, double[] into) {
            System.arraycopy(terms[stage][option], 0, into, 0, into.length);
        }

        @Override
        public void write(int stage, int option, int[] genome) {
            genome[stage] = option;
        }
    }
}
