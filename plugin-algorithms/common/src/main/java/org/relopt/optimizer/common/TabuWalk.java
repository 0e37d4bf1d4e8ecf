package org.relopt.optimizer.common;

import java.util.List;
import java.util.stream.Stream;
import org.relopt.api.Candidate;

/**
 * Tabu search: it steps to the best neighbour that it has not visited lately, even a worse one. The tenure, for which a
 * visited design stays tabu, is drawn anew at each step from half to one and a half times its mean.
 *
 * @param <G> the genome
 */
public final class TabuWalk<G> {
    private final Run<G> run;
    private final Neighbourhood<G> neighbours;
    private final Penalty penalty;
    private final int meanTenure;
    private final List<G> visited;
    private final Candidate<G> chosen;
    private long steps;

    /** A walk that compares neighbours by a penalty's energy. */
    public TabuWalk(Run<G> run, Neighbourhood<G> neighbours, Penalty penalty, int meanTenure) {
        this.run = run;
        this.neighbours = neighbours;
        this.penalty = penalty;
        this.meanTenure = meanTenure;
        this.visited = Stream.generate(run.encoding()::create)
                .limit(2L * meanTenure + 1)
                .toList();
        this.chosen = run.newCandidate();
    }

    /**
     * Walks from the design that was evaluated last.
     *
     * @param incumbent is reset, and ends with the best design of this walk
     * @param patience how many steps without progress end the walk
     * @param swing what the penalty is multiplied by after a step outside the limits, and divided by after any other
     */
    public void walk(Candidate<G> design, Incumbent<G> incumbent, int patience, double swing) {
        incumbent.reset(design);
        steps = 0;
        while (incumbent.idleRounds() < patience && step(design, incumbent)) {
            incumbent.endRound();
            penalty.adapt(design.isFeasible() ? 1 / swing : swing);
        }
    }

    private boolean step(Candidate<G> design, Incumbent<G> incumbent) {
        run.encoding().copy(design.genome(), visitedAt(steps++));
        int tenure = (meanTenure + 1) / 2 + run.random().nextInt(meanTenure + 1);
        double least = Double.POSITIVE_INFINITY;
        for (neighbours.begin(); neighbours.next(design); neighbours.undo(design)) {
            incumbent.offer(design);
            double energy = penalty.energy(design);
            if (energy < least && !isTabu(design.genome(), tenure)) {
                least = energy;
                chosen.copyFrom(design);
            }
        }
        if (least == Double.POSITIVE_INFINITY) {
            return false;
        }
        design.copyFrom(chosen);
        return run.worker().evaluate(design);
    }

    private boolean isTabu(G genome, int tenure) {
        for (long step = Math.max(0, steps - 1 - tenure); step < steps; step++) {
            if (run.encoding().same(genome, visitedAt(step))) {
                return true;
            }
        }
        return false;
    }

    private G visitedAt(long step) {
        return visited.get((int) (step % visited.size()));
    }
}
