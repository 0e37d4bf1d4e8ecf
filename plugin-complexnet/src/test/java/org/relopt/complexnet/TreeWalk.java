package org.relopt.complexnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relopt.api.Branching;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Ranking;
import org.relopt.complexnet.internal.ComplexNetProblem;
import org.relopt.complexnet.internal.catalog.Components;

/** A plain depth-first branch and bound, to exercise a cursor. */
final class TreeWalk {
    private final ComplexNetProblem problem;
    private final Ranking ranking;
    private final Branching.Cursor<int[]> cursor;
    private final Evaluator<int[]> evaluator;
    private int[] best;
    private double[] bestValues;
    private double cutoff = Double.POSITIVE_INFINITY;
    private long opened;

    private record Child(int number, double bound) {}

    TreeWalk(ComplexNetInstance instance, Goal goal) {
        problem = new ComplexNetProblem(instance, goal);
        ranking = new Ranking(problem.metrics(), goal);
        cursor = problem.branching().orElseThrow().newCursor();
        evaluator = problem.evaluator(ranking.wanted());
        visit();
    }

    /** Null if no design is feasible. */
    int[] best() {
        return best;
    }

    double[] bestValues() {
        return Instances.values(problem, best);
    }

    long opened() {
        return opened;
    }

    /** The low and the high end of each metric that meet a goal's limits. */
    static double[][] rangesOf(Ranking ranking, int metrics) {
        double[][] ranges = new double[2][metrics];
        Arrays.fill(ranges[0], Double.NEGATIVE_INFINITY);
        Arrays.fill(ranges[1], Double.POSITIVE_INFINITY);
        for (Limit limit : ranking.goal().limits()) {
            ranges[0][ranking.indexOf(limit.metric())] = limit.lowest();
            ranges[1][ranking.indexOf(limit.metric())] = limit.highest();
        }
        return ranges;
    }

    private double bound() {
        double[][] ranges = rangesOf(ranking, problem.metrics().size());
        if (best != null) {
            int objective = ranking.indexOf(ranking.goal().objective());
            boolean maximizes = ranking.goal().maximizes();
            ranges[maximizes ? 0 : 1][objective] = bestValues[objective];
            if (objective < Components.FIRST_RESOURCE) {
                ranges[maximizes ? 1 : 0][1 - objective] = bestValues[1 - objective];
            }
        }
        return cursor.narrow(ranges[0], ranges[1]) ? ranking.bestScore(ranges[0], ranges[1]) : Double.POSITIVE_INFINITY;
    }

    private void visit() {
        if (bound() >= cutoff) {
            return;
        }
        if (cursor.isComplete()) {
            consider();
            return;
        }
        opened++;
        List<Child> children = new ArrayList<>();
        for (int child = cursor.children() - 1; child >= 0; child--) {
            cursor.enter(child);
            children.add(new Child(child, bound()));
            cursor.leave();
        }
        children.sort(Comparator.comparingDouble(Child::bound).thenComparingInt(Child::number));
        for (Child child : children) {
            cursor.enter(child.number);
            visit();
            cursor.leave();
        }
    }

    private void consider() {
        int[] genome = problem.encoding().create();
        double[] values = new double[problem.metrics().size()];
        cursor.write(genome);
        evaluator.evaluate(genome, values);
        double score = ranking.score(values);
        if (ranking.violation(values) == 0 && score < cutoff) {
            best = genome;
            bestValues = values;
            cutoff = score - 2e-13 * Math.abs(score);
        }
    }
}
