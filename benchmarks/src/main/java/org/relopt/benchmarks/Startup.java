package org.relopt.benchmarks;

import java.util.List;

/** A whole solve of a small instance, against a JVM that does nothing. */
final class Startup {
    private static final int ROUNDS = 15;
    private static final double TARGET = 12;

    private Startup() {}

    static void measure(Bench bench) {
        List<String> solve =
                List.of(Processes.RELOPT, "solve", Cases.BRIDGE_5.file().toString());
        // The first run makes the class archive.
        Processes.run("", solve);
        double[] times = Timing.inTurns(
                ROUNDS,
                () -> Processes.run("", List.of(Processes.JAVA, "-version")).seconds(),
                () -> Processes.run("", solve).seconds());
        Table table = new Table("Start-up", "Whole process", "Time", "`java -version`", "Ratio", "Target");
        double ratio = times[1] / times[0];
        table.row(
                "`relopt solve` of " + Cases.BRIDGE_5.name(),
                Table.time(times[1]),
                Table.time(times[0]),
                Table.ratio(ratio),
                Table.atMost(TARGET, ratio));
    }
}
