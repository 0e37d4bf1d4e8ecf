package org.relopt.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Candidate;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;

/** The designs that none dominates, by rising first score and so by falling second score. Of equals, the first stays. */
final class ParetoArchive<G> {
    private final Problem<G, ?> problem;
    private final Ranking second;
    private final List<Candidate<G>> points = new ArrayList<>();

    ParetoArchive(Problem<G, ?> problem, Ranking second) {
        this.problem = problem;
        this.second = second;
    }

    synchronized void offer(Candidate<G> candidate) {
        double secondScore = second.score(candidate.values());
        int place = countUpTo(candidate.score());
        if (place > 0 && secondScore(place - 1) <= secondScore) {
            return;
        }
        int from = place > 0 && points.get(place - 1).score() == candidate.score() ? place - 1 : place;
        int to = place;
        while (to < points.size() && secondScore(to) >= secondScore) {
            to++;
        }
        if (to == from) {
            points.add(from, new Candidate<>(problem));
        } else if (to > from + 1) {
            points.subList(from + 1, to).clear();
        }
        points.get(from).copyFrom(candidate);
    }

    /** Whether some point is as good as a design in both scores, but for rounding. */
    synchronized boolean covers(Candidate<G> design, Ranking first) {
        return Claims.covers(points, first, second, design.values());
    }

    synchronized int size() {
        return points.size();
    }

    synchronized List<Candidate<G>> points() {
        return List.copyOf(points);
    }

    private double secondScore(int point) {
        return second.score(points.get(point).values());
    }

    private int countUpTo(double score) {
        int low = 0;
        int high = points.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).score() <= score) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
