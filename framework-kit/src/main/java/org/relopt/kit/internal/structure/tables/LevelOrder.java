package org.relopt.kit.internal.structure.tables;

import java.util.function.ToDoubleFunction;
import org.relopt.kit.internal.diagram.DecisionDiagram;

/**
 * Reorders a diagram's levels to strengthen the bound at the root. The size of the search tree follows that bound
 * closely, and it can differ a hundredfold between two orders whose diagrams are equally small.
 */
final class LevelOrder {
    /** A diagram twice as large is slower to pass, so its bound must be about 3% better. */
    private static final double PRICE_OF_SIZE = 0.04;

    private static final int MOST_GROWTH = 4;

    private final ToDoubleFunction<DecisionDiagram> logBound;
    private final int mostNodes;
    private long nodesLeft;
    private DecisionDiagram best;
    private double bestMerit;

    private LevelOrder(DecisionDiagram start, ToDoubleFunction<DecisionDiagram> logBound, long effort) {
        this.logBound = logBound;
        this.mostNodes = MOST_GROWTH * start.size() + start.depth();
        this.nodesLeft = effort;
        this.best = start;
        this.bestMerit = merit(start);
    }

    /**
     * Tries the reverse order, and then moves each level to its best place until none gains.
     *
     * @param logBound higher is better
     * @param effort the most nodes, summed over the diagrams tried
     */
    static DecisionDiagram improve(DecisionDiagram start, ToDoubleFunction<DecisionDiagram> logBound, long effort) {
        if (start.depth() < 2 || effort < 4L * (start.size() + start.depth())) {
            return start;
        }
        LevelOrder search = new LevelOrder(start, logBound, effort);
        search.tryReversed();
        int unchanged = 0;
        for (int level = 0; unchanged < start.depth() && search.nodesLeft > 0; level = (level + 1) % start.depth()) {
            unchanged = search.sift(level) ? 0 : unchanged + 1;
        }
        return search.best;
    }

    private void tryReversed() {
        DecisionDiagram diagram = best;
        for (int placed = 0; placed < diagram.depth(); placed++) {
            for (int level = diagram.depth() - 2; level >= placed; level--) {
                // On the way, half the levels run one way and half the other, which may square the width.
                if (diagram.width(level) > mostNodes || nodesLeft <= 0) {
                    return;
                }
                nodesLeft -= 1 + diagram.width(level) / 8;
                diagram = diagram.swapped(level);
            }
        }
        consider(diagram);
    }

    /** Returns whether the level found a better place. */
    private boolean sift(int from) {
        DecisionDiagram start = best;
        double before = bestMerit;
        DecisionDiagram moved = start;
        for (int level = from - 1; level >= 0 && canAfford(moved); level--) {
            moved = moved.swapped(level);
            consider(moved);
        }
        moved = start;
        for (int level = from; level < start.depth() - 1 && canAfford(moved); level++) {
            moved = moved.swapped(level);
            consider(moved);
        }
        return bestMerit > before;
    }

    private boolean canAfford(DecisionDiagram diagram) {
        return nodesLeft > 0 && diagram.size() <= mostNodes;
    }

    private void consider(DecisionDiagram diagram) {
        double merit = canAfford(diagram) ? merit(diagram) : Double.NEGATIVE_INFINITY;
        if (merit > bestMerit + 1e-3) {
            best = diagram;
            bestMerit = merit;
        }
    }

    private double merit(DecisionDiagram diagram) {
        nodesLeft -= diagram.size() + 2L * diagram.depth();
        return logBound.applyAsDouble(diagram) - PRICE_OF_SIZE * Math.log(diagram.size());
    }
}
