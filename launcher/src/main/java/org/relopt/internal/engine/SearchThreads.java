package org.relopt.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/** The threads of one search. They are daemons, so a plugin that will not stop cannot keep the process alive. */
final class SearchThreads implements AutoCloseable {
    /** Searches that go one level down for each part of a large design need more than the usual stack. */
    private static final long STACK_BYTES = 64L << 20;

    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final ExecutorService pool;

    SearchThreads(int size, ClassLoader context) {
        pool = Executors.newFixedThreadPool(size, task -> {
            Thread thread = new Thread(null, task, "relopt-search-" + threads.size(), STACK_BYTES);
            thread.setDaemon(true);
            thread.setContextClassLoader(context);
            threads.add(thread);
            return thread;
        });
    }

    /** Starts the optimizer's own thread, which is the first member. */
    void start(Runnable leader) {
        pool.execute(leader);
    }

    /** Runs member 0 on the calling thread and the others beside it, and waits for all. None may throw. */
    void together(int members, IntConsumer work) {
        List<CompletableFuture<?>> others = new ArrayList<>();
        for (int member = 1; member < members; member++) {
            int number = member;
            others.add(CompletableFuture.runAsync(() -> work.accept(number), pool));
        }
        work.accept(0);
        others.forEach(CompletableFuture::join);
    }

    /** Where each thread is now. */
    List<StackTraceElement[]> stacks() {
        return threads.stream().map(Thread::getStackTrace).toList();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
