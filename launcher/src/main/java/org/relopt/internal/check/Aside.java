package org.relopt.internal.check;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.relopt.api.Plugin;
import org.relopt.internal.plugins.PluginContext;

/** Calls into a plugin on a thread of its own, so that one that hangs does not hang the command. */
final class Aside {
    /** A tree is as deep as its design is long. */
    private static final long STACK_BYTES = 64L << 20;

    private Aside() {}

    static <T> T call(Plugin plugin, Duration patience, Supplier<T> call) throws ExecutionException, TimeoutException {
        FutureTask<T> task = new FutureTask<>(() -> PluginContext.call(plugin, call));
        Thread thread = new Thread(null, task, "relopt-check", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new TimeoutException("interrupted");
        } finally {
            task.cancel(true);
        }
    }
}
