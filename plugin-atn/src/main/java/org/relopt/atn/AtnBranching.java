package org.relopt.atn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Limit;

/** The tree of placements, with the strongest bounds that the network's size allows in the directions of the goal. */
final class AtnBranching implements Branching<int[]> {
    private final Fleet fleet;
    private final Supplier<Bounds> bounds;
    private final boolean skipsDarkSites;

    AtnBranching(Network network, Optional<StateChain> chain, Goal goal) {
        this(network, chain, goal, Integer.MAX_VALUE);
    }

    AtnBranching(Network network, Optional<StateChain> chain, Goal goal, int mostPools) {
        fleet = new Fleet(network);
        boolean wantsSuccess = wantsMore(goal, "reliability", "unreliability");
        boolean wantsFailure = wantsMore(goal, "unreliability", "reliability");
        skipsDarkSites = !wantsFailure && !network.canBeCrowded();
        Optional<Pools> pools = chain.flatMap(compiled -> Pools.finest(fleet, compiled, mostPools));
        if (chain.isPresent() && pools.isPresent()) {
            List<Prospect> prospects = new ArrayList<>();
            if (wantsSuccess) {
                prospects.add(new Prospect(fleet, chain.get(), pools.get(), true));
            }
            if (wantsFailure) {
                prospects.add(new Prospect(fleet, chain.get(), pools.get(), false));
            }
            bounds = () -> new ChainBounds(fleet, chain.get(), pools.get(), prospects);
        } else {
            bounds = () -> new EverywhereBounds(fleet, Propagator.of(network, chain), wantsSuccess, wantsFailure);
        }
    }

    /** Whether the objective or a limit can favour a higher value of a probability. */
    private static boolean wantsMore(Goal goal, String metric, String complement) {
        return goal.objective().equals(goal.maximizes() ? metric : complement)
                || goal.limit(metric).map(Limit::min).orElse(0.0) > 0
                || goal.limit(complement).map(Limit::max).orElse(1.0) < 1;
    }

    @Override
    public Cursor<int[]> newCursor() {
        return new SiteCursor(fleet, bounds.get(), skipsDarkSites);
    }
}
