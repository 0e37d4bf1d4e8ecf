package org.relopt.benchmarks;

import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;

/** Whole searches on one thread. An operation is one of their evaluations. */
@State(Scope.Thread)
public class SearchBenchmark {
    private static final int EVALUATIONS = 200_000;

    @Param("lccs/pipeline")
    String name;

    private final Relopt relopt = Relopt.open();
    private Instance instance;
    private long seed;

    @Setup
    public void open() {
        instance = new Bench(relopt, Optional.empty(), Optional.empty()).load(Cases.named(name));
    }

    @Benchmark
    @OperationsPerInvocation(EVALUATIONS)
    public Result annealing() {
        return solve("annealing");
    }

    @Benchmark
    @OperationsPerInvocation(EVALUATIONS)
    public Result genitor() {
        return solve("genitor");
    }

    @Benchmark
    @OperationsPerInvocation(EVALUATIONS)
    public void jenetics() {
        JeneticsSearch search = new JeneticsSearch(Subject.of(instance), ++seed, objective -> {});
        search.runUntil(() -> search.evaluations() >= EVALUATIONS);
    }

    private Result solve(String optimizer) {
        Result result = relopt.solve(
                instance,
                SolveOptions.defaults()
                        .withOptimizer(optimizer)
                        .withSeed(++seed)
                        .withThreads(1)
                        .withMaxEvaluations(EVALUATIONS));
        if (result.evaluations() != EVALUATIONS) {
            throw new IllegalStateException(optimizer + " made " + result.evaluations() + " evaluations");
        }
        return result;
    }
}
