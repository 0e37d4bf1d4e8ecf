package org.relopt.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relopt.Instance;
import org.relopt.solve.SolveOptions;

/** How often the generic optimizers reach a known optimum on a fixed budget. It does not depend on the machine. */
final class SuccessRates {
    private static final List<String> OPTIMIZERS = List.of("annealing", "vns", "tabu", "genitor");
    private static final int SEEDS = 30;
    private static final long EVALUATIONS = 200_000;
    private static final int TARGET = 28;

    private SuccessRates() {}

    static void measure(Bench bench) {
        Table table = new Table(
                "Seeds of 30 that reach the optimum in 200,000 evaluations",
                Stream.of(List.of("Instance"), OPTIMIZERS, List.of("Target"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        for (Case problem :
                Cases.join(List.of(List.of(Cases.PIPELINE), Cases.LEV5, List.of(Cases.SIX, Cases.BRIDGE_7)))) {
            List<Long> counts = OPTIMIZERS.stream()
                    .map(optimizer -> successes(bench, problem, optimizer))
                    .toList();
            List<Object> cells = new ArrayList<>(List.of(problem.name()));
            cells.addAll(counts);
            cells.add(Table.verdict(TARGET + " for the best", counts.stream().anyMatch(count -> count >= TARGET)));
            table.row(cells.toArray());
        }
    }

    private static long successes(Bench bench, Case problem, String optimizer) {
        Instance instance = bench.load(problem);
        SolveOptions options = SolveOptions.defaults()
                .withOptimizer(optimizer)
                .withMaxEvaluations(EVALUATIONS)
                .withThreads(1);
        return LongStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToObj(seed -> bench.relopt().solve(instance, options.withSeed(seed)))
                .flatMap(result -> result.design().stream())
                .filter(design ->
                        problem.isOptimum(design.metric(instance.goal().objective())))
                .count();
    }
}
