package org.relopt.benchmarks;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.relopt.Instance;
import org.relopt.solve.Cancellation;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;

/** How soon a default solve and Jenetics first evaluate the optimum of each paper's instances. */
final class TimeToOptimum {
    private static final int SEEDS = 30;
    private static final double TARGET = 20;
    private static final double MOST_SECONDS = 0.5;
    private static final double FIRST_WARM_UP_SECONDS = 4;
    private static final double WARM_UP_SECONDS = 0.5;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private TimeToOptimum() {}

    static void measure(Bench bench) {
        Table table = new Table("Median time to the optimum", "Instance", "relopt", "Jenetics", "Ratio", "Target");
        // Code that runs once in a search, or once in a generation, is compiled only after many small searches.
        Instance small = bench.load(Cases.BRIDGE_5);
        warmUp(seed -> relopt(bench, Cases.BRIDGE_5, small, seed), FIRST_WARM_UP_SECONDS);
        warmUp(seed -> jenetics(Cases.BRIDGE_5, small, seed), FIRST_WARM_UP_SECONDS);
        for (Case problem : Cases.PAPERS) {
            Instance instance = bench.load(problem);
            double ours = median(seed -> relopt(bench, problem, instance, seed));
            double theirs = median(seed -> jenetics(problem, instance, seed));
            String over = theirs == NEVER ? "over " : "";
            double ratio = Math.min(theirs, MOST_SECONDS) / ours;
            table.row(
                    problem.name(),
                    Table.time(ours),
                    over + Table.time(Math.min(theirs, MOST_SECONDS)),
                    over + Table.ratio(ratio),
                    theirs == NEVER && ratio < TARGET ? "not decided" : Table.atLeast(TARGET, ratio));
        }
    }

    /** On seeds that are not measured. */
    private static void warmUp(LongToDoubleFunction secondsToOptimum, double seconds) {
        long started = System.nanoTime();
        for (long seed = SEEDS + 1; Timing.secondsSince(started) < seconds; seed++) {
            double unused = secondsToOptimum.applyAsDouble(seed);
        }
    }

    /** It stops once most seeds have failed, since the rest cannot change the median. */
    private static double median(LongToDoubleFunction secondsToOptimum) {
        warmUp(secondsToOptimum, WARM_UP_SECONDS);
        double[] times = new double[SEEDS];
        Arrays.fill(times, NEVER);
        for (int seed = 1, failures = 0; seed <= SEEDS && 2 * failures <= SEEDS; seed++) {
            Timing.awaitIdle();
            times[seed - 1] = secondsToOptimum.applyAsDouble(seed);
            failures += times[seed - 1] == NEVER ? 1 : 0;
        }
        return Timing.median(times);
    }

    private static double relopt(Bench bench, Case problem, Instance instance, long seed) {
        Instance fresh = instance.withGoal(instance.goal());
        Cancellation found = new Cancellation();
        // The trace counts from the start of the search, which is a little after the call.
        double[] beforeSearch = {NEVER};
        long called = System.nanoTime();
        Result result = bench.relopt()
                .solve(
                        fresh,
                        SolveOptions.defaults()
                                .withSeed(seed)
                                .withCancellation(found)
                                .withListener(progress -> {
                                    beforeSearch[0] =
                                            Math.min(beforeSearch[0], Timing.secondsSince(called) - progress.seconds());
                                    if (progress.best().stream().anyMatch(problem::isOptimum)) {
                                        found.cancel();
                                    }
                                }));
        return result.trace().stream()
                .filter(step -> problem.isOptimum(step.objective()))
                .mapToDouble(step -> beforeSearch[0] + step.seconds())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("relopt missed the optimum of " + problem.name()));
    }

    private static double jenetics(Case problem, Instance instance, long seed) {
        Subject fresh = Subject.of(instance);
        double[] reached = {NEVER};
        long called = System.nanoTime();
        new JeneticsSearch(fresh, seed, objective -> {
                    if (problem.isOptimum(objective)) {
                        reached[0] = Math.min(reached[0], Timing.secondsSince(called));
                    }
                })
                .runUntil(() -> reached[0] < NEVER || Timing.secondsSince(called) > MOST_SECONDS);
        return reached[0] <= MOST_SECONDS ? reached[0] : NEVER;
    }
}
