package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.Arrays;
import java.util.Optional;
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
    private static final int MOST_NODES = 100_000;
    private static final int MOST_NODES_OF_A_SMALL_TREE = 5_000_000;

    private final Specimen<G> specimen;
    private final Ranking ranking;
    private final Branching.Cursor<G> cursor;
    private final Evaluator<G> evaluator;
    private final G leaf;
    private int nodesLeft;

    private BranchingChecks(Specimen<G> specimen, Branching<G> branching) {
        this.specimen = specimen;
        this.ranking = specimen.ranking;
        this.cursor = branching.newCursor();
        this.evaluator = specimen.goalEvaluator();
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

    /** Searches the tree, pruning as an optimizer would, for a design as good as the best that is known without it. */
    static <G> void optimumIsKept(Specimen<G> specimen) {
        specimen.problem.branching().ifPresent(branching -> {
            specimen.witnesses().stream().findFirst().ifPresent(best -> {
                BranchingChecks<G> checks = new BranchingChecks<>(specimen, branching);
                checks.nodesLeft = specimen.bestByEnumeration().isPresent() ? MOST_NODES_OF_A_SMALL_TREE : MOST_NODES;
                require(
                        checks.reaches(best),
                        () -> "the tree or its bounds cut off every design as good as "
                                + specimen.describe(best.genome()));
            });
            specimen.requireWitnesses();
        });
    }

    /** Advice for a cursor that bounds the objective, a probability, but never its complement. */
    static <G> Optional<String> hint(Specimen<G> specimen) {
        Ranking ranking = specimen.ranking;
        String objective = ranking.goal().objective();
        Optional<String> complement =
                specimen.problem.metrics().get(ranking.indexOf(objective)).complement();
        if (complement.isEmpty() || specimen.problem.branching().isEmpty()) {
            return Optional.empty();
        }
        boolean maximizes = ranking.goal().maximizes();
        int rising = ranking.indexOf(maximizes ? objective : complement.get());
        int falling = ranking.indexOf(maximizes ? complement.get() : objective);
        Branching.Cursor<G> cursor = specimen.problem.branching().get().newCursor();
        RandomGenerator random = Specimen.random();
        boolean capped = false;
        boolean floored = false;
        while (!(capped && floored)) {
            specimen.requireTime();
            double[] low = new double[specimen.problem.metrics().size()];
            double[] high = new double[low.length];
            Arrays.fill(low, Double.NEGATIVE_INFINITY);
            Arrays.fill(high, Double.POSITIVE_INFINITY);
            if (!cursor.narrow(low, high)) {
                break;
            }
            capped |= high[rising] < Double.POSITIVE_INFINITY;
            floored |= low[falling] > Double.NEGATIVE_INFINITY;
            int children = cursor.isComplete() ? 0 : cursor.children();
            if (children == 0) {
                break;
            }
            cursor.enter(random.nextInt(children));
        }
        Metric bounded = specimen.problem.metrics().get(capped ? rising : falling);
        return capped == floored
                ? Optional.empty()
                : Optional.of("narrow() bounds " + bounded.name() + " but not "
                        + bounded.complement().orElseThrow() + ", so it prunes little: designs rank by the smaller"
                        + " of the two. Set " + (capped ? "low" : "high") + " for "
                        + bounded.complement().orElseThrow() + " too");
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
        specimen.requireTime();
        if (--nodesLeft < 0) {
            throw new Inconclusive("the tree of " + specimen + " is too large to search");
        }
        if (!admits(best.values(), false)) {
            return false;
        }
        if (cursor.isComplete()) {
            double[] values = leafValues();
            return ranking.violation(values) == 0 && specimen.scoresAtMost(ranking.score(values), best.score());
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
        double margin = Double.isFinite(values[objective])
                ? Math.abs(values[objective]) * 1e-9 + specimen.margin(objective, values[objective])
                : 0;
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
            boolean room = exactly
                    ? specimen.atMost(at, low[at], values[at]) && specimen.atMost(at, values[at], high[at])
                    : specimen.atMost(at, low[at], high[at]);
            if (!room) {
                return false;
            }
        }
        return specimen.scoresAtMost(ranking.bestScore(low, high), ranking.score(values));
    }
}
