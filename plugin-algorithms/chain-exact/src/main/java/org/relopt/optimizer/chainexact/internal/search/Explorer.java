package org.relopt.optimizer.chainexact.internal.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Candidate;
import org.relopt.api.Search;
import org.relopt.api.Worker;
import org.relopt.kit.internal.chain.ChainCursor;
import org.relopt.kit.internal.chain.Stage;
import org.relopt.kit.internal.chain.Trail;
import org.relopt.kit.internal.search.Target;
import org.relopt.optimizer.chainexact.internal.bound.Relaxation;

/** Walks the part of the tree that may beat the best design and lies below a threshold, for one task. */
final class Explorer<G> {
    /**
     * A place in the tree.
     *
     * @param path the child taken at each depth
     * @param bound priced, or a score if there is no relaxation
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Node(int[] path, double bound, boolean complete) {}

    private final Bounds<G> bounds;
    private final Worker<G> worker;
    private final ChainCursor<G> cursor;
    private final Trail trail;
    private final Relaxation.@Nullable Reader relaxation;
    private final Candidate<G> candidate;
    private final double[] low;
    private final double[] high;
    private final int[] path;
    private final long quota;

    private Target target;
    private double ceiling;
    private double lastBound;
    private long bounded;

    /** It bounds about {@code quota} children at most. */
    Explorer(Search<G> search, Worker<G> worker, Bounds<G> bounds, double threshold, long quota) {
        this.bounds = bounds;
        this.worker = worker;
        this.quota = quota;
        cursor = bounds.chain().newCursor(bounds.tables());
        trail = new Trail(bounds.objective());
        relaxation = bounds.relaxation().map(Relaxation::newReader).orElse(null);
        candidate = search.newCandidate();
        low = new double[candidate.values().length];
        high = new double[low.length];
        path = new int
                [bounds.chain().stock().positions() + bounds.chain().stock().items()];
        target = new Target(search.ranking(), search.problem().metrics());
        ceiling = threshold;
        search.best().ifPresent(this::beat);
    }

    private void beat(Candidate<G> design) {
        target = target.after(design);
        if (design.isFeasible()) {
            ceiling = Math.min(ceiling, bounds.cutoffAt(design.values()));
        }
    }

    /** The number of children that it has bounded. */
    long bounded() {
        return bounded;
    }

    Node root() {
        return new Node(new int[0], Double.NEGATIVE_INFINITY, cursor.isComplete());
    }

    /** The score that the tables allow at the root. */
    double rootScore() {
        goTo(root());
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        cursor.narrow(low, high);
        return bounds.chain().ranking().bestScore(low, high);
    }

    private void goTo(Node node) {
        int shared = Arrays.mismatch(path, 0, cursor.depth(), node.path, 0, node.path.length);
        while (shared >= 0 && cursor.depth() > shared) {
            cursor.leave();
        }
        for (int depth = cursor.depth(); depth < node.path.length; depth++) {
            path[depth] = node.path[depth];
            trail.extend(depth, cursor.move(path[depth]));
            cursor.enter(path[depth]);
        }
    }

    /**
     * Lists the children of a node that are worth a visit.
     *
     * @param ranked whether their bounds are needed, which can take longer than to know that they are low enough
     */
    void expand(Node node, boolean ranked, List<Node> children) {
        goTo(node);
        for (int child = 0; child < cursor.children(); child++) {
            if (tryToEnter(child, ranked)) {
                children.add(new Node(Arrays.copyOf(path, cursor.depth()), lastBound, cursor.isComplete()));
                cursor.leave();
            }
        }
    }

    private boolean tryToEnter(int child, boolean ranked) {
        bounded++;
        int depth = cursor.depth();
        if (relaxation != null) {
            trail.extend(depth, cursor.move(child));
            Stage stage = trail.stage(depth + 1);
            if (stage == null) {
                return false;
            }
            double enough = ranked ? Double.NEGATIVE_INFINITY : ceiling;
            lastBound = relaxation.least(stage, trail.prefix(depth + 1), ceiling, enough);
            if (lastBound >= ceiling) {
                return false;
            }
        }
        path[depth] = child;
        cursor.enter(child);
        target.writeRanges(low, high);
        if (cursor.narrow(low, high) && target.overlaps(low, high)) {
            double score = bounds.chain().ranking().bestScore(low, high);
            lastBound = relaxation == null ? score : lastBound;
            if (target.admits(score)) {
                return true;
            }
        }
        cursor.leave();
        return false;
    }

    /** Evaluates every design below a node that the bounds leave open. Returns false if it had to stop before. */
    boolean exhaust(Node node) {
        goTo(node);
        return exhaust();
    }

    private boolean exhaust() {
        if (cursor.isComplete()) {
            cursor.write(candidate.genome());
            if (!worker.evaluate(candidate)) {
                return false;
            }
            beat(candidate);
            return true;
        }
        if (worker.isOver() || bounded > quota) {
            return false;
        }
        for (int child = 0; child < cursor.children(); child++) {
            if (tryToEnter(child, false)) {
                boolean finished = exhaust();
                cursor.leave();
                if (!finished) {
                    return false;
                }
            }
        }
        return true;
    }
}
