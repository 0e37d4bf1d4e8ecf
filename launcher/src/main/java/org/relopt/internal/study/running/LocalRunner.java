package org.relopt.internal.study.running;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.relopt.api.runner.Batch;
import org.relopt.api.runner.Runner;

/** The default runner. It is found through its service file, like any other. */
public final class LocalRunner implements Runner<LocalRunner.Parameters> {
    public static final String ID = "local";

    /** It has none. */
    public record Parameters() {}

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Does the runs of a study in this process, one on each core.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public void run(Batch batch, Parameters parameters) {
        AtomicInteger next = new AtomicInteger();
        Runnable lane = () -> {
            for (int index; !batch.isOver() && (index = next.getAndIncrement()) < batch.size(); ) {
                batch.deliver(index, batch.perform(batch.task(index)));
            }
        };
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            CompletableFuture<?>[] lanes = new CompletableFuture<?>[Math.min(batch.threads(), batch.size())];
            for (int index = 0; index < lanes.length; index++) {
                lanes[index] = CompletableFuture.runAsync(lane, pool);
            }
            CompletableFuture.allOf(lanes).join();
        } finally {
            pool.shutdown();
        }
    }
}
