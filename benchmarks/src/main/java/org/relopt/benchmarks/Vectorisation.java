package org.relopt.benchmarks;

/** Confirms that the JIT vectorises the kernels, by running them with its vectoriser switched off as well. */
final class Vectorisation {
    private Vectorisation() {}

    static void measure(Bench bench) {
        Table table = new Table("Vectorisation", "Work", "As shipped", "`-XX:-UseSuperWord`", "Ratio");
        compare(table, "Convolutions: a design of ", EvaluatorBenchmark.class, "whole", Cases.FINE_GRID);
        compare(table, "Batches of diagram passes: the bounds of ", BoundBenchmark.class, "prepare", Cases.GRID);
    }

    private static void compare(Table table, String work, Class<?> benchmark, String method, Case problem) {
        double vector = Timing.jmh(benchmark, method, problem);
        double scalar = Timing.jmh(benchmark, method, problem, "-XX:-UseSuperWord");
        table.row(work + problem.name(), Table.time(vector), Table.time(scalar), Table.ratio(scalar / vector));
    }
}
