package org.relopt.optimizer.common;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Candidate;

/**
 * The scheme of GENITOR. One offspring at a time replaces the worst member of a ranked population. Of two equivalent
 * members only the better stays, so the population shrinks, and each genetic cycle refills it with random designs.
 *
 * @param <G> the genome
 */
public abstract class SteadyState<G> {
    private final Run<G> run;
    private final int capacity;
    private final Incumbent<G> incumbent;

    /** The members from best to worst, followed by at least one spare candidate. */
    private final List<Candidate<G>> ranked = new ArrayList<>();

    private int size;

    /** A population of at most so many members. */
    protected SteadyState(Run<G> run, int capacity) {
        this.run = run;
        this.capacity = capacity;
        this.incumbent = new Incumbent<>(run);
        ranked.add(run.newCandidate());
    }

    /** Overwrites {@code child} with an evaluated offspring of two members. Returns false if the run is over. */
    protected abstract boolean breed(Candidate<G> child);

    /** Whether the population should hold only one of two designs. */
    protected abstract boolean equivalent(Candidate<G> one, Candidate<G> other);

    /**
     * Override it to reset what lasts for one genetic cycle. It is called before the first offspring of each.
     *
     * @since 1.1
     */
    protected void beginCycle() {}

    /** How many members there are now. */
    protected final int size() {
        return size;
    }

    /** The member of a rank; the best has rank 0. */
    protected final Candidate<G> member(int rank) {
        return ranked.get(rank);
    }

    /**
     * Evolves a new population. With a budget to spend, the count of cycles starts again after each that made progress.
     *
     * @param offspring the most that one cycle breeds
     */
    public final void evolve(int cycles, int offspring) {
        size = 0;
        if (!run.takeWarmStart(spare()) && !run.draw(spare())) {
            return;
        }
        incumbent.reset(spare());
        admitSpare();
        for (int left = cycles; left > 0 && replenish(); left--) {
            beginCycle();
            for (int bred = 0; bred < offspring && isVaried() && breed(spare()); bred++) {
                select();
            }
            size = isVaried() ? size : 1;
            incumbent.offer(member(0));
            if (incumbent.endRound() && run.search().hasBudget()) {
                left = cycles + 1;
            }
        }
    }

    private Candidate<G> spare() {
        return ranked.get(size);
    }

    private boolean isVaried() {
        return member(0).isBetterThan(member(size - 1));
    }

    private boolean replenish() {
        for (int missing = capacity - size; missing > 0 && run.draw(spare()); missing--) {
            admitSpare();
        }
        return !run.worker().isOver();
    }

    private void select() {
        Candidate<G> child = spare();
        if (child.isBetterThan(member(size - 1))) {
            ranked.set(size, ranked.set(size - 1, child));
            size--;
            admitSpare();
        }
    }

    private void admitSpare() {
        Candidate<G> newcomer = spare();
        int vacated = 0;
        while (vacated < size && !equivalent(newcomer, member(vacated))) {
            vacated++;
        }
        if (vacated < size && !newcomer.isBetterThan(member(vacated))) {
            return;
        }
        int rank = vacated;
        while (rank > 0 && newcomer.isBetterThan(member(rank - 1))) {
            rank--;
        }
        if (vacated < size) {
            ranked.set(size, member(vacated));
        } else if (++size == ranked.size()) {
            ranked.add(run.newCandidate());
        }
        ranked.remove(vacated);
        ranked.add(rank, newcomer);
    }
}
