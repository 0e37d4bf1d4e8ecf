package org.relopt.optimizer.branchandbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.relopt.Relopt;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;
import org.relopt.kit.internal.search.TreeSearch;
import org.relopt.optimizer.branchandbound.Shelves.Part;
import org.relopt.optimizer.branchandbound.Shelves.Shelf;
import org.relopt.optimizer.branchandbound.Shelves.Store;
import org.relopt.solve.Cancellation;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class BranchAndBoundTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withOptimizer("branch-and-bound");
    private static final int BUDGET = 38;
    private static final Goal SAFEST = Goal.maximize("reliability").atMost("cost", BUDGET);

    private final Shelves model = new Shelves();
    private final Relopt relopt = Relopt.builder()
            .plugin(model)
            .plugin(new BranchAndBound())
            .plugin(new Cramped())
            .build();

    @AfterEach
    void close() {
        relopt.close();
    }

    @Test
    void provesTheSameOptimumOnAnyNumberOfThreadsAndInLittleMemory() {
        for (int seed = 0; seed < 3; seed++) {
            Store store = knapsack(seed);
            model.bounds.set(0);
            Result alone = solve(store, SAFEST, OPTIONS.withThreads(1));
            assertThat(model.bounds.get()).as("enough work for many rounds").isGreaterThan(5000);
            Result shared = solve(store, SAFEST, OPTIONS.withThreads(3));
            Result cramped = solve(store, SAFEST, OPTIONS.withOptimizer("cramped"));
            for (Result result : List.of(alone, shared, cramped)) {
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
                assertThat(metric(result, "unreliability")).isCloseTo(leastFailure(store), withinPercentage(1e-10));
            }
            assertThat(shared.design().orElseThrow().rows())
                    .isEqualTo(alone.design().orElseThrow().rows());
            assertThat(shared.evaluations()).isEqualTo(alone.evaluations());
        }
    }

    @Test
    void theBoundIsValidAtEveryCutOffAndRises() {
        Store store = knapsack(1);
        Goal goal = SAFEST.withObjective("unreliability", false);
        List<Double> bounds = new ArrayList<>();
        for (long budget : new long[] {2, 3, 50, 1500, 4000}) {
            Result alone = solve(store, goal, OPTIONS.withMaxEvaluations(budget).withThreads(1));
            Result shared =
                    solve(store, goal, OPTIONS.withMaxEvaluations(budget).withThreads(3));
            assertThat(alone.status()).isEqualTo(Status.FEASIBLE);
            assertThat(shared.design().orElseThrow().rows())
                    .isEqualTo(alone.design().orElseThrow().rows());
            assertThat(shared.bound()).isEqualTo(alone.bound());
            bounds.add(alone.bound().orElseThrow());
        }
        assertThat(bounds).allMatch(bound -> bound <= leastFailure(store));
        assertThat(bounds.get(bounds.size() - 1)).isGreaterThan(bounds.get(0));
    }

    @Test
    @Timeout(60)
    void theModelPreparesOnAllThreadsAtOnce() {
        Phaser meeting = new Phaser(3);
        model.preparation = team -> team.share(3, part -> meeting.arriveAndAwaitAdvance());
        assertThat(solve(knapsack(0), SAFEST, OPTIONS.withThreads(3)).status()).isEqualTo(Status.OPTIMAL);
        assertThat(meeting.getPhase()).isEqualTo(1);
    }

    @Test
    void aPreparationThatIsGivenUpIsNoFaultAndNoProof() {
        Cancellation stop = new Cancellation();
        AtomicBoolean wentOn = new AtomicBoolean();
        model.preparation = team -> {
            team.share(2, part -> {
                stop.cancel();
                while (true) {
                    team.checkpoint();
                }
            });
            wentOn.set(true);
        };
        Result result = solve(knapsack(0), Goal.minimize("cost"), OPTIONS.withCancellation(stop));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.fault()).isEmpty();
        assertThat(wentOn).isFalse();
    }

    @Test
    void tiesDoNotMultiply() {
        for (Goal goal : List.of(Goal.minimize("cost"), Goal.maximize("reliability"))) {
            for (double scale : new double[] {0, 1, 0.01}) {
                List<Shelf> shelves = new ArrayList<>();
                for (int shelf = 1; shelf <= 40; shelf++) {
                    shelves.add(new Shelf(
                            Collections.nCopies(3, new Part(0.1 * shelf * scale, (1 - 1e-4 * shelf) * scale))));
                }
                Result result = solve(new Store(shelves), goal, OPTIONS.withMaxEvaluations(1000));
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            }
        }
    }

    @Test
    void aSmallGainIsNotATieEvenWhereReliabilityRoundsToOne() {
        Shelf shelf = new Shelf(List.of(new Part(1, 1e-30), new Part(1 + 3e-12, 1e-30 * (1 - 3e-12))));
        Store store = new Store(List.of(shelf));
        SolveOptions fromFirst = OPTIONS.withStart(List.of(new Shelves.Pick(0)));
        assertThat(metric(solve(store, Goal.maximize("reliability"), fromFirst), "unreliability"))
                .isLessThan(1e-30);
        SolveOptions fromSecond = OPTIONS.withStart(List.of(new Shelves.Pick(1)));
        assertThat(metric(solve(store, Goal.minimize("cost"), fromSecond), "cost"))
                .isEqualTo(1);
    }

    @Test
    void aLimitMetExactlyIsMetAndOneJustBelowIsInfeasible() {
        Store store = new Store(List.of(
                new Shelf(List.of(new Part(9, 0.1), new Part(0.1, 0.5))),
                new Shelf(List.of(new Part(9, 0.1), new Part(0.2, 0.5)))));
        assertThat(metric(solve(store, SAFEST.atMost("cost", 0.3), OPTIONS), "reliability"))
                .isEqualTo(0.75);
        assertThat(solve(store, SAFEST.atMost("cost", 0.3 - 1e-11), OPTIONS).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    private Result solve(Store store, Goal goal, SolveOptions options) {
        return relopt.solve(relopt.instance(model, store, goal), options);
    }

    private static double metric(Result result, String name) {
        return result.design().orElseThrow().metric(name);
    }

    /** Whole costs, and dearer parts that tend to be safer. */
    private static Store knapsack(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Shelf> shelves = new ArrayList<>();
        for (int shelf = 0; shelf < 9; shelf++) {
            shelves.add(new Shelf(random.ints(4, 1, 9)
                    .mapToObj(cost -> new Part(cost, Math.exp(-cost - random.nextInt(2))))
                    .toList()));
        }
        return new Store(shelves);
    }

    /** By dynamic programming over the cost. */
    private static double leastFailure(Store store) {
        double[] least = new double[BUDGET + 1];
        Arrays.fill(least, 1);
        for (Shelf shelf : store.shelves()) {
            double[] before = least.clone();
            Arrays.setAll(
                    least,
                    room -> shelf.parts().stream()
                            .filter(part -> part.cost() <= room)
                            .mapToDouble(part -> part.failure() * before[room - (int) part.cost()])
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
        }
        return least[BUDGET];
    }

    /** The same search with a frontier that is always full. */
    private static final class Cramped implements Optimizer<BranchAndBound.Parameters> {
        @Override
        public String id() {
            return "cramped";
        }

        @Override
        public String description() {
            return "Branch and bound in little memory.";
        }

        @Override
        public Class<BranchAndBound.Parameters> parameterType() {
            return BranchAndBound.Parameters.class;
        }

        @Override
        public Fit accepts(Problem<?, ?> problem, Goal goal) {
            return Fit.exact(0);
        }

        @Override
        public <G> void run(Search<G> search, BranchAndBound.Parameters parameters) {
            new TreeSearch<>(search, search.problem().branching().orElseThrow(), 300).run();
        }
    }
}
