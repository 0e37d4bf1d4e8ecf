package org.relopt.optimizer.common.internal;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Candidate;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Run;

/**
 * Points with their designs. A member gives way only to a design that is no worse, where feasible ones come first
 * (Deb 2000). When it has converged, the whole population starts afresh.
 *
 * @param <G> the genome
 */
public final class PointPopulation<G> {
    private final Run<G> run;
    private final Coordinates<G> coordinates;
    private final double[][] points;
    private final List<Candidate<G>> designs = new ArrayList<>();
    private final Candidate<G> trial;
    private final Incumbent<G> ofStart;
    private final Incumbent<G> ofRun;

    /** A way of moving the points. */
    public interface Dynamics {
        /** The population has been drawn afresh. */
        default void begin() {}

        /** Makes the next point of a member, in an array that it may use again. */
        double[] propose(int member);
    }

    public PointPopulation(Run<G> run, int size) {
        this.run = run;
        coordinates = Coordinates.of(run.encoding());
        points = new double[size][run.encoding().length()];
        for (int member = 0; member < size; member++) {
            designs.add(run.newCandidate());
        }
        trial = run.newCandidate();
        ofStart = new Incumbent<>(run);
        ofRun = new Incumbent<>(run);
    }

    public Coordinates<G> coordinates() {
        return coordinates;
    }

    /** The best point that a member has had: the array itself. */
    public double[] point(int member) {
        return points[member];
    }

    /** Writes the point of a design that is one of the encoding's own mutations away from a member's. */
    public void mutate(int member, double[] point) {
        trial.copyFrom(designs.get(member));
        run.encoding().mutate(trial.genome(), run.random());
        coordinates.encode(trial.genome(), point, run.random());
    }

    public boolean isBetter(int member, int other) {
        return designs.get(member).isBetterThan(designs.get(other));
    }

    /**
     * Searches until the run is over, or so many starts in a row bring no progress.
     *
     * @param stall the generations without progress that end a start
     */
    public void search(Dynamics dynamics, int stall, int patience) {
        for (boolean first = true; (first || ofRun.idleRounds() < patience) && draw(); first = false) {
            dynamics.begin();
            while (ofStart.idleRounds() < stall && advance(dynamics)) {
                ofStart.endRound();
            }
            if (first) {
                ofRun.reset(ofStart.best());
            } else {
                ofRun.offer(ofStart.best());
                ofRun.endRound();
            }
        }
    }

    private boolean draw() {
        for (int member = 0; member < points.length; member++) {
            Candidate<G> design = designs.get(member);
            if (!run.takeWarmStart(design) && !run.draw(design)) {
                return false;
            }
            coordinates.encode(design.genome(), points[member], run.random());
            if (member == 0) {
                ofStart.reset(design);
            }
            ofStart.offer(design);
        }
        return true;
    }

    private boolean advance(Dynamics dynamics) {
        for (int member = 0; member < points.length; member++) {
            double[] point = dynamics.propose(member);
            coordinates.decode(point, trial.genome(), run.random());
            if (!run.worker().evaluate(trial)) {
                return false;
            }
            if (!designs.get(member).isBetterThan(trial)) {
                designs.get(member).copyFrom(trial);
                System.arraycopy(point, 0, points[member], 0, point.length);
                ofStart.offer(trial);
            }
        }
        return true;
    }
}
