package org.relopt.optimizer.annealing;

import java.time.Duration;
import org.relopt.api.Candidate;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Run;

/**
 * One run: a series of ever longer coolings, which start in turn from a new design and from the best one. A finished
 * cooling is thus at hand whenever the run is stopped. With a budget, the last cooling ends just as the budget does.
 */
final class Reheating<G> implements Runnable {
    private static final double GROWTH = 1.3;

    /** Without a budget, coolings grow to at most this many times the first. */
    private static final double LONGEST = 20;

    /** A budget for fewer coolings than this is better spent on one. */
    private static final double FEWEST_COOLINGS = 3;

    private final Run<G> run;
    private final Annealing.Parameters parameters;
    private final Candidate<G> design;
    private final Incumbent<G> incumbent;
    private final Cooling<G> cooling;
    private final double firstMoves;
    private final double hot;
    private final double cold;
    private double nanosPerMove = Double.MIN_VALUE;

    Reheating(Run<G> run, Annealing.Parameters parameters) {
        this.run = run;
        this.parameters = parameters;
        this.design = run.newCandidate();
        this.incumbent = new Incumbent<>(run);
        this.cooling = new Cooling<>(run, design, incumbent);
        int length = Math.max(1, run.encoding().length());
        this.firstMoves = (double) parameters.moves() * length;
        this.hot = parameters.startAcceptance();
        this.cold = parameters.endAcceptance().orElse(0.02 / length);
    }

    @Override
    public void run() {
        boolean budget = run.search().hasBudget();
        boolean reheat = run.takeWarmStart(design);
        if (!reheat && !run.start(design)) {
            return;
        }
        incumbent.reset(design);
        double moves = firstMoves;
        while (run.worker().evaluate(design)) {
            cool(reheat ? Math.pow(hot, 1 - RH) * Math.pow(cold, RH) : hot, moves);
            incumbent.endRound();
            if (!budget && incumbent.idleRounds() >= parameters.patience()) {
                return;
            }
            moves = budget ? moves * GROWTH : Math.min(moves * GROWTH, firstMoves * LONGEST);
            reheat = !reheat;
            if (reheat) {
                design.copyFrom(incumbent.best());
            } else {
                run.start(design);
            }
        }
    }

    static final double RH = 0.3;

    private void cool(double acceptance, double wanted) {
        double nanos = run.timeToSpend().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        double affordable = Math.min(run.worker().evaluationsLeft(), nanos / nanosPerMove);
        double moves = affordable < FEWEST_COOLINGS * wanted ? affordable : wanted;
        long started = System.nanoTime();
        long made = cooling.cool(acceptance, cold, moves, nanos);
        if (nanos < Long.MAX_VALUE) {
            nanosPerMove = (System.nanoTime() - started) / (made + 1.0);
        }
    }
}
