package org.relopt.internal.engine;

import java.util.List;
import java.util.Set;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Move;
import org.relopt.api.Problem;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginContext;

/** A model's evaluator that never returns NaN: it blames the model instead. */
public final class CheckedEvaluator<G> implements Evaluator<G> {
    private final Model<?, ?> model;
    private final Evaluator<G> evaluator;
    private final List<Metric> metrics;
    private final int[] wanted;

    public CheckedEvaluator(Model<?, ?> model, Problem<G, ?> problem, Set<Metric> wanted) {
        this(model, problem, wanted, Blame.guard(model, () -> problem.evaluator(wanted)));
    }

    private CheckedEvaluator(Model<?, ?> model, Problem<G, ?> problem, Set<Metric> wanted, Evaluator<G> evaluator) {
        this.model = model;
        this.evaluator = PluginContext.isNeededBy(model) ? new InContext<>(model, evaluator) : evaluator;
        this.metrics = problem.metrics();
        this.wanted = wanted.stream().mapToInt(metrics::indexOf).toArray();
    }

    /** For one design or a few. */
    public static <G> CheckedEvaluator<G> oneOff(Model<?, ?> model, Problem<G, ?> problem, Set<Metric> wanted) {
        return new CheckedEvaluator<>(
                model, problem, wanted, Blame.guard(model, () -> problem.oneOffEvaluator(wanted)));
    }

    @Override
    public void evaluate(G genome, double[] values) {
        evaluator.evaluate(genome, values);
        check(values);
    }

    @Override
    public void evaluateMove(G genome, Move<G> move, double[] values) {
        evaluator.evaluateMove(genome, move, values);
        check(values);
    }

    @Override
    public void keepMove() {
        evaluator.keepMove();
    }

    /** The thread may have the optimizer's context loader. */
    private record InContext<G>(Model<?, ?> model, Evaluator<G> evaluator) implements Evaluator<G> {
        private boolean isThere() {
            return model.getClass()
                    .getClassLoader()
                    .equals(Thread.currentThread().getContextClassLoader());
        }

        @Override
        public void evaluate(G genome, double[] values) {
            if (isThere()) {
                evaluator.evaluate(genome, values);
            } else {
                PluginContext.run(model, () -> evaluator.evaluate(genome, values));
            }
        }

        @Override
        public void evaluateMove(G genome, Move<G> move, double[] values) {
            if (isThere()) {
                evaluator.evaluateMove(genome, move, values);
            } else {
                PluginContext.run(model, () -> evaluator.evaluateMove(genome, move, values));
            }
        }

        @Override
        public void keepMove() {
            if (isThere()) {
                evaluator.keepMove();
            } else {
                PluginContext.run(model, evaluator::keepMove);
            }
        }
    }

    private void check(double[] values) {
        for (int metric : wanted) {
            if (Double.isNaN(values[metric])) {
                throw Blame.fault(model, "returned NaN for " + metrics.get(metric), null);
            }
        }
    }
}
