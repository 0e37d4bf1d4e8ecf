package org.relopt.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One run, as its optimizer sees it. The host implements it; plugins do not.
 *
 * <p>All evaluation happens in {@link #parallel}. A run gives the same design for the same seed on any number of
 * threads as long as its tasks share nothing that changes, and their number does not depend on {@link #threads}.
 *
 * @param <G> the genome
 */
public interface Search<G> {
    /** What is being designed. */
    Problem<G, ?> problem();

    /** The goal, and how it ranks designs. */
    Ranking ranking();

    /** A new candidate that has not been evaluated. */
    default Candidate<G> newCandidate() {
        return new Candidate<>(problem());
    }

    /**
     * Runs a task a number of times, spread over the threads, and waits for all. Each time it gets a worker with its
     * own random stream and an equal share of the evaluations left; what it does not use is there for the next call.
     * Call it only from the thread that runs the optimizer, as often as needed.
     */
    void parallel(int tasks, Consumer<Worker<G>> task);

    /** How many tasks run at once. */
    int threads();

    /**
     * A copy of the best design so far, feasible or not; at the start, the user's warm start if there is one. Inside a
     * task it is the best from before that call of {@link #parallel}.
     */
    Optional<Candidate<G>> best();

    /** Whether to stop: time or evaluations have run out, the user cancelled, or there is a proof. Cheap. */
    boolean isOver();

    /**
     * Whether the user gave a budget to spend. If so, a metaheuristic sets its own stopping rule aside and goes on, or
     * restarts, until the search is over.
     */
    boolean hasBudget();

    /** The evaluations left, or {@link Long#MAX_VALUE} if they are not limited. */
    long evaluationsLeft();

    /** The time left, if it is limited. What depends on it is not reproducible. */
    Optional<Duration> timeLeft();

    /**
     * States that no feasible design has a {@linkplain Ranking#score score} below this, not even one that is known. The
     * highest is kept. If an evaluated design beats it, the run ends as a fault, without bound or proof.
     */
    void bound(double score);

    /**
     * States that no feasible design is better than the best evaluated so far or, if that one is not feasible, that
     * none is feasible. This ends the search. Never call it after skipping any part of the proof.
     */
    void prove();

    /** The installed optimizers that fit this problem and goal, other than those already running, by their ids. */
    List<Optimizer<?>> optimizers();

    /**
     * Runs another optimizer, with its default parameters, as a phase of this search. It starts from the best design so
     * far, and its designs, bounds and proof count for this search.
     */
    void delegate(Optimizer<?> optimizer, Allowance allowance);
}
