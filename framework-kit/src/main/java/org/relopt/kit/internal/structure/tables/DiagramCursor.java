package org.relopt.kit.internal.structure.tables;

import org.relopt.api.Branching;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.structure.options.Option;

/**
 * Fills the parts in the diagram's order. Those filled so far give the probability of arriving at each node of the next
 * level, and the bound is the mean of the nodes' entries in the {@link SlackTable}s.
 */
final class DiagramCursor<G> implements Branching.Cursor<G> {
    private static final int NOT_LISTED = -1;

    private final DiagramTree<G> tree;
    private final Frame[] frames;

    /** By budget. */
    private final int[] lanes;

    /** By layer. */
    private final double[] losses;

    private int depth;

    /** The node of the search tree at one depth. */
    private static final class Frame {
        /** By layer and node of the diagram's level, the probability of arriving there. */
        final double[][] arrivals;

        /** The same arrivals if the part above fails, and if it works. */
        final double[][] afterFailure;

        final double[][] afterSuccess;

        /** For a bound of each node. */
        final double[] room;

        /** By resource: the extra used so far, and the most that can still come. */
        final double[] resourceExtra;

        final double[] mostToCome;

        /** By budget: the extra used so far. */
        final double[] budgetExtra;

        final Interest interest;
        final int[] children;
        int childCount = NOT_LISTED;
        int chosen;

        Frame(DiagramTree<?> tree, int level, int options) {
            int width = tree.diagram.width(level);
            arrivals = new double[tree.layers.length][width];
            afterFailure = new double[tree.layers.length][width];
            afterSuccess = new double[tree.layers.length][width];
            room = new double[width];
            resourceExtra = new double[tree.most.length];
            mostToCome = new double[tree.most.length];
            budgetExtra = new double[tree.budgets.length];
            interest = new Interest(tree);
            children = new int[options];
        }
    }

    DiagramCursor(DiagramTree<G> tree) {
        this.tree = tree;
        int levels = tree.diagram.depth();
        lanes = new int[tree.budgets.length];
        losses = new double[tree.layers.length];
        frames = new Frame[levels + 1];
        frames[levels] = new Frame(tree, levels, 0);
        for (int level = levels - 1; level >= 0; level--) {
            int part = tree.diagram.level(level).group();
            frames[level] = new Frame(tree, level, tree.options[part].length);
            for (int resource = 0; resource < tree.most.length; resource++) {
                frames[level].mostToCome[resource] =
                        frames[level + 1].mostToCome[resource] + tree.resources[resource].mostExtra[part];
            }
        }
        for (double[] arrivals : frames[0].arrivals) {
            arrivals[tree.diagram.root()] = 1;
        }
    }

    @Override
    public boolean isComplete() {
        return depth == tree.diagram.depth();
    }

    @Override
    public void write(G genome) {
        for (int level = 0; level < depth; level++) {
            tree.options[tree.diagram.level(level).group()][frames[level].chosen].write(tree.structure, genome);
        }
    }

    /** Strikes out options one table at a time, which is far cheaper than entering each to bound it. */
    @Override
    public int children() {
        Frame frame = frames[depth];
        Frame next = frames[depth + 1];
        Level level = tree.diagram.level(depth);
        int twin = tree.twins[depth];
        double[] extra = tree.budgets[lanes.length - 1].extra[level.group()];
        double slack = slack(lanes.length - 1);
        int count = 0;
        for (int option = twin == Twins.NONE ? 0 : frames[twin].chosen; option < extra.length; option++) {
            if (extra[option] <= slack) {
                frame.children[count++] = option;
            }
        }
        frame.childCount = count;
        for (int resource = 0; resource < tree.most.length; resource++) {
            Budget budget = tree.resources[resource];
            keepWithin(budget.extra[level.group()], budget.slack(frame.interest.most) - frame.resourceExtra[resource]);
        }
        for (int layer = 0; layer < losses.length; layer++) {
            level.push(1, 0, frame.arrivals[layer], next.afterFailure[layer]);
            level.push(0, 1, frame.arrivals[layer], next.afterSuccess[layer]);
        }
        for (int budget = lanes.length - 1; budget >= 0; budget--) {
            keepPromising(budget, level.group());
        }
        return frame.childCount;
    }

    private void keepWithin(double[] extra, double slack) {
        Frame frame = frames[depth];
        int kept = 0;
        for (int child = 0; child < frame.childCount; child++) {
            int option = frame.children[child];
            frame.children[kept] = option;
            kept += extra[option] <= slack ? 1 : 0;
        }
        frame.childCount = kept;
    }

