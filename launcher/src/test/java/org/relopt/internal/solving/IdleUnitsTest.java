package org.relopt.internal.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Search;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;
import org.relopt.toy.Dials;
import org.relopt.toy.search.Scripted;

/** The optimizer here only proves its start, so whatever is dropped is the host's doing. */
class IdleUnitsTest {
    private static final List<Dials.Row> START = List.of(new Dials.Row(9), new Dials.Row(7), new Dials.Row(5));

    private static Dials dials(ToDoubleFunction<int[]> number, ToDoubleFunction<int[]> total) {
        return new Dials(() -> new Dials.Panel() {
            @Override
            public void evaluate(int[] dials, double[] values) {
                values[0] = number.applyAsDouble(dials);
                values[1] = total.applyAsDouble(dials);
            }
        });
    }

    private static List<Integer> solve(Dials model, Goal goal) {
        try (Relopt relopt = Relopt.builder().plugin(Scripted.of(search -> {})).build()) {
            Result result = relopt.solve(
                    relopt.instance(model, new Dials.Fields(), goal),
                    SolveOptions.defaults().withOptimizer("scripted").withStart(START));
            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
            return result.design().orElseThrow().rows(Dials.Row.class).stream()
                    .map(Dials.Row::value)
                    .toList();
        }
    }

    @Test
    void unitsThatAddNothingGoEvenIfTheyAreFree() {
        assertThat(solve(dials(dials -> Math.min(4, dials[0]) + dials[2], dials -> dials[0]), Goal.maximize("number")))
                .containsExactly(4, 0, 5);
    }

    @Test
    void aLimitKeepsWhatItNeeds() {
        assertThat(solve(
                        dials(dials -> dials[1], dials -> dials[0]),
                        Goal.minimize("total").atLeast("number", 3)))
                .containsExactly(9, 3, 0);
    }

    @Test
    void aUnitThatEarnsADiscountStays() {
        assertThat(solve(
                        dials(dials -> dials[0], dials -> dials[1] * (dials[1] >= 7 ? 0.5 : 1)),
                        Goal.maximize("number")))
                .containsExactly(9, 7, 0);
    }

    @Test
    void aTinyLossIsALoss() {
        assertThat(solve(dials(dials -> 1 + 1e-11 * dials[1], dials -> 0), Goal.maximize("number")))
                .containsExactly(0, 7, 0);
    }

    @Test
    void oneDropMayFreeAnother() {
        assertThat(solve(dials(dials -> dials[0] >= dials[2] ? 1 : 0, dials -> 0), Goal.maximize("number")))
                .containsExactly(0, 0, 0);
    }

    @Test
    void theDesignsOfAFrontAreLeanToo() {
        Scripted lister = new Scripted("lister", Fit.exact(1), IdleUnitsTest::listWithSpares);
        try (Relopt relopt = Relopt.builder().plugin(lister).build()) {
            Instance instance =
                    relopt.instance(dials(dials -> dials[0], dials -> dials[0]), new Dials.Fields(), Goal.none());
            assertThat(relopt.front(instance, "total", "number", SolveOptions.defaults())
                            .points())
                    .hasSize(10)
                    .allSatisfy(point -> assertThat(
                                    point.rows(Dials.Row.class).get(1).value())
                            .isZero());
        }
    }

    private static <G> void listWithSpares(Search<G> search) {
        search.parallel(1, worker -> {
            Candidate<G> candidate = search.newCandidate();
            int[] dials = (int[]) candidate.genome();
            dials[1] = 9;
            for (dials[0] = 0; dials[0] <= 9; dials[0]++) {
                worker.evaluate(candidate);
            }
        });
        search.prove();
    }

    record Stock(int units) {}

    /** A count of spares in an encoding of the model's own; three are enough. */
    static final class Spares implements Model<Dials.Fields, Stock>, Problem<long[], Stock>, Encoding<long[]> {
        @Override
        public String id() {
            return "spares";
        }

        @Override
        public String description() {
            return "Spares.";
        }

        @Override
        public Class<Dials.Fields> instanceType() {
            return Dials.Fields.class;
        }

        @Override
        public Class<Stock> rowType() {
            return Stock.class;
        }

        @Override
        public String example() {
            return "model: spares";
        }

        @Override
        public Problem<long[], Stock> open(Dials.Fields fields, Goal goal) {
            return this;
        }

        @Override
        public List<Metric> metrics() {
            return List.of(Metric.gain("cover", "Demands met"));
        }

        @Override
        public Encoding<long[]> encoding() {
            return this;
        }

        @Override
        public Evaluator<long[]> evaluator(Set<Metric> wanted) {
            return (genome, values) -> values[0] = Math.min(3.0, (double) genome[0]);
        }

        @Override
        public List<Stock> rows(long[] genome) {
            return List.of(new Stock((int) genome[0]));
        }

        @Override
        public long[] genome(List<Stock> rows) {
            return new long[] {rows.get(0).units()};
        }

        @Override
        public int length() {
            return 1;
        }

        @Override
        public long[] create() {
            return new long[1];
        }

        @Override
        public void copy(long[] source, long[] target) {
            target[0] = source[0];
        }

        @Override
        public boolean same(long[] first, long[] second) {
            return first[0] == second[0];
        }

        @Override
        public boolean isValid(long[] genome) {
            return genome[0] >= 0;
        }

        @Override
        public void randomize(long[] genome, RandomGenerator random) {
            genome[0] = random.nextInt(9);
        }

        @Override
        public void crossover(long[] first, long[] second, long[] child, RandomGenerator random) {
            copy(first, child);
        }

        @Override
        public void mutate(long[] genome, RandomGenerator random) {
            randomize(genome, random);
        }
    }

    @Test
    void anEncodingOfTheModelsOwnIsTrimmedByItsRows() {
        try (Relopt relopt = Relopt.builder().plugin(Scripted.of(Search::prove)).build()) {
            Result result = relopt.solve(
                    relopt.instance(new Spares(), new Dials.Fields(), Goal.maximize("cover")),
                    SolveOptions.defaults().withOptimizer("scripted").withStart(List.of(new Stock(8))));
            assertThat(result.design().orElseThrow().rows(Stock.class)).containsExactly(new Stock(3));
        }
    }
}
