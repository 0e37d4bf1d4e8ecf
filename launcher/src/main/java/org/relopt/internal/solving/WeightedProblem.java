package org.relopt.internal.solving;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Move;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Simulator;
import org.relopt.api.Warning;
import org.relopt.internal.input.WeightedSum;

/**
 * A problem with one more metric, the weighted sum of others. It shows none of the shapes that proofs rest on, because
 * a model may have pruned those by the goal that it was opened with. Its encoding is safe: that may be narrowed only by
 * the limits.
 */
final class WeightedProblem<G, R extends Record> implements Problem<G, R> {
    private final Problem<G, R> plain;
    private final WeightedSum sum;
    private final List<Metric> metrics;
    private final Metric total;
    private final int[] places;

    WeightedProblem(Problem<G, R> plain, WeightedSum sum, Goal goal) {
        this.plain = plain;
        this.sum = sum;
        this.total = goal.maximizes()
                ? Metric.gain(WeightedSum.METRIC, goal.objective())
                : Metric.loss(WeightedSum.METRIC, goal.objective());
        this.metrics = Stream.concat(plain.metrics().stream(), Stream.of(total)).toList();
        List<String> names = metrics.stream().map(Metric::name).toList();
        this.places = sum.terms().stream()
                .mapToInt(term -> names.indexOf(term.metric()))
                .toArray();
    }

    /** As the model opened it, for the first term alone. */
    Problem<G, R> plain() {
        return plain;
    }

    WeightedSum sum() {
        return sum;
    }

    /** The sum at these values. Where infinities cancel, it is the worst that there is. */
    double valueOf(double[] values) {
        double value = 0;
        for (int term = 0; term < places.length; term++) {
            value += sum.terms().get(term).of(values[places[term]]);
        }
        return !Double.isNaN(value)
                ? value
                : total.higherIsBetter() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Metric> metrics() {
        return metrics;
    }

    @Override
    public Evaluator<G> evaluator(Set<Metric> wanted) {
        return summing(wanted, false);
    }

    @Override
    public Evaluator<G> oneOffEvaluator(Set<Metric> wanted) {
        return summing(wanted, true);
    }

    private Evaluator<G> summing(Set<Metric> wanted, boolean oneOff) {
        Set<Metric> needed = new LinkedHashSet<>(wanted);
        boolean summed = needed.remove(total);
        for (int term = 0; summed && term < places.length; term++) {
            needed.addAll(
                    new Ranking(metrics, Goal.minimize(metrics.get(places[term]).name())).wanted());
        }
        Evaluator<G> evaluator = oneOff ? plain.oneOffEvaluator(needed) : plain.evaluator(needed);
        // A model may count on an array of its own length.
        double[] own = new double[metrics.size() - 1];
        return new Evaluator<>() {
            @Override
            public void evaluate(G genome, double[] values) {
                evaluator.evaluate(genome, own);
                complete(values);
            }

            @Override
            public void evaluateMove(G genome, Move<G> move, double[] values) {
                evaluator.evaluateMove(genome, move, own);
                complete(values);
            }

            @Override
            public void keepMove() {
                evaluator.keepMove();
            }

            private void complete(double[] values) {
                System.arraycopy(own, 0, values, 0, own.length);
                values[own.length] = valueOf(own);
                for (int place : places) {
                    if (Double.isNaN(own[place])) {
                        // The model's own fault, which the host must get to see.
                        values[own.length] = Double.NaN;
                    }
                }
            }
        };
    }

    @Override
    public Encoding<G> encoding() {
        return plain.encoding();
    }

    @Override
    public List<R> rows(G genome) {
        return plain.rows(genome);
    }

    @Override
    public G genome(List<R> rows) {
        return plain.genome(rows);
    }

    @Override
    public List<Warning> warnings() {
        return plain.warnings();
    }

    @Override
    public List<String> assumptions() {
        return plain.assumptions();
    }

    @Override
    public Optional<Explainer<G>> explainer() {
        return plain.explainer();
    }

    @Override
    public Optional<Simulator<G>> simulator() {
        return plain.simulator();
    }
}
