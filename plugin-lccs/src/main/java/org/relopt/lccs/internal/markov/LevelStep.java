package org.relopt.lccs.internal.markov;

import java.util.Arrays;
import org.relopt.api.Chain;

/**
 * One node of a chain whose states carry the expense so far. A vector holds {@link #OVER} and {@link #SAFE}, then a
 * block of leads for each expense at which the flow is on the line, then a state for each expense at which it is on
 * the bypass. The arrays give indices into the vector past the node.
 *
 * @param gapStarts for each block, where a gap that starts here leads
 * @param gapContinues for each bypass state, where it leads if the element fails
 * @param gapEnds for each bypass state, the block that it joins if the element works, or one of the two settled states
 * @param statesAfter the length of the vector past the node
 */
public record LevelStep(int[] gapStarts, int[] gapContinues, int[] gapEnds, int statesAfter) {
    /** The limit has been passed. */
    public static final int OVER = 0;

    /** The limit can no longer be passed. */
    static final int SAFE = 1;

    public static final int FIRST_BLOCK = 2;

    public void advance(Reach reach, double[] before, double[] after) {
        int longest = reach.exactly().length - 1;
        int bypass = FIRST_BLOCK + gapStarts.length * longest;
        after[OVER] = before[OVER];
        after[SAFE] = before[SAFE];
        Arrays.fill(after, bypass, statesAfter, 0);
        for (int level = 0; level < gapStarts.length; level++) {
            double starts = reach.extendLeads(before, after, FIRST_BLOCK + level * longest);
            after[gapStarts[level]] += starts;
        }
        for (int level = 0; level < gapEnds.length; level++) {
            double probability = before[bypass + level];
            after[gapContinues[level]] += probability * reach.fails();
            if (gapEnds[level] < FIRST_BLOCK) {
                after[gapEnds[level]] += probability * reach.works();
            } else {
                reach.endGap(probability, after, gapEnds[level]);
            }
        }
    }

    /** Lists where one state leads, with states numbered from {@link #FIRST_BLOCK}. */
    void list(Reach reach, int state, Chain.Next next) {
        int longest = reach.exactly().length - 1;
        int bypass = state - FIRST_BLOCK - gapStarts.length * longest;
        if (state == SAFE) {
            go(SAFE, 1, next);
        } else if (bypass < 0) {
            int level = (state - FIRST_BLOCK) / longest;
            int covered = (state - FIRST_BLOCK) % longest;
            go(gapStarts[level], covered == 0 ? reach.fails() : 0, next);
            reach.listLeads(covered, level * longest, next);
        } else {
            go(gapContinues[bypass], reach.fails(), next);
            if (gapEnds[bypass] < FIRST_BLOCK) {
                go(gapEnds[bypass], reach.works(), next);
            } else {
                reach.listLeads(0, gapEnds[bypass] - FIRST_BLOCK, next);
            }
        }
    }

    private static void go(int state, double probability, Chain.Next next) {
        if (state == OVER) {
            next.add(probability);
        } else {
            next.to(state - FIRST_BLOCK, probability);
        }
    }

    public void retreat(Reach reach, double[] after, double[] before) {
        int longest = reach.exactly().length - 1;
        int bypass = FIRST_BLOCK + gapStarts.length * longest;
        before[OVER] = after[OVER];
        before[SAFE] = after[SAFE];
        for (int level = 0; level < gapStarts.length; level++) {
            reach.valueLeads(after, after[gapStarts[level]], before, FIRST_BLOCK + level * longest);
        }
        for (int level = 0; level < gapEnds.length; level++) {
            int end = gapEnds[level];
            before[bypass + level] = reach.fails() * after[gapContinues[level]]
                    + (end < FIRST_BLOCK ? reach.works() * after[end] : reach.valueGapEnd(after, end));
        }
    }
}
