package org.relopt.internal.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.relopt.api.Simulator;
import org.relopt.api.Simulator.Observed;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.solving.OpenInstance;

/**
 * Runs trials in blocks. Each block has its own random stream and the blocks are added up in order, so the answer does
 * not depend on the threads, and a run that is stopped after N samples gives what a run of N samples does.
 */
final class Sampler<G> {
    private static final int BLOCK = 4096;
    private static final double ROUNDING = 1e-9;

    private final OpenInstance<G> open;
    private final Simulator<G> simulator;
    private final Observed[] observed;
    private final Sampling sampling;
    private final AtomicLong nextBlock = new AtomicLong();
    private final Map<Long, Tally> waiting = new HashMap<>();
    private final Tally total;
    private volatile boolean stopped;

    Sampler(OpenInstance<G> open, Simulator<G> simulator, List<Observed> observed, Sampling sampling) {
        this.open = open;
        this.simulator = simulator;
        this.observed = observed.toArray(Observed[]::new);
        this.sampling = sampling;
        this.total = new Tally(observed.size());
    }

    /** Returns at least one sample. */
    Tally run(G genome, long start) {
        List<CompletableFuture<?>> threads = new ArrayList<>();
        for (int thread = 0; thread < sampling.threads(); thread++) {
            threads.add(Background.start(open, () -> work(genome)));
        }
        CompletableFuture<?> all = CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new));
        Background.await(all, () -> {
            sampling.progress().accept(snapshot().samples);
            return sampling.isOver(start);
        });
        stopped = true;
        Background.awaitBriefly(all);
        Tally tally = snapshot();
        if (tally.samples == 0) {
            throw Blame.fault(open.model(), "did not finish one trial in the time that it had", null);
        }
        return tally;
    }

    private void work(G genome) {
        boolean sound = false;
        try {
            Simulator.Trial trial = simulator.newTrial(open.problem().encoding().copyOf(genome));
            do {
                long block = nextBlock.getAndIncrement();
                if (block * BLOCK >= sampling.samples()) {
                    break;
                }
                fold(block, sample(trial, block));
            } while (!stopped);
            sound = true;
        } finally {
            if (!sound) {
                stopped = true;
            }
        }
    }

    private Tally sample(Simulator.Trial trial, long block) {
        RandomGenerator random = new RandomStream(sampling.seed(), 0, block);
        long size = Math.min(BLOCK, sampling.samples() - block * BLOCK);
        double[] outcomes = new double[observed.length];
        Tally tally = new Tally(observed.length);
        do {
            trial.run(random, outcomes);
            for (int metric = 0; metric < outcomes.length; metric++) {
                if (outcomes[metric] != 0) {
                    double share = share(observed[metric], outcomes[metric]);
                    tally.sums[metric] += share;
                    tally.squares[metric] += share * share;
                }
            }
        } while (++tally.samples < size && !stopped);
        return tally;
    }

    /** The intervals hold only for outcomes in the range that the model declared. */
    private double share(Observed metric, double outcome) {
        double share = outcome / metric.most();
        if (!(share <= 1 + ROUNDING && share >= (metric.allOrNothing() ? 1 - ROUNDING : 0))) {
            String range = (metric.allOrNothing() ? "0 or " : "0 to ") + metric.most();
            throw Blame.fault(
                    open.model(), "simulated " + outcome + " for " + metric.metric() + ", but declared " + range, null);
        }
        return metric.allOrNothing() ? 1 : Math.min(1, share);
    }

    /** A block that was cut short is the last to count. */
    private synchronized void fold(long block, Tally tally) {
        waiting.put(block, tally);
        while (total.samples % BLOCK == 0) {
            Tally next = waiting.remove(total.samples / BLOCK);
            if (next == null) {
                return;
            }
            total.add(next);
        }
    }

    private synchronized Tally snapshot() {
        Tally copy = new Tally(observed.length);
        copy.add(total);
        return copy;
    }
}
