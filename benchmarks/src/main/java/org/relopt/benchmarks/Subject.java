package org.relopt.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Evaluator;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;

/** An instance opened without the host, as a peer or a bare loop uses it. */
record Subject(Instance instance, Problem<int[], ?> problem, Ranking ranking) {
    /** Opens it afresh, so nothing is cached yet. */
    static Subject of(Instance instance) {
        Problem<int[], ?> problem = open(instance.model(), instance);
        return new Subject(instance, problem, new Ranking(problem.metrics(), instance.goal()));
    }

    static Subject named(String name) {
        try (Relopt relopt = Relopt.open()) {
            return of(new Bench(relopt, Optional.empty(), Optional.empty()).load(Cases.named(name)));
        }
    }

    @SuppressWarnings("unchecked") // The genomes of all five built-in models are arrays of int.
    private static <I extends Record> Problem<int[], ?> open(Model<I, ?> model, Instance instance) {
        return (Problem<int[], ?>) model.open(model.instanceType().cast(instance.fields()), instance.goal());
    }

    /** For the metrics that the goal needs, as in a search. */
    Evaluator<int[]> newEvaluator() {
        return problem.evaluator(ranking.wanted());
    }

    double[] newValues() {
        return new double[problem.metrics().size()];
    }

    /** Always the same ones. */
    int[][] randomDesigns(int count) {
        RandomGenerator random = new SplittableRandom(1);
        int[][] designs = new int[count][];
        for (int index = 0; index < count; index++) {
            designs[index] = problem.encoding().create();
            problem.encoding().randomize(designs[index], random);
        }
        return designs;
    }

    <R> List<R> rows(int[] genome, Class<R> type) {
        return problem.rows(genome).stream().map(type::cast).toList();
    }
}
