package org.relopt.kit.internal.branching;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.relopt.api.Branching;
import org.relopt.api.Limit;
import org.relopt.kit.internal.proof.Tolerances;

/** A place in the tree of {@link SeriesBranching}. */
final class SeriesCursor implements Branching.Cursor<int[]> {
    private enum State {
        /** Before a stage, or after the last. */
        BETWEEN,
        /** The ranges of a stage's genes are being halved. */
        OPEN,
        DEAD
    }

    /** What a step changed. */
    private record Step(int depth, State state, int mark) {}

    private final SeriesTree tree;
    private final RangedSeries series;
    private final RangedSeries.Bounds stageBounds;
    private final SeriesBounds bounds;
    private final GeneRanges ranges;
    private final Deque<Step> steps = new ArrayDeque<>();

    /** The genes of the stages decided. */
    private final int[] genome;

    /** By depth, the stages before it. */
    private final Partial[] before;

    private final Partial own;
    private final Partial joined;

    /** The number of stages decided. */
    private int depth;

    private State state = State.BETWEEN;

    SeriesCursor(SeriesTree tree) {
        this.tree = tree;
        series = tree.terms.series();
        stageBounds = series.newBounds();
        bounds = new SeriesBounds(tree);
        ranges = new GeneRanges(tree.encoding);
        genome = new int[ranges.low.length];
        before = new Partial[series.stages() + 1];
        Arrays.setAll(before, unused -> tree.newPartial());
        own = tree.newPartial();
        joined = tree.newPartial();
    }

    @Override
    public boolean isComplete() {
        return depth == tree.shortlists.length;
    }

    @Override
    public void write(int[] target) {
        System.arraycopy(genome, 0, target, 0, genome.length);
    }

    private Shortlist shortlist() {
        return tree.shortlists[depth];
    }

    private int listed() {
        return tree.usesShortlists ? shortlist().options.size() : 0;
    }

    @Override
    public int children() {
        return switch (state) {
            case BETWEEN -> listed() + (!tree.usesShortlists || shortlist().isPartial ? 1 : 0);
            case OPEN -> 2;
            case DEAD -> 0;
        };
    }

    @Override
    public void enter(int child) {
        steps.push(new Step(depth, state, ranges.mark()));
        int stage = shortlist().stage;
        if (state == State.BETWEEN && child < listed()) {
            Shortlist.Option option = shortlist().options.get(child);
            series.write(stage, option.choice(), genome);
            finish(option.values());
        } else if (state == State.OPEN && !ranges.halve(firstOpenGene(), child)) {
            state = State.DEAD;
        } else if (firstOpenGene() < series.from(stage + 1)) {
            state = State.OPEN;
        } else if (isShortlisted()) {
            state = State.DEAD;
        } else {
            int from = series.from(stage);
            System.arraycopy(ranges.low, from, genome, from, series.from(stage + 1) - from);
            tree.measure(stageBounds, stage, ranges, true, own);
            finish(own);
        }
    }

    private int firstOpenGene() {
        int gene = series.from(shortlist().stage);
        while (gene < series.from(shortlist().stage + 1) && ranges.width(gene) == 0) {
            gene++;
        }
        return gene;
    }

    private double use(int resource, boolean least) {
        return stageBounds.use(shortlist().stage, resource, ranges.low, ranges.high, least);
    }

    private double leastUnlisted(int resource) {
        return tree.usesShortlists ? Tolerances.below(shortlist().leastUnlisted[resource], Limit.TOLERANCE) : 0;
    }

    /** Whether all options within the ranges are so cheap that they are on the shortlist, or better ones are. */
    private boolean isShortlisted() {
        for (int resource : tree.terms.resources()) {
            if (use(resource, false) < leastUnlisted(resource)) {
                return true;
            }
        }
        return false;
    }

    private void finish(Partial stage) {
        before[depth + 1].join(before[depth], stage);
        depth++;
        state = State.BETWEEN;
    }

    @Override
    public void leave() {
        Step step = steps.pop();
        depth = step.depth;
        state = step.state;
        ranges.undo(step.mark);
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        if (state == State.BETWEEN) {
            return bounds.narrowBest(before[depth], depth, low, high)
                    && (tree.usesShortlists || bounds.narrowWorst(before[depth], depth, low, high));
        }
        int mark = ranges.mark();
        boolean open = state == State.OPEN && keepAffordable(high) && !isShortlisted() && narrowOpen(low, high);
        ranges.undo(mark);
        return open;
    }

    private boolean narrowOpen(double[] low, double[] high) {
        tree.bound(stageBounds, shortlist().stage, ranges, true, own);
        for (int resource : tree.terms.resources()) {
            own.uses()[resource] = Math.max(own.uses()[resource], leastUnlisted(resource));
        }
        joined.join(before[depth], own);
        if (!bounds.narrowBest(joined, depth + 1, low, high)) {
            return false;
        }
        if (tree.usesShortlists) {
            return true;
        }
        tree.bound(stageBounds, shortlist().stage, ranges, false, own);
        joined.join(before[depth], own);
        return bounds.narrowWorst(joined, depth + 1, low, high);
    }

    /** Cuts the top off each gene's range as far as no budget can pay for it, which weakens the stage at its best. */
    private boolean keepAffordable(double[] high) {
        if (!isAffordable(high)) {
            return false;
        }
        for (int gene = firstOpenGene(); gene < series.from(shortlist().stage + 1); gene++) {
            int affordable = ranges.low[gene];
            for (int most = ranges.high[gene]; affordable < most; ) {
                int middle = most - (most - affordable) / 2;
                int mark = ranges.mark();
                if (ranges.restrict(gene, middle, ranges.high[gene]) && isAffordable(high)) {
                    affordable = middle;
                } else {
                    most = middle - 1;
                }
                ranges.undo(mark);
            }
            if (affordable < ranges.high[gene] && !ranges.restrict(gene, ranges.low[gene], affordable)) {
                return false;
            }
        }
        return true;
    }

    private boolean isAffordable(double[] high) {
        for (int resource : tree.terms.resources()) {
            double least = before[depth].uses()[resource] + use(resource, true) + tree.leastUses[depth + 1][resource];
            if (least * (1 - Tolerances.ROUNDING) > high[resource]) {
                return false;
            }
        }
        return true;
    }
}
