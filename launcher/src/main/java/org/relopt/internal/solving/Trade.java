package org.relopt.internal.solving;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Optimizer;
import org.relopt.api.Ranking;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.WeightedSum;

/**
 * Two objectives under the same limits.
 *
 * @param open the instance, opened for the first objective
 */
record Trade<G>(OpenInstance<G> open, Ranking second) {
    /** Each metric goes the way of the instance's objective if it is that, and otherwise the way users normally want. */
    static Trade<?> of(OpenInstance<?> instance, String firstName, String secondName) {
        Metric first = metric(instance, firstName);
        Metric second = metric(instance, secondName);
        if (first.equals(second)
                || first.complement().filter(secondName::equals).isPresent()) {
            throw new BadInputException("cannot trade " + firstName + " against " + secondName
                    + ": they measure the same thing; name two that conflict, such as cost and reliability");
        }
        Goal firstGoal = goalFor(first, instance.goal());
        OpenInstance<?> open = firstGoal.equals(instance.instance().goal())
                ? instance
                : OpenInstance.of(instance.instance().withGoal(firstGoal));
        return new Trade<>(open, new Ranking(open.problem().metrics(), goalFor(second, instance.goal())));
    }

    private static Metric metric(OpenInstance<?> open, String name) {
        List<Metric> metrics = open.problem().metrics().stream()
                .filter(metric -> open.sum().isEmpty() || !metric.name().equals(WeightedSum.METRIC))
                .toList();
        return metrics.stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(open.instance().source() + " has no metric '" + name + "' to trade; "
                                + Spelling.advice(
                                        name, metrics.stream().map(Metric::name).toList())));
    }

    private static Goal goalFor(Metric metric, Goal goal) {
        return metric.name().equals(goal.objective())
                ? goal
                : goal.withObjective(metric.name(), metric.higherIsBetter());
    }

    Ranking first() {
        return open.ranking();
    }

    Set<Metric> wanted() {
        Set<Metric> wanted = new LinkedHashSet<>(first().wanted());
        wanted.addAll(second.wanted());
        return wanted;
    }

    /** Whether an optimizer can search for the whole front at once. */
    Fit directFit(Optimizer<?> optimizer) {
        return optimizer instanceof FrontOptimizer<?> direct
                ? direct.acceptsFront(open.problem(), first().goal(), second.goal())
                : Fit.no("it neither searches for fronts nor proves single points");
    }

    /** Whether an optimizer can prove one point after another. */
    Fit pointwiseFit(Optimizer<?> optimizer) {
        Fit forFirst = optimizer.accepts(open.problem(), limitedIn(second, first().goal()));
        Fit forSecond = optimizer.accepts(open.problem(), limitedIn(first(), second.goal()));
        return forFirst.isExact() && forSecond.isExact() ? forFirst : Fit.no("it cannot prove points of this front");
    }

    /** Whether an optimizer can trace the front in either way. */
    Fit fit(Optimizer<?> optimizer) {
        Fit direct = directFit(optimizer);
        Fit pointwise = direct.fits() ? direct : pointwiseFit(optimizer);
        return pointwise.fits() ? pointwise : direct;
    }

    /** A goal of the shape that tracing point by point will pose. */
    private static Goal limitedIn(Ranking other, Goal goal) {
        String metric = other.goal().objective();
        return other.goal().maximizes() ? goal.atLeast(metric, 0.5) : goal.atMost(metric, 0.5);
    }
}
