package org.relopt.optimizer.common;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.relopt.api.Candidate;
import org.relopt.api.Move;
import org.relopt.api.Worker;

/** A worker that has each design ranked anew once the host has evaluated it. */
record RerankingWorker<G>(Worker<G> host, Consumer<Candidate<G>> rerank) implements Worker<G> {
    @Override
    public boolean evaluate(Candidate<G> candidate) {
        return host.evaluate(candidate) && charge(candidate);
    }

    @Override
    public boolean evaluateMove(Candidate<G> candidate, Move<G> move) {
        return host.evaluateMove(candidate, move) && charge(candidate);
    }

    private boolean charge(Candidate<G> candidate) {
        rerank.accept(candidate);
        return true;
    }

    @Override
    public int index() {
        return host.index();
    }

    @Override
    public RandomGenerator random() {
        return host.random();
    }

    @Override
    public void keepMove() {
        host.keepMove();
    }

    @Override
    public boolean isOver() {
        return host.isOver();
    }

    @Override
    public long evaluationsLeft() {
        return host.evaluationsLeft();
    }
}
