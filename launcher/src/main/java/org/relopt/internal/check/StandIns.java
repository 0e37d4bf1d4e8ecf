package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.List;
import java.util.function.Consumer;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;

/**
 * Tests lists of options for completeness at any size. A list may lack a feasible design's own option only if it has
 * one that is no worse, so some listed option must be able to stand in for each part of the design. That takes a sum of
 * the lists' lengths, where enumeration takes their product.
 */
final class StandIns {
    private StandIns() {}

    /**
     * @param noun what has options, such as "stage"
     * @param lists by part, what writes each option into a genome
     * @param most a list of this length was cut short
     */
    static <G> void exist(Specimen<G> specimen, String noun, List<List<Consumer<G>>> lists, int most) {
        Evaluator<G> evaluator = specimen.goalEvaluator();
        boolean settled = true;
        for (Candidate<G> witness : specimen.witnesses()) {
            for (int index = 0; index < lists.size(); index++) {
                int part = index;
                boolean found = hasStandIn(specimen, evaluator, witness, lists.get(part));
                require(
                        found || lists.get(part).size() >= most,
                        () -> "no mix of the " + noun + "s' options is as good as "
                                + specimen.describe(witness.genome()) + ": " + noun + " " + part
                                + " lists neither that design's option nor one that is no worse");
                settled &= found;
            }
        }
        if (!settled) {
            throw new Inconclusive("a " + noun + " of " + specimen + " has too many options to list");
        }
        specimen.requireWitnesses();
    }

    private static <G> boolean hasStandIn(
            Specimen<G> specimen, Evaluator<G> evaluator, Candidate<G> witness, List<Consumer<G>> options) {
        G trial = specimen.encoding.create();
        // Finding the design's own option takes no evaluation.
        for (boolean evaluating : new boolean[] {false, true}) {
            for (Consumer<G> option : options) {
                specimen.encoding.copy(witness.genome(), trial);
                option.accept(trial);
                if (evaluating
                        ? specimen.isNoWorse(specimen.values(evaluator, trial), witness.values())
                        : specimen.encoding.same(trial, witness.genome())) {
                    return true;
                }
            }
        }
        return false;
    }
}
