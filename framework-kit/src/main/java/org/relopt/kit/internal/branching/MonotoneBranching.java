package org.relopt.kit.internal.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Monotone;
import org.relopt.api.Problem;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.api.encoding.IntegerVector;

/**
 * Branch, reduce and bound (Tuy, Minoux and Hoai-Phuong 2006) for a {@link Monotone} problem. A node is a range for
 * each gene. Each {@link Corner} bounds some metrics and cuts the ranges, and then the widest range is halved.
 */
public final class MonotoneBranching implements Branching<int[]> {
    /** One corner's cuts move the others, so the reduction is repeated, though with ever less gain. */
    private static final int MOST_PASSES = 3;

    /** A reduction costs an evaluation or more for each open gene, and with many of them it cuts little. */
    private static final int MOST_REDUCED_GENES = 100;

    private final Problem<int[], ?> problem;
    private final IntegerVector encoding;

    /** The ends of metrics that the goal pulls at, by the {@link Corner#slopes} that they share. */
    private final Map<List<Integer>, List<Corner.End>> ends = new LinkedHashMap<>();

    private final boolean[] hasUnknownTrend;

    private MonotoneBranching(Problem<int[], ?> problem, IntegerVector encoding, Monotone shape, Goal goal) {
        this.problem = problem;
        this.encoding = encoding;
        hasUnknownTrend = new boolean[encoding.length()];
        Ranking ranking = new Ranking(problem.metrics(), goal);
        for (int metric = 0; metric < problem.metrics().size(); metric++) {
            Pull pull = ranking.pull(metric);
            if (pull.down()) {
                add(shape, new Corner.End(metric, 1));
            }
            if (pull.up()) {
                add(shape, new Corner.End(metric, -1));
            }
        }
    }

    /** The tree of a problem that declares trends and whose encoding is an {@link IntegerVector}. */
    @SuppressWarnings("unchecked") // The genome of an IntegerVector is int[].
    public static <G> Optional<Branching<G>> of(Problem<G, ?> problem, Goal goal) {
        if (!(problem.encoding() instanceof IntegerVector encoding)) {
            return Optional.empty();
        }
        return problem.monotone().map(shape ->
                (Branching<G>) new MonotoneBranching((Problem<int[], ?>) problem, encoding, shape, goal));
    }

    private void add(Monotone shape, Corner.End end) {
        List<Integer> slopes = new ArrayList<>();
        for (int position = 0; position < hasUnknownTrend.length; position++) {
            slopes.add(
                    switch (shape.trend(end.metric(), position)) {
                        case RISES -> end.sign();
                        case FALLS -> -end.sign();
                        case UNKNOWN -> 0;
                    });
            hasUnknownTrend[position] |= slopes.get(position) == 0;
        }
        ends.computeIfAbsent(slopes, shared -> new ArrayList<>()).add(end);
    }

    @Override
    public Cursor<int[]> newCursor() {
        return new RangeCursor();
    }

    private final class RangeCursor implements Cursor<int[]> {
        private final GeneRanges ranges = new GeneRanges(encoding);
        private final List<Corner> corners = new ArrayList<>();
        private final int[] free = IntStream.range(0, encoding.length())
                .filter(gene -> ranges.width(gene) > 0)
                .toArray();
        private final List<Node> path = new ArrayList<>();

        /** The marks are those of the trail before and after the step that led here. */
        private static final class Node {
            final int before;
            final int after;
            final boolean valid;
            final boolean complete;
            boolean ofInterest;

            Node(int before, int after, boolean valid, boolean complete) {
                this.before = before;
                this.after = after;
                this.valid = valid;
                this.complete = complete;
                ofInterest = valid;
            }
        }

        RangeCursor() {
            ends.forEach((slopes, shared) -> corners.add(new Corner(problem, ranges, slopes, shared)));
            arrive(0, true);
        }

        private void arrive(int before, boolean valid) {
            path.add(new Node(before, ranges.mark(), valid, valid && Arrays.equals(ranges.low, ranges.high)));
        }

        private Node node() {
            return path.get(path.size() - 1);
        }

        @Override
        public boolean isComplete() {
            return node().complete;
        }

        @Override
        public void write(int[] genome) {
            System.arraycopy(ranges.low, 0, genome, 0, genome.length);
        }

        /**
         * The gene to halve: the first that keeps a metric from being bounded, else the widest; -1 if all are decided.
         */
        private int nextGene() {
            int widest = -1;
            for (int gene : free) {
                if (ranges.width(gene) > 0 && hasUnknownTrend[gene]) {
                    return gene;
                }
                widest = ranges.width(gene) > (widest < 0 ? 0 : ranges.width(widest)) ? gene : widest;
            }
            return widest;
        }

        @Override
        public int children() {
            return !node().ofInterest ? 0 : nextGene() < 0 ? 1 : 2;
        }

        @Override
        public void enter(int child) {
            int before = ranges.mark();
            int gene = nextGene();
            arrive(before, gene < 0 || ranges.halve(gene, child));
        }

        @Override
        public void leave() {
            ranges.undo(path.remove(path.size() - 1).before);
        }

        @Override
        public boolean narrow(double[] low, double[] high) {
            Node node = node();
            ranges.undo(node.after);
            node.ofInterest = node.valid && reduce(low, high);
            return node.ofInterest;
        }

        private boolean reduce(double[] low, double[] high) {
            int open = 0;
            for (int gene : free) {
                open += ranges.width(gene) > 0 ? 1 : 0;
            }
            for (int pass = open > MOST_REDUCED_GENES ? MOST_PASSES : 0; ; pass++) {
                int mark = ranges.mark();
                for (Corner corner : corners) {
                    if (!corner.bound(low, high)) {
                        return false;
                    }
                }
                for (int index = 0; pass < MOST_PASSES && index < corners.size(); index++) {
                    if (!corners.get(index).reduce(free, low, high)) {
                        return false;
                    }
                }
                if (ranges.mark() == mark) {
                    return true;
                }
            }
        }
    }
}
