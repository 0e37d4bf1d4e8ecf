package org.relopt.optimizer.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.relopt.Relopt;
import org.relopt.api.Allowance;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class AutoTest {
    public record None() {}

    private final List<String> turns = new CopyOnWriteArrayList<>();

    @Test
    void theBestHeuristicWarmsUpAndAProofEndsTheRun() {
        Result result = solve(
                new Stub("weak", Fit.heuristic(1), search -> {}),
                new Stub("strong", Fit.heuristic(2), search -> {}),
                new Stub("built-in", Fit.exact(100), Search::prove),
                new Stub("stranger", Fit.exact(101), search -> {
                    evaluateCost(search, 1);
                    search.prove();
                }),
                new Stub("unfit", Fit.no("never"), Search::prove));
        assertThat(turns).containsExactly("strong", "stranger");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.method()).isEqualTo("stranger");
    }

    @Test
    void withoutAProofEachExactMethodHasATurnAndTheHeuristicTheRest() {
        Result result = solve(
                new Stub(
                        "heuristic",
                        Fit.heuristic(0),
                        search -> assertThat(search.hasBudget()).isTrue()),
                new Stub("first", Fit.exact(2), search -> search.bound(0.5)),
                new Stub(
                        "second",
                        Fit.exact(1),
                        search -> assertThat(search.timeLeft()).isPresent()));
        assertThat(turns).containsExactly("heuristic", "first", "second", "heuristic");
        assertThat(result.fault()).isEmpty();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).hasValue(0.5);
    }

    @Test
    void aHeuristicKeepsItsTurnWhileItImprovesAndIsThenRarelyAsked() {
        assertThat(heuristicTurnsAt(now -> 0.5)).containsExactly(0.2, 0.2, 0.2, 0.6);
    }

    @Test
    void anExactMethodWhoseGapIsClosingIsNotPaused() {
        assertThat(heuristicTurnsAt(now -> 3.5 * now)).isEmpty();
    }

    /** When a heuristic that finds the costs 2 and then 1 gets its turns, on a clock that the rounds advance. */
    private List<Double> heuristicTurnsAt(DoubleUnaryOperator boundAt) {
        List<Double> times = new CopyOnWriteArrayList<>();
        double[] now = {0};
        Stub improving = new Stub("improving", Fit.heuristic(0), search -> {
            times.add(now[0]);
            evaluateCost(search, Math.max(1, 3 - times.size()));
        });
        Stub slow = new Stub("slow", Fit.exact(0), search -> {
            for (int round = 1; round <= 4; round++) {
                now[0] = new double[] {0.05, 0.2, 0.4, 0.6}[round - 1];
                search.bound(boundAt.applyAsDouble(now[0]));
                evaluateCost(search, 3);
            }
        });
        solve(new Stub("host", Fit.exact(0), search -> {
            search.delegate(
                    slow,
                    Allowance.UNLIMITED.withInterlude(new Turns(search, improving, Duration.ofHours(1), () -> now[0])));
        }));
        return times;
    }

    private static <G> void evaluateCost(Search<G> search, int cost) {
        Candidate<G> design = search.newCandidate();
        ((int[]) design.genome())[0] = cost;
        search.parallel(1, worker -> worker.evaluate(design));
    }

    @Test
    void aFaultIsBlamedOnTheOptimizerAtWork() {
        Result result = solve(new Stub("faulty", Fit.exact(0), search -> {
            throw new IllegalStateException("broken");
        }));
        assertThat(result.fault().orElseThrow()).hasMessageContaining("'faulty'");
    }

    @Test
    void aloneItSaysThatNothingFits() {
        assertThatThrownBy(this::solve).hasMessageContaining("no other installed optimizer fits");
    }

    private Result solve(Stub... others) {
        Relopt.Builder builder = Relopt.builder();
        List.of(others).forEach(builder::plugin);
        try (Relopt relopt = builder.build()) {
            return relopt.solve(
                    relopt.instance(new Spares(), new None(), Goal.minimize("cost")),
                    SolveOptions.defaults().withParameter("seconds", 1000));
        }
    }

    private final class Stub implements Optimizer<None> {
        private final String id;
        private final Fit fit;
        private final Consumer<Search<?>> ending;

        Stub(String id, Fit fit, Consumer<Search<?>> ending) {
            this.id = id;
            this.fit = fit;
            this.ending = ending;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String description() {
            return "Evaluates one design.";
        }

        @Override
        public Class<None> parameterType() {
            return None.class;
        }

        @Override
        public Fit accepts(Problem<?, ?> problem, Goal goal) {
            return fit;
        }

        @Override
        public <G> void run(Search<G> search, None parameters) {
            turns.add(id);
            evaluateCost(search, 3);
            ending.accept(search);
        }
    }

    private static final class Spares implements Model<None, None>, Problem<int[], None> {
        @Override
        public String id() {
            return "spares";
        }

        @Override
        public String description() {
            return "Spares that cost 1 each.";
        }

        @Override
        public Class<None> instanceType() {
            return None.class;
        }

        @Override
        public Class<None> rowType() {
            return None.class;
        }

        @Override
        public String example() {
            return "{model: spares, goal: {minimize: cost}}";
        }

        @Override
        public Problem<?, None> open(None instance, Goal goal) {
            return this;
        }

        @Override
        public List<Metric> metrics() {
            return List.of(Metric.resource("cost"));
        }

        @Override
        public Encoding<int[]> encoding() {
            return IntegerVector.builder().count(1, 3).build();
        }

        @Override
        public Evaluator<int[]> evaluator(Set<Metric> wanted) {
            return (genome, values) -> values[0] = genome[0];
        }

        @Override
        public List<None> rows(int[] genome) {
            return List.of();
        }

        @Override
        public int[] genome(List<None> rows) {
            return encoding().create();
        }
    }
}
