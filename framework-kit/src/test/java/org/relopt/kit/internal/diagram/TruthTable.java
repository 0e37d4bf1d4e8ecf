package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

/** A block's value in every state, straight from the definitions. Bit g of a state is set while group g works. */
final class TruthTable {
    final int groups;
    final boolean[] works;

    TruthTable(Block block, int groups) {
        this.groups = groups;
        works = new boolean[1 << groups];
        for (int state = 0; state < works.length; state++) {
            works[state] = works(block, state);
        }
    }

    static boolean works(Block block, int state) {
        if (block.kind() == Block.Kind.NETWORK) {
            return connects(block.network().orElseThrow(), state);
        }
        int working = 0;
        for (Block part : block.parts()) {
            working += works(part, state) ? 1 : 0;
        }
        return switch (block.kind()) {
            case GROUP -> (state >> block.group() & 1) == 1;
            case NOT -> working == 0;
            case XOR -> (block.parts().size() - working) % 2 == 0;
            default -> working >= block.required();
        };
    }

    private static boolean connects(Network network, int state) {
        BitSet down = new BitSet();
        network.nodes().forEach(node -> down.set(node.number(), !works(node.block(), state)));
        List<Network.Link> open = new ArrayList<>(network.links());
        open.removeIf(link -> down.get(link.from()) || down.get(link.to()) || !works(link.block(), state));
        BitSet reached = new BitSet();
        reached.set(network.terminals().get(0), !down.get(network.terminals().get(0)));
        for (int before = 0; before < reached.cardinality(); ) {
            before = reached.cardinality();
            for (Network.Link link : open) {
                if (reached.get(link.from()) || (!link.directed() && reached.get(link.to()))) {
                    reached.set(link.from());
                    reached.set(link.to());
                }
            }
        }
        return network.terminals().stream().allMatch(reached::get);
    }

    double probability(boolean outcome, double[] odds) {
        double total = 0;
        for (int state = 0; state < works.length; state++) {
            double product = works[state] == outcome ? 1 : 0;
            for (int group = 0; group < groups && product > 0; group++) {
                product *= odds[2 * group + (state >> group & 1)];
            }
            total += product;
        }
        return total;
    }

    /** The minimal paths, or the minimal cuts. */
    Set<List<Integer>> minimalSets(boolean paths) {
        Set<List<Integer>> sets = new HashSet<>();
        boolean[] holdsOne = new boolean[works.length];
        for (int set = 0; set < works.length; set++) {
            List<Integer> members = new ArrayList<>();
            for (int group = 0; group < groups; group++) {
                if ((set >> group & 1) == 1) {
                    members.add(group);
                    holdsOne[set] |= holdsOne[set ^ (1 << group)];
                }
            }
            if (!holdsOne[set] && works[paths ? set : works.length - 1 - set] == paths) {
                holdsOne[set] = true;
                sets.add(members);
            }
        }
        return sets;
    }
}
