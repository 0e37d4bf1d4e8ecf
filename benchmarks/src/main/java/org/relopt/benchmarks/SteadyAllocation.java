package org.relopt.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relopt.Instance;
import org.relopt.solve.Cancellation;
import org.relopt.solve.SolveOptions;

/** The bytes that a running search allocates for each evaluation, as the JVM counts them for its thread. */
final class SteadyAllocation {
    private static final List<String> OPTIMIZERS =
            List.of("annealing", "vns", "tabu", "genitor", "genetic", "ant-colony");
    /** Reports of progress, a tenth of a second apart, between which it counts. Caches fill before the first. */
    private static final int FIRST_REPORT = 2;

    private static final int LAST_REPORT = 4;

    private record Sample(long bytes, long evaluations) {}

    private SteadyAllocation() {}

    static void measure(Bench bench) {
        Table table = new Table(
                "Bytes allocated for each evaluation",
                Stream.of(List.of("Instance"), OPTIMIZERS, List.of("Target"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        for (Case problem : Cases.ONE_OF_EACH_MODEL) {
            Instance instance = bench.load(problem);
            List<Double> bytes = OPTIMIZERS.stream()
                    .map(optimizer -> perEvaluation(bench, instance, optimizer))
                    .toList();
            List<Object> cells = new ArrayList<>(List.of(problem.name()));
            bytes.forEach(amount -> cells.add(Table.digits(Math.rint(100 * amount) / 100, 2)));
            cells.add(Table.verdict("0, to the nearest byte", bytes.stream().allMatch(amount -> amount < 0.5)));
            table.row(cells.toArray());
        }
    }

    private static double perEvaluation(Bench bench, Instance instance, String optimizer) {
        List<Sample> samples = new ArrayList<>();
        Cancellation enough = new Cancellation();
        bench.relopt()
                .solve(
                        instance,
                        SolveOptions.defaults()
                                .withOptimizer(optimizer)
                                .withParameter("runs", 1)
                                .withThreads(1)
                                .withMaxEvaluations(1L << 40)
                                .withCancellation(enough)
                                .withListener(progress -> {
                                    samples.add(new Sample(bytesOfSearchThreads(), progress.evaluations()));
                                    if (samples.size() > LAST_REPORT) {
                                        enough.cancel();
                                    }
                                }));
        Sample first = samples.get(FIRST_REPORT);
        Sample last = samples.get(LAST_REPORT);
        if (first.bytes == 0) {
            throw new IllegalStateException("The search's thread was not found");
        }
        return (double) (last.bytes - first.bytes) / (last.evaluations - first.evaluations);
    }

    private static long bytesOfSearchThreads() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Stream.of(threads.dumpAllThreads(false, false, 0))
                .filter(thread -> thread.getThreadName().startsWith("relopt-search"))
                .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.getThreadId()))
                .sum();
    }
}
