package org.relopt.internal.sensitivity;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.output.ProgressBar;
import org.relopt.solve.SolveOptions;

/** Runs numbered tasks on the threads that the options allow, until they are done or the user cancels. */
final class Workers {
    private final SolveOptions options;
    private final Consumer<String> display;

    Workers(SolveOptions options, Consumer<String> display) {
        this.options = options;
        this.display = display;
    }

    /** The results of the tasks that finished, in the order of their numbers. The first fault is thrown. */
    <T> List<T> run(int count, IntFunction<Optional<T>> task) {
        ProgressBar bar = new ProgressBar(count, 0, display);
        ConcurrentNavigableMap<Integer, T> results = new ConcurrentSkipListMap<>();
        AtomicInteger next = new AtomicInteger(Thread.currentThread().isInterrupted() ? count : 0);
        AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
        Runnable work = () -> {
            int index;
            while (!options.isCancelled() && (index = next.getAndIncrement()) < count) {
                Integer key = index;
                task.apply(index).ifPresent(result -> results.put(key, result));
                bar.advance();
            }
        };
        List<Thread> threads = IntStream.range(0, Math.min(count, options.threads()))
                .mapToObj(index -> new Thread(work, "relopt-sensitivity-" + index))
                .toList();
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((ended, thrown) -> {
                fault.compareAndSet(null, thrown);
                next.set(count);
            });
            thread.start();
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException stop) {
            next.set(count);
            threads.forEach(Thread::interrupt);
            threads.forEach(Uninterruptibles::joinUninterruptibly);
            Thread.currentThread().interrupt();
        }
        Throwable thrown = fault.get();
        if (thrown != null) {
            Throwables.throwIfUnchecked(thrown);
            throw new IllegalStateException(thrown);
        }
        return List.copyOf(results.values());
    }
}
