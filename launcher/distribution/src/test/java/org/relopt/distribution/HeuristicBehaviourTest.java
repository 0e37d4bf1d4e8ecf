package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.Relopt;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** What every heuristic does on awkward problems. A heuristic that did not end would hang its test. */
@ParameterizedClass
@ValueSource(
        strings = {
            "annealing",
            "ant-colony",
            "differential-evolution",
            "genetic",
            "genitor",
            "greedy",
            "nsga2",
            "particle-swarm",
            "sptg",
            "tabu",
            "vns"
        })
class HeuristicBehaviourTest {
    private final SolveOptions options;

    HeuristicBehaviourTest(String optimizer) {
        options = SolveOptions.defaults().withOptimizer(optimizer);
    }

    private static IntegerVector counts(int length, int most) {
        IntegerVector.Builder builder = IntegerVector.builder();
        IntStream.range(0, length).forEach(position -> builder.count(0, most));
        return builder.build();
    }

    /** Diminishing returns on each position, at prices 1, 2, 3 and so on. */
    private static void knapsack(int[] genome, double[] values) {
        values[0] = 0;
        values[1] = 0;
        for (int position = 0; position < genome.length; position++) {
            values[0] += Math.sqrt((position + 2.0) * genome[position]);
            values[1] += (position + 1.0) * genome[position];
        }
    }

    private static Result solve(Encoding<int[]> encoding, Evaluator<int[]> evaluator, SolveOptions options) {
        ToyModel model = new ToyModel(encoding, evaluator);
        try (Relopt relopt = Relopt.builder().plugin(model).build()) {
            Result result = relopt.solve(relopt.parse(model.example()), options);
            assertThat(result.fault()).isEmpty();
            return result;
        }
    }

    @Test
    void evaluatesTheOnlyDesignOnceWhateverTheBudget() {
        for (int length : new int[] {0, 2}) {
            Result result = solve(
                    counts(length, 0), HeuristicBehaviourTest::knapsack, options.withTimeBudget(Duration.ofDays(1)));
            assertThat(result.evaluations()).isOne();
            assertThat(result.design()).isPresent();
        }
    }

    @Test
    void endsNearestToTheLimitsWhenNothingIsFeasible() {
        Result result = solve(
                counts(3, 3),
                (genome, values) -> {
                    knapsack(genome, values);
                    values[1] += 40;
                },
                options);
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.nearest().orElseThrow().metric("cost")).isEqualTo(40);
    }

    @Test
    void copesWithInfiniteValues() {
        Result result = solve(
                counts(2, 5),
                (genome, values) -> {
                    knapsack(genome, values);
                    values[0] = genome[0] == 0 ? Double.NEGATIVE_INFINITY : values[0];
                    values[1] = genome[1] > 3 ? Double.POSITIVE_INFINITY : values[1];
                },
                options.withMaxEvaluations(5000));
        assertThat(result.design().orElseThrow().rows()).isEqualTo(List.of(new ToyModel.Row(5), new ToyModel.Row(3)));
    }

    @Test
    void endsByItsOwnRuleWithOneResultOnAnyThreads() {
        Result one = solve(counts(4, 30), HeuristicBehaviourTest::knapsack, options.withThreads(1));
        Result two = solve(counts(4, 30), HeuristicBehaviourTest::knapsack, options.withThreads(2));
        assertThat(two.evaluations()).isEqualTo(one.evaluations());
        assertThat(two.design().orElseThrow().rows())
                .isEqualTo(one.design().orElseThrow().rows());
    }

    @Test
    void spendsABudgetOfTime() {
        Result result =
                solve(counts(2, 1), HeuristicBehaviourTest::knapsack, options.withTimeBudget(Duration.ofMillis(50)));
        assertThat(result.seconds()).isGreaterThanOrEqualTo(0.05);
    }

    @Test
    void searchesOnFromAWarmStart() {
        // All is flat but a narrow ridge that random designs do not find.
        Evaluator<int[]> ridge = (genome, values) -> {
            values[0] = genome[0] >= 5000 && genome[1] >= 5000 ? Math.min(genome[0] + genome[1], 10_001) : 0;
            values[1] = genome[0] > 5001 || genome[1] > 5001 ? 31 : 1;
        };
        List<ToyModel.Row> start = List.of(new ToyModel.Row(5000), new ToyModel.Row(5000));
        Result result = solve(counts(2, 10_000), ridge, options.withStart(start).withMaxEvaluations(5000));
        assertThat(result.design().orElseThrow().metric("value"))
                .isEqualTo(options.optimizer().equals("sptg") ? 10_000 : 10_001);
    }

    @Test
    void allocatesNothingInItsSteadyLoop() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] evaluations = {0};
        long[] allocated = new long[3];
        int period = 20_000;
        Evaluator<int[]> metered = (genome, values) -> {
            knapsack(genome, values);
            if (++evaluations[0] % period == 0) {
                allocated[(int) (evaluations[0] / period) - 1] = threads.getCurrentThreadAllocatedBytes();
            }
        };
        solve(
                counts(30, 9),
                metered,
                options.withThreads(1).withParameter("runs", 1).withMaxEvaluations(3L * period));
        assertThat((allocated[2] - allocated[1]) / period).isZero();
    }
}
