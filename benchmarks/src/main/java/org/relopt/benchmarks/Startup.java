package org.relopt.benchmarks;

import java.util.List;

/** A whole solve of a small instance, against a JVM that does nothing. */
final class Startup {
    private static final int ROUNDS = 15;
    private static final double TARGET = 10;
    private static final double TARGET_TO_BASELINE = 0.6;

    private Startup() {}

    static void measure(Bench bench) {
        Table table = new Table(
                "Start-up",
                "`relopt solve` of " + Cases.BRIDGE_5.name() + " against",
                "Its time",
                "relopt",
                "Ratio",
                "Target");
        compare(table, "`java -version`", List.of(Processes.JAVA, "-version"), TARGET);
        bench.baseline().ifPresent(baseline -> compare(table, "The baseline", solve(baseline), TARGET_TO_BASELINE));
    }

    private static List<String> solve(String relopt) {
        return List.of(relopt, "solve", Cases.BRIDGE_5.file().toString());
    }

    private static void compare(Table table, String name, List<String> other, double target) {
        // The first run makes the class archive, and the median leaves it out.
        double[] times = Timing.inTurns(
                ROUNDS,
                () -> Processes.run("", other).seconds(),
                () -> Processes.run("", solve(Processes.RELOPT)).seconds());
        double ratio = times[1] / times[0];
        table.row(name, Table.time(times[0]), Table.time(times[1]), Table.ratio(ratio), Table.atMost(target, ratio));
    }
}
