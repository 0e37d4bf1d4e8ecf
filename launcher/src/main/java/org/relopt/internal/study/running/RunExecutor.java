package org.relopt.internal.study.running;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.operations.Load;
import org.relopt.internal.operations.Solve;
import org.relopt.internal.results.Documents;
import org.relopt.internal.results.Solution;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.solve.Cancellation;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** Does one run: on one thread, and on a freshly opened problem, so that it gains nothing from another's caches. */
final class RunExecutor {
    private final InstanceReader reader;
    private final Solve solve;

    /** The stored result of a run that ended before its search began. */
    private record Failure(
            int format,
            Object model,
            Object optimizer,
            long seed,
            Status status,
            long evaluations,
            double seconds,
            String fault) {}

    @Inject
    RunExecutor(Load load, Solve solve) {
        // The user has heard the warnings of the files from which the text was made.
        this.reader = load.reader(warning -> {});
        this.solve = solve;
    }

    /**
     * Turns a task into its outcome, also if the run fails.
     *
     * @param instances gives the text of an instance for its digest
     */
    String perform(String text, UnaryOperator<String> instances, BooleanSupplier stop) {
        RunRecord task = RunRecord.parse(text);
        String instance = instances.apply(input(task, Setup.INSTANCE).toString());
        try {
            OpenInstance<?> open = OpenInstance.of(reader.read(task.instance(), instance, Overrides.NONE));
            Solution result = solve.quietly(open, options(task, stop));
            OptionalDouble score = result.design().stream()
                    .mapToDouble(design -> open.ranking().score(open.values(design)))
                    .findFirst();
            return task.finished(result.toMap(), score, result.trace()).toJson();
        } catch (BadInputException | PluginException refusal) {
            return failed(task, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            return failed(task, failure.toString());
        }
    }

    private static SolveOptions options(RunRecord task, BooleanSupplier stop) {
        Cancellation cancellation = new Cancellation();
        SolveOptions options = SolveOptions.defaults()
                .withOptimizer(input(task, Setup.OPTIMIZER).toString())
                .withSeed(task.seed())
                .withThreads(1)
                .withCancellation(cancellation)
                .withListener(progress -> {
                    if (stop.getAsBoolean()) {
                        cancellation.cancel();
                    }
                });
        for (Map.Entry<?, ?> parameter : task.given().entrySet()) {
            options = options.withParameter(parameter.getKey().toString(), parameter.getValue());
        }
        return Budget.of((Map<?, ?>) input(task, Setup.BUDGET)).applyTo(options);
    }

    private static String failed(RunRecord task, String message) {
        Failure result = new Failure(
                Documents.FORMAT,
                input(task, Setup.MODEL),
                input(task, Setup.OPTIMIZER),
                task.seed(),
                Status.UNKNOWN,
                0,
                0,
                message);
        return task.finished(Documents.tree(result), OptionalDouble.empty(), List.of())
                .toJson();
    }

    private static Object input(RunRecord task, String name) {
        return Objects.requireNonNull(task.inputs().get(name), name);
    }
}
