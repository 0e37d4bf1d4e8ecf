package org.relopt.optimizer.nsga2;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.relopt.api.Candidate;
import org.relopt.api.Limit;
import org.relopt.api.Ranking;
import org.relopt.optimizer.common.Run;

/** The feasible designs of one run that none dominates, by rising first score. */
final class Archive<G> {
    private final Run<G> run;
    private final Ranking second;
    private final NavigableMap<Double, Candidate<G>> points = new TreeMap<>();
    private long additions;

    Archive(Run<G> run, Ranking second) {
        this.run = run;
        this.second = second;
    }

    void offer(Candidate<G> design) {
        if (!design.isFeasible()) {
            return;
        }
        // Rounding differs from move to move, and must not look like progress.
        double score = second.score(design.values());
        Map.Entry<Double, Candidate<G>> before = points.floorEntry(design.score() + margin(design.score()));
        if (before != null && second.score(before.getValue().values()) <= score + margin(score)) {
            return;
        }
        Map.Entry<Double, Candidate<G>> after = points.ceilingEntry(design.score());
        while (after != null && second.score(after.getValue().values()) >= score) {
            points.remove(after.getKey());
            after = points.ceilingEntry(design.score());
        }
        Candidate<G> copy = run.newCandidate();
        copy.copyFrom(design);
        points.put(design.score(), copy);
        additions++;
    }

    private static double margin(double score) {
        return Double.isFinite(score) ? Limit.TOLERANCE * Math.abs(score) : 0;
    }

    /** How many designs have entered so far. */
    long additions() {
        return additions;
    }

    List<Candidate<G>> points() {
        return List.copyOf(points.values());
    }
}
