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
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.ResultTrees;
import org.relopt.internal.solving.Solver;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.solve.Cancellation;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** Does one run: on one thread, and on a freshly opened problem, so that it gains nothing from another's caches. */
final class Performer {
    private final InstanceReader reader;
    private final Solver solver;

    @Inject
    Performer(InstanceReader reader, Solver solver) {
        this.reader = reader;
        this.solver = solver;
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
            Result result = solver.solve(open, options(task, stop));
            OptionalDouble score = result.design().stream()
                    .mapToDouble(design -> open.ranking().score(open.values(design)))
                    .findFirst();
            return task.finished(ResultTrees.of(result), score, result.trace()).toJson();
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
        Map<String, Object> result = ResultTrees.head(input(task, Setup.MODEL).toString());
        result.put("optimizer", input(task, Setup.OPTIMIZER));
        result.put("seed", task.seed());
        result.put("status", Status.UNKNOWN.toString());
        result.put("evaluations", 0);
        result.put("seconds", 0.0);
        result.put("fault", message);
        return task.finished(result, OptionalDouble.empty(), List.of()).toJson();
    }

    private static Object input(RunRecord task, String name) {
        return Objects.requireNonNull(task.inputs().get(name), name);
    }
}
