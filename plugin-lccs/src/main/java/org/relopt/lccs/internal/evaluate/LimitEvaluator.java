package org.relopt.lccs.internal.evaluate;

import java.util.Arrays;
import org.relopt.api.Evaluator;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.markov.LevelStep;
import org.relopt.lccs.internal.markov.LimitChain;
import org.relopt.lccs.internal.markov.Reach;

/** The two outcomes of a {@link LimitChain}. It starts again at the first node that differs from the last design. */
public final class LimitEvaluator implements Evaluator<int[]> {
    private static final long MOST_CACHED_STATES = 1 << 20;

    private final LimitChain chain;
    private final int successMetric;
    private final Reach[] reaches;
    private final int[] kindOfItem;
    private final int[] lastKinds;
    private final boolean caches;

    /** The vector before each node. Without the cache, two arrays take turns. */
    private final double[][] vectors;

    /** The failure probability is the metric after {@code successMetric}. */
    public LimitEvaluator(Line line, LimitChain chain, int successMetric) {
        int nodes = line.nodes();
        this.chain = chain;
        this.successMetric = successMetric;
        this.reaches = line.reaches();
        this.kindOfItem = line.kindOfItem();
        this.lastKinds = new int[nodes];
        Arrays.fill(lastKinds, -1);
        this.caches = chain.allStates(nodes) <= MOST_CACHED_STATES;
        this.vectors = new double[nodes + 1][];
        for (int node = 0; node <= nodes; node++) {
            if (caches || node == 0) {
                vectors[node] = new double[chain.states(node)];
            } else {
                vectors[node] = node > 2 ? vectors[node - 2] : new double[chain.mostStates(nodes)];
            }
        }
        vectors[0][chain.start()] = 1;
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        int node = 0;
        while (caches && node < genome.length && lastKinds[node] == kindOfItem[genome[node]]) {
            node++;
        }
        for (; node < genome.length; node++) {
            lastKinds[node] = kindOfItem[genome[node]];
            chain.advance(node, reaches[lastKinds[node]], vectors[node], vectors[node + 1]);
        }
        double[] end = vectors[node];
        double within = 0;
        for (int state = chain.states(node) - 1; state > LevelStep.OVER; state--) {
            within += end[state];
        }
        double over = end[LevelStep.OVER];
        // The total is 1 but for rounding. Dividing by it makes a sure outcome exactly 1.
        values[successMetric] = within / (within + over);
        values[successMetric + 1] = over / (within + over);
    }
}
