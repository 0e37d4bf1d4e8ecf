package org.relopt.optimizer.tabu;

import org.relopt.api.Candidate;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Neighbourhood;
import org.relopt.optimizer.common.Penalty;
import org.relopt.optimizer.common.Run;
import org.relopt.optimizer.common.TabuWalk;

/** One run. Each walk after the first starts from the best design, shaken the harder the longer it has stood. */
final class RepeatedWalks<G> implements Runnable {
    private static final double PENALTY_SWING = 1.3;

    private final Run<G> run;
    private final Tabu.Parameters parameters;
    private final Candidate<G> design;
    private final Incumbent<G> ofRun;
    private final Incumbent<G> ofWalk;
    private final Penalty penalty;
    private final TabuWalk<G> tabu;

    RepeatedWalks(Run<G> run, Tabu.Parameters parameters) {
        this.run = run;
        this.parameters = parameters;
        this.design = run.newCandidate();
        this.ofRun = new Incumbent<>(run);
        this.ofWalk = new Incumbent<>(run);
        this.penalty = new Penalty(run.search());
        int steps = parameters.neighbours().orElse(50 + 3 * run.encoding().length());
        this.tabu = new TabuWalk<>(
                run, new Neighbourhood<>(run, run.encoding().newMove(), steps), penalty, parameters.tenure());
    }

    @Override
    public void run() {
        if (!run.start(design)) {
            return;
        }
        ofRun.reset(design);
        penalty.reset(design);
        do {
            tabu.walk(design, ofWalk, parameters.patience(), PENALTY_SWING);
            ofRun.offer(ofWalk.best());
            ofRun.endRound();
        } while (ofRun.idleRounds() < parameters.walks() && run.shake(ofRun.best(), 2 * ofRun.idleRounds(), design));
    }
}
