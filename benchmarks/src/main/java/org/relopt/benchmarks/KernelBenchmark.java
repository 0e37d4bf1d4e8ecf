package org.relopt.benchmarks;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.relopt.api.Evaluator;

/** Work that is mostly one vectorised loop. */
@State(Scope.Thread)
public class KernelBenchmark {
    private static final int MOST_UNITS = 7;

    @Param("mss-rap/fine-grid")
    String name;

    private final RandomGenerator random = new SplittableRandom(1);
    private Subject subject;
    private Evaluator<int[]> evaluator;
    private int[] units;
    private double[] values;

    @Setup
    public void open() {
        subject = Subject.named(name);
        evaluator = subject.newEvaluator();
        units = subject.problem().encoding().create();
        values = subject.newValues();
    }

    /** A mix of all versions, which no cache has seen. */
    @Benchmark
    public double[] convolve() {
        for (int version = 0; version < units.length; version++) {
            units[version] = 1 + random.nextInt(MOST_UNITS);
        }
        evaluator.evaluate(units, values);
        return values;
    }

    /** A network fills the tables of its bounds by batches of passes through its decision diagram. */
    @Benchmark
    public Object prepareBounds() {
        return Subject.of(subject.instance())
                .problem()
                .branching()
                .orElseThrow()
                .newCursor();
    }
}
