package org.relopt.kit.internal.structure.tables;

import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Measure;
import org.relopt.kit.internal.structure.tables.SuffixSweep.Suffix;

/**
 * A Lagrangian bound that lets the designer see no failure. With arrivals b, and so much used above the least so far,
 *
 * <pre>F ≥ min over the suffixes of (b·α + λ·use) + λ·(used − slack).</pre>
 *
 * <p>It holds for the designs within the caps that it was made for. {@link SuffixPricing} makes it. Immutable.
 */
public final class SuffixSets {
    private final Criteria criteria;
    private final DecisionDiagram diagram;
    private final double[] prices;

    /** By resource, for a whole design. */
    private final double[] least;

    private final double[] most;
    private final double mostFailure;

    /** By level, one suffix after another: its price, then α. */
    private final double[][] rows;

    SuffixSets(
            Criteria criteria,
            DecisionDiagram diagram,
            Suffix[][] suffixes,
            double[] prices,
            double[] least,
            double[] most,
            double mostFailure) {
        this.criteria = criteria;
        this.diagram = diagram;
        this.prices = prices;
        this.least = least;
        this.most = most;
        this.mostFailure = mostFailure;
        rows = new double[suffixes.length][];
        for (int level = 0; level < rows.length; level++) {
            int stride = diagram.width(level) + 1;
            rows[level] = new double[suffixes[level].length * stride];
            for (int index = 0; index < suffixes[level].length; index++) {
                rows[level][index * stride] = suffixes[level][index].price();
                System.arraycopy(suffixes[level][index].failures(), 0, rows[level], index * stride + 1, stride - 1);
            }
        }
    }

    /** The diagram that it is on, with a level for every part. */
    public DecisionDiagram diagram() {
        return diagram;
    }

    double most(int resource) {
        return most[resource];
    }

    /** The share of the way from another lower bound on the failure up to its cap that this bound leaves open. */
    public double shareLeftOpen(double otherBound) {
        double[] arrivals = new double[diagram.width(0)];
        arrivals[diagram.root()] = 1;
        double own = Math.min(mostFailure, bound(0, arrivals, new double[most.length], most));
        return otherBound >= mostFailure ? 1 : (mostFailure - own) / (mostFailure - otherBound);
    }

    private double bound(int level, double[] arrivals, double[] used, double[] allowed) {
        double[] all = rows[level];
        double leastWorth = Double.POSITIVE_INFINITY;
        for (int at = 0; at < all.length; at += arrivals.length + 1) {
            double worth = all[at];
            for (int node = 0; node < arrivals.length; node++) {
                worth += arrivals[node] * all[at + 1 + node];
            }
            leastWorth = worth < leastWorth ? worth : leastWorth;
        }
        double spent = LagrangePrices.dot(prices, least) + LagrangePrices.dot(prices, used);
        return Tolerances.below(leastWorth + spent, Tolerances.PRUNING)
                - Tolerances.above(LagrangePrices.dot(prices, allowed), Tolerances.PRUNING);
    }

    /** As {@link org.relopt.api.Branching.Cursor#narrow}, where no resource is allowed more than its cap. */
    boolean narrow(int level, double[] arrivals, double[] used, double[] allowed, double[] low, double[] high) {
        Measure measure = criteria.measures.get(0);
        double ofInterest = measure.mostChanceOfFailure(low, high);
        double bound = bound(level, arrivals, used, allowed);
        if (ofInterest <= mostFailure && bound > ofInterest) {
            return false;
        }
        measure.narrow(Math.max(0, Math.min(bound, mostFailure)), low, high);
        if (ofInterest <= mostFailure && criteria.isResource(criteria.objective) && prices[0] > 0) {
            int metric = criteria.resources[0];
            low[metric] = Math.max(low[metric], allowed[0] - (ofInterest - bound) / prices[0]);
        }
        return true;
    }
}
