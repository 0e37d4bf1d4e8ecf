package org.relopt.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.output.Cells;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Progress;
import org.relopt.solve.SolveOptions;
import picocli.CommandLine.Option;

/** The options that say how to search. */
final class SearchOptions {
    @Option(names = "--optimizer", paramLabel = "ID", order = 30, description = "How to search (default: auto).")
    private String optimizer = SolveOptions.DEFAULT_OPTIMIZER;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            order = 31,
            description = "Set a parameter of the optimizer. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", order = 32, description = "Seed of the random streams (default: 1).")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", order = 33, description = "Threads to use (default: all cores).")
    private @Nullable Integer threads;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            order = 34,
            description = "Stop after this long at the latest, as in 500ms, 10s or 5m.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            order = 35,
            description = "A budget of evaluations, which a heuristic spends in full.")
    private @Nullable Long maxEvaluations;

    @Option(
            names = "--start",
            paramLabel = "DESIGN",
            order = 36,
            description = "Start from a design or a saved result.")
    private @Nullable Path start;

    /** The files that a search reads: the instance's, and the warm start. */
    List<Path> inputs(OpenInstance<?> open) {
        return Stream.concat(open.instance().files().stream(), Stream.ofNullable(start))
                .toList();
    }

    SolveOptions toSolveOptions(Terminal terminal) {
        SolveOptions options = SolveOptions.defaults()
                .withOptimizer(optimizer)
                .withSeed(seed)
                .withCancellation(terminal.cancellation())
                .withListener(progress -> terminal.progress(line(progress)));
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            options = options.withParameter(parameter.getKey(), parameter.getValue());
        }
        options = threads == null ? options : options.withThreads(threads);
        options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
        options = maxEvaluations == null ? options : options.withMaxEvaluations(maxEvaluations);
        return start == null ? options : options.withStart(start);
    }

    private static String line(Progress progress) {
        StringBuilder line = new StringBuilder();
        line.append(Math.round(progress.seconds() * 10) / 10.0).append(" s  ").append(progress.optimizer());
        progress.best().ifPresent(best -> line.append("  best ").append(Cells.number(best)));
        progress.bound().ifPresent(bound -> line.append("  bound ").append(Cells.number(bound)));
        return line.append("  ")
                .append(progress.evaluations())
                .append(" evaluations")
                .toString();
    }
}
