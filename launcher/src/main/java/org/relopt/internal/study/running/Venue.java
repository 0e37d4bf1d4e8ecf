package org.relopt.internal.study.running;

import java.util.Map;
import java.util.function.Consumer;
import org.relopt.solve.Cancellation;

/**
 * Where and how runs take place. None of it changes a result.
 *
 * @param runner its id
 * @param parameters the runner's
 * @param retryFailed whether a run that is recorded as failed counts as missing
 * @param progress receives a line to show, a few times a second at most
 */
public record Venue(
        String runner,
        Map<String, String> parameters,
        int threads,
        boolean retryFailed,
        Cancellation cancellation,
        Consumer<String> progress) {}
