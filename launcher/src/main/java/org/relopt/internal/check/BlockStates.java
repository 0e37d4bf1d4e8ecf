package org.relopt.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

/** The states of a monotone block, by plain enumeration. It shares no code with any model's evaluator. */
final class BlockStates {
    private static final int MOST_CASES = 5_000;

    private final Block system;
    private final boolean[] working;
    private final List<Case> cases = new ArrayList<>();

    /** The states of the first groups, which settle that of the system. */
    private record Case(boolean[] working, boolean works) {}

    private BlockStates(Block system, int groups) {
        this.system = system;
        working = new boolean[groups];
    }

    /** Nothing if there are too many. */
    static Optional<BlockStates> of(Block system, int groups) {
        BlockStates states = new BlockStates(system, groups);
        return states.split(0) ? Optional.of(states) : Optional.empty();
    }

    private boolean split(int settled) {
        boolean atWorst = worksWithRest(settled, false);
        if (atWorst == worksWithRest(settled, true)) {
            cases.add(new Case(Arrays.copyOf(working, settled), atWorst));
            return cases.size() <= MOST_CASES;
        }
        working[settled] = false;
        boolean few = split(settled + 1);
        working[settled] = true;
        return few && split(settled + 1);
    }

    private boolean worksWithRest(int settled, boolean rest) {
        Arrays.fill(working, settled, working.length, rest);
        return works(system, new IdentityHashMap<>());
    }

    private boolean works(Block block, IdentityHashMap<Block, Boolean> known) {
        Boolean works = known.get(block);
        if (works == null) {
            Check.require(
                    block.group() < working.length,
                    () -> "the system names group " + block.group() + " of " + working.length);
            works = switch (block.kind()) {
                case GROUP -> working[block.group()];
                case NETWORK -> connects(block.network().orElseThrow(), known);
                default ->
                    block.parts().stream().filter(part -> works(part, known)).count() >= block.required();
            };
            known.put(block, works);
        }
        return works;
    }

    private boolean connects(Network network, IdentityHashMap<Block, Boolean> known) {
        Set<Integer> down = new HashSet<>();
        network.nodes().stream().filter(node -> !works(node.block(), known)).forEach(node -> down.add(node.number()));
        Set<Integer> reached = new HashSet<>(network.terminals().subList(0, 1));
        for (int before = 0; reached.size() > before; ) {
            before = reached.size();
            for (Network.Link link : network.links()) {
                boolean fed = reached.contains(link.from()) || (!link.directed() && reached.contains(link.to()));
                if (fed && !down.contains(link.from()) && !down.contains(link.to()) && works(link.block(), known)) {
                    reached.add(link.from());
                    reached.add(link.to());
                }
            }
        }
        reached.removeAll(down);
        return reached.containsAll(network.terminals());
    }

    /** The probability that the system works, or that it does not, from those of the groups. */
    double probability(boolean works, double[] success, double[] failure) {
        double total = 0;
        for (Case each : cases) {
            double chance = each.works == works ? 1 : 0;
            for (int group = 0; group < each.working.length && chance > 0; group++) {
                chance *= each.working[group] ? success[group] : failure[group];
            }
            total += chance;
        }
        return total;
    }
}
