package org.relopt.atn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Preparation;
import org.relopt.api.Team;

/** The tree of placements, with the strongest bounds that the network's size allows in the directions of the goal. */
final class AtnBranching implements Branching<int[]> {
    private final Network network;
    private final Optional<StateChain> chain;
    private final int mostPools;
    private final Fleet fleet;
    private final boolean wantsSuccess;
    private final boolean wantsFailure;
    private final Preparation<Supplier<Bounds>> bounds = new Preparation<>(this::planBounds);

    AtnBranching(Network network, Optional<StateChain> chain, Goal goal) {
        this(network, chain, goal, Integer.MAX_VALUE);
    }

    AtnBranching(Network network, Optional<StateChain> chain, Goal goal, int mostPools) {
        this.network = network;
        this.chain = chain;
        this.mostPools = mostPools;
        fleet = new Fleet(network);
        wantsSuccess = wantsMore(goal, "reliability", "unreliability");
        wantsFailure = wantsMore(goal, "unreliability", "reliability");
    }

    private Supplier<Bounds> planBounds(Team team) {
        Optional<Pools> pools = chain.flatMap(compiled -> Pools.finest(fleet, compiled, mostPools));
        if (chain.isEmpty() || pools.isEmpty()) {
            return () -> new EverywhereBounds(fleet, Propagator.of(network, chain), wantsSuccess, wantsFailure);
        }
        List<Prospect> prospects = new ArrayList<>();
        if (wantsSuccess) {
            prospects.add(new Prospect(fleet, chain.get(), pools.get(), true, team));
        }
        if (wantsFailure) {
            prospects.add(new Prospect(fleet, chain.get(), pools.get(), false, team));
        }
        return () -> new ChainBounds(fleet, chain.get(), pools.get(), prospects);
    }

    /** Whether the objective or a limit can favour a higher value of a probability. */
    private static boolean wantsMore(Goal goal, String metric, String complement) {
        return goal.objective().equals(goal.maximizes() ? metric : complement)
                || goal.limit(metric).map(Limit::min).orElse(0.0) > 0
                || goal.limit(complement).map(Limit::max).orElse(1.0) < 1;
    }

    @Override
    public void prepare(Team team) {
        bounds.attempt(team);
    }

    @Override
    public Cursor<int[]> newCursor() {
        boolean skipsDarkSites = !wantsFailure && !network.canBeCrowded();
        return new SiteCursor(fleet, bounds.get().get(), skipsDarkSites);
    }
}
