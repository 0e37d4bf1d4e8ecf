package org.relopt.lccs.internal.evaluate;

import org.relopt.api.Evaluator;
import org.relopt.api.Move;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;

/** The expected expense. A move recomputes only the nodes within reach of those that it changed. */
public final class ExpenseEvaluator implements Evaluator<int[]> {
    /** A move that changes more positions is treated as one stretch. */
    private static final int MOST_STRETCHES = 8;

    /** The running total is summed afresh after so many kept moves, so that its rounding does not build up. */
    private static final int MOVES_BETWEEN_SUMS = 128;

    /** It is also summed afresh when it falls this far, because its rounding is that of its former size. */
    private static final double STEEPEST_FALL = 16;

    private final ExpenseTerms shares;
    private final int nodes;
    private final int longestReach;
    private double[] terms;
    private double[] trialTerms;
    private double total;
    private double highestTotal;
    private int movesSinceSum;

    private final int[] starts = new int[MOST_STRETCHES];
    private final int[] ends = new int[MOST_STRETCHES];
    private int stretches;
    private boolean trialIsWhole;
    private double trialTotal;

    public ExpenseEvaluator(Line line) {
        this.shares = ExpenseTerms.of(line);
        this.nodes = line.nodes();
        this.longestReach = line.longestReach();
        this.terms = new double[nodes];
        this.trialTerms = new double[nodes];
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        restartAt(shares.compute(genome, 0, nodes, terms));
        values[LineMetrics.EXPENSE] = total;
    }

    @Override
    public void evaluateMove(int[] genome, Move<int[]> move, double[] values) {
        trialIsWhole = nodes <= 4 * longestReach;
        if (!trialIsWhole) {
            findStretches(move);
            double change = 0;
            for (int stretch = 0; stretch < stretches; stretch++) {
                change += shares.compute(genome, starts[stretch], ends[stretch], trialTerms)
                        - sumOfTerms(starts[stretch], ends[stretch]);
            }
            trialTotal = total + change;
            trialIsWhole = trialTotal * STEEPEST_FALL < highestTotal;
        }
        if (trialIsWhole) {
            trialTotal = shares.compute(genome, 0, nodes, trialTerms);
        }
        values[LineMetrics.EXPENSE] = trialTotal;
    }

    /** Finds the runs of nodes whose terms may have changed, in order and apart from each other. */
    private void findStretches(Move<int[]> move) {
        int changed = move.changedCount();
        if (changed > MOST_STRETCHES) {
            int first = nodes;
            int last = 0;
            for (int index = 0; index < changed; index++) {
                first = Math.min(first, move.changed(index));
                last = Math.max(last, move.changed(index));
            }
            starts[0] = first;
            ends[0] = endOfEffect(last);
            stretches = 1;
            return;
        }
        for (int index = 0; index < changed; index++) {
            int node = move.changed(index);
            int place = index;
            for (; place > 0 && starts[place - 1] > node; place--) {
                starts[place] = starts[place - 1];
            }
            starts[place] = node;
        }
        stretches = 0;
        for (int index = 0; index < changed; index++) {
            int node = starts[index];
            if (stretches == 0 || node > ends[stretches - 1]) {
                starts[stretches++] = node;
            }
            ends[stretches - 1] = endOfEffect(node);
        }
    }

    private int endOfEffect(int node) {
        return Math.min(nodes, node + longestReach + 1);
    }

    @Override
    public void keepMove() {
        if (trialIsWhole) {
            double[] spare = terms;
            terms = trialTerms;
            trialTerms = spare;
            restartAt(trialTotal);
            return;
        }
        for (int stretch = 0; stretch < stretches; stretch++) {
            System.arraycopy(trialTerms, starts[stretch], terms, starts[stretch], ends[stretch] - starts[stretch]);
        }
        total = trialTotal;
        highestTotal = Math.max(highestTotal, total);
        if (++movesSinceSum == MOVES_BETWEEN_SUMS) {
            restartAt(sumOfTerms(0, nodes));
        }
    }

    private double sumOfTerms(int from, int to) {
        double sum = 0;
        for (int node = from; node < to; node++) {
            sum += terms[node];
        }
        return sum;
    }

    private void restartAt(double freshTotal) {
        total = freshTotal;
        highestTotal = freshTotal;
        movesSinceSum = 0;
    }
}
