package org.relopt.complexnet;

import java.util.Arrays;
import org.relopt.api.Branching;

/**
 * Fills the subsystems in the diagram's order. Those filled so far give the probability of arriving at each node of the
 * next level, and the bound is the mean of the nodes' entries in the {@link SlackTable}s.
 */
final class MixCursor implements Branching.Cursor<int[]> {
    /** More than one level's rounding can take from a probability near 1. */
    private static final double ROUNDING_PER_LEVEL = 4e-16;

    private final MixTree tree;
    private final int[] chosen;
    private final int[][] children;

    /** By depth: the probability of arriving at each node. */
    private final double[][] arrivals;

    /** By depth: room for the bound of each node. */
    private final double[][] losses;

    /** By depth: the extra use so far of each resource, and of each table's budget. */
    private final double[][] resourceExtra;

    private final double[][] tableExtra;

    /** By depth: the most extra of each resource that the levels from there on can use. */
    private final double[][] mostToCome;

    private final double[] rootSlack;
    private final double[] most;
    private final int[] lanes;
    private int depth;

    MixCursor(MixTree tree) {
        this.tree = tree;
        int levels = tree.mixes.length;
        int resources = tree.resources.length;
        chosen = new int[levels];
        children = new int[levels][];
        arrivals = new double[levels + 1][];
        losses = new double[levels + 1][];
        resourceExtra = new double[levels + 1][resources];
        tableExtra = new double[levels + 1][tree.tables.length];
        mostToCome = new double[levels + 1][resources];
        rootSlack = new double[resources];
        most = new double[resources];
        lanes = new int[tree.tables.length];
        for (int level = levels; level >= 0; level--) {
            arrivals[level] = new double[tree.diagram.width(level)];
            losses[level] = new double[tree.diagram.width(level)];
        }
        for (int level = levels - 1; level >= 0; level--) {
            children[level] = new int[tree.mixes[level].length];
            for (int resource = 0; resource < resources; resource++) {
                for (double extra : tree.resources[resource].extra[level]) {
                    mostToCome[level][resource] = Math.max(mostToCome[level][resource], extra);
                }
                mostToCome[level][resource] += mostToCome[level + 1][resource];
            }
        }
        for (int resource = 0; resource < resources; resource++) {
            rootSlack[resource] = tree.resources[resource].slack(tree.most);
        }
        arrivals[0][tree.diagram.root()] = 1;
        Arrays.fill(children[0], -1);
    }

    @Override
    public boolean isComplete() {
        return depth == chosen.length;
    }

    @Override
    public void write(int[] genome) {
        for (int level = 0; level < chosen.length; level++) {
            int[] units = tree.mixes[level][chosen[level]].units();
            int first = tree.catalog.subsystems[tree.diagram.level(level).subsystem()].first();
            System.arraycopy(units, 0, genome, first, units.length);
        }
    }

    @Override
    public int children() {
        int count = 0;
        int twin = tree.twins[depth];
        for (int mix = twin == Twins.NONE ? 0 : chosen[twin]; mix < tree.mixes[depth].length; mix++) {
            boolean fits = true;
            for (int resource = 0; resource < rootSlack.length; resource++) {
                double extra = resourceExtra[depth][resource] + tree.resources[resource].extra[depth][mix];
                fits &= extra <= rootSlack[resource];
            }
            if (fits) {
                children[depth][count++] = mix;
            }
        }
        return count;
    }

    @Override
    public void enter(int child) {
        if (children[depth][0] < 0) {
            children();
        }
        int index = children[depth][child];
        Mix mix = tree.mixes[depth][index];
        chosen[depth] = index;
        tree.diagram.level(depth).push(mix.failure(), mix.success(), arrivals[depth], arrivals[depth + 1]);
        for (int resource = 0; resource < rootSlack.length; resource++) {
            resourceExtra[depth + 1][resource] =
                    resourceExtra[depth][resource] + tree.resources[resource].extra[depth][index];
        }
        for (int table = 0; table < lanes.length; table++) {
            tableExtra[depth + 1][table] = tableExtra[depth][table] + tree.tables[table].budget.extra[depth][index];
        }
        depth++;
        if (!isComplete() && children[depth].length > 0) {
            // Marks the new node's children as not listed yet.
            children[depth][0] = -1;
        }
    }

