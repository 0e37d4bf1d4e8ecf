package org.relopt.kit.internal.structure.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Walks a {@link CutTree}. A bound is dear and a search asks for each more than once, so the cursor remembers the last
 * two at each depth, and the cursors share those of the nodes that were opened.
 */
final class CutCursor<G> implements Branching.Cursor<G> {
    private static final int MOST_SHARED = 150_000;

    private final CutTree<G> tree;
    private final HarrisBound harris;
    private final CutRelaxation relaxation;
    private final double[] caps;
    private final List<Step> path = new ArrayList<>();

    private static final class Step {
        final Node parent;

        /** As it was split off, and as it was last bounded. */
        final Node split;

        Node node;

        /** The children of {@link #node} as they were last bounded. */
        final @Nullable Node[] children = new Node[2];

        Step(Node parent, Node split) {
            this.parent = parent;
            this.split = split;
            this.node = split;
        }
    }

    CutCursor(CutTree<G> tree) {
        this.tree = tree;
        harris = new HarrisBound(tree);
        relaxation = new CutRelaxation(tree);
        caps = new double[tree.most.length + 1];
        path.add(new Step(tree.top, tree.top.copy(0)));
    }

    private Step here() {
        return path.get(path.size() - 1);
    }

    /** A node that its bound has narrowed to one design still has that design as a child. */
    @Override
    public boolean isComplete() {
        return here().split.isDesign();
    }

    @Override
    public void write(G genome) {
        for (int part = 0; part < tree.options.length; part++) {
            tree.options[part][here().split.first[part]].write(tree.structure, genome);
        }
    }

    @Override
    public int children() {
        Step step = here();
        boolean isNew = step.node != step.split && !step.parent.opened.contains(step.node);
        if (isNew && tree.shared.get() < MOST_SHARED) {
            tree.shared.incrementAndGet();
            step.parent.opened.add(step.node);
        }
        return step.node.isRefuted ? 0 : step.node.isDesign() ? 1 : 2;
    }

    @Override
    public void enter(int child) {
        Node parent = here().node;
        for (int part : tree.order) {
            if (parent.first[part] < parent.last[part]) {
                path.add(new Step(parent, parent.half(part, child)));
                return;
            }
        }
        path.add(new Step(parent, parent.copy(child)));
    }

    @Override
    public void leave() {
        path.remove(path.size() - 1);
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        int[] metrics = tree.criteria.resources;
        for (int resource = 0; resource < metrics.length; resource++) {
            double most =
                    Math.min(tree.most[resource], Tolerances.above(high[metrics[resource]], Tolerances.REORDERING));
            caps[resource] = tree.whole[resource] ? Math.floor(most) : most;
        }
        caps[metrics.length] = tree.measure.mostChanceOfFailure(low, high);
        Step step = here();
        Node node = bounded(step);
        if (node != step.node) {
            step.node = node;
            Arrays.fill(step.children, null);
        }
        tree.measure.narrow(node.leastFailure, low, high);
        low[metrics[0]] = Math.max(low[metrics[0]], node.leastUse);
        return !node.isRefuted;
    }

    private Node bounded(Step step) {
        int child = step.split.child;
        @Nullable Node[] recent = path.size() > 1 ? path.get(path.size() - 2).children : new Node[1];
        Node known = recent[child];
        if (known != null && Arrays.equals(known.caps, caps)) {
            return known;
        }
        for (Node opened : step.parent.opened) {
            if (opened.child == child && Arrays.equals(opened.caps, caps)) {
                return opened;
            }
        }
        Node node = step.split.copy(child);
        node.caps = caps.clone();
        double mostFailure = caps[caps.length - 1];
        // Building more leaves the strongest design of the ranges as it was.
        boolean sameAsParent = step.parent.caps.length > 0 && Arrays.equals(node.last, step.parent.last);
        if (!sameAsParent || !step.parent.strongestIsBounded) {
            node.leastFailure = harris.leastFailure(node, mostFailure);
        }
        node.isRefuted = node.leastFailure > mostFailure || !relaxation.bound(node);
        node.strongestIsBounded = Arrays.equals(node.last, step.split.last);
        recent[child] = node;
        return node;
    }
}
