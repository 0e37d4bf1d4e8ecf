package org.relopt.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.relopt.internal.input.Records;

/** Runs whole processes, on the JDK that runs the benchmarks. */
final class Processes {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String RELOPT =
            Cases.ROOT.resolve("launcher/distribution/target/relopt/bin/relopt").toString();
    /** For files that are of no use afterwards. */
    static final Path SCRATCH = Cases.ROOT.resolve("benchmarks/target");

    private static final long POLL_MILLIS = 20;

    private Processes() {}

    /**
     * A process that ended well.
     *
     * @param peakBytes its largest resident size that was seen; 0 except on Linux
     */
    record Finished(double seconds, long peakBytes, String output) {}

    /** What {@code relopt solve} printed. The bound is NaN if there is none. */
    record Solved(boolean proved, double objective, double bound, double seconds) {
        double gap() {
            return Math.abs(objective - bound) / Math.max(objective, bound);
        }
    }

    /** Solves in a new process with 1 GiB of heap, so the search time includes loading classes and a cold JIT. */
    static Solved solve(Bench bench, Case problem, String... options) {
        return solve(RELOPT, bench, problem, options);
    }

    static Solved solve(String relopt, Bench bench, Case problem, String... options) {
        List<String> command = new ArrayList<>(List.of(relopt, "solve", "--json"));
        command.addAll(problem.arguments());
        command.addAll(List.of(options));
        Map<?, ?> result = (Map<?, ?>) Records.parseTree(run("-Xmx1g", command).output());
        Map<?, ?> metrics = (Map<?, ?>) Objects.requireNonNull(result.get("metrics"));
        return new Solved(
                "optimal".equals(result.get("status")),
                number(
                        metrics,
                        metrics.containsKey("objective")
                                ? "objective"
                                : bench.load(problem).goal().objective()),
                number(result, "bound"),
                number(result, "seconds"));
    }

    /** One metric of the system as it stands. */
    static double metric(Finished evaluation, String name) {
        Map<?, ?> result = (Map<?, ?>) Records.parseTree(evaluation.output());
        return number((Map<?, ?>) Objects.requireNonNull(result.get("metrics")), name);
    }

    private static double number(Map<?, ?> tree, String key) {
        return tree.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    static Finished run(String javaOptions, List<String> command) {
        return run(javaOptions, command, 0);
    }

    static Finished run(String javaOptions, List<String> command, int exitCode) {
        Path output = SCRATCH.resolve("process.out");
        Path errors = SCRATCH.resolve("process.err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("RELOPT_JAVA_OPTS", javaOptions);
        try {
            long started = System.nanoTime();
            Process process = builder.start();
            long peak = 0;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakBytes(process));
            }
            double seconds = Timing.secondsSince(started);
            if (process.exitValue() != exitCode) {
                throw new IllegalStateException(
                        command + " exited " + process.exitValue() + ": " + Files.readString(errors));
            }
            return new Finished(seconds, peak, Files.readString(output));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException stop) {
            throw new IllegalStateException(stop);
        }
    }

    private static long peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
