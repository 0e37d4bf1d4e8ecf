package org.relopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.Allowance;
import org.relopt.api.Evaluator;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Search;
import org.relopt.api.TooLargeException;
import org.relopt.error.BadInputException;
import org.relopt.solve.Cancellation;
import org.relopt.solve.Front;
import org.relopt.solve.Improvement;
import org.relopt.solve.Progress;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;
import org.relopt.solve.UnmetLimit;
import org.relopt.toy.Dials;
import org.relopt.toy.search.Scripted;

/** The engine, through the facade. */
class ReloptTest {
    private static final Goal GOAL = Goal.maximize("number").atMost("total", 12);
    private static final SolveOptions SCRIPTED = SolveOptions.defaults().withOptimizer("scripted");
    private static final Scripted LISTER = new Scripted("lister", Fit.exact(1), Scripted::enumerate);

    private static Result solve(Consumer<Search<?>> script, SolveOptions options) {
        return solve(new Dials(), GOAL, script, options);
    }

    private static Result solve(Dials model, Goal goal, Consumer<Search<?>> script, SolveOptions options) {
        try (Relopt relopt = Relopt.builder()
                .plugin(Scripted.of(script))
                .plugin(LISTER)
                .warnings(ignored -> {})
                .build()) {
            return relopt.solve(relopt.instance(model, new Dials.Fields(), goal), options);
        }
    }

