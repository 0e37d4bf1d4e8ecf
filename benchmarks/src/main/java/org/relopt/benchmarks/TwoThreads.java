package org.relopt.benchmarks;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.IntConsumer;
import org.relopt.Instance;
import org.relopt.internal.cli.CommandLineApp;
import org.relopt.internal.cli.Terminal;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** The same work on one thread and on two. The JVM is warm, or its compiler would use the second core in both. */
final class TwoThreads {
    private static final double TARGET = 1.7;
    private static final int ROUNDS = 3;

    private TwoThreads() {}

    static void measure(Bench bench) {
        Table table = new Table("Two threads", "Work", "One thread", "Two threads", "Ratio", "Target");
        Instance line = bench.load(Cases.LCCS_50);
        SolveOptions annealing =
                SolveOptions.defaults().withOptimizer("annealing").withMaxEvaluations(8_000_000);
        compare(
                table,
                "annealing on " + Cases.LCCS_50.name(),
                threads -> bench.relopt().solve(line, annealing.withThreads(threads)));
        compare(table, "Proof of " + Cases.LCCS_18.name(), threads -> prove(bench, Cases.LCCS_18, threads));
        compare(table, "The study `pipeline-metaheuristics`", TwoThreads::study);
    }

    private static void prove(Bench bench, Case problem, int threads) {
        SolveOptions options =
                SolveOptions.defaults().withOptimizer("branch-and-bound").withThreads(threads);
        if (bench.relopt().solve(bench.load(problem), options).status() != Status.OPTIMAL) {
            throw new IllegalStateException(problem.name() + " was not proved");
        }
    }

    private static void study(int threads) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        String study = Cases.ROOT
                .resolve("examples/studies/pipeline-metaheuristics.yaml")
                .toString();
        int code = new CommandLineApp(new Terminal(nowhere, nowhere, false), List.of())
                .run("compare", study, "--max-evaluations=50000", "--threads=" + threads);
        if (code != 0) {
            throw new IllegalStateException("The study exited " + code);
        }
    }

    private static void compare(Table table, String name, IntConsumer work) {
        work.accept(1);
        work.accept(2);
        double[] times =
                Timing.inTurns(ROUNDS, () -> Timing.of(() -> work.accept(1)), () -> Timing.of(() -> work.accept(2)));
        double ratio = times[0] / times[1];
        table.row(name, Table.time(times[0]), Table.time(times[1]), Table.ratio(ratio), Table.atLeast(TARGET, ratio));
    }
}
