package org.relopt.internal.engine;

import java.util.List;
import org.relopt.api.Candidate;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Plugin;
import org.relopt.api.Ranking;
import org.relopt.error.PluginException;
import org.relopt.internal.plugins.Blame;
import org.relopt.solve.Improvement;

/**
 * Holds bounds and proofs against evaluated designs. The margins are far wider than the contracts' rounding, so that a
 * true claim stands even where a model loses digits, as in 1 − p or in a sum whose terms cancel.
 */
public final class Claims {
    public static final double RELATIVE_MARGIN = 1e-7;
    private static final double PROBABILITY_MARGIN = 1e-13;
    private static final double AMOUNT_MARGIN = 1e-9;

    private Claims() {}

    /** A difference in a metric that is rounding, however small its values are. */
    public static double absoluteMargin(Metric metric) {
        return metric.complement().isPresent() ? PROBABILITY_MARGIN : AMOUNT_MARGIN;
    }

    /** Whether a score is below a claimed one by more than rounding. */
    public static boolean beats(Ranking ranking, double score, double claimed) {
        if (!(score < claimed)) {
            return false;
        }
        if (Double.isInfinite(score) || Double.isInfinite(claimed)) {
            return true;
        }
        Metric objective = ranking.wanted().stream()
                .filter(metric -> metric.name().equals(ranking.goal().objective()))
                .findFirst()
                .orElseThrow();
        return claimed - score > RELATIVE_MARGIN * Math.max(Math.abs(score), Math.abs(claimed))
                && Math.abs(ranking.valueAt(claimed) - ranking.valueAt(score)) > absoluteMargin(objective);
    }

    /** How far an evaluator that keeps running sums may have strayed, judging by the first score of a search. */
    public static double drift(List<Improvement> trace) {
        return trace.isEmpty() || Double.isInfinite(trace.get(0).score())
                ? 0
                : Limit.TOLERANCE * Math.abs(trace.get(0).score());
    }

    /** Whether values meet the limits without their tolerance, so that no rounding could have put them outside. */
    public static boolean surelyMeets(Ranking ranking, double[] values) {
        return ranking.goal().limits().stream().allMatch(limit -> {
            double value = values[ranking.indexOf(limit.metric())];
            return value >= limit.min() && value <= limit.max();
        });
    }

    /** Whether some point of a front, which is in the order of its first scores, is as good as a design in both. */
    public static boolean covers(List<? extends Candidate<?>> front, Ranking first, Ranking second, double[] values) {
        double score = first.score(values);
        int low = 0;
        for (int high = front.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (beats(first, score, front.get(middle).score())) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low > 0
                && !beats(
                        second,
                        second.score(values),
                        second.score(front.get(low - 1).values()));
    }

    /** Words a design with this score against a claim, which is "bound" or "proof". */
    public static String beaten(String claim, Ranking ranking, double score, double claimed) {
        String objective = ranking.goal().objective();
        return "its " + claim + " allows no "
                + (claimed == Double.POSITIVE_INFINITY
                        ? "feasible design"
                        : objective + " better than " + ranking.valueAt(claimed))
                + ", but a feasible design has " + objective + " " + ranking.valueAt(score);
    }

    /** Words a design that a front lacks, though it was claimed to be whole there. */
    public static String missing(Ranking first, Ranking second, double[] values) {
        return "its proved front lacks a feasible design with " + first.goal().objective() + " "
                + first.valueAt(first.score(values)) + " and " + second.goal().objective() + " "
                + second.valueAt(second.score(values));
    }

    /** The host cannot tell a wrong method from a wrong declaration under it, so both plugins are named. */
    public static PluginException withdrawn(Plugin optimizer, Plugin model, String evidence) {
        return Blame.fault(
                optimizer,
                "made a false claim, which is withdrawn: " + evidence + ". The fault is its own, or in what "
                        + Blame.name(model) + " declares; try `relopt plugin check` with --instance",
                null);
    }
}
