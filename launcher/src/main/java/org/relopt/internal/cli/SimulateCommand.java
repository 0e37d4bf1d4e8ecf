package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.operations.Load;
import org.relopt.internal.operations.Simulate;
import org.relopt.internal.simulate.Sampling;
import org.relopt.internal.simulate.Simulation;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.text.SimulationText;
import org.relopt.solve.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check one design by Monte Carlo simulation, with confidence intervals.")
final class SimulateCommand extends HostCommand {

    @Mixin
    private InstanceOptions instance;

    @Mixin
    private DesignOption design;

    @Option(
            names = "--samples",
            paramLabel = "N",
            order = 30,
            description = "How many histories to draw (default: a million, or all that --time-limit allows).")
    private @Nullable Long samples;

    @Option(names = "--confidence", paramLabel = "LEVEL", order = 31, description = "Of the intervals (default: 0.95).")
    private double confidence = Sampling.USUAL_CONFIDENCE;

    @Option(names = "--seed", paramLabel = "N", order = 32, description = "Seed of the random streams (default: 1).")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", order = 33, description = "Threads to use (default: all cores).")
    private int threads = SolveOptions.defaults().threads();

    @Option(names = "--time-limit", paramLabel = "TIME", order = 34, description = "Stop after this long, as in 10s.")
    private @Nullable Duration timeLimit;

    @Mixin
    private OutputOptions output;

    @Inject
    Load load;

    @Inject
    Simulate simulate;

    @Override
    int run(Session session) {
        OpenInstance<?> open = instance.open(load);
        output.check(design.inputs(open));
        Terminal terminal = session.terminal();
        Simulation simulation = simulate.run(open, design.given(), sampling(terminal));
        output.deliver(
                terminal,
                () -> SimulationText.of(simulation),
                simulation.toMap(),
                () -> Optional.of(SimulationText.csv(simulation)));
        return simulation.interrupted() ? ExitCode.INTERRUPTED : ExitCode.RESULT;
    }

    private Sampling sampling(Terminal terminal) {
        SolveOptions options =
                SolveOptions.defaults().withSeed(seed).withThreads(threads).withCancellation(terminal.cancellation());
        return Sampling.of(
                Optional.ofNullable(samples),
                confidence,
                timeLimit == null ? options : options.withTimeLimit(timeLimit),
                drawn -> terminal.progress(String.format(Locale.ROOT, "%,d samples", drawn)));
    }
}
