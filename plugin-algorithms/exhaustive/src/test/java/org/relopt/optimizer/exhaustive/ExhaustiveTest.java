package org.relopt.optimizer.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.Relopt;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.encoding.Permutation;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class ExhaustiveTest {
    private static final Goal GOAL = Goal.minimize("weightedSum");
    private static final SolveOptions OPTIONS =
            SolveOptions.defaults().withOptimizer("exhaustive").withThreads(3);

    private final Orders model = new Orders();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 7})
    void evaluatesEveryDesignOnceAndFindsTheLast(int items) {
        Result result = solve(items, OPTIONS);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(model.seen).hasSize(factorial(items));
        assertThat(result.evaluations()).isEqualTo(factorial(items));
        assertThat(result.design().orElseThrow().metric("weightedSum"))
                .isEqualTo(items * (items - 1.0) * (items - 2) / 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 31, 300, 719, 720})
    void provesOnlyIfTheBudgetCoversEveryDesign(int budget) {
        Result result = solve(6, OPTIONS.withMaxEvaluations(budget));
        assertThat(result.status()).isEqualTo(budget == 720 ? Status.OPTIMAL : Status.FEASIBLE);
        assertThat(model.seen).hasSize(budget);
    }

    @Test
    void refusesAHopelessSpaceWithItsSize() {
        Fit fit = new Exhaustive().accepts(model.open(new Size(20), GOAL), GOAL);
        assertThat(fit.refusal()).contains("it lists at most 1e+10 designs, and there are up to 2.4e+18");
    }

    private Result solve(int items, SolveOptions options) {
        try (Relopt relopt =
                Relopt.builder().plugin(model).plugin(new Exhaustive()).build()) {
            return relopt.solve(relopt.instance(model, new Size(items), GOAL), options);
        }
    }

    private static int factorial(int items) {
        return items == 0 ? 1 : items * factorial(items - 1);
    }

    public record Size(int items) {}

    public record Item(int item) {}

    /** Orders of items, of which the last that is listed is the best. */
    private static final class Orders implements Model<Size, Item> {
        final Set<String> seen = ConcurrentHashMap.newKeySet();

        @Override
        public String id() {
            return "orders";
        }

        @Override
        public String description() {
            return "Orders of items.";
        }

        @Override
        public Class<Size> instanceType() {
            return Size.class;
        }

        @Override
        public Class<Item> rowType() {
            return Item.class;
        }

        @Override
        public String example() {
            return "{model: orders, items: 3, goal: {minimize: weightedSum}}";
        }

        @Override
        public Problem<int[], Item> open(Size size, Goal goal) {
            return new Problem<>() {
                @Override
                public List<Metric> metrics() {
                    return List.of(Metric.loss("weightedSum", "Items times their positions"));
                }

                @Override
                public Encoding<int[]> encoding() {
                    return Permutation.of(size.items());
                }

                @Override
                public Evaluator<int[]> evaluator(Set<Metric> wanted) {
                    return (genome, values) -> {
                        seen.add(Arrays.toString(genome));
                        values[0] = 0;
                        for (int position = 0; position < genome.length; position++) {
                            values[0] += position * genome[position];
                        }
                    };
                }

                @Override
                public List<Item> rows(int[] genome) {
                    return Arrays.stream(genome).mapToObj(Item::new).toList();
                }

                @Override
                public int[] genome(List<Item> rows) {
                    return rows.stream().mapToInt(Item::item).toArray();
                }
            };
        }
    }
}
