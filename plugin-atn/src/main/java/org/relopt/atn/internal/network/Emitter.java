package org.relopt.atn.internal.network;

import java.util.Arrays;
import java.util.List;

/**
 * What one element does at one node. It is down, or it is up and sends to <em>footprints</em>, which are sets of nodes.
 *
 * @param id its number among all emitters of the network, or {@link #DERIVED}
 * @param independent whether each footprint is one link that works by itself; otherwise exactly one footprint occurs
 * @param footprints their numbers among {@link Network#footprints} of its node
 * @param chances the probability of each footprint while the element is up
 * @param targets all nodes that it can reach, rising. If it is independent, they are in the order of the footprints.
 */
public record Emitter(
        int id,
        int node,
        double down,
        double up,
        boolean independent,
        int[] footprints,
        double[] chances,
        int[] targets) {
    /** The id of an emitter that is not one of the network's. */
    public static final int DERIVED = -1;

    /** The same element, never down. */
    public Emitter perfect() {
        return new Emitter(DERIVED, node, 0, 1, independent, footprints, chances, targets);
    }

    /** The same element, always down. */
    public Emitter failed() {
        return new Emitter(DERIVED, node, 1, 0, independent, footprints, chances, targets);
    }

    /** Equal for emitters that do the same at the same node. */
    public Object behaviour() {
        return List.of(
                node,
                down,
                up,
                independent,
                Arrays.stream(footprints).boxed().toList(),
                Arrays.stream(chances).boxed().toList());
    }

    /** The number of cases, being down among them, in each of which its targets are reached independently. */
    public int modes() {
        return independent ? 2 : 1 + footprints.length;
    }

    /** The probability of a mode; mode 0 is being down. */
    public double chanceOfMode(int mode) {
        return mode == 0 ? down : independent ? up : up * chances[mode - 1];
    }
}
