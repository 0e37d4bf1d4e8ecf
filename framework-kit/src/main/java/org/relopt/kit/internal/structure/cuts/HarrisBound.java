package org.relopt.kit.internal.structure.cuts;

import org.relopt.kit.internal.proof.Tolerances;

/**
 * Bounds the failure of a node's strongest design by its likeliest cuts. The system fails through a first cut, and by
 * Harris's inequality (1960) the earlier ones are no likelier to fail than if they were independent:
 *
 * <pre>F ≥ Σ_C P_C · Π_{D before C} (1 − P_{D∖C}).</pre>
 */
final class HarrisBound {
    private static final int MOST_CUTS = 48;

    /** Cuts that are rarer than this share of the cap are left out. */
    private static final double RAREST = 1e-3;

    private final CutTree<?> tree;

    /** The likeliest first. */
    private final long[] cuts = new long[MOST_CUTS];

    private final double[] chances = new double[MOST_CUTS];

    HarrisBound(CutTree<?> tree) {
        this.tree = tree;
    }

    /** It stops as soon as it passes the cap, and is 0 if it has no chance to. */
    double leastFailure(Node node, double cap) {
        int count = gather(node, RAREST * cap);
        double rest = 0;
        for (int index = 0; index < count; index++) {
            rest += chances[index];
        }
        double sum = 0;
        for (int index = 0; index < count && sum <= cap && sum + rest > cap; index++) {
            double first = chances[index];
            for (int earlier = 0; earlier < index; earlier++) {
                first *= 1 - tree.failure(cuts[earlier] & ~cuts[index], node.last);
            }
            sum += first;
            rest -= chances[index];
        }
        return Tolerances.below(sum, Tolerances.PRUNING);
    }

    private int gather(Node node, double rarest) {
        long built = Node.built(tree.strengths, node.last);
        int longest = (int) Math.min(Long.SIZE, -Math.log(rarest) / tree.weakest);
        int count = 0;
        for (long cut : tree.cuts) {
            if (Long.bitCount(cut & built) <= longest) {
                double chance = tree.failure(cut & built, node.last);
                if (chance >= rarest && (count < MOST_CUTS || chance > chances[count - 1])) {
                    count = Math.min(MOST_CUTS, count + 1);
                    int place = count - 1;
                    for (; place > 0 && chances[place - 1] < chance; place--) {
                        chances[place] = chances[place - 1];
                        cuts[place] = cuts[place - 1];
                    }
                    chances[place] = chance;
                    cuts[place] = cut & built;
                }
            }
        }
        return count;
    }
}
