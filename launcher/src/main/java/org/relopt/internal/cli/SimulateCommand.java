package org.relopt.internal.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.simulate.Sampling;
import org.relopt.internal.simulate.Simulation;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check one design by Monte Carlo simulation, with confidence intervals.")
final class SimulateCommand extends HostCommand {
    private static final long DEFAULT_SAMPLES = 1_000_000;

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
    private double confidence = 0.95;

    @Option(names = "--seed", paramLabel = "N", order = 32, description = "Seed of the random streams (default: 1).")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", order = 33, description = "Threads to use (default: all cores).")
    private int threads = SolveOptions.defaults().threads();

    @Option(names = "--time-limit", paramLabel = "TIME", order = 34, description = "Stop after this long, as in 10s.")
    private @Nullable Duration timeLimit;

    @Mixin
    private OutputOptions output;

    @Override
    int run(Session session) {
        return simulate(session, instance.open(session));
    }

    private <G> int simulate(Session session, OpenInstance<G> open) {
        output.check(design.inputs(open));
        Terminal terminal = session.terminal();
        Simulation simulation = Simulation.run(open, design.read(session, open), sampling(terminal));
        output.deliver(
                terminal,
                () -> SimulationText.of(open, simulation),
                simulation.tree(open),
                () -> Optional.of(SimulationText.csv(simulation)));
        return simulation.interrupted() ? ExitCode.INTERRUPTED : ExitCode.RESULT;
    }

    private Sampling sampling(Terminal terminal) {
        long unasked = timeLimit == null ? DEFAULT_SAMPLES : Sampling.MOST_SAMPLES;
        return new Sampling(
                samples == null ? unasked : samples,
                confidence,
                seed,
                SolveOptions.defaults().withThreads(threads).threads(),
                Optional.ofNullable(timeLimit),
                terminal.cancellation(),
                drawn -> terminal.progress(String.format(Locale.ROOT, "%,d samples", drawn)));
    }
}
