package org.relopt.complexnet.internal.bound;

import java.util.Arrays;
import org.relopt.api.Branching;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;

/**
 * Fills the subsystems in the diagram's order. Those filled so far give the probability of arriving at each node of the
 * next level, and the bound is the mean of the nodes' entries in the {@link SlackTable}s.
 */
public final class MixCursor implements Branching.Cursor<int[]> {
    private static final int NOT_LISTED = -1;

    private final MixTree tree;
    private final Frame[] frames;
    private final int[] lanes;
    private int depth;

    /** The node of the search tree at one depth. */
    private static final class Frame {
        /** By node of the diagram's level: the probability of arriving there, and room for its bound. */
        final double[] arrivals;

        final double[] losses;

        /** The same arrivals if the subsystem above fails, and if it works. */
        final double[] afterFailure;

        final double[] afterSuccess;

        /** By resource: the extra used so far, and the most that can still come. */
        final double[] resourceExtra;

        final double[] mostToCome;

        /** By table: the extra used so far. */
        final double[] tableExtra;

        /** What is of interest here: the most of each resource, the most failure and the least success. */
        final double[] most;

        double mostFailure;
        double leastSuccess;

        final int[] children;
        int childCount;
        int chosen;

        Frame(MixTree tree, int level, int mixes) {
            int width = tree.diagram.width(level);
            arrivals = new double[width];
            losses = new double[width];
            afterFailure = new double[width];
            afterSuccess = new double[width];
            resourceExtra = new double[tree.most.length];
            mostToCome = new double[tree.most.length];
            tableExtra = new double[tree.tables.length];
            most = new double[tree.most.length];
            children = new int[mixes];
            reset(tree);
        }

        void reset(MixTree tree) {
            System.arraycopy(tree.most, 0, most, 0, most.length);
            mostFailure = Double.POSITIVE_INFINITY;
            leastSuccess = 0;
            childCount = NOT_LISTED;
        }
    }

    public MixCursor(MixTree tree) {
        this.tree = tree;
        int levels = tree.diagram.depth();
        lanes = new int[tree.tables.length];
        frames = new Frame[levels + 1];
        frames[levels] = new Frame(tree, levels, 0);
        for (int level = levels - 1; level >= 0; level--) {
            int subsystem = tree.diagram.level(level).group();
            frames[level] = new Frame(tree, level, tree.mixes[subsystem].length);
            for (int resource = 0; resource < tree.most.length; resource++) {
                frames[level].mostToCome[resource] =
                        frames[level + 1].mostToCome[resource] + tree.resources[resource].mostExtra[subsystem];
            }
        }
        frames[0].arrivals[tree.diagram.root()] = 1;
    }

    @Override
    public boolean isComplete() {
        return depth == tree.diagram.depth();
    }

    @Override
    public void write(int[] genome) {
        for (int level = 0; level < depth; level++) {
            int subsystem = tree.diagram.level(level).group();
            int[] units = tree.mixes[subsystem][frames[level].chosen].units();
            System.arraycopy(units, 0, genome, tree.catalog.subsystems[subsystem].first(), units.length);
        }
    }

    /** Strikes out mixes one table at a time, which is far cheaper than entering each to bound it. */
    @Override
    public int children() {
        Frame frame = frames[depth];
        Frame next = frames[depth + 1];
        Level level = tree.diagram.level(depth);
        int twin = tree.twins[depth];
        frame.childCount = 0;
        for (int mix = twin == Twins.NONE ? 0 : frames[twin].chosen; mix < frame.children.length; mix++) {
            frame.children[frame.childCount++] = mix;
        }
        for (int resource = 0; resource < tree.most.length; resource++) {
            Budget budget = tree.resources[resource];
            keepWithin(budget.extra[level.group()], budget.slack(frame.most) - frame.resourceExtra[resource]);
        }
        level.push(1, 0, frame.arrivals, next.afterFailure);
        level.push(0, 1, frame.arrivals, next.afterSuccess);
        for (int table = tree.tables.length - 1; table >= 0; table--) {
            keepPromising(tree.tables[table], frame.tableExtra[table], level.group());
        }
        return frame.childCount;
    }

    private void keepWithin(double[] extra, double slack) {
        Frame frame = frames[depth];
        int kept = 0;
        for (int child = 0; child < frame.childCount; child++) {
            int mix = frame.children[child];
            frame.children[kept] = mix;
            kept += extra[mix] <= slack ? 1 : 0;
        }
        frame.childCount = kept;
    }

