package org.relopt.kit.internal.search;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open branches that no lane is working on: the lowest bound first, and of equal bounds the deepest. */
final class Frontier {
    private static final Comparator<Branches> ORDER = (one, other) -> {
        int byBound = Double.compare(one.bound(), other.bound());
        return byBound != 0 ? byBound : Integer.compare(other.parent.depth, one.parent.depth);
    };

    private final PriorityQueue<Branches> queue = new PriorityQueue<>(ORDER);
    private final long capacity;
    private long bytes;

    /** The capacity is in bytes. */
    Frontier(long capacity) {
        this.capacity = capacity;
    }

    boolean isFull() {
        return bytes > capacity;
    }

    /** Takes branches in, unless the target rules them out. */
    void offer(Branches branches, Target target) {
        if (branches.isOpen(target)) {
            queue.add(branches);
            bytes += branches.bytes();
        }
    }

    /** Hands out the single most promising branch, or null if none is of interest. */
    @Nullable
    Branches takeBest(Target target) {
        Branches best = queue.poll();
        if (best == null || !best.isOpen(target)) {
            queue.clear();
            bytes = 0;
            return null;
        }
        bytes -= best.bytes();
        Branches first = best.splitFirst();
        offer(best, target);
        return first;
    }

    /** Forgets the branches that a new target rules out. */
    void prune(Target target) {
        queue.removeIf(branches -> !branches.isOpen(target));
        bytes = queue.stream().mapToLong(Branches::bytes).sum();
    }

    double lowestBound() {
        Branches best = queue.peek();
        return best == null ? Double.POSITIVE_INFINITY : best.bound();
    }
}
