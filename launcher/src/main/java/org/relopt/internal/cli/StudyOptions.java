package org.relopt.internal.cli;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.study.running.Budget;
import org.relopt.internal.study.running.LocalRunner;
import org.relopt.internal.study.running.RunOptions;
import org.relopt.solve.SolveOptions;
import picocli.CommandLine.Option;

/** The options of commands that make many runs. */
final class StudyOptions {
    static final String RUNNER_PARAM = "--runner-param";

    @Option(
            names = "--runner",
            paramLabel = "ID",
            order = 30,
            description = "Where the runs take place (default: local).")
    private String runner = LocalRunner.ID;

    @Option(names = "--seed", paramLabel = "N", order = 32, description = "The first seed (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 33,
            description = "Runs at once (default: one on each core).")
    private @Nullable Integer threads;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            order = 34,
            description = "A budget of time for each run, as in 500ms or 10s.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            order = 35,
            description = "A budget of evaluations for each run.")
    private @Nullable Long maxEvaluations;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 39,
            description = "Print the tables as text (the default), csv, markdown or latex.")
    private @Nullable TableFormat format;

    Optional<Long> seed() {
        return Optional.ofNullable(seed);
    }

    Budget budget() {
        return new Budget(Optional.ofNullable(maxEvaluations), Optional.ofNullable(timeLimit));
    }

    boolean changesRuns() {
        return seed != null || timeLimit != null || maxEvaluations != null;
    }

    TableFormat format(boolean json) {
        if (json && format != null) {
            throw new BadInputException("--json and --format are both given; keep one");
        }
        return format == null ? TableFormat.TEXT : format;
    }

    RunOptions toRunOptions(Terminal terminal, Map<String, String> parameters, boolean retryFailed) {
        SolveOptions machine = threads == null
                ? SolveOptions.defaults()
                : SolveOptions.defaults().withThreads(threads);
        return new RunOptions(
                runner,
                parameters,
                machine.threads(),
                retryFailed,
                terminal.cancellation()::isCancelled,
                terminal::progress);
    }
}
