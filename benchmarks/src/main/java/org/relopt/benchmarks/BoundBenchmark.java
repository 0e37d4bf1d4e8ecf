package org.relopt.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.relopt.Instance;

/** The preparation of a tree for branch and bound. A network fills its tables by batches of diagram passes. */
@State(Scope.Thread)
public class BoundBenchmark {
    @Param("complexnet/grid-4x4")
    String name;

    private Instance instance;

    @Setup
    public void open() {
        instance = Subject.named(name).instance();
    }

    @Benchmark
    public Object prepare() {
        return Subject.of(instance).problem().branching().orElseThrow().newCursor();
    }
}
