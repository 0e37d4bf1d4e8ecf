package org.relopt.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.relopt.api.Candidate;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Move;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;
import org.relopt.toy.search.Scripted;

/** Every check of the optimizer contract passes on a sound optimizer, and fails on one that is broken in its way. */
class BrokenOptimizersTest {
    private static final Scripted SOUND = Scripted.of(search -> Scripted.sample(search, 5));

    private record Breakage(Optimizer<?> optimizer, String message, Duration patience) {
        Breakage(Optimizer<?> optimizer, String message) {
            this(optimizer, message, Duration.ofSeconds(20));
        }
    }

    @Test
    void aSoundOptimizerPasses() {
        assertThat(OptimizerChecks.of(SOUND, List.of(), List.of())).hasSize(8).allSatisfy(Check::run);
    }

    @Test
    void oneThatNeverStopsIsReportedOnce() {
        Scripted runaway = Scripted.of(BrokenOptimizersTest::runOutTheClock);
        List<Check> checks = OptimizerChecks.of(runaway, List.of(), List.of(), List.of(), Duration.ofMillis(50));
        assertThatThrownBy(checks.get(2)::run).hasMessageContaining("did not end");
        assertThat(checks.subList(3, checks.size()))
                .allMatch(check -> check.run().skipped());
    }

    @TestFactory
    Stream<DynamicTest> eachCheckCanFail() {
        return OptimizerChecks.of(SOUND, List.of(), List.of()).stream()
                .map(Check::name)
                .flatMap(name -> brokenFor(name).stream()
                        .map(broken ->
                                DynamicTest.dynamicTest(name, () -> {
                                    Check check = OptimizerChecks.of(
                                                    broken.optimizer, List.of(), List.of(), List.of(), broken.patience)
                                            .stream()
                                            .filter(candidate ->
                                                    candidate.name().equals(name))
                                            .findFirst()
                                            .orElseThrow();
                                    assertThatThrownBy(check::run).hasMessageContaining(broken.message);
                                })));
    }

    private static List<Breakage> brokenFor(String check) {
        Duration brief = Duration.ofMillis(50);
        return switch (check) {
            case "every parameter has a default" -> List.of(new Breakage(new Demanding(), "size"));
            case "it fits at least one problem" ->
                List.of(new Breakage(new Scripted("none", Fit.no("never"), search -> {}), "fits no sample"));
            case "it evaluates only valid designs and true moves" ->
                List.of(
                        new Breakage(Scripted.of(BrokenOptimizersTest::leaveTheSpace), "invalid genome"),
                        new Breakage(Scripted.of(BrokenOptimizersTest::forgetToUndo), "as one move"));
            case "it stops when its evaluations are spent" ->
                List.of(new Breakage(Scripted.of(BrokenOptimizersTest::runOutTheClock), "did not end", brief));
            case "it stops when it is cancelled" ->
                List.of(new Breakage(Scripted.of(BrokenOptimizersTest::ignoreCancellation), "told to stop"));
            case "a seed gives the same run on 1 and on 3 threads" ->
                List.of(new Breakage(Scripted.of(BrokenOptimizersTest::dependOnThreads), "and then"));
            case "its proofs and bounds are true" ->
                List.of(
                        new Breakage(Scripted.of(Search::prove), "its proof"),
                        new Breakage(Scripted.of(search -> search.bound(0.99)), "its bound"));
            case "it ends by itself with one design, or none feasible" ->
                List.of(new Breakage(Scripted.of(BrokenOptimizersTest::runOutTheClock), "did not end", brief));
            default -> throw new IllegalStateException("No broken optimizer shows that '" + check + "' can fail");
        };
    }

    private static <G> void leaveTheSpace(Search<G> search) {
        Candidate<G> trial = search.newCandidate();
        ((int[]) trial.genome())[0] = 99;
        search.parallel(1, worker -> worker.evaluate(trial));
    }

    private static <G> void forgetToUndo(Search<G> search) {
        Candidate<G> trial = search.newCandidate();
        Move<G> move = search.problem().encoding().newMove();
        search.parallel(1, worker -> {
            worker.evaluate(trial);
            for (int step = 0; step < 100; step++) {
                if (move.applyRandom(trial.genome(), worker.random())) {
                    worker.evaluateMove(trial, move);
                }
            }
        });
    }

    private static void runOutTheClock(Search<?> search) {
        while (!search.timeLeft().orElseThrow().isZero()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static void ignoreCancellation(Search<?> search) {
        Scripted.sample(search, 1);
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static <G> void dependOnThreads(Search<G> search) {
        search.parallel(search.threads() * 10, worker -> {
            Candidate<G> trial = search.newCandidate();
            search.problem().encoding().randomize(trial.genome(), worker.random());
            worker.evaluate(trial);
        });
    }

    public record Required(int size) {}

    private static final class Demanding implements Optimizer<Required> {
        @Override
        public String id() {
            return "demanding";
        }

        @Override
        public String description() {
            return "Has a parameter with no default.";
        }

        @Override
        public Class<Required> parameterType() {
            return Required.class;
        }

        @Override
        public Fit accepts(Problem<?, ?> problem, Goal goal) {
            return Fit.heuristic(0);
        }

        @Override
        public <G> void run(Search<G> search, Required parameters) {}
    }
}
