package org.relopt.kit.internal.search;

import java.util.Arrays;
import java.util.List;
import org.relopt.api.Candidate;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;

/** What a design must achieve to be of interest: meet the limits, and beat the best one so far. Immutable. */
public final class Target {
    /** Twice the relative error that a cursor's bounds may have. Limits are widened by it. */
    private static final double ROUNDING = 2e-13;

    /** A branch that cannot gain this much, relative to the best design, is a tie as far as its bound can tell. */
    private static final double TIE = 2.5e-13;

    /** How far from 1 a probability and its complement may sum. */
    private static final double COMPLEMENT_SLACK = 1e-12;

    private final Ranking ranking;
    private final int objective;
    private final int complement;
    private final double[] low;
    private final double[] high;
    private final boolean hasDesign;
    private final double bestScore;
    private final double cutoff;

    /** Any feasible design. */
    public Target(Ranking ranking, List<Metric> metrics) {
        this.ranking = ranking;
        this.objective = ranking.indexOf(ranking.goal().objective());
        this.complement =
                metrics.get(objective).complement().map(ranking::indexOf).orElse(-1);
        this.low = new double[metrics.size()];
        this.high = new double[metrics.size()];
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        for (Limit limit : ranking.goal().limits()) {
            low[ranking.indexOf(limit.metric())] = shifted(limit.lowest(), -ROUNDING);
            high[ranking.indexOf(limit.metric())] = shifted(limit.highest(), ROUNDING);
        }
        this.hasDesign = false;
        this.bestScore = Double.POSITIVE_INFINITY;
        this.cutoff = Double.POSITIVE_INFINITY;
    }

    private Target(Target former, Candidate<?> best) {
        this.ranking = former.ranking;
        this.objective = former.objective;
        this.complement = former.complement;
        this.low = former.low.clone();
        this.high = former.high.clone();
        this.hasDesign = true;
        this.bestScore = best.score();

        boolean maximizes = ranking.goal().maximizes();
        int falling = maximizes ? complement : objective;
        int rising = maximizes ? objective : complement;
        double[] needed = best.values().clone();
        // Of a probability and its complement, only the smaller is precise enough to show a gain.
        boolean fallingDecides = rising < 0 || (falling >= 0 && needed[falling] <= 0.5);
        if (falling >= 0) {
            needed[falling] = shifted(needed[falling], -TIE);
            high[falling] = Math.min(high[falling], needed[falling] + (fallingDecides ? 0 : COMPLEMENT_SLACK));
        }
        if (rising >= 0) {
            needed[rising] = shifted(needed[rising], TIE);
            low[rising] = Math.max(low[rising], needed[rising] - (fallingDecides ? COMPLEMENT_SLACK : 0));
        }
        this.cutoff = ranking.score(needed);
    }

    /** Raises a value by a share of its size, or lowers it by a negative share. */
    private static double shifted(double value, double share) {
        return value * (value > 0 ? 1 + share : 1 - share);
    }

    /** The target once a design is known; this one, unless that design is feasible and the best so far. */
    public Target after(Candidate<?> design) {
        return design.isFeasible() && (!hasDesign || design.score() < bestScore) ? new Target(this, design) : this;
    }

    /** Writes the ranges of interest, for a cursor to narrow. */
    public void writeRanges(double[] lows, double[] highs) {
        System.arraycopy(low, 0, lows, 0, low.length);
        System.arraycopy(high, 0, highs, 0, high.length);
    }

    /** Whether narrowed ranges still overlap those of interest. */
    public boolean overlaps(double[] lows, double[] highs) {
        for (int metric = 0; metric < low.length; metric++) {
            if (lows[metric] > high[metric] || highs[metric] < low[metric]) {
                return false;
            }
        }
        return true;
    }

    /** Whether a branch with this bound on its score may hold a design of interest. */
    public boolean admits(double bound) {
        return !hasDesign || bound < cutoff;
    }

    /** A score that no feasible design is below, given the lowest bound of the open branches. */
    public double overallBound(double lowestOpen) {
        double bound = Math.min(lowestOpen, cutoff);
        return shifted(bound, -ROUNDING);
    }
}
