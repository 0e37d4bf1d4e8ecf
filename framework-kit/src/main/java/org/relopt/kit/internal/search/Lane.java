package org.relopt.kit.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.relopt.api.Candidate;
import org.relopt.api.Worker;

/** One task's share of the open branches, which it searches depth first. It shares nothing during a round. */
final class Lane<G> {
    private static final int MOST_DEALT = 256;

    /** The dive's branches, the deepest first, and behind them those dealt for later. */
    private final Deque<Branches> stack = new ArrayDeque<>();

    private int appetite = 1;

    boolean isIdle() {
        return stack.isEmpty();
    }

    /** Whether it has as many branches as it is likely to get through in a round. */
    boolean isSated() {
        return stack.size() >= appetite;
    }

    void deal(Branches branches) {
        stack.addLast(branches);
    }

    /**
     * Searches until it has computed its quota of bounds. The first dive always runs to its end, to find designs.
     *
     * @return the number of bounds computed
     */
    long search(Walker<G> walker, Worker<G> worker, Target known, long quota) {
        Target target = known;
        long start = walker.boundsComputed();
        boolean diving = true;
        while (!stack.isEmpty() && (diving || walker.boundsComputed() - start < quota)) {
            Branches branches = stack.getFirst();
            if (!branches.isOpen(target)) {
                stack.pop();
                diving = false;
                continue;
            }
            if (worker.isOver()) {
                break;
            }
            walker.enter(branches);
            if (!walker.isPromising(target)) {
                walker.leave();
                diving = false;
            } else if (walker.isComplete()) {
                Candidate<G> design = walker.design();
                walker.leave();
                if (!worker.evaluate(design)) {
                    break;
                }
                target = target.after(design);
                diving = false;
            } else {
                Node node = new Node(branches.parent, branches.child(), target);
                Branches children = walker.open(node, Math.max(branches.bound(), walker.lastBound()), worker);
                if (children == null) {
                    break;
                }
                stack.push(children);
            }
            branches.dropFirst();
        }
        appetite = stack.isEmpty() ? Math.min(2 * appetite, MOST_DEALT) : Math.max(1, appetite * 3 / 4);
        return walker.boundsComputed() - start;
    }

    /** Returns its branches, the shallowest first, as far as the frontier has room. It keeps the rest. */
    void handBack(Frontier frontier, Target target) {
        stack.removeIf(branches -> !branches.isOpen(target));
        while (!stack.isEmpty() && !frontier.isFull()) {
            frontier.offer(stack.removeLast(), target);
        }
    }

    double lowestBound() {
        double lowest = Double.POSITIVE_INFINITY;
        for (Branches branches : stack) {
            lowest = Math.min(lowest, branches.bound());
        }
        return lowest;
    }
}
