package org.relopt.optimizer.nsga2;

import java.util.List;
import org.relopt.api.Candidate;
import org.relopt.api.Ranking;
import org.relopt.optimizer.common.Descent;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Penalty;
import org.relopt.optimizer.common.Run;

/**
 * An evolution that is seeded with both ends of the front, and whose gaps are then searched one by one. Each such search
 * is an ε-constraint problem, the best first score with a second below ε, and is solved by shaking and descending.
 */
final class Refinement<G> implements Runnable {
    private static final int END_PATIENCE = 100;
    private static final int GAP_PATIENCE = 8;
    private static final int DEPTH = 8;
    private static final int MOST_GAPS_IN_A_SWEEP = 100;
    private static final int MOST_SWEEPS = 2;

    /** How far ε is set beyond the last point, in turn, to find the far end. */
    private static final double[] LEAPS = {0.999, 0.9, 0.5, 0.1, 0.01};

    private final Run<G> run;
    private final Ranking second;
    private final Archive<G> archive;
    private final Evolution<G> evolution;
    private final Candidate<G> design;
    private final Incumbent<G> incumbent;
    private final Penalty penalty;
    private final Descent<G> descent;
    private double epsilon = Double.POSITIVE_INFINITY;

    Refinement(Run<G> plain, Ranking second, Nsga2.Parameters parameters) {
        this.second = second;
        archive = new Archive<>(plain, second);
        run = plain.limitedBy(this::excess);
        evolution = new Evolution<>(run, second, parameters);
        design = run.newCandidate();
        incumbent = new Incumbent<>(run);
        penalty = new Penalty(run.search());
        descent = new Descent<>(run, penalty, 30 + 4 * run.encoding().length());
    }

    /** By how much, relatively, a design misses ε. A logarithm keeps a slope where ε is orders of magnitude away. */
    private double excess(Candidate<G> evaluated) {
        archive.offer(evaluated);
        double over = second.score(evaluated.values()) - epsilon;
        return over > 0 ? Math.log1p(over / (epsilon == 0 ? 1 : Math.abs(epsilon))) : 0;
    }

    @Override
    public void run() {
        epsilon = Double.POSITIVE_INFINITY;
        if (run.start(design)) {
            search(END_PATIENCE);
        }
        for (double leap : LEAPS) {
            List<Candidate<G>> points = archive.points();
            if (!points.isEmpty()) {
                searchBeyond(points.get(points.size() - 1), leap, 2 * GAP_PATIENCE);
            }
        }
        epsilon = Double.POSITIVE_INFINITY;
        evolution.evolve(archive.points(), false);
        long before = -1;
        for (int sweep = 0; sweep < MOST_SWEEPS && archive.additions() > before; sweep++) {
            before = archive.additions();
            List<Candidate<G>> points = archive.points();
            int stride = 1 + points.size() / MOST_GAPS_IN_A_SWEEP;
            for (int gap = run.random().nextInt(stride); gap < points.size(); gap += stride) {
                searchBeyond(points.get(gap), 1e-9, GAP_PATIENCE);
            }
        }
    }

    private void searchBeyond(Candidate<G> point, double leap, int patience) {
        double score = second.score(point.values());
        epsilon = score >= 0 ? score * (1 - leap) - (score == 0 ? leap : 0) : score / (1 - leap);
        if (run.shake(point, 0, design)) {
            search(patience);
        }
    }

    private void search(int patience) {
        incumbent.reset(design);
        penalty.reset(design);
        do {
            descent.descendAndRepair(design, incumbent);
            incumbent.endRound();
        } while (incumbent.idleRounds() < patience
                && run.shake(incumbent.best(), 1 + incumbent.idleRounds() % DEPTH, design));
    }
}
