package org.relopt.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Evaluator;
import org.relopt.benchmarks.Processes.Finished;

/** Time and memory of each model on random instances of its paper's size, and of ten times that. */
final class Sizes {
    private static final String HEAP = "-Xmx512m";
    private static final double EVALUATING_SECONDS = 0.3;
    private static final String INSTANCE =
            Processes.SCRATCH.resolve("sized.yaml").toString();
    private static final String DESIGN =
            Processes.SCRATCH.resolve("sized-design.json").toString();

    private record Usual(String model, int size) {}

    private Sizes() {}

    static void measure(Bench bench) {
        Table table = new Table(
                "Ten times the usual size",
                "Model",
                "Size",
                "One evaluation",
                "`solve` for 1 s",
                "Its memory",
                "`explain`",
                "Its memory");
        for (Usual usual : List.of(
                new Usual("lccs", 10),
                new Usual("atn", 10),
                new Usual("mss-rap", 5),
                new Usual("threestate", 6),
                new Usual("complexnet", 7),
                new Usual("rbd", 12))) {
            for (int size : List.of(usual.size, 10 * usual.size)) {
                relopt("generate", usual.model, "--size=" + size, "--output", INSTANCE);
                Finished solve = relopt("solve", INSTANCE, "--time-limit=1s", "--output", DESIGN);
                Finished explain = relopt("explain", INSTANCE, "--design", DESIGN);
                table.row(
                        usual.model,
                        size,
                        Table.time(evaluation(Subject.of(bench.relopt().load(Path.of(INSTANCE))))),
                        Table.time(solve.seconds()),
                        memory(solve),
                        Table.time(explain.seconds()),
                        memory(explain));
            }
        }
    }

    private static Finished relopt(String... arguments) {
        List<String> command = new ArrayList<>(List.of(Processes.RELOPT));
        command.addAll(List.of(arguments));
        return Processes.run(HEAP, command);
    }

    private static String memory(Finished process) {
        return process.peakBytes() == 0 ? "unknown" : (process.peakBytes() >> 20) + " MiB";
    }

    /** The mean time for a random design, in the fastest pass over them. */
    private static double evaluation(Subject subject) {
        int[][] designs = subject.randomDesigns(1000);
        Evaluator<int[]> evaluator = subject.newEvaluator();
        double[] values = subject.newValues();
        double fastest = Double.POSITIVE_INFINITY;
        for (long started = System.nanoTime(); Timing.secondsSince(started) < EVALUATING_SECONDS; ) {
            fastest = Math.min(fastest, Timing.of(() -> {
                for (int[] design : designs) {
                    evaluator.evaluate(design, values);
                }
            }));
        }
        return fastest / designs.length;
    }
}
