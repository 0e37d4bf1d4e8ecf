package org.relopt.api.encoding;

import java.util.random.RandomGenerator;
import org.relopt.api.Move;

/** Swaps any two items of different kinds, or reverses or rotates a short run. A rotation reinserts one item. */
final class PermutationMove implements Move<int[]> {
    private static final int SWAP = 0;
    private static final int REVERSE = 1;
    private static final int ROTATE_LEFT = 2;
    private static final int ROTATE_RIGHT = 3;
    private static final int RUN_SHAPES = 3;
    private static final int SHORTEST_RUN = 3;
    private static final int LONGEST_RUN = 6;
    private static final int ATTEMPTS = 8;

    /** A random move takes one of this many lots. Each shape of run has one, and swaps have the rest. */
    private static final int LOTS = 16;

    private final int[] kinds;
    private final int length;
    private final int runLengths;
    private final int swapDistances;
    private int shape;
    private int first;
    private int last;

    PermutationMove(int[] kinds) {
        this.kinds = kinds;
        this.length = kinds.length;
        this.runLengths = Math.max(0, Math.min(length, LONGEST_RUN) - SHORTEST_RUN + 1);
        this.swapDistances = Math.min(length / 2, Integer.MAX_VALUE / Math.max(1, length) - RUN_SHAPES * runLengths);
    }

    @Override
    public boolean applyRandom(int[] genome, RandomGenerator random) {
        for (int attempt = 0; attempt < ATTEMPTS && length > 1; attempt++) {
            // One draw gives both ends and the lot, because this sits in the tightest loop of a local search.
            long bits = random.nextLong();
            long one = bits >>> 34;
            long other = (bits >>> 4) & ((1 << 30) - 1);
            int lot = (int) bits & (LOTS - 1);
            if (lot == SWAP || lot > RUN_SHAPES || runLengths == 0) {
                if (make(genome, SWAP, below(length, one), below(length, other))) {
                    return true;
                }
            } else {
                int run = SHORTEST_RUN + below(runLengths, one);
                int start = below(length - run + 1, other);
                if (make(genome, lot, start, start + run - 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int below(int bound, long thirtyBits) {
        return (int) ((thirtyBits * bound) >>> 30);
    }

    @Override
    public int count() {
        return length * (swapDistances + RUN_SHAPES * runLengths);
    }

    @Override
    public boolean apply(int[] genome, int number) {
        int start = number % length;
        int row = number / length;
        if (row < swapDistances) {
            int distance = row + 1;
            boolean listedBefore = 2 * distance == length && start >= distance;
            return !listedBefore && make(genome, SWAP, start, (start + distance) % length);
        }
        int runShape = REVERSE + (row - swapDistances) % RUN_SHAPES;
        int run = SHORTEST_RUN + (row - swapDistances) / RUN_SHAPES;
        boolean isSwap = runShape == REVERSE && run == SHORTEST_RUN;
        return !isSwap && start + run <= length && make(genome, runShape, start, start + run - 1);
    }

    /** With ends of different kinds, every shape changes the design. */
    private boolean make(int[] genome, int newShape, int one, int other) {
        if (kinds[genome[one]] == kinds[genome[other]]) {
            return false;
        }
        shape = newShape;
        first = Math.min(one, other);
        last = Math.max(one, other);
        rearrange(genome, shape);
        return true;
    }

    private void rearrange(int[] genome, int how) {
        switch (how) {
            case SWAP -> Permutation.swap(genome, first, last);
            case REVERSE -> Permutation.reverse(genome, first, last);
            case ROTATE_LEFT -> {
                for (int position = first; position < last; position++) {
                    Permutation.swap(genome, position, position + 1);
                }
            }
            default -> {
                for (int position = last; position > first; position--) {
                    Permutation.swap(genome, position, position - 1);
                }
            }
        }
    }

    @Override
    public void undo(int[] genome) {
        rearrange(genome, shape < ROTATE_LEFT ? shape : ROTATE_LEFT + ROTATE_RIGHT - shape);
    }

    @Override
    public int changedCount() {
        return shape == SWAP ? 2 : last - first + 1;
    }

    @Override
    public int changed(int index) {
        return shape == SWAP && index == 1 ? last : first + index;
    }
}
