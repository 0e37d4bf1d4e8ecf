package org.relopt.optimizer.exhaustive;

import java.util.Locale;
import java.util.Optional;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;

/** Evaluates every design of an encoding that can be listed. */
public final class Exhaustive implements Optimizer<Exhaustive.Parameters> {
    private static final int PRIORITY = 10;
    private static final double MOST_DESIGNS = 1e10;
    private static final int PROBED_DESIGNS = 20_000;

    /** Past this count the genome is long, so that a probe is slow as well as hopeless. */
    private static final double MOST_COUNT_PROBED = 1e30;

    /** It has none. */
    public record Parameters() {}

    /** Called by the host. */
    public Exhaustive() {}

    @Override
    public String id() {
        return "exhaustive";
    }

    @Override
    public String description() {
        return "Evaluates every design, which proves the optimum of a small problem.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return fit(problem.encoding());
    }

    private static <G> Fit fit(Encoding<G> encoding) {
        Optional<Enumerable<G>> listing = encoding.enumerable();
        if (listing.isEmpty()) {
            return Fit.no("it needs a search space that can be listed");
        }
        double count = listing.get().count();
        if (count <= MOST_DESIGNS || (count <= MOST_COUNT_PROBED && endsSoon(listing.get(), encoding.create()))) {
            return Fit.exact(PRIORITY);
        }
        String size = Double.isFinite(count) ? String.format(Locale.ROOT, "up to %.1e", count) : "over 1e+308";
        return Fit.no(
                String.format(Locale.ROOT, "it lists at most %.0e designs, and there are %s", MOST_DESIGNS, size));
    }

    /** The count is only an upper bound, and may be far too high. */
    private static <G> boolean endsSoon(Enumerable<G> listing, G genome) {
        listing.first(genome);
        for (int design = 0; design < PROBED_DESIGNS; design++) {
            if (!listing.next(genome)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        new Sweep<>(search).run();
    }
}
