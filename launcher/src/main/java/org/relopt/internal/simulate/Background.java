package org.relopt.internal.simulate;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.relopt.internal.solving.OpenInstance;

/** Calls into a model on daemon threads, so that one that does not return cannot hold up the answer. */
final class Background {
    private static final long STACK_BYTES = 64L << 20;
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration GRACE = Duration.ofSeconds(2);

    private Background() {}

    static CompletableFuture<?> start(OpenInstance<?> open, Runnable call) {
        Runnable guarded = () -> open.ask(() -> {
            call.run();
            return true;
        });
        return CompletableFuture.runAsync(guarded, task -> {
            Thread thread = new Thread(null, task, "relopt-simulation", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Waits until the work is done or {@code giveUp} says so, and throws what the work threw. */
    static void await(CompletableFuture<?> work, BooleanSupplier giveUp) {
        boolean over = false;
        while (!over) {
            over = awaitFor(work, POLL) || giveUp.getAsBoolean();
        }
    }

    static void awaitBriefly(CompletableFuture<?> work) {
        awaitFor(work, GRACE);
    }

    private static boolean awaitFor(CompletableFuture<?> work, Duration time) {
        try {
            work.get(time.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException stillWorking) {
            return false;
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return true;
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }
}
