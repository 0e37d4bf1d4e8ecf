package org.relopt.kit.internal.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relopt.api.TooLargeException;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.diagram.formula.Nesting;
import org.relopt.kit.internal.diagram.network.NetworkPlan;

/** The diagram of one module over its parts, built when something first needs it. */
final class ModuleDiagram {
    /** Up to this many nodes of a network, each pass keeps a value for every one. */
    static final int MOST_FLAT_NODES = 1 << 18;

    /** Below this effort, a network is stored in a few milliseconds. */
    private static final double WORTH_PASSING = 1e5;

    /** Storing a network costs about as much as this many passes through it. */
    private static final int PASSES_BEFORE_STORING = 2;

    /** A network that is too large to store is refused after so many evaluations. */
    private static final int MOST_PASSES = 8;

    final Block logic;

    /** For each part, its group, or the complement (~) of its place among the modules. */
    final int[] parts;

    /** Present if the module is a network with one level for each part. */
    private @Nullable Direct direct;

    private boolean planned;
    private @Nullable DecisionDiagram levels;
    private @Nullable Bdd bdd;
    private @Nullable TooLargeException refusal;

    private record Direct(NetworkPlan plan, int[] parts) {}

    ModuleDiagram(Block logic, int[] parts) {
        this.logic = logic;
        this.parts = parts;
    }

    private synchronized @Nullable Direct direct() {
        if (!planned && logic.kind() == Block.Kind.NETWORK) {
            NetworkPlan plan = new NetworkPlan(logic.network().orElseThrow());
            List<Block> blocks = plan.blocks();
            int[] order = new int[blocks.size()];
            boolean plain = order.length == parts.length;
            for (int level = 0; level < order.length; level++) {
                order[level] = blocks.get(level).group();
                plain &= order[level] >= 0;
            }
            direct = plain ? new Direct(plan, order) : null;
        }
        planned = true;
        return direct;
    }

    /** Builds the diagram if need be, and returns its number of nodes. */
    synchronized int size() {
        if (refusal != null) {
            throw refusal;
        }
        if (levels != null) {
            return levels.size();
        }
        try {
            Direct network = direct();
            if (network != null) {
                levels = NetworkLevels.store(network.plan, network.parts);
                return levels.size();
            }
            if (bdd == null) {
                bdd = Nesting.recurse(Nesting.items(logic), () -> OrderRace.compile(new Circuit(logic, parts.length)));
            }
            return bdd.size() - 2;
        } catch (TooLargeException tooLarge) {
            refusal = tooLarge;
            throw tooLarge;
        }
    }

    /** The diagram in levels, if it was built so. */
    synchronized @Nullable DecisionDiagram levels() {
        size();
        return levels;
    }

    synchronized Bdd bdd() {
        size();
        if (bdd == null) {
            bdd = Bdd.of(Objects.requireNonNull(levels));
        }
        return bdd;
    }

    DiagramPass newPass() {
        DecisionDiagram stored = levels();
        return stored != null && stored.size() > MOST_FLAT_NODES
                ? new LevelPass(stored)
                : new FlatPass(bdd(), parts.length);
    }

    /** Whether a few evaluations are quicker without a stored diagram. */
    synchronized boolean isWorthPassing() {
        Direct network = direct();
        return network != null && levels == null && network.plan.effort() > WORTH_PASSING;
    }

    DiagramPass newOneOffPass() {
        Direct network = direct();
        return network != null && isWorthPassing() ? new OneOffPass(network) : newPass();
    }

    /** The module's failure, success and {@link Slope}, for one evaluation. */
    double[] withSlope(double[] odds, double[] rates) {
        Direct network = direct();
        if (network != null && isWorthPassing()) {
            return NetworkLevels.pass(network.plan, network.parts, odds, rates);
        }
        PartImportance local = new PartImportance(bdd(), parts.length);
        System.arraycopy(odds, 0, local.odds, 0, odds.length);
        local.compute(false);
        double slope = 0;
        for (int part = 0; part < rates.length; part++) {
            slope += rates[part] * local.birnbaum[part];
        }
        return new double[] {local.values[2 * local.bdd.root], local.values[2 * local.bdd.root + 1], slope};
    }

    private final class OneOffPass implements DiagramPass {
        private final Direct network;
        private double[] lastOdds = {};
        private double[] outcomes = {};
        private int passes;
        private @Nullable DiagramPass stored;

        OneOffPass(Direct network) {
            this.network = network;
        }

        @Override
        public double probability(int terminal, double[] odds) {
            if (stored == null && !Arrays.equals(odds, lastOdds)) {
                stored = passes++ < PASSES_BEFORE_STORING ? null : store();
                if (stored == null) {
                    outcomes = NetworkLevels.pass(network.plan, network.parts, odds, new double[0]);
                    lastOdds = odds.clone();
                }
            }
            return stored == null ? outcomes[terminal] : stored.probability(terminal, odds);
        }

        private @Nullable DiagramPass store() {
            try {
                return newPass();
            } catch (TooLargeException tooLarge) {
                if (passes > MOST_PASSES) {
                    throw tooLarge;
                }
                return null;
            }
        }
    }
}
