package org.relopt.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relopt.benchmarks.Processes.Finished;

/** The top event's probability of the Aralia fault trees, against SCRAM's decision diagrams. */
final class AgainstScram {
    /** SCRAM does not finish these in 30 s. */
    private static final Set<String> BEYOND_SCRAM = Set.of("das9701", "nus9601");

    private static final Pattern PROBABILITY = Pattern.compile("<sum-of-products[^>]* probability=\"([^\"]+)\"");
    private static final int SLOWEST = 5;

    private record Timed(Case tree, double scram, double relopt) {}

    private AgainstScram() {}

    static void measure(Bench bench) {
        Table table = new Table("Against SCRAM", "Trees", "SCRAM", "relopt", "Ratio", "Target");
        boolean installed = Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "scram")));
        if (bench.data().isEmpty() || !installed) {
            table.row("Aralia", "skipped without --data and scram");
            return;
        }
        Path folder = bench.data().get().resolve("aralia");
        List<Timed> times = new ArrayList<>();
        for (Case tree : Cases.inFolder(folder, ".xml")) {
            if (!BEYOND_SCRAM.contains(tree.name())) {
                times.add(both(bench, tree));
            }
        }
        double scram = times.stream().mapToDouble(Timed::scram).sum();
        row(
                table,
                "All " + times.size() + ", relopt in one JVM",
                scram,
                times.stream().mapToDouble(Timed::relopt).sum(),
                2);
        times.sort(Comparator.comparingDouble(Timed::scram).reversed());
        for (Timed slow : times.subList(0, Math.min(SLOWEST, times.size()))) {
            double[] medians = Timing.inTurns(
                    3,
                    () -> scram(slow.tree()).seconds(),
                    () -> whole(slow.tree().file(), "-Xmx1g"));
            row(table, slow.tree().name() + ", whole processes", medians[0], medians[1], 1);
        }
        double hard = whole(folder.resolve("das9701.xml"), "-Xmx4g");
        table.row("das9701, 4 GiB", "", Table.time(hard), "", Table.verdict("10 s", hard <= 10));
    }

    private static Timed both(Bench bench, Case tree) {
        Timing.awaitIdle();
        Finished scram = scram(tree);
        long started = System.nanoTime();
        double found = bench.relopt()
                .evaluate(bench.relopt().load(tree.file()), List.of())
                .metric("unreliability");
        double seconds = Timing.secondsSince(started);
        Matcher printed = PROBABILITY.matcher(scram.output());
        if (!printed.find() || Math.abs(Double.parseDouble(printed.group(1)) - found) > 1e-5 * found) {
            throw new IllegalStateException("SCRAM does not give " + found + " for " + tree.name());
        }
        return new Timed(tree, scram.seconds(), seconds);
    }

    private static Finished scram(Case tree) {
        return Processes.run(
                "",
                List.of(
                        "scram",
                        "--bdd",
                        "--probability",
                        "true",
                        "-l",
                        "1",
                        tree.file().toString()));
    }

    private static double whole(Path tree, String heap) {
        return Processes.run(heap, List.of(Processes.RELOPT, "evaluate", tree.toString()))
                .seconds();
    }

    private static void row(Table table, String name, double scram, double relopt, double target) {
        table.row(
                name,
                Table.time(scram),
                Table.time(relopt),
                Table.ratio(scram / relopt),
                Table.atLeast(target, scram / relopt));
    }
}