    private void keepPromising(SlackTable table, double used, int subsystem) {
        Frame frame = frames[depth];
        Frame next = frames[depth + 1];
        double[] extra = table.budget.extra[subsystem];
        double slack = table.budget.slack(frame.most) - used;
        keepWithin(extra, slack);
        int kept = 0;
        for (int child = 0; child < frame.childCount; child++) {
            int index = frame.children[child];
            Mix mix = tree.mixes[subsystem][index];
            int lane = table.lane(slack - extra[index]);
            double loss = mix.failure() * table.mean(depth + 1, lane, next.afterFailure)
                    + mix.success() * table.mean(depth + 1, lane, next.afterSuccess);
            frame.children[kept] = index;
            kept += isOfInterest(loss) ? 1 : 0;
        }
        frame.childCount = kept;
    }

    @Override
    public void enter(int child) {
        Frame frame = frames[depth];
        Frame next = frames[depth + 1];
        if (frame.childCount == NOT_LISTED) {
            children();
        }
        frame.chosen = frame.children[child];
        Level level = tree.diagram.level(depth);
        int subsystem = level.group();
        Mix mix = tree.mixes[subsystem][frame.chosen];
        level.push(mix.failure(), mix.success(), frame.arrivals, next.arrivals);
        for (int resource = 0; resource < tree.most.length; resource++) {
            next.resourceExtra[resource] =
                    frame.resourceExtra[resource] + tree.resources[resource].extra[subsystem][frame.chosen];
        }
        for (int table = 0; table < lanes.length; table++) {
            next.tableExtra[table] = frame.tableExtra[table] + tree.tables[table].budget.extra[subsystem][frame.chosen];
        }
        next.reset(tree);
        depth++;
    }

    @Override
    public void leave() {
        depth--;
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        Frame frame = frames[depth];
        frame.mostFailure = high[Catalog.UNRELIABILITY] * Budget.MARGIN;
        frame.leastSuccess = low[Catalog.RELIABILITY] / Budget.MARGIN;
        for (int resource = 0; resource < tree.most.length; resource++) {
            frame.most[resource] = Math.min(tree.most[resource], high[Catalog.FIRST_RESOURCE + resource]);
        }
        if (!tree.hasDesigns || !narrowResources(low, high) || !findLanes()) {
            return false;
        }
        double loss = expectedLoss();
        if (!isOfInterest(loss)) {
            return false;
        }
        if (tree.minimizedResource >= 0) {
            int metric = Catalog.FIRST_RESOURCE + tree.minimizedResource;
            low[metric] = Math.max(low[metric], leastUseOfInterest());
        }
        low[Catalog.UNRELIABILITY] = Math.max(low[Catalog.UNRELIABILITY], tree.leastFailure(loss));
        high[Catalog.RELIABILITY] = Math.min(high[Catalog.RELIABILITY], tree.mostSuccess(loss));
        return true;
    }

    private boolean narrowResources(double[] low, double[] high) {
        Frame frame = frames[depth];
        for (int resource = 0; resource < tree.most.length; resource++) {
            int metric = Catalog.FIRST_RESOURCE + resource;
            double least = tree.resources[resource].least + frame.resourceExtra[resource];
            double greatest = least + frame.mostToCome[resource];
            if (least > frame.most[resource] * Budget.MARGIN || greatest * Budget.MARGIN < low[metric]) {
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
            double slack = table.budget.slack(frames[depth].most) - frames[depth].tableExtra[index];
            if (slack < 0) {
                return false;
            }
            lanes[index] = table.lane(slack);
        }
        return true;
    }

    /** Every table bounds every node, so each node takes the strongest. */
    private double expectedLoss() {
        Frame frame = frames[depth];
        Arrays.fill(frame.losses, -1);
        for (int table = 0; table < lanes.length; table++) {
            tree.tables[table].raise(depth, lanes[table], frame.losses);
        }
        double total = 0;
        for (int node = 0; node < frame.losses.length; node++) {
            total += frame.arrivals[node] * frame.losses[node];
        }
        return total;
    }

    /** Finds the least slack of the minimized resource with which the reliability can still be of interest. */
    private double leastUseOfInterest() {
        int tooFew = -1;
        int enough = lanes[0];
        while (enough - tooFew > 1) {
            lanes[0] = (tooFew + enough) >>> 1;
            if (isOfInterest(expectedLoss())) {
                enough = lanes[0];
            } else {
                tooFew = lanes[0];
            }
        }
        SlackTable table = tree.tables[0];
        return table.budget.least + frames[depth].tableExtra[0] + enough * table.step;
    }

    private boolean isOfInterest(double loss) {
        return tree.leastFailure(loss) <= frames[depth].mostFailure
                && tree.mostSuccess(loss) >= frames[depth].leastSuccess;
    }
}