    @Override
    public void leave() {
        depth--;
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        if (!tree.hasDesigns || !narrowResources(low, high) || !findLanes()) {
            return false;
        }
        double loss = expectedLoss();
        if (!isOfInterest(loss, low, high)) {
            return false;
        }
        if (tree.minimizedResource >= 0) {
            raiseToLeastUse(low, high);
        }
        low[Catalog.UNRELIABILITY] = Math.max(low[Catalog.UNRELIABILITY], leastFailure(loss));
        high[Catalog.RELIABILITY] = Math.min(high[Catalog.RELIABILITY], mostSuccess(loss));
        return true;
    }

    private boolean narrowResources(double[] low, double[] high) {
        for (int resource = 0; resource < most.length; resource++) {
            int metric = Catalog.FIRST_RESOURCE + resource;
            double least = tree.resources[resource].least + resourceExtra[depth][resource];
            double greatest = least + mostToCome[depth][resource];
            most[resource] = Math.min(tree.most[resource], high[metric]);
            if (least > most[resource] * Budget.MARGIN || greatest * Budget.MARGIN < low[metric]) {
                return false;
            }
            low[metric] = Math.max(low[metric], least);
            high[metric] = Math.min(high[metric], greatest);
        }
        return true;
    }

    private boolean findLanes() {
        for (int index = 0; index < lanes.length; index++) {
            SlackTable table = tree.tables[index];
            double slack = table.budget.slack(most) - tableExtra[depth][index];
            if (slack < 0) {
                return false;
            }
            lanes[index] = table.lane(slack);
        }
        return true;
    }

    /** Every table bounds every node, so each node takes the strongest. */
    private double expectedLoss() {
        double[] loss = losses[depth];
        Arrays.fill(loss, -1);
        for (int table = 0; table < lanes.length; table++) {
            tree.tables[table].raise(depth, lanes[table], loss);
        }
        double total = 0;
        for (int node = 0; node < loss.length; node++) {
            total += arrivals[depth][node] * loss[node];
        }
        return total;
    }

    /** Finds the least slack of the minimized resource with which the reliability can still be of interest. */
    private void raiseToLeastUse(double[] low, double[] high) {
        int tooFew = -1;
        int enough = lanes[0];
        while (enough - tooFew > 1) {
            lanes[0] = (tooFew + enough) >>> 1;
            if (isOfInterest(expectedLoss(), low, high)) {
                enough = lanes[0];
            } else {
                tooFew = lanes[0];
            }
        }
        SlackTable table = tree.tables[0];
        int metric = Catalog.FIRST_RESOURCE + tree.minimizedResource;
        low[metric] = Math.max(low[metric], table.budget.least + tableExtra[depth][0] + enough * table.step);
    }

    private boolean isOfInterest(double loss, double[] low, double[] high) {
        return leastFailure(loss) <= high[Catalog.UNRELIABILITY] * Budget.MARGIN
                && mostSuccess(loss) * Budget.MARGIN >= low[Catalog.RELIABILITY];
    }

    private double leastFailure(double loss) {
        return tree.boundsSuccess ? 1 + loss : loss;
    }

    private double mostSuccess(double loss) {
        if (tree.boundsSuccess) {
            return Math.abs(loss);
        }
        if (loss <= 0.5) {
            return 1 - loss;
        }
        // The complement of a likely failure is not precise, so it gets a margin, and a direct bound beside it.
        double notYetFailed = 0;
        for (int node = DecisionDiagram.WORKS; node < arrivals[depth].length; node++) {
            notYetFailed += arrivals[depth][node];
        }
        return Math.min(notYetFailed, 1 - loss + ROUNDING_PER_LEVEL * (chosen.length + arrivals[depth].length));
    }
}
