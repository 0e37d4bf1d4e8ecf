package org.relopt.internal.study.running;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.relopt.solve.SolveOptions;

/**
 * Where and how runs take place. None of it changes a result.
 *
 * @param runner its id
 * @param parameters the runner's
 * @param retryFailed whether a run that is recorded as failed counts as missing
 * @param progress receives a line to show, a few times a second at most
 */
public record RunOptions(
        String runner,
        Map<String, String> parameters,
        int threads,
        boolean retryFailed,
        BooleanSupplier cancelled,
        Consumer<String> progress) {

    /** In this process, with the threads and the cancellation of a program's options. */
    public static RunOptions local(SolveOptions options) {
        return new RunOptions(LocalRunner.ID, Map.of(), options.threads(), false, options::isCancelled, line -> {});
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
