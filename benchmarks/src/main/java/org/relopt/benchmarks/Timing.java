package org.relopt.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The ways of measuring. Every time is in seconds. */
final class Timing {
    private static final TimeValue ITERATION = TimeValue.milliseconds(200);

    /** Longer than the 10 ms in which Linux counts a process's time. */
    private static final long IDLE_NANOS = 15_000_000;

    private Timing() {}

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static double of(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return secondsSince(started);
    }

    /** Waits until this JVM uses no processor, so that the JIT's backlog is not charged to what is measured next. */
    static void awaitIdle() {
        for (Optional<Duration> before = Optional.empty(), now = cpuTime(); !now.equals(before); now = cpuTime()) {
            before = now;
            LockSupport.parkNanos(IDLE_NANOS);
        }
    }

    private static Optional<Duration> cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration();
    }

    /** Of an even number of values, the lower of the middle two. */
    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[(values.length - 1) / 2];
    }

    /** The median of each measurement. They take turns, so a change in the machine's load affects all alike. */
    static double[] inTurns(int rounds, DoubleSupplier... measurements) {
        double[][] samples = new double[measurements.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int index = 0; index < measurements.length; index++) {
                samples[index][round] = measurements[index].getAsDouble();
            }
        }
        return Arrays.stream(samples).mapToDouble(Timing::median).toArray();
    }

    /** One operation of a JMH benchmark on a case, in a new JVM: the median of five iterations, after five to warm up. */
    static double jmh(Class<?> type, String method, Case problem, String... jvmOptions) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(Pattern.quote(type.getName() + "." + method) + "$")
                            .param("name", problem.name())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.SECONDS)
                            .forks(1)
                            .jvmArgsAppend(jvmOptions)
                            .warmupIterations(5)
                            .warmupTime(ITERATION)
                            .measurementIterations(5)
                            .measurementTime(ITERATION)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        } catch (RunnerException failure) {
            throw new IllegalStateException(method + " failed on " + problem.name(), failure);
        }
    }
}
