package org.relopt.optimizer.common;

import org.relopt.api.Candidate;

/**
 * The best design of one search, with the count of rounds since it last improved, for stopping rules.
 *
 * @param <G> the genome
 */
public final class Incumbent<G> {
    /** A smaller relative gain is kept but is no progress: rounding or a real variable could go on giving those. */
    private static final double PROGRESS = 1e-7;

    private final Candidate<G> best;
    private double markedScore;
    private double markedViolation;
    private int idleRounds;

    /** An incumbent that must be {@linkplain #reset reset} before use. */
    public Incumbent(Run<G> run) {
        best = run.newCandidate();
    }

    /** Forgets all but this design. */
    public void reset(Candidate<G> design) {
        best.copyFrom(design);
        mark();
    }

    /** Keeps a copy of a design if it is better. */
    public void offer(Candidate<G> design) {
        if (design.isBetterThan(best)) {
            best.copyFrom(design);
        }
    }

    /** The best design itself, not a copy. */
    public Candidate<G> best() {
        return best;
    }

    /** Ends a round, and returns whether it made progress. */
    public boolean endRound() {
        boolean progress = isBelow(best.violation(), markedViolation) || isBelow(best.score(), markedScore);
        if (progress) {
            mark();
        } else {
            idleRounds++;
        }
        return progress;
    }

    /** The rounds that have ended since the last progress. */
    public int idleRounds() {
        return idleRounds;
    }

    private void mark() {
        markedScore = best.score();
        markedViolation = best.violation();
        idleRounds = 0;
    }

    private static boolean isBelow(double value, double mark) {
        return value < mark && (Double.isInfinite(mark) || mark - value > PROGRESS * Math.abs(mark));
    }
}
