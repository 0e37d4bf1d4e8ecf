package org.relopt.distribution.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.relopt.api.Candidate;
import org.relopt.api.Default;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Search;

/** A researcher's optimizer: the best of some random designs. It fails while the file {@code fuse} exists. */
public final class Sampler implements Optimizer<Sampler.Parameters> {
    public record Parameters(
            @Default("1") @Range(min = 1) int samples,
            @Default("0") double idle,
            Optional<String> fuse) {}

    @Override
    public String id() {
        return "sampler";
    }

    @Override
    public String description() {
        return "Tries random designs.";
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
        if (parameters.fuse().map(Path::of).filter(Files::exists).isPresent()) {
            throw new IllegalStateException("the fuse blew");
        }
        search.parallel(1, worker -> {
            Candidate<G> trial = search.newCandidate();
            int left = parameters.samples();
            do {
                search.problem().encoding().randomize(trial.genome(), worker.random());
            } while (worker.evaluate(trial) && --left > 0);
        });
    }
}
