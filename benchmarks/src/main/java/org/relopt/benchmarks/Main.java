package org.relopt.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.Relopt;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs each benchmark in a JVM of its own, so that what the JIT learnt from one does not slow the next. */
@Command(name = "benchmarks/run", description = "Measures relopt, and prints Markdown tables.")
public final class Main implements Callable<Integer> {
    private static final Map<String, Consumer<Bench>> BENCHMARKS = new LinkedHashMap<>();

    static {
        BENCHMARKS.put("startup", Startup::measure);
        BENCHMARKS.put("proofs", Proofs::measure);
        BENCHMARKS.put("census", Census::measure);
        BENCHMARKS.put("scram", AgainstScram::measure);
        BENCHMARKS.put("grids", Grids::measure);
        BENCHMARKS.put("bounds", Bounds::measure);
        BENCHMARKS.put("or-tools", AgainstOrTools::measure);
        BENCHMARKS.put("jenetics", TimeToOptimum::measure);
        BENCHMARKS.put("success", SuccessRates::measure);
        BENCHMARKS.put("evaluators", Evaluators::measure);
        BENCHMARKS.put("loops", SearchLoops::measure);
        BENCHMARKS.put("allocation", SteadyAllocation::measure);
        BENCHMARKS.put("vectors", Vectorisation::measure);
        BENCHMARKS.put("threads", TwoThreads::measure);
        BENCHMARKS.put("sizes", Sizes::measure);
    }

    /** The names, for the help text. */
    static final class Names extends ArrayList<String> {
        Names() {
            super(BENCHMARKS.keySet());
        }
    }

    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    private List<String> names = new Names();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of third-party instances. Without it, their rows are skipped.")
    private @Nullable Path data;

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "The bin/relopt of an earlier release, to run beside this one in startup, proofs and grids.")
    private @Nullable String baseline;

    @Option(names = "--here", hidden = true)
    private boolean here;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!BENCHMARKS.keySet().containsAll(names)) {
            System.err.println("unknown benchmark among " + names + "; choose from " + BENCHMARKS.keySet());
            return CommandLine.ExitCode.USAGE;
        }
        if (data != null && !Cases.fyffe(data).get(0).file().toFile().isFile()) {
            System.err.println("--data " + data + " holds no fyffe.json; docs/performance.md lists what it needs");
            return CommandLine.ExitCode.USAGE;
        }
        if (here) {
            try (Relopt relopt = Relopt.open()) {
                Bench bench = new Bench(relopt, Optional.ofNullable(data), Optional.ofNullable(baseline));
                names.forEach(
                        name -> Objects.requireNonNull(BENCHMARKS.get(name)).accept(bench));
            }
            return CommandLine.ExitCode.OK;
        }
        System.out.printf(
                "Java %s on %s %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        int code = CommandLine.ExitCode.OK;
        for (String name : names) {
            code = Math.max(code, fork(name));
        }
        return code;
    }

    private int fork(String name) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Processes.JAVA, "-Xmx1g", "-XX:+UseSerialGC"));
        command.add("-D" + Cases.ROOT_PROPERTY + "=" + Cases.ROOT);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "--here", name));
        if (data != null) {
            command.add("--data=" + data);
        }
        if (baseline != null) {
            command.add("--baseline=" + baseline);
        }
        long started = System.nanoTime();
        int code = new ProcessBuilder(command).inheritIO().start().waitFor();
        System.err.printf("%s took %.0f s%n", name, Timing.secondsSince(started));
        return code;
    }
}
