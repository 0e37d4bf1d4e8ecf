package org.relopt.lccs.internal.evaluate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.markov.Costs;
import org.relopt.lccs.internal.markov.ExpenseChain;
import org.relopt.lccs.internal.markov.Reach;

/** Each node's share of the expected expense. A share depends only on the elements within reach behind the node. */
interface ExpenseTerms {
    /** Writes the shares of the nodes from {@code from} to below {@code to}, and returns their sum. */
    double compute(int[] genome, int from, int to, double[] terms);

    /** For one thread. */
    static ExpenseTerms of(Line line) {
        return ShortReach.suits(line) ? new ShortReach(line) : new AnyReach(line);
    }

    /** The product form, with the running products in registers. */
    final class ShortReach implements ExpenseTerms {
        private static final int LONGEST = 7;
        private static final int ROW = LONGEST + 1;

        /** The chance of a gap's start is a difference here. Up to this ratio its rounding stays negligible. */
        private static final double MOST_LOAD_PER_TRANSPORT = 20;

        /** For each item: the distribution function below the longest reach, then the chance that it works. */
        private final double[] rows;

        private final Costs costs;
        private final int longestReach;

        private ShortReach(Line line) {
            this.costs = line.costs();
            this.longestReach = line.longestReach();
            this.rows = new double[line.nodes() * ROW];
            Arrays.fill(rows, 1);
            Reach[] reaches = line.reaches();
            for (int item = 0; item < line.nodes(); item++) {
                Reach reach = reaches[line.kindOfItem()[item]];
                System.arraycopy(reach.atMost(), 0, rows, item * ROW, longestReach);
                rows[item * ROW + LONGEST] = reach.works();
            }
        }

        private static boolean suits(Line line) {
            Costs costs = line.costs();
            return line.longestReach() <= LONGEST
                    && IntStream.range(1, line.nodes())
                            .allMatch(node -> costs.load()[node] <= MOST_LOAD_PER_TRANSPORT * costs.transport()[node]);
        }

        @Override
        public double compute(int[] genome, int from, int to, double[] terms) {
            double[] table = rows;
            double[] load = costs.load();
            double[] transport = costs.transport();
            double[] unload = costs.unload();
            // shortK: no earlier element reaches K nodes past this one.
            double short1 = 1;
            double short2 = 1;
            double short3 = 1;
            double short4 = 1;
            double short5 = 1;
            double short6 = 1;
            double gapBefore = 0;
            double sum = 0;
            for (int node = Math.max(0, from - longestReach); node < to; node++) {
                int row = genome[node] * ROW;
                double fails = table[row];
                double gap = short1 * fails;
                if (node >= from) {
                    double term = transport[node] * gap
                            + load[node] * fails * (short1 - gapBefore)
                            + unload[node] * gapBefore * table[row + LONGEST];
                    terms[node] = term;
                    sum += term;
                }
                gapBefore = gap;
                short1 = short2 * table[row + 1];
                short2 = short3 * table[row + 2];
                short3 = short4 * table[row + 3];
                short4 = short5 * table[row + 4];
                short5 = short6 * table[row + 5];
                short6 = table[row + 6];
            }
            return sum;
        }
    }

    /** Runs the chain, from far enough back that its first state no longer matters. */
    final class AnyReach implements ExpenseTerms {
        private final ExpenseChain chain;
        private final Reach[] reaches;
        private final int[] kindOfItem;
        private final double[][] vectors;

        private AnyReach(Line line) {
            this.chain = line.expenseChain();
            this.reaches = line.reaches();
            this.kindOfItem = line.kindOfItem();
            this.vectors = new double[2][chain.states(0)];
        }

        @Override
        public double compute(int[] genome, int from, int to, double[] terms) {
            int first = Math.max(0, from - chain.longestReach());
            Arrays.fill(vectors[first & 1], 0);
            vectors[first & 1][chain.start()] = 1;
            double sum = 0;
            for (int node = first; node < to; node++) {
                double[] after = vectors[(node + 1) & 1];
                chain.advance(node, reaches[kindOfItem[genome[node]]], vectors[node & 1], after);
                if (node >= from) {
                    terms[node] = after[ExpenseChain.SPENT];
                    sum += terms[node];
                }
                after[ExpenseChain.SPENT] = 0;
            }
            return sum;
        }
    }
}
