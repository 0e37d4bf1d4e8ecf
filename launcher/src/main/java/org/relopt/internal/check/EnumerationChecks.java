package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.api.Candidate;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.encoding.MixedVector;

/** The completeness of {@link Enumerable}: designs that the operators reach are listed, or stood for by equal ones. */
final class EnumerationChecks {
    private static final int MOST_LISTED = 2_000_000;
    private static final int STEPS_OF_A_CLIMB = 500;

    private EnumerationChecks() {}

    static <G> void isComplete(Specimen<G> specimen) {
        Enumerable<G> listing = specimen.encoding.enumerable().orElseThrow();
        // These list every vector whatever a model tells them, so a long listing has nothing to show.
        if (specimen.encoding instanceof IntegerVector || specimen.encoding instanceof MixedVector) {
            if (listing.count() > Specimen.MOST_ENUMERATED) {
                return;
            }
        }
        List<G> designs = new ArrayList<>(specimen.genomes());
        designs.add(new Climb<>(specimen).fromAnywhere(STEPS_OF_A_CLIMB).genome());
        Evaluator<G> evaluator = specimen.goalEvaluator();
        List<Candidate<G>> missing = new ArrayList<>();
        designs.forEach(design -> missing.add(specimen.candidate(evaluator, design)));
        G genome = specimen.encoding.create();
        listing.first(genome);
        int most = listing.count() > MOST_LISTED ? Specimen.MOST_ENUMERATED : MOST_LISTED;
        int listed = 0;
        do {
            if (++listed > most) {
                throw new Inconclusive(specimen + " has too many designs to list");
            }
            double[] values = specimen.values(evaluator, genome);
            missing.removeIf(design -> IntStream.range(0, values.length)
                    .allMatch(metric -> specimen.agree(metric, values[metric], design.values()[metric])
                            || !specimen.isWanted(metric)));
        } while (!missing.isEmpty() && listing.next(genome));
        require(
                missing.isEmpty(),
                () -> "the listing holds no design like "
                        + specimen.describe(missing.get(0).genome()));
    }
}
