package org.relopt.benchmarks;

/** Confirms that the JIT vectorises the kernels, by running them with its vectoriser switched off as well. */
final class Vectorisation {
    private Vectorisation() {}

    static void measure(Bench bench) {
        Table table = new Table("Vectorisation", "Work", "As shipped", "`-XX:-UseSuperWord`", "Ratio");
        compare(table, "Convolutions: a design of ", "convolve", Cases.FINE_GRID);
        compare(table, "Batches of diagram passes: the bounds of ", "prepareBounds", Cases.GRID);
    }

    private static void compare(Table table, String work, String method, Case problem) {
        double vector = Timing.jmh(KernelBenchmark.class, method, problem);
        double scalar = Timing.jmh(KernelBenchmark.class, method, problem, "-XX:-UseSuperWord");
        table.row(work + problem.name(), Table.time(vector), Table.time(scalar), Table.ratio(scalar / vector));
    }
}
