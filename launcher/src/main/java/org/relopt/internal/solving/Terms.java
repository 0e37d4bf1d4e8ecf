package org.relopt.internal.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.internal.input.WeightedSum;

/**
 * A weighted objective as a sum t₀ + t₁ + … that is to be least, and the ordinary goals that speak of its terms. A term
 * is its metric times a factor, which is the weight, negated if the objective is maximized.
 */
final class Terms {
    private record Term(Metric metric, int place, double factor) {}

    private final Problem<?, ?> plain;
    private final Goal goal;
    private final List<Term> terms = new ArrayList<>();

    Terms(WeightedProblem<?, ?> problem, Goal goal) {
        this.plain = problem.plain();
        this.goal = goal;
        List<String> names = plain.metrics().stream().map(Metric::name).toList();
        for (WeightedSum.Term term : problem.sum().terms()) {
            int place = names.indexOf(term.metric());
            if (term.weight() != 0) {
                terms.add(
                        new Term(plain.metrics().get(place), place, goal.maximizes() ? -term.weight() : term.weight()));
            }
        }
        // Resources come last. They make the best caps, since models narrow their search by a budget.
        terms.sort(Comparator.comparing(term -> term.metric.kind() == Metric.Kind.RESOURCE));
    }

    int size() {
        return terms.size();
    }

    /** Whether there are two terms and no limit on anything else, so that their front has no further dimension. */
    boolean isPlainPair() {
        return size() == 2
                && goal.limits().stream()
                        .allMatch(limit -> terms.stream()
                                .anyMatch(term -> term.metric.name().equals(limit.metric())
                                        || term.metric.complement().equals(Optional.of(limit.metric()))));
    }

    /** A term of a design, from its metrics. */
    double of(int term, double[] values) {
        return terms.get(term).factor * values[terms.get(term).place];
    }

    /** A term at a score of the ranking whose objective it is. */
    double at(int term, Ranking ranking, double score) {
        return terms.get(term).factor * ranking.valueAt(score);
    }

    /** The least that each term can be before any search. Only a probability has a range by contract. */
    double[] floors() {
        return terms.stream()
                .mapToDouble(term ->
                        term.metric.complement().isPresent() ? Math.min(0, term.factor) : Double.NEGATIVE_INFINITY)
                .toArray();
    }

    /** The goal of making one term least, within the user's limits and a cap on every term. */
    Goal goal(int lead, double[] caps) {
        Goal capped = goal.withObjective(terms.get(lead).metric.name(), terms.get(lead).factor < 0);
        for (int index = 0; index < caps.length; index++) {
            Term term = terms.get(index);
            String name = term.metric.name();
            double end = caps[index] / term.factor;
            boolean vacuous = term.metric.complement().isPresent() && caps[index] >= Math.max(0, term.factor);
            if (Double.isFinite(end) && !vacuous) {
                Optional<Limit> own = capped.limit(name);
                capped = term.factor > 0
                        ? capped.atMost(name, Math.min(end, own.map(Limit::max).orElse(end)))
                        : capped.atLeast(name, Math.max(end, own.map(Limit::min).orElse(end)));
            }
        }
        return capped;
    }

    /** Every choice of one term, or of two. */
    List<List<Integer>> leads(int count) {
        List<List<Integer>> leads = new ArrayList<>();
        for (int first = 0; first < size(); first++) {
            if (count == 1) {
                leads.add(List.of(first));
            }
            for (int second = 0; count == 2 && second < first; second++) {
                leads.add(List.of(first, second));
            }
        }
        return leads;
    }

    /** An optimizer's answer for goals of the kind that a sweep with this lead will pose. */
    Fit fit(Optimizer<?> optimizer, List<Integer> lead) {
        return fit(
                optimizer,
                plain,
                lead,
                terms.stream().mapToDouble(term -> term.factor / 2).toArray());
    }

    /** Whether an optimizer can make one term least under these caps, or trace the front of two. */
    Fit fit(Optimizer<?> optimizer, Problem<?, ?> problem, List<Integer> lead, double[] caps) {
        Goal first = goal(lead.get(0), caps);
        if (lead.size() == 1) {
            return optimizer.accepts(problem, first);
        }
        return optimizer instanceof FrontOptimizer<?> tracer
                ? tracer.acceptsFront(problem, first, goal(lead.get(1), caps))
                : Fit.no("it traces no fronts");
    }
}
