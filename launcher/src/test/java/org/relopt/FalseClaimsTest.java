package org.relopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.relopt.api.Evaluator;
import org.relopt.api.Fit;
import org.relopt.api.Metric;
import org.relopt.api.Search;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;
import org.relopt.toy.Dials;
import org.relopt.toy.search.Scripted;

/** What the host does about claims that designs contradict, and about workers on foreign threads. */
class FalseClaimsTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withOptimizer("scripted");
    private static final List<Dials.Row> BEST = List.of(new Dials.Row(9), new Dials.Row(3), new Dials.Row(0));

    private static Result solve(Dials model, SolveOptions options, Consumer<Search<?>> script) {
        try (Relopt relopt = Relopt.builder()
                .plugin(model)
                .plugin(new Scripted("scripted", Fit.exact(0), script))
                .warnings(ignored -> {})
                .build()) {
            return relopt.solve(relopt.parse(model.example()), options);
        }
    }

    private static void assertWithdrawn(Result result, String... words) {
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isEmpty();
        assertThat(result.fault().orElseThrow()).hasMessageContainingAll(words);
    }

    @Test
    void aBoundFallsToADesignFromBeforeOrAfterIt() {
        assertWithdrawn(solve(new Dials(), OPTIONS.withStart(BEST), search -> search.bound(-929)), "'scripted'", "930");
        assertWithdrawn(
                solve(new Dials(), OPTIONS, search -> {
                    search.bound(Double.POSITIVE_INFINITY);
                    Scripted.enumerate(search);
                }),
                "its bound allows no feasible design");
    }

    @Test
    void roundingWithdrawsNothing() {
        Result result = solve(new Dials(), OPTIONS, search -> {
            search.bound(-930 * (1 - 1e-10));
            Scripted.enumerate(search);
        });
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aProofOfNothingFallsToALocalSearch() {
        assertWithdrawn(
                solve(new Dials(), OPTIONS, Search::prove), "'scripted'", "its proof allows no feasible design");
    }

    @Test
    void aProofFallsIfTheFreshEvaluationDiffers() {
        Dials fickle = new Dials(() -> new Dials.Panel() {
            @Override
            public Evaluator<int[]> oneOffEvaluator(Set<Metric> wanted) {
                return (dials, values) -> {
                    evaluate(dials, values);
                    values[0]--;
                };
            }
        });
        assertWithdrawn(solve(fickle, OPTIONS, Scripted::enumerate), "the model 'dials'", "929");
    }

    @Test
    void overlappingUseOfAWorkerIsAFaultEvenIfALibrarySwallowsIt() {
        CompletableFuture<Boolean> entered = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        Dials slow = new Dials(() -> new Dials.Panel() {
            @Override
            public void evaluate(int[] dials, double[] values) {
                entered.complete(true);
                released.join();
                super.evaluate(dials, values);
            }
        });
        assertWithdrawn(
                solve(slow, OPTIONS, search -> overlap(search, entered, released)),
                "'scripted'",
                "two threads at once");
    }

    private static <G> void overlap(
            Search<G> search, CompletableFuture<Boolean> entered, CompletableFuture<Boolean> released) {
        search.parallel(1, worker -> {
            CompletableFuture<Boolean> first =
                    CompletableFuture.supplyAsync(() -> worker.evaluate(search.newCandidate()));
            entered.thenApplyAsync(now -> worker.evaluate(search.newCandidate()), task -> new Thread(task).start())
                    .handle((evaluated, swallowed) -> released.complete(true))
                    .join();
            first.join();
        });
    }

    @Test
    void aFailureShowsItsRootCause() {
        Result result = solve(new Dials(), OPTIONS, search -> {
            throw new ExceptionInInitializerError(
                    new IllegalStateException("wrapped", new ArithmeticException("root")));
        });
        assertThat(result.fault().orElseThrow()).hasMessageContaining("caused by java.lang.ArithmeticException: root");
    }
}