    private void keepPromising(int budget, int part) {
        Frame frame = frames[depth];
        Frame next = frames[depth + 1];
        double[] extra = tree.budgets[budget].extra[part];
        double slack = slack(budget);
        keepWithin(extra, slack);
        int kept = 0;
        for (int child = 0; child < frame.childCount; child++) {
            int index = frame.children[child];
            Option option = tree.options[part][index];
            int lane = tree.grids[budget].indexOf(slack - extra[index]);
            for (int layer = 0; layer < losses.length; layer++) {
                SlackTable table = tree.layers[layer].tables[budget];
                losses[layer] = option.failure(layer) * table.mean(depth + 1, lane, next.afterFailure[layer])
                        + option.success(layer) * table.mean(depth + 1, lane, next.afterSuccess[layer]);
            }
            frame.children[kept] = index;
            kept += frame.interest.admits(losses) ? 1 : 0;
        }
        frame.childCount = kept;
    }

    private double slack(int budget) {
        return tree.budgets[budget].slack(frames[depth].interest.most) - frames[depth].budgetExtra[budget];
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
        int part = level.group();
        Option option = tree.options[part][frame.chosen];
        for (int layer = 0; layer < losses.length; layer++) {
            level.push(option.failure(layer), option.success(layer), frame.arrivals[layer], next.arrivals[layer]);
        }
        for (int resource = 0; resource < tree.most.length; resource++) {
            next.resourceExtra[resource] =
                    frame.resourceExtra[resource] + tree.resources[resource].extra[part][frame.chosen];
        }
        for (int budget = 0; budget < lanes.length; budget++) {
            next.budgetExtra[budget] = frame.budgetExtra[budget] + tree.budgets[budget].extra[part][frame.chosen];
        }
        next.interest.reset();
        next.childCount = NOT_LISTED;
        depth++;
    }

    @Override
    public void leave() {
        depth--;
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        Frame frame = frames[depth];
        frame.interest.read(low, high);
        if (!narrowResources(low, high) || !findLanes() || !lanesSuffice()) {
            return false;
        }
        if (tree.suffixes != null
                && !tree.suffixes.narrow(
                        depth, frame.arrivals[0], frame.resourceExtra, frame.interest.most, low, high)) {
            return false;
        }
        frame.interest.narrow(losses, low, high);
        if (tree.criteria.isResource(tree.criteria.objective)) {
            int metric = tree.criteria.resources[tree.criteria.objective];
            low[metric] = Math.max(low[metric], leastUseOfInterest());
        }
        return true;
    }

    private boolean narrowResources(double[] low, double[] high) {
        Frame frame = frames[depth];
        for (int resource = 0; resource < tree.most.length; resource++) {
            int metric = tree.criteria.resources[resource];
            double least = tree.resources[resource].least + frame.resourceExtra[resource];
            double greatest = least + frame.mostToCome[resource];
            if (least > frame.interest.most[resource] * Budget.MARGIN || greatest * Budget.MARGIN < low[metric]) {
                return false;
            }
            low[metric] = Math.max(low[metric], least);
            high[metric] = Math.min(high[metric], greatest);
        }
        return true;
    }

    private boolean findLanes() {
        for (int budget = 0; budget < lanes.length; budget++) {
            double slack = slack(budget);
            if (slack < 0) {
                return false;
            }
            lanes[budget] = tree.grids[budget].indexOf(slack);
        }
        return true;
    }

    /** Finds the {@link #losses} at the current lanes, and says whether they are of interest. */
    private boolean lanesSuffice() {
        Frame frame = frames[depth];
        for (int layer = 0; layer < losses.length; layer++) {
            losses[layer] = tree.layers[layer].expectedLoss(depth, lanes, frame.arrivals[layer], frame.room);
        }
        return frame.interest.admits(losses);
    }

    /** Finds the least slack of the minimized resource with which the reliability can still be of interest. */
    private double leastUseOfInterest() {
        int tooFew = -1;
        int enough = lanes[0];
        while (enough - tooFew > 1) {
            lanes[0] = (tooFew + enough) >>> 1;
            if (lanesSuffice()) {
                enough = lanes[0];
            } else {
                tooFew = lanes[0];
            }
        }
        return tree.budgets[0].least + frames[depth].budgetExtra[0] + enough * tree.grids[0].step();
    }
}
