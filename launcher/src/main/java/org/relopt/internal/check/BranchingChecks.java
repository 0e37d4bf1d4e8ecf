package org.relopt.internal.check;

import static org.relopt.internal.check.Check.atMost;
import static org.relopt.internal.check.Check.require;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.api.Branching;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;

/** The contract of {@link Branching}. */
final class BranchingChecks<G> {
    private static final int DIVES = 60;

    private final Specimen<G> specimen;
    private final Ranking ranking;
    private final Branching.Cursor<G> cursor;
    private final Evaluator<G> evaluator;
    private final G leaf;

    private BranchingChecks(Specimen<G> specimen, Branching<G> branching) {
        this.specimen = specimen;
        this.ranking = specimen.open.ranking();
        this.cursor = branching.newCursor();
        this.evaluator = specimen.problem.evaluator(ranking.wanted());
        this.leaf = specimen.encoding.create();
    }

    /** Dives to random designs, and asks at every node on the way back whether its bounds hold for that design. */
    static <G> void boundsHold(Specimen<G> specimen) {
        specimen.problem.branching().ifPresent(branching -> {
            BranchingChecks<G> checks = new BranchingChecks<>(specimen, branching);
            RandomGenerator random = Specimen.random();
            for (int dive = 0; dive < DIVES; dive++) {
                checks.dive(random);
            }
        });
    }

    /** Searches the tree, pruning as an optimizer would, for a design as good as the best by enumeration. */
    static <G> void optimumIsKept(Specimen<G> specimen) {
        specimen.problem
                .branching()
                .ifPresent(branching -> specimen.bestByEnumeration()
                        .filter(Candidate::isFeasible)
                        .ifPresent(best -> require(
                                new BranchingChecks<>(specimen, branching).reaches(best),
                                () -> "the tree or its bounds cut off the optimum, "
                                        + specimen.describe(best.genome()))));
    }

    private void dive(RandomGenerator random) {
        int depth = 0;
        for (int children; !cursor.isComplete() && (children = cursor.children()) > 0; depth++) {
            cursor.enter(random.nextInt(children));
        }
        double[] values = cursor.isComplete() ? leafValues() : new double[0];
        boolean ofInterest = cursor.isComplete() && ranking.violation(values) == 0;
        for (; depth >= 0; depth--) {
            int level = depth;
            require(
                    !ofInterest || admits(values, true),
                    () -> "the bounds at depth " + level + " exclude " + specimen.describe(leaf));
            if (depth > 0) {
                cursor.leave();
            }
        }
    }

    private boolean reaches(Candidate<G> best) {
        if (!admits(best.values(), false)) {
            return false;
        }
        if (cursor.isComplete()) {
            double[] values = leafValues();
            return ranking.violation(values) == 0 && atMost(ranking.score(values), best.score());
        }
        for (int child = 0, children = cursor.children(); child < children; child++) {
            cursor.enter(child);
            boolean found = reaches(best);
            cursor.leave();
            if (found) {
                return true;
            }
        }
        return false;
    }

    private double[] leafValues() {
        cursor.write(leaf);
        require(specimen.encoding.isValid(leaf), () -> "the tree holds the invalid design " + specimen.describe(leaf));
        return specimen.values(evaluator, leaf);
    }

    /**
     * Whether this node, asked for designs within the limits and about as good as these values, leaves room for one.
     *
     * @param exactly whether the room must hold these very values, not just as good a score
     */
    private boolean admits(double[] values, boolean exactly) {
        double[] low = new double[values.length];
        double[] high = new double[values.length];
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        for (Limit limit : ranking.goal().limits()) {
            low[ranking.indexOf(limit.metric())] = limit.lowest();
            high[ranking.indexOf(limit.metric())] = limit.highest();
        }
        int objective = ranking.indexOf(ranking.goal().objective());
        double margin = Math.abs(values[objective]) * 1e-9;
        if (ranking.goal().maximizes()) {
            low[objective] = Math.max(low[objective], values[objective] - margin);
        } else {
            high[objective] = Math.min(high[objective], values[objective] + margin);
        }
        if (!cursor.narrow(low, high)) {
            return false;
        }
        for (Metric metric : ranking.wanted()) {
            int at = ranking.indexOf(metric.name());
            boolean room =
                    exactly ? atMost(low[at], values[at]) && atMost(values[at], high[at]) : atMost(low[at], high[at]);
            if (!room) {
                return false;
            }
        }
        return atMost(ranking.bestScore(low, high), ranking.score(values));
    }
}
