package org.relopt.lccs.internal.markov;

import java.util.Map;
import org.relopt.api.Chain;

/**
 * The distribution of how many nodes ahead an element carries the flow, as dense arrays.
 *
 * @param exactly the probability of each distance, up to the longest on the line
 * @param atMost the running sum of those
 * @param works the probability of any distance above 0, summed directly
 */
public record Reach(double[] exactly, double[] atMost, double works) {

    /** Spreads out probabilities, scaled to sum to 1. No distance is above {@code longest}. */
    public static Reach of(Map<Integer, Double> states, int longest) {
        double[] exactly = new double[longest + 1];
        states.forEach((distance, probability) -> exactly[distance] = probability);
        double[] atMost = new double[longest + 1];
        double total = 0;
        double works = 0;
        for (int distance = 0; distance <= longest; distance++) {
            total += exactly[distance];
            works += distance > 0 ? exactly[distance] : 0;
            atMost[distance] = total;
        }
        for (int distance = 0; distance <= longest; distance++) {
            exactly[distance] /= total;
            atMost[distance] /= total;
        }
        return new Reach(exactly, atMost, works / total);
    }

    public double fails() {
        return exactly[0];
    }

    /**
     * Moves the flow past this element. A <em>lead</em> is the number of nodes ahead that the flow is known to reach;
     * both blocks hold the probabilities of the leads from 1 to the longest. It writes the block in {@code after}.
     *
     * @return the probability that a gap starts here
     */
    double extendLeads(double[] before, double[] after, int block) {
        int longest = exactly.length - 1;
        double shorter = before[block];
        for (int lead = 1; lead < longest; lead++) {
            double same = before[block + lead];
            after[block + lead - 1] = same * atMost[lead] + shorter * exactly[lead];
            shorter += same;
        }
        after[block + longest - 1] = shorter * exactly[longest];
        return before[block] * exactly[0];
    }

    /** Lists each lead max(covered, reach) above 0 as a state of a block, if earlier elements cover so many nodes ahead. */
    void listLeads(int covered, int block, Chain.Next next) {
        if (covered > 0) {
            next.to(block + covered - 1, atMost[covered]);
        }
        for (int lead = covered + 1; lead < exactly.length; lead++) {
            if (exactly[lead] > 0) {
                next.to(block + lead - 1, exactly[lead]);
            }
        }
    }

    /** The transpose of {@link #extendLeads}: the worth of each lead before this element, from the worth after it. */
    void valueLeads(double[] after, double gapValue, double[] before, int block) {
        double farther = 0;
        for (int lead = exactly.length - 1; lead > 0; lead--) {
            farther += exactly[lead] * after[block + lead - 1];
            before[block + lead - 1] = farther + atMost[lead - 1] * (lead > 1 ? after[block + lead - 2] : gapValue);
        }
    }

    /** Adds to a block of leads the flow that comes back from the bypass here. */
    void endGap(double probability, double[] after, int block) {
        for (int lead = 1; lead < exactly.length; lead++) {
            after[block + lead - 1] += probability * exactly[lead];
        }
    }

    /** The transpose of {@link #endGap}. */
    double valueGapEnd(double[] after, int block) {
        double value = 0;
        for (int lead = 1; lead < exactly.length; lead++) {
            value += exactly[lead] * after[block + lead - 1];
        }
        return value;
    }
}