    @Test
    void aProofGivesTheOptimumWithNoGap() {
        Result result = solve(Scripted::enumerate, SCRIPTED);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.design().orElseThrow().rows(Dials.Row.class))
                .extracting(Dials.Row::value)
                .containsExactly(9, 3, 0);
        assertThat(result.bound()).hasValue(930);
        assertThat(result.gap()).hasValue(0);
        assertThat(result.evaluations()).isEqualTo(1000);
    }

    @Test
    void withoutAProofTheHighestBoundAndItsGapAreReported() {
        Result result = solve(
                search -> {
                    search.bound(-1000);
                    search.bound(-2000);
                },
                SCRIPTED.withStart(List.of(new Dials.Row(9), new Dials.Row(0), new Dials.Row(0))));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).hasValue(1000);
        assertThat(result.gap()).hasValue(0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 23, 200})
    void aBudgetIsSpentExactlyAndGivesTheSameRunOnAnyThreads(int budget) {
        List<Result> results = IntStream.of(1, 2, 7)
                .mapToObj(threads -> solve(
                        search -> Scripted.sample(search, 0),
                        SCRIPTED.withMaxEvaluations(budget).withThreads(threads)))
                .toList();
        assertThat(results).allSatisfy(result -> {
            assertThat(result.evaluations()).isEqualTo(budget);
            assertThat(result.design()).isEqualTo(results.get(0).design());
            assertThat(result.trace().stream().map(Improvement::evaluations))
                    .isSorted()
                    .isEqualTo(results.get(0).trace().stream()
                            .map(Improvement::evaluations)
                            .toList());
        });
    }

    @Test
    void seedsDiffer() {
        assertThat(IntStream.range(0, 6)
                        .mapToObj(seed -> solve(search -> Scripted.sample(search, 2), SCRIPTED.withSeed(seed))
                                .design())
                        .distinct())
                .hasSizeGreaterThan(2);
    }

    @Test
    void aPhaseKeepsToItsAllowanceAndItsProofCounts() {
        List<Long> left = new ArrayList<>();
        Result result = solve(
                search -> {
                    assertThat(search.optimizers()).containsExactly(LISTER);
                    search.delegate(LISTER, Allowance.UNLIMITED.withEvaluations(10));
                    left.add(search.evaluationsLeft());
                    search.delegate(LISTER, Allowance.UNLIMITED);
                },
                SCRIPTED.withMaxEvaluations(5000));
        assertThat(left).containsExactly(4990L);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.method()).isEqualTo("lister");
    }

    @Test
    void aTimeBudgetEndsASearchThatWouldGoOn() {
        Result result = solve(search -> Scripted.sample(search, 0), SCRIPTED.withTimeBudget(Duration.ofMillis(30)));
        assertThat(result.fault()).isEmpty();
        assertThat(result.cancelled()).isFalse();
    }

    @Test
    void aListenerCanCancelAndTheBestDesignIsKept() {
        List<Progress> seen = new ArrayList<>();
        Cancellation stop = new Cancellation();
        SolveOptions options = SCRIPTED.withMaxEvaluations(Long.MAX_VALUE - 1).withCancellation(stop);
        Result result = solve(search -> Scripted.sample(search, 0), options.withListener(progress -> {
            seen.add(progress);
            progress.best().ifPresent(best -> stop.cancel());
        }));
        assertThat(result.cancelled()).isTrue();
        assertThat(seen.get(seen.size() - 1).best())
                .hasValue(result.design().orElseThrow().metric("number"));
    }

    @Test
    void anOptimizerThatThrowsIsNamedAndItsProofIsVoid() {
        Result result = solve(
                search -> {
                    Scripted.enumerate(search);
                    throw new IllegalStateException("broken");
                },
                SCRIPTED);
        assertThat(result.fault().orElseThrow()).hasMessageContainingAll("optimizer 'scripted'", "broken");
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aModelThatReturnsNaNIsNamedAndEarlierDesignsStand() {
        Dials model = new Dials(() -> new Dials.Panel() {
            @Override
            public void evaluate(int[] dials, double[] values) {
                super.evaluate(dials, values);
                values[0] = values[1] > 20 ? Double.NaN : values[0];
            }
        });
        Result result = solve(model, GOAL, Scripted::enumerate, SCRIPTED);
        assertThat(result.fault().orElseThrow()).hasMessage("the model 'dials' returned NaN for number");
        assertThat(result.design()).isPresent();
    }

    @Test
    void theSearchComputesOnlyWhatTheGoalNeedsAndTheResultHasEverything() {
        List<Set<Metric>> asked = new ArrayList<>();
        Dials model = new Dials(() -> new Dials.Panel() {
            @Override
            public Evaluator<int[]> evaluator(Set<Metric> wanted) {
                asked.add(wanted);
                return super.evaluator(wanted);
            }
        });
        Result result = solve(model, Goal.maximize("number"), Scripted::enumerate, SCRIPTED);
        assertThat(asked).extracting(Set::size).endsWith(2).containsOnlyOnce(2).contains(1);
        assertThat(result.design().orElseThrow().metrics()).containsEntry("total", 27.0);
    }

    @Test
    void anInstanceThatIsTooLargeIsRefused() {
        Dials model = new Dials(() -> new Dials.Panel() {
            @Override
            public Evaluator<int[]> evaluator(Set<Metric> wanted) {
                throw new TooLargeException("more than 5 states");
            }
        });
        assertThatThrownBy(() -> solve(model, GOAL, Scripted::enumerate, SCRIPTED))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("more than 5 states");
    }

    @Test
    void limitsThatConflictEachGetTheirBestValue() {
        Result result = solve(new Dials(), GOAL.atLeast("number", 950), Scripted::enumerate, SCRIPTED);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.unmet()).allMatch(unmet -> unmet.proved() && unmet.othersHeld());
        assertThat(result.unmet()).extracting(UnmetLimit::best).containsExactly(14.0, 930.0);
    }

    @Test
    void limitsThatFailAloneAreFoundToo() {
        Goal goal = Goal.maximize("number").atLeast("number", 2000).atLeast("total", 30);
        Result result = solve(new Dials(), goal, Scripted::enumerate, SCRIPTED);
        assertThat(result.unmet())
                .noneMatch(UnmetLimit::othersHeld)
                .extracting(UnmetLimit::best)
                .containsExactly(999.0, 27.0);
    }

    @Test
    void aHeuristicThatFindsNothingSaysHowNearItCame() {
        Result result =
                solve(new Dials(), GOAL.atLeast("number", 2000), search -> Scripted.sample(search, 9), SCRIPTED);
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.nearest()).isPresent();
        assertThat(result.unmet()).isNotEmpty().noneMatch(UnmetLimit::proved);
    }

    @Test
    void aPairThatDoesNotFitIsRefusedBeforeTheRun() {
        AtomicInteger runs = new AtomicInteger();
        Scripted picky = new Scripted("scripted", Fit.no("it needs a network"), search -> runs.incrementAndGet());
        try (Relopt relopt = Relopt.builder()
                .plugin(picky)
                .plugin(LISTER)
                .plugin(new Dials())
                .build()) {
            assertThatThrownBy(() -> relopt.solve(relopt.parse(new Dials().example()), SCRIPTED))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("it needs a network", "These do: lister.");
        }
        assertThat(runs).hasValue(0);
    }

    @Test
    void anyExactOptimizerTracesAnExactFront() {
        try (Relopt relopt = Relopt.builder().plugin(LISTER).plugin(new Dials()).build()) {
            Front front = relopt.front(relopt.parse(new Dials().example()), "total", "number", SolveOptions.defaults());
            assertThat(front.status()).isEqualTo(Status.OPTIMAL);
            assertThat(front.points().stream().map(point -> (int) point.metric("number")))
                    .containsExactly(0, 100, 200, 300, 400, 500, 600, 700, 800, 900, 910, 920, 930);
            Front cut = relopt.front(
                    relopt.parse(new Dials().example()),
                    "total",
                    "number",
                    SolveOptions.defaults().withMaxEvaluations(6500));
            assertThat(cut.status()).isEqualTo(Status.FEASIBLE);
            assertThat(cut.provedPoints()).isEqualTo(3);
        }
    }

    @Test
    void solvesRunSideBySideUntilItIsClosed() {
        Relopt relopt = Relopt.builder().plugin(LISTER).plugin(new Dials()).build();
        Instance instance = relopt.parse(new Dials().example());
        SolveOptions options = SolveOptions.defaults().withOptimizer("lister");
        assertThat(IntStream.range(0, 10)
                        .parallel()
                        .mapToObj(total -> relopt.solve(instance.withGoal(GOAL.atMost("total", total)), options))
                        .map(result -> (int) result.design().orElseThrow().metric("number")))
                .containsExactly(0, 100, 200, 300, 400, 500, 600, 700, 800, 900);
        relopt.close();
        assertThatThrownBy(() -> relopt.solve(instance, options)).isInstanceOf(IllegalStateException.class);
    }
}
