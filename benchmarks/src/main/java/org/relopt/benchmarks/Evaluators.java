package org.relopt.benchmarks;

import java.util.List;
import org.relopt.api.Evaluator;

/** Each model's evaluator, against the literal method of its paper. */
final class Evaluators {
    private static final double TARGET = 20;
    private static final double CLOSED_FORM_TARGET = 100;
    /** The literal three-state method integrates numerically. */
    private static final double TOLERANCE = 1e-7;

    private Evaluators() {}

    static void measure(Bench bench) {
        Table table = new Table(
                "One evaluation", "Instance", "Literal method", "Random design", "Ratio", "Target", "Move", "Ratio");
        for (Case problem : List.of(
                Cases.PIPELINE,
                Cases.PIPELINE_CRITERIA.get(0),
                Cases.ATN_PIPELINE,
                Cases.ATN_12,
                Cases.LEV5.get(2),
                Cases.SIX,
                Cases.BRIDGE_7,
                Cases.GRID)) {
            requireEqualValues(Subject.of(bench.load(problem)));
            double literal = Timing.jmh(EvaluatorBenchmark.class, "literal", problem);
            double whole = Timing.jmh(EvaluatorBenchmark.class, "whole", problem);
            double move = Timing.jmh(EvaluatorBenchmark.class, "move", problem);
            double target = problem.equals(Cases.PIPELINE) || problem.equals(Cases.SIX) ? CLOSED_FORM_TARGET : TARGET;
            table.row(
                    problem.name(),
                    Table.time(literal),
                    Table.time(whole),
                    Table.ratio(literal / whole),
                    Table.atLeast(target, literal / whole),
                    Table.time(move),
                    Table.ratio(literal / move));
        }
    }

    private static void requireEqualValues(Subject subject) {
        LiteralMethod literal = LiteralMethod.of(subject);
        Evaluator<int[]> evaluator = subject.newEvaluator();
        double[] values = subject.newValues();
        for (int[] design : subject.randomDesigns(20)) {
            evaluator.evaluate(design, values);
            double difference = values[subject.ranking().indexOf(literal.metric())]
                    - literal.prepare().apply(design).getAsDouble();
            if (!(Math.abs(difference) <= TOLERANCE)) {
                throw new IllegalStateException("The methods differ by " + difference + " on "
                        + subject.instance().name());
            }
        }
    }
}
