package org.relopt.optimizer.common;

import org.relopt.api.Candidate;
import org.relopt.api.Ranking;
import org.relopt.api.Search;

/**
 * Merges score and violation into one finite energy, so that a local search can cross infeasible designs. A weight that
 * {@linkplain #adapt adapts} keeps it swinging about the boundary of feasibility, where the good designs are.
 */
public final class Penalty {
    private static final double FINITE = 1e100;
    private static final double LEAST_WEIGHT = 1e-4;
    private static final double GREATEST_WEIGHT = 1e9;

    /** Past this violation the full scale is charged too: far outside the limits, there may be no slope back. */
    private static final double FAR_OUTSIDE = 1;

    private final boolean logarithmic;
    private double scale = 1;
    private double weight = 1;

    /** A penalty for a search's goal. {@link #reset} it to the scale of a first design. */
    public Penalty(Search<?> search) {
        Ranking ranking = search.ranking();
        // Probabilities of failure span many orders of magnitude, so it is their ratios that count.
        logarithmic = search.problem()
                .metrics()
                .get(ranking.indexOf(ranking.goal().objective()))
                .complement()
                .isPresent();
    }

    /** Starts over, at a weight for which missing a limit by 1% costs as much as 1% of this design's objective. */
    public void reset(Candidate<?> design) {
        double size = Math.abs(objective(design.score()));
        scale = size == 0 || size == FINITE || (logarithmic && size < 1) ? 1 : size;
        weight = scale;
    }

    /** Makes any real violation outweigh any difference in score. */
    public void makeStrict() {
        weight = GREATEST_WEIGHT * scale;
    }

    /** Multiplies the weight by a factor, within wide bounds. */
    public void adapt(double factor) {
        weight = Math.max(LEAST_WEIGHT * scale, Math.min(GREATEST_WEIGHT * scale, weight * factor));
    }

    /** A design's energy; lower is better. */
    public double energy(Candidate<?> design) {
        double energy = objective(design.score());
        if (design.isFeasible()) {
            return energy;
        }
        double violation = finite(design.violation());
        return energy + weight * violation + (violation > FAR_OUTSIDE ? scale * (violation - FAR_OUTSIDE) : 0);
    }

    private double objective(double score) {
        return logarithmic ? Math.log(finite(score) + Double.MIN_NORMAL) : finite(score);
    }

    /** Clamps a number so far out that sums, differences and products of a few such stay finite. */
    public static double finite(double value) {
        return Math.abs(value) <= FINITE ? value : Math.copySign(FINITE, value);
    }
}
