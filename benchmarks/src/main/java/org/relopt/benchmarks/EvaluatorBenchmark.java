package org.relopt.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;
import org.relopt.internal.engine.RandomStream;

/** One evaluation: of a random design by either method, and of a move. */
@State(Scope.Thread)
public class EvaluatorBenchmark {
    /** A power of two, and too many for the processor to learn their branches. */
    private static final int DESIGNS = 1 << 13;

    @Param("lccs/pipeline")
    String name;

    private final RandomGenerator random = new RandomStream(1, 0, 0);
    private Subject subject;
    private int[][] designs;
    private Evaluator<int[]> evaluator;
    private Move<int[]> move;
    private double[] values;
    private int next;

    /** The same designs, for the paper's method. */
    @State(Scope.Thread)
    public static class Literal {
        private DoubleSupplier[] evaluations;

        @Setup
        public void prepare(EvaluatorBenchmark benchmark) {
            evaluations = Arrays.stream(benchmark.designs)
                    .map(LiteralMethod.of(benchmark.subject).prepare())
                    .toArray(DoubleSupplier[]::new);
        }
    }

    @Setup
    public void open() {
        subject = Subject.named(name);
        designs = subject.randomDesigns(DESIGNS);
        evaluator = subject.newEvaluator();
        move = subject.problem().encoding().newMove();
        values = subject.newValues();
        evaluator.evaluate(designs[0], values);
    }

    @Benchmark
    public double literal(Literal literal) {
        return literal.evaluations[next++ & (DESIGNS - 1)].getAsDouble();
    }

    @Benchmark
    public double[] whole() {
        evaluator.evaluate(designs[next++ & (DESIGNS - 1)], values);
        return values;
    }

    /** The bare loop of a local search: draw a move, evaluate it and take it back. */
    @Benchmark
    public double[] move() {
        int[] design = designs[0];
        boolean moved = false;
        while (!moved) {
            moved = move.applyRandom(design, random);
        }
        evaluator.evaluateMove(design, move, values);
        move.undo(design);
        return values;
    }
}
