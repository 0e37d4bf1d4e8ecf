package org.relopt.lccs.internal.explain;

import java.util.Arrays;
import org.relopt.api.TooLargeException;
import org.relopt.lccs.internal.markov.Costs;
import org.relopt.lccs.internal.markov.ExpenseLevels;
import org.relopt.lccs.internal.markov.LevelStep;
import org.relopt.lccs.internal.markov.Reach;

/**
 * The whole distribution of one design's expense.
 *
 * @param amounts rising
 * @param probabilities by amount; some may be 0
 * @param unit what the costs were rounded to because they gave too many amounts, or 0 if it is exact
 */
record ExpenseDistribution(double[] amounts, double[] probabilities, double unit) {
    /** How many amounts a rounded distribution may have, over all nodes together and at one. */
    private static final double ROUNDED_LEVELS = 8e6;

    private static final double ROUNDED_LEVELS_AT_A_NODE = 2e4;

    /** The elements are given by node. */
    static ExpenseDistribution of(Costs costs, Reach[] elements) {
        try {
            return compute(costs, elements, 0);
        } catch (TooLargeException tooFine) {
            double levels = Math.min(ROUNDED_LEVELS_AT_A_NODE, ROUNDED_LEVELS / costs.nodes());
            double unit = roundUp(costs.ceilings()[0] / levels);
            if (unit > Arrays.stream(costs.transport()).average().orElse(0)) {
                throw tooFine;
            }
            return compute(costs.roundedTo(unit), elements, unit);
        }
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
    }

    private static ExpenseDistribution compute(Costs costs, Reach[] elements, double unit) {
        int longestReach = elements[0].exactly().length - 1;
        ExpenseLevels levels = ExpenseLevels.all(costs, longestReach);
        double[] vector = new double[LevelStep.FIRST_BLOCK + longestReach];
        vector[LevelStep.FIRST_BLOCK] = 1;
        for (Reach element : elements) {
            LevelStep step = levels.next();
            double[] after = new double[step.statesAfter()];
            step.advance(element, vector, after);
            vector = after;
        }
        double[][] columns = levels.distribution(vector);
        return new ExpenseDistribution(columns[0], columns[1], unit);
    }

    /** For each amount, the probability of a greater one, summed from the top to keep the tail precise. */
    double[] exceeded() {
        double[] exceeded = new double[amounts.length];
        for (int level = amounts.length - 2; level >= 0; level--) {
            exceeded[level] = Math.min(1, exceeded[level + 1] + probabilities[level + 1]);
        }
        return exceeded;
    }

    /** The least amount that the expense stays at or below with a probability. */
    double quantile(double probability) {
        double[] exceeded = exceeded();
        int level = 0;
        while (exceeded[level] > (1 - probability) * (1 + 1e-9)) {
            level++;
        }
        return amounts[level];
    }
}
