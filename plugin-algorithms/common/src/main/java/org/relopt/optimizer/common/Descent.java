package org.relopt.optimizer.common;

import org.relopt.api.Candidate;

/**
 * Local search that takes the first step that improves, until a whole pass finds none.
 *
 * @param <G> the genome
 */
public final class Descent<G> {
    private static final double LOOSER = 0.8;
    private static final double TIGHTER = 1.25;
    private static final double REPAIR = 8;
    private static final int REPAIRS = 2;

    /** A real variable could go on improving by ever less, so a smaller relative gain is none. */
    private static final double LEAST_GAIN = 1e-12;

    private final Neighbourhood<G> neighbours;
    private final Penalty penalty;

    /** A descent by a penalty's energy, in which one pass tries at most so many steps. */
    public Descent(Run<G> run, Penalty penalty, int mostSteps) {
        this.neighbours = new Neighbourhood<>(run, run.encoding().newMove(), mostSteps);
        this.penalty = penalty;
    }

    /** Descends from the design that was evaluated last, and offers every design on the way to an incumbent. */
    public void descend(Candidate<G> design, Incumbent<G> incumbent) {
        incumbent.offer(design);
        double energy = penalty.energy(design);
        for (neighbours.begin(); neighbours.next(design); ) {
            incumbent.offer(design);
            double reached = penalty.energy(design);
            if (reached < energy - LEAST_GAIN * Math.abs(energy)) {
                energy = reached;
                neighbours.keep();
            } else {
                neighbours.undo(design);
            }
        }
    }

    /**
     * Descends, and goes on under a heavier penalty if that ends outside the limits. The penalty adapts, so that about
     * half of all descents need this repair.
     */
    public void descendAndRepair(Candidate<G> design, Incumbent<G> incumbent) {
        descend(design, incumbent);
        double lasting = design.isFeasible() ? LOOSER : TIGHTER;
        for (int repair = 0; repair < REPAIRS && !design.isFeasible(); repair++) {
            penalty.adapt(REPAIR);
            lasting /= REPAIR;
            descend(design, incumbent);
        }
        penalty.adapt(lasting);
    }
}
