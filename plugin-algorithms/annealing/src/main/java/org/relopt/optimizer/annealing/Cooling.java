package org.relopt.optimizer.annealing;

import java.util.random.RandomGenerator;
import org.relopt.api.Candidate;
import org.relopt.api.Move;
import org.relopt.api.Worker;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Penalty;
import org.relopt.optimizer.common.Run;

/**
 * One cooling, in stages. After each stage the temperature is corrected towards a falling rate of acceptance, and the
 * penalty towards spending half of the time within the limits. Neither needs to know the objective's scale.
 */
final class Cooling<G> {

    private static final int STAGES = 200;
    private static final int SHORTEST_STAGE = 16;
    private static final int LONGEST_STAGE = 10_000;
    private static final double PENALTY_GAIN = 0.5;
    private static final double FEASIBLE_SHARE = 0.5;

    /** Above 1, the schedule lingers where the design takes shape and hurries through the frozen end. */
    private static final double LINGER = 1.3;

    private final Worker<G> worker;
    private final RandomGenerator random;
    private final Move<G> move;
    private final Candidate<G> design;
    private final Incumbent<G> incumbent;
    private final Penalty penalty;
    private final Thermostat thermostat = new Thermostat();
    private double nanosPerMove = 1;

    Cooling(Run<G> run, Candidate<G> design, Incumbent<G> incumbent) {
        this.worker = run.worker();
        this.random = run.random();
        this.move = run.encoding().newMove();
        this.design = design;
        this.incumbent = incumbent;
        this.penalty = new Penalty(run.search());
    }

    /**
     * Cools the design, which was evaluated last, from one rate of acceptance to another.
     *
     * @param nanos the time within which it must be cold, even if that takes fewer moves; may be infinite
     */
    void cool(double hot, double cold, double moves, double nanos) {
        int stage =
                (int) Math.max(SHORTEST_STAGE, Math.min(LONGEST_STAGE, Math.min(moves, nanos / nanosPerMove) / STAGES));
        long started = System.nanoTime();
        incumbent.offer(design);
        penalty.reset(design);
        thermostat.reset();
        long made = 0;
        for (double progress = 0; progress < 1 && !worker.isOver(); ) {
            double feasibleShare = walk(stage);
            penalty.adapt(Math.exp(PENALTY_GAIN * (FEASIBLE_SHARE - feasibleShare)));
            thermostat.steer(hot * Math.pow(cold / hot, Math.pow(progress, LINGER)));
            made += stage;
            progress = Math.max(made / moves, (System.nanoTime() - started) / nanos);
        }
        nanosPerMove = (System.nanoTime() - started + 1.0) / (made + 1.0);
    }

    /** Makes Metropolis moves at one temperature, and returns the share of them that ended within the limits. */
    private double walk(int moves) {
        G genome = design.genome();
        double energy = penalty.energy(design);
        double score = design.score();
        double violation = design.violation();
        int feasible = 0;
        for (int made = 0; made < moves; made++) {
            feasible += violation == 0 ? 1 : 0;
            if (!move.applyRandom(genome, random)) {
                continue;
            }
            if (!worker.evaluateMove(design, move)) {
                move.undo(genome);
                break;
            }
            incumbent.offer(design);
            double reached = penalty.energy(design);
            if (thermostat.accepts(energy, reached, random)) {
                worker.keepMove();
                energy = reached;
                score = design.score();
                violation = design.violation();
            } else {
                move.undo(genome);
            }
        }
        design.rank(score, violation);
        return (double) feasible / moves;
    }
}
