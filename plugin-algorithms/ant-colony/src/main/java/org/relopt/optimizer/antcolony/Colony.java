package org.relopt.optimizer.antcolony;

import org.relopt.api.Candidate;
import org.relopt.optimizer.common.Descent;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Penalty;
import org.relopt.optimizer.common.Run;

/** One run. In each iteration the ants build designs, and the best of them descends and lays a trail. */
final class Colony implements Runnable {
    private final Run<int[]> run;
    private final Ant ant;
    private final AntColony.Parameters parameters;
    private final Trails trails;
    private final Candidate<int[]> built;
    private final Candidate<int[]> leader;
    private final Incumbent<int[]> incumbent;
    private final Penalty penalty;
    private final Descent<int[]> descent;

    Colony(Run<int[]> run, Ant ant, AntColony.Parameters parameters) {
        int length = run.encoding().length();
        this.run = run;
        this.ant = ant;
        this.parameters = parameters;
        this.trails = new Trails(
                parameters.memory(), length, parameters.exploration().orElse(Math.min(0.3, 2.0 / ant.decisions())));
        this.built = run.newCandidate();
        this.leader = run.newCandidate();
        this.incumbent = new Incumbent<>(run);
        this.penalty = new Penalty(run.search());
        this.descent = new Descent<>(run, penalty, 30 + 4 * length);
    }

    @Override
    public void run() {
        if (!run.start(leader)) {
            return;
        }
        incumbent.reset(leader);
        penalty.reset(leader);
        trails.clear();
        do {
            descent.descendAndRepair(leader, incumbent);
            trails.lay(leader.genome(), incumbent.best().genome());
            incumbent.endRound();
        } while (incumbent.idleRounds() < parameters.patience() && sendAnts());
    }

    /** Leaves the best ant's design as the leader, evaluated last. */
    private boolean sendAnts() {
        double least = Double.POSITIVE_INFINITY;
        for (int sent = 0; sent < parameters.ants(); sent++) {
            ant.build(built.genome(), trails, run.random());
            if (!run.worker().evaluate(built)) {
                return false;
            }
            incumbent.offer(built);
            double energy = penalty.energy(built);
            // An ant that only retraced the best design has nothing to teach.
            if (energy < least
                    && !run.encoding().same(built.genome(), incumbent.best().genome())) {
                least = energy;
                leader.copyFrom(built);
            }
        }
        return run.worker().evaluate(leader);
    }
}
