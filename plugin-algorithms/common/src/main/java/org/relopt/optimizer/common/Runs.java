package org.relopt.optimizer.common;

import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Move;
import org.relopt.api.Search;
import org.relopt.api.Worker;

/**
 * Spreads a metaheuristic over the threads as independent runs, so that its result does not depend on their number.
 *
 * <pre>{@code
 * Runs.perform(search, parameters.runs(), run -> {
 *     Candidate<G> design = run.newCandidate(); // allocate here, once
 *     return () -> {                            // one search; it is repeated while there is a budget to spend
 *         if (run.start(design)) { ... }
 *     };
 * });
 * }</pre>
 */
public final class Runs {
    /** Describes the parameter that {@link #perform} takes. */
    public static final String DOC = "Independent runs, which share the threads and the budget"
            + " (default: 4, fewer on a small budget, one for each thread on a budget of time)";

    /** The most runs that a user should ask for. */
    public static final int MOST = 1024;

    private static final int USUAL = 4;

    /** A budget is split only into shares of at least so many evaluations for each position of the genome. */
    private static final int USEFUL_SHARE = 500;

    private static final int PROBES = 64;

    private Runs() {}

    /**
     * Performs the runs and waits for all. On a problem with no legal move it only evaluates a few random designs.
     *
     * @param count how many, if the user said
     * @param prepare makes the search of one run. Unless the run is over, that search must evaluate something.
     */
    public static <G> void perform(Search<G> search, Optional<Integer> count, Function<Run<G>, Runnable> prepare) {
        // A run that spends the time never gives up its thread, so more runs than threads would not start.
        long most = spendsTime(search) ? search.threads() : search.evaluationsLeft();
        int runs = (int) Math.min(count.orElseGet(() -> usualCount(search)), most);
        if (search.isOver() || !hasMove(search)) {
            return;
        }
        search.parallel(runs, worker -> {
            if (worker.isOver()) {
                return;
            }
            Runnable once = prepare.apply(new Run<>(search, worker, runs));
            do {
                once.run();
            } while (search.hasBudget() && !worker.isOver());
        });
    }

    /** A search whose encoding was found to be of a known class, with its genome's type. */
    @SuppressWarnings("unchecked") // The search's own encoding is an Encoding<G>, so its genomes are of type G.
    public static <G> Search<G> typed(Search<?> search, Encoding<G> encoding) {
        if (!search.problem().encoding().getClass().equals(encoding.getClass())) {
            throw new IllegalArgumentException("The search does not use the encoding " + encoding);
        }
        return (Search<G>) search;
    }

    /** Whether time is all that there is to spend. Such a search is not reproducible anyway. */
    static boolean spendsTime(Search<?> search) {
        return search.hasBudget()
                && search.evaluationsLeft() == Long.MAX_VALUE
                && search.timeLeft().isPresent();
    }

    private static int usualCount(Search<?> search) {
        if (spendsTime(search)) {
            return search.threads();
        }
        long shares = search.evaluationsLeft()
                / USEFUL_SHARE
                / Math.max(1, search.problem().encoding().length());
        // Powers of two keep all threads busy on the usual machines.
        return Integer.highestOneBit((int) Math.max(1, Math.min(USUAL, shares)));
    }

    private static <G> boolean hasMove(Search<G> search) {
        boolean[] found = {false};
        search.parallel(1, worker -> {
            found[0] = probe(search.problem().encoding(), worker.random());
            if (!found[0]) {
                sample(search, worker);
            }
        });
        return found[0];
    }

    private static <G> boolean probe(Encoding<G> encoding, RandomGenerator random) {
        G genome = encoding.create();
        Move<G> move = encoding.newMove();
        for (int probe = 0; probe < PROBES; probe++) {
            if (move.applyRandom(genome, random)) {
                return true;
            }
            encoding.randomize(genome, random);
        }
        return false;
    }

    private static <G> void sample(Search<G> search, Worker<G> worker) {
        Encoding<G> encoding = search.problem().encoding();
        Candidate<G> design = search.newCandidate();
        G first = encoding.create();
        worker.evaluate(design);
        for (int probe = 0; probe < PROBES; probe++) {
            encoding.randomize(design.genome(), worker.random());
            if (!encoding.same(design.genome(), first)) {
                worker.evaluate(design);
            }
        }
    }
}
