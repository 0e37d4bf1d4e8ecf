package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.internal.input.WeightedSum;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Measure;
import org.relopt.solve.Front;
import org.relopt.solve.Outcome;
import org.relopt.solve.UnmetLimit;

/** Goals and outcomes in an engineer's words, the same in the terminal and in reports. */
public final class Wording {
    /** In place of "before and after". */
    public static final String NO_BEFORE =
            "What is installed cannot do the job on its own, so there is no \"before\" to compare with.";

    private Wording() {}

    /** With plain numbers, as a study's plan stores it: "lowest cost, with availability at least 0.99". */
    public static String goal(Goal goal) {
        return aim(goal, goal.objective()) + limits(goal, limit -> range(limit, end -> Cells.number(end, 15)));
    }

    /** As in "lowest cost, with availability at least 99%". */
    public static String goal(Subject subject) {
        return aim(subject.goal(), objective(subject)) + limits(subject, subject.goal());
    }

    private static String aim(Goal goal, String objective) {
        return objective.isEmpty() ? "no objective" : (goal.maximizes() ? "highest " : "lowest ") + objective;
    }

    /** The name of a metric, or a sum such as "cost + 12,000 × downtime". */
    public static String objective(Subject subject) {
        if (subject.sum().isEmpty()) {
            return subject.goal().objective();
        }
        StringBuilder sum = new StringBuilder();
        for (WeightedSum.Term term : subject.sum().get().terms()) {
            double size = Math.abs(term.weight());
            sum.append(term.weight() < 0 ? (sum.isEmpty() ? "-" : " - ") : sum.isEmpty() ? "" : " + ")
                    .append(size == 1 ? "" : Measure.PLAIN.exact(size) + " × ")
                    .append(term.metric());
        }
        return sum.toString();
    }

    /** As in ", with availability at least 99%", or nothing. */
    public static String limits(Subject subject, Goal goal) {
        return limits(goal, limit -> range(subject, limit));
    }

    private static String limits(Goal goal, Function<Limit, String> range) {
        return goal.limits().isEmpty()
                ? ""
                : goal.limits().stream()
                        .map(limit -> limit.metric() + " " + range.apply(limit))
                        .collect(Collectors.joining(" and ", ", with ", ""));
    }

    /** As in "at most £2,500,000". */
    public static String range(Subject subject, Limit limit) {
        return range(limit, subject.amounts().measure(limit.metric())::exact);
    }

    private static String range(Limit limit, DoubleFunction<String> text) {
        String min = text.apply(limit.min());
        String max = text.apply(limit.max());
        if (Double.isFinite(limit.min())) {
            return Double.isFinite(limit.max()) ? "from " + min + " to " + max : "at least " + min;
        }
        return "at most " + max;
    }

    /** What a result's status means, in a sentence or two. */
    public static String verdict(Solution result) {
        Subject subject = result.subject();
        Goal goal = result.goal();
        String better = (goal.maximizes() ? "higher " : "lower ") + objective(subject);
        String within = goal.limits().isEmpty() ? "" : " within the limits";
        String bound = result.bound().isEmpty()
                ? ""
                : " None" + within + " has " + objective(subject) + (goal.maximizes() ? " above " : " below ")
                        + subject.amounts()
                                .of(subject.objective(), result.bound().getAsDouble())
                                .text()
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
    public static List<String> unmet(Solution result) {
        Subject subject = result.subject();
        List<String> sentences = new ArrayList<>();
        for (UnmetLimit unmet : result.unmet()) {
            boolean others = unmet.othersHeld() && result.goal().limits().size() > 1;
            sentences.add(unmet.limit().metric() + " must be " + range(subject, unmet.limit()) + ", but the "
                    + (unmet.proved() ? "best attainable" : "nearest found")
                    + (others ? " within the other limits" : "") + " is "
                    + subject.amounts().of(unmet.limit().metric(), unmet.best()).text() + ".");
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
