package com.example.gated;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.relopt.api.Candidate;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;

/** A third party's random search. It notes its process in a folder, and waits until that holds a file named open. */
public final class GatedSampler implements Optimizer<GatedSampler.Parameters> {
    public record Parameters(String gate) {}

    @Override
    public String id() {
        return "gated";
    }

    @Override
    public String description() {
        return "Samples at random once it is let through.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(0);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Path gate = Path.of(parameters.gate());
        try {
            Files.writeString(gate.resolve(ProcessHandle.current().pid() + ".pid"), "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        while (!Files.exists(gate.resolve("open")) && !search.isOver()) {
            LockSupport.parkNanos(20_000_000);
        }
        search.parallel(1, worker -> {
            Candidate<G> trial = search.newCandidate();
            do {
                search.problem().encoding().randomize(trial.genome(), worker.random());
            } while (worker.evaluate(trial));
        });
    }
}
