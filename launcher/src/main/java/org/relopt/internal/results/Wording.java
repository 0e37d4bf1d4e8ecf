package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.internal.output.Cells;
import org.relopt.solve.Front;
import org.relopt.solve.Outcome;
import org.relopt.solve.Result;
import org.relopt.solve.UnmetLimit;

/** Goals and outcomes in an engineer's words, the same in the terminal and in reports. */
public final class Wording {
    private static final int EXACT_DIGITS = 15;

    private Wording() {}

    /** As in "lowest cost, with availability at least 0.99". */
    public static String goal(Goal goal) {
        String direction = goal.maximizes() ? "highest " : "lowest ";
        return (goal.objective().isEmpty() ? "no objective" : direction + goal.objective()) + limits(goal);
    }

    /** As in ", with availability at least 0.99", or nothing. */
    public static String limits(Goal goal) {
        return goal.limits().isEmpty()
                ? ""
                : goal.limits().stream()
                        .map(limit -> limit.metric() + " " + range(limit))
                        .collect(Collectors.joining(" and ", ", with ", ""));
    }

    /** As in "at least 0.99". */
    public static String range(Limit limit) {
        String min = Cells.number(limit.min(), EXACT_DIGITS);
        String max = Cells.number(limit.max(), EXACT_DIGITS);
        if (Double.isFinite(limit.min())) {
            return Double.isFinite(limit.max()) ? "from " + min + " to " + max : "at least " + min;
        }
        return "at most " + max;
    }

    /** How far a value is inside a limit; negative if it misses it. */
    public static double slack(Limit limit, double value) {
        double slack = Math.min(value - limit.min(), limit.max() - value);
        boolean onTheLimit = limit.isMetBy(value) && slack <= Math.abs(value) * Limit.TOLERANCE;
        return onTheLimit ? 0 : slack;
    }

    /** What a result's status means, in a sentence or two. */
    public static String verdict(Result result) {
        Goal goal = result.goal();
        String better = (goal.maximizes() ? "higher " : "lower ") + goal.objective();
        String within = goal.limits().isEmpty() ? "" : " within the limits";
        String bound = result.bound().isEmpty()
                ? ""
                : " None" + within + " has " + goal.objective() + (goal.maximizes() ? " above " : " below ")
                        + Cells.number(result.bound().getAsDouble())
                        + (result.gap().isEmpty()
                                ? "."
                                : " (gap " + Cells.number(100 * result.gap().getAsDouble(), 3) + "%).");
        return switch (result.status()) {
            case OPTIMAL -> "It is proved that no design" + within + " has " + better + ".";
            case FEASIBLE -> "This is the best design found; a better one may exist." + bound;
            case INFEASIBLE -> "It is proved that no design meets the limits.";
            case UNKNOWN -> "No design" + within + " was found, but one may exist. Allow more time, or relax a limit.";
        };
    }

    /** What a front's status means. */
    public static String verdict(Front front) {
        int points = front.points().size();
        return switch (front.status()) {
            case OPTIMAL -> "Exact: it is proved that these are all the designs that no other beats in both metrics.";
            case FEASIBLE ->
                front.provedPoints() == 0
                        ? "Approximate: better designs may exist, and points may be missing."
                        : "Exact up to point " + front.provedPoints() + " of " + points
                                + ". Beyond it better designs may exist; a tighter limit or more time proves more.";
            case INFEASIBLE -> "It is proved that no design meets the limits.";
            case UNKNOWN -> "No design within the limits was found, but one may exist.";
        };
    }

    /** A sentence for each limit that stands in the way. */
    public static List<String> unmet(Result result) {
        List<String> sentences = new ArrayList<>();
        for (UnmetLimit unmet : result.unmet()) {
            boolean others = unmet.othersHeld() && result.goal().limits().size() > 1;
            sentences.add(unmet.limit().metric() + " must be " + range(unmet.limit()) + ", but the "
                    + (unmet.proved() ? "best attainable" : "nearest found")
                    + (others ? " within the other limits" : "") + " is " + Cells.number(unmet.best()) + ".");
        }
        return sentences;
    }

    /** As in "series-exact, 412 evaluations, 0.03 s, seed 1". */
    public static String effort(String method, Outcome outcome) {
        return String.format(
                Locale.ROOT,
                "%s, %,d evaluation%s, %.2f s, seed %d%s",
                method,
                outcome.evaluations(),
                outcome.evaluations() == 1 ? "" : "s",
                outcome.seconds(),
                outcome.seed(),
                outcome.cancelled() ? ", interrupted" : "");
    }
}
