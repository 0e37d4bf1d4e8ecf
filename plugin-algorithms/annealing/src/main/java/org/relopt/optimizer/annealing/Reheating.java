package org.relopt.optimizer.annealing;

import java.time.Duration;
import org.relopt.api.Candidate;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Run;

/**
 * One run: a cooling from the top, then reheats of the best design to random depths, which on a short genome share the
 * turns with coolings of new designs. The first cooling is short, so a good design is at hand whenever the run is
 * stopped. A budget is planned so that the last cooling ends as it does.
 */
final class Reheating<G> implements Runnable {
    /** A reheat starts this far along the way from hot to cold, at the least and at the most. */
    private static final double WARMEST = 0.25;

    private static final double COOLEST = 0.5;

    /** Luck evens out over a genome of this length, so one slow cooling beats several. Shorter ones get more. */
    private static final double LONG_GENOME = 500;

    /** Past so many moves for each pair of positions, more coolings gain more than longer ones. */
    private static final double AMPLE_MOVES = 30;

    /** A long genome has more moves, of which fewer are of any use, so its last acceptance is this over its length. */
    private static final double COLD_ACCEPTANCE = 0.1;

    private static final double HIGHEST_COLD_ACCEPTANCE = 0.003;

    private final Run<G> run;
    private final int patience;
    private final Candidate<G> design;
    private final Incumbent<G> incumbent;
    private final Cooling<G> cooling;
    private final double length;
    private final double hot;
    private final double cold;
    private double moves;
    private double nanos = Double.POSITIVE_INFINITY;
    private boolean planned;

    Reheating(Run<G> run, Annealing.Parameters parameters) {
        this.run = run;
        this.patience = parameters.patience();
        this.design = run.newCandidate();
        this.incumbent = new Incumbent<>(run);
        this.cooling = new Cooling<>(run, design, incumbent);
        this.length = Math.max(1, run.encoding().length());
        this.moves = parameters.moves() * length;
        this.hot = parameters.startAcceptance();
        this.cold = parameters.endAcceptance().orElse(Math.min(HIGHEST_COLD_ACCEPTANCE, COLD_ACCEPTANCE / length));
    }

    @Override
    public void run() {
        boolean warm = run.takeWarmStart(design);
        if (!(warm ? run.worker().evaluate(design) : run.start(design))) {
            return;
        }
        incumbent.reset(design);
        long started = System.nanoTime();
        cool(warm ? COOLEST : 0);
        if (!planned && run.search().hasBudget()) {
            plan((double) (System.nanoTime() - started));
            reheat(0);
        }
        while (incumbent.idleRounds() < patience && !run.worker().isOver()) {
            if (run.random().nextDouble() >= (1 - length / LONG_GENOME) / 2) {
                reheat(WARMEST + (COOLEST - WARMEST) * run.random().nextDouble());
            } else if (run.start(design)) {
                cool(0);
            }
        }
    }

    /** Gives each further cooling its share of the budget, and no less than the first had. */
    private void plan(double firstNanos) {
        double share = Math.min(1, length / LONG_GENOME);
        moves = Math.max(moves, Math.min(share * run.worker().evaluationsLeft(), AMPLE_MOVES * length * length));
        nanos = Math.max(firstNanos, share * nanosLeft());
        planned = true;
    }

    private void reheat(double depth) {
        design.copyFrom(incumbent.best());
        if (run.worker().evaluate(design)) {
            cool(depth);
        }
    }

    private void cool(double depth) {
        double from = hot * Math.pow(cold / hot, depth);
        cooling.cool(from, cold, portion(moves, (double) run.worker().evaluationsLeft()), portion(nanos, nanosLeft()));
        incumbent.endRound();
    }

    /** What would be too little for another cooling goes to this one. */
    private static double portion(double wanted, double left) {
        return left < 2 * wanted ? left : wanted;
    }

    /** Infinite unless time is the budget, so that the clock has no say in a reproducible run. */
    private double nanosLeft() {
        return run.timeToSpend().map(Duration::toNanos).map(Long::doubleValue).orElse(Double.POSITIVE_INFINITY);
    }
}
