package org.relopt.kit.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;
import org.relopt.api.Candidate;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.api.Worker;

/** A cursor that knows where it is and can go to any node. One thread uses it at a time. */
final class Walker<G> {
    private final Branching.Cursor<G> cursor;
    private final Ranking ranking;
    private final Candidate<G> candidate;
    private final double[] low;
    private final double[] high;

    /** The nodes from the root down to the cursor. It is empty while the root has not been opened. */
    private final List<Node> path = new ArrayList<>();

    private final Deque<Node> descent = new ArrayDeque<>();
    private int[] children = new int[16];
    private double[] bounds = new double[16];
    private double lastBound;
    private long boundsComputed;

    Walker(Search<G> search, Branching<G> branching) {
        this.cursor = branching.newCursor();
        this.ranking = search.ranking();
        this.candidate = search.newCandidate();
        this.low = new double[candidate.values().length];
        this.high = new double[low.length];
    }

    /** The measure of work. Returns to a node do not count, because they depend on which thread ran what. */
    long boundsComputed() {
        return boundsComputed;
    }

    /** Goes to the first child left of some branches. Follow it with {@link #open} or {@link #leave}. */
    void enter(Branches branches) {
        Node shared = branches.parent;
        while (shared != null && (shared.depth >= path.size() || path.get(shared.depth) != shared)) {
            descent.push(shared);
            shared = shared.parent;
        }
        while (shared != null && path.size() > shared.depth + 1) {
            path.remove(path.size() - 1);
            cursor.leave();
        }
        while (!descent.isEmpty()) {
            Node node = descent.pop();
            if (node.parent != null) {
                cursor.enter(node.child);
            }
            node.target.writeRanges(low, high);
            cursor.narrow(low, high);
            cursor.children();
            path.add(node);
        }
        cursor.enter(branches.child());
    }

    void leave() {
        cursor.leave();
    }

    boolean isComplete() {
        return cursor.isComplete();
    }

    /** The design at the cursor, not yet evaluated. */
    Candidate<G> design() {
        cursor.write(candidate.genome());
        return candidate;
    }

    /** Bounds the node at the cursor, and says whether it may hold a design of interest. */
    boolean isPromising(Target target) {
        boundsComputed++;
        target.writeRanges(low, high);
        if (!cursor.narrow(low, high) || !target.overlaps(low, high)) {
            return false;
        }
        lastBound = ranking.bestScore(low, high);
        if (Double.isNaN(lastBound)) {
            throw new IllegalStateException(cursor.getClass().getName() + " gave NaN as a bound");
        }
        return target.admits(lastBound);
    }

    /** The bound on the score that {@link #isPromising} last found. */
    double lastBound() {
        return lastBound;
    }

    /**
     * Bounds the children of the node at the cursor, which stays there.
     *
     * @param floor a bound that holds for the node, and so for its children
     * @return null if the task ended before all were bounded
     */
    @Nullable
    Branches open(Node node, double floor, Worker<G> worker) {
        path.add(node);
        int count = cursor.children();
        int kept = 0;
        for (int child = 0; child < count; child++) {
            if (worker.isOver()) {
                return null;
            }
            cursor.enter(child);
            if (isPromising(node.target)) {
                if (kept == children.length) {
                    children = Arrays.copyOf(children, 2 * kept);
                    bounds = Arrays.copyOf(bounds, 2 * kept);
                }
                children[kept] = child;
                bounds[kept++] = lastBound;
            }
            cursor.leave();
        }
        return Branches.sorted(node, children, bounds, kept).raisedTo(floor);
    }
}
