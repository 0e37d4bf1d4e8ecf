package org.relopt.lccs.internal.markov;

import java.util.Arrays;
import org.relopt.api.TooLargeException;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Lists, node after node, the amounts that the expense so far can take. They depend on the costs alone, so one listing
 * serves every design.
 */
public final class ExpenseLevels {
    private static final int MOST_STATES_AT_A_NODE = 2_000_000;
    private static final int MOST_LEVELS = 25_000_000;

    /** Each of two sums of the same costs may be off by the tolerance. */
    private static final double SAME_AMOUNT = 2 * Tolerances.REORDERING;

    private final Costs costs;
    private final double[] ceilings;
    private final double limit;
    private final boolean settlesEarly;
    private final int longestReach;

    private int node;
    private long levelsSoFar;

    // Both lists of amounts rise. An amount on the line keeps its block from node to node.
    private double[] onLine = {0};
    private int[] blockOf = {0};
    private double[] onBypass = {};

    private ExpenseLevels(Costs costs, double limit, boolean settlesEarly, int longestReach) {
        this.costs = costs;
        this.ceilings = costs.ceilings();
        this.limit = limit;
        this.settlesEarly = settlesEarly;
        this.longestReach = longestReach;
    }

    /** Only the amounts for which it is still open whether the expense ends at or below a limit. */
    static ExpenseLevels undecided(Costs costs, double limit, int longestReach) {
        return new ExpenseLevels(costs, limit, true, longestReach);
    }

    public static ExpenseLevels all(Costs costs, int longestReach) {
        return new ExpenseLevels(costs, Double.POSITIVE_INFINITY, false, longestReach);
    }

    /** Passes the next node. */
    public LevelStep next() {
        double transport = costs.transport()[node];
        Union line = new Union(onLine, 0, onBypass, costs.unload()[node], true);
        Union bypass = new Union(onLine, costs.load()[node] + transport, onBypass, transport, false);
        long statesAfter = LevelStep.FIRST_BLOCK + (long) line.size * longestReach + bypass.size;
        levelsSoFar += onLine.length + 2L * onBypass.length;
        checkSize(statesAfter);

        int[] blocks = new int[line.size];
        Arrays.fill(blocks, -1);
        int firstBypass = (int) statesAfter - bypass.size;
        int[] gapStarts = new int[onLine.length];
        for (int level = 0; level < onLine.length; level++) {
            blocks[line.ofFirst[level]] = blockOf[level];
            gapStarts[blockOf[level]] = state(bypass.ofFirst[level], firstBypass);
        }
        int[] gapContinues = new int[onBypass.length];
        int[] gapEnds = new int[onBypass.length];
        int blockCount = onLine.length;
        for (int level = 0; level < onBypass.length; level++) {
            gapContinues[level] = state(bypass.ofSecond[level], firstBypass);
            int place = line.ofSecond[level];
            if (place >= 0 && blocks[place] < 0) {
                blocks[place] = blockCount++;
            }
            gapEnds[level] = place < 0 ? ~place : LevelStep.FIRST_BLOCK + blocks[place] * longestReach;
        }
        onLine = Arrays.copyOf(line.amounts, line.size);
        blockOf = blocks;
        onBypass = Arrays.copyOf(bypass.amounts, bypass.size);
        node++;
        return new LevelStep(gapStarts, gapContinues, gapEnds, (int) statesAfter);
    }

    private static int state(int place, int firstBypass) {
        return place < 0 ? ~place : firstBypass + place;
    }

    private void checkSize(long states) {
        if (states > MOST_STATES_AT_A_NODE || levelsSoFar > MOST_LEVELS) {
            throw new TooLargeException("by node " + (node + 1) + " the bypass expense takes too many different values"
                    + " for the limits of " + MOST_STATES_AT_A_NODE + " states at a node and " + MOST_LEVELS
                    + " transitions in all; round the costs, or lower or remove expenseLimit");
        }
    }

    /** Sums a vector past the nodes so far by amount: the rising amounts, then their probabilities. */
    public double[][] distribution(double[] vector) {
        Union all = new Union(onLine, 0, onBypass, 0, false);
        double[] probabilities = new double[all.size];
        for (int level = 0; level < onLine.length; level++) {
            int block = LevelStep.FIRST_BLOCK + blockOf[level] * longestReach;
            for (int lead = 0; lead < longestReach; lead++) {
                probabilities[all.ofFirst[level]] += vector[block + lead];
            }
        }
        int firstBypass = LevelStep.FIRST_BLOCK + onLine.length * longestReach;
        for (int level = 0; level < onBypass.length; level++) {
            probabilities[all.ofSecond[level]] += vector[firstBypass + level];
        }
        return new double[][] {Arrays.copyOf(all.amounts, all.size), probabilities};
    }

    /** Two rising lists, each raised by a cost, merged. An amount's place is the complement of its state if settled. */
    private final class Union {
        final double[] amounts;
        final int[] ofFirst;
        final int[] ofSecond;
        int size;

        /** With {@code keepsFirst}, every amount of the first list gets a place of its own. */
        Union(double[] first, double firstCost, double[] second, double secondCost, boolean keepsFirst) {
            amounts = new double[first.length + second.length];
            ofFirst = new int[first.length];
            ofSecond = new int[second.length];
            int one = 0;
            int other = 0;
            while (one < first.length || other < second.length) {
                double fromFirst = one < first.length ? first[one] + firstCost : Double.POSITIVE_INFINITY;
                double fromSecond = other < second.length ? second[other] + secondCost : Double.POSITIVE_INFINITY;
                if (fromFirst <= fromSecond * (1 + SAME_AMOUNT)) {
                    ofFirst[one++] = keepsFirst ? append(fromFirst) : place(fromFirst);
                } else {
                    ofSecond[other++] = place(fromSecond);
                }
            }
        }

        private int place(double amount) {
            if (amount > limit) {
                return ~LevelStep.OVER;
            }
            if (settlesEarly && amount + ceilings[node + 1] <= limit) {
                return ~LevelStep.SAFE;
            }
            return size > 0 && amount <= amounts[size - 1] * (1 + SAME_AMOUNT) ? size - 1 : append(amount);
        }

        private int append(double amount) {
            amounts[size] = amount;
            return size++;
        }
    }
}
