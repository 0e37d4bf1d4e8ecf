package org.relopt.kit.internal.structure.options;

import org.relopt.api.Limit;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * A weighted sum of the system's probabilities at some levels. Its hazard is −ln(Σ w·S / Σ w).
 *
 * @param failureMetric the metric Σ w·F, or -1
 * @param successMetric the metric Σ w·S, or -1
 * @param levels those with a weight, numbered among the levels that count
 * @param total Σ w
 */
public record Measure(int failureMetric, int successMetric, int[] levels, double[] weights, double total) {
    /** The hazard of a whole design. */
    public double hazardOf(Option design) {
        double failure = 0;
        double success = 0;
        for (int index = 0; index < levels.length; index++) {
            failure += weights[index] * design.failure(levels[index]);
            success += weights[index] * design.success(levels[index]);
        }
        return Hazards.of(success / total, failure / total);
    }

    /** The hazard of an evaluated design. */
    double hazardOf(double[] values) {
        double failure = failureMetric < 0 ? 1 - values[successMetric] / total : values[failureMetric] / total;
        double success = successMetric < 0 ? 1 - failure : values[successMetric] / total;
        return Hazards.of(Math.max(0, success), Math.max(0, failure));
    }

    /** Writes the metrics that go with a hazard. */
    void write(double hazard, double[] values) {
        if (failureMetric >= 0) {
            values[failureMetric] = -Math.expm1(-hazard) * total;
        }
        if (successMetric >= 0) {
            values[successMetric] = Math.exp(-hazard) * total;
        }
    }

    /** The most hazard that a limit on one of its metrics allows, with room for rounding. */
    double cap(int metric, Limit limit) {
        if (metric == successMetric) {
            return limit.min() > 0 ? Tolerances.ROUNDING - Math.log(limit.lowest() / total) : Double.POSITIVE_INFINITY;
        }
        double failure = Tolerances.above(limit.highest() / total, Tolerances.ROUNDING);
        return failure < 1 ? -Math.log1p(-failure) : Double.POSITIVE_INFINITY;
    }

    /** The most Σ w·F within the ranges of a {@link org.relopt.api.Branching}, with room for rounding. */
    public double mostFailure(double[] high) {
        return failureMetric < 0 ? Double.POSITIVE_INFINITY : Tolerances.above(high[failureMetric], Criteria.MARGIN);
    }

    /** The least Σ w·S within those ranges. */
    public double leastSuccess(double[] low) {
        return successMetric < 0 ? Double.NEGATIVE_INFINITY : Tolerances.below(low[successMetric], Criteria.MARGIN);
    }

    /** The most Σ w·F / Σ w that both metrics' ranges allow. It is precise only where it is not near 1. */
    public double mostChanceOfFailure(double[] low, double[] high) {
        return Math.min(1, Math.min(mostFailure(high) / total, 1 - leastSuccess(low) / total + Criteria.MARGIN));
    }

    /** Narrows those ranges to a least Σ w·F and a most Σ w·S. */
    public void narrow(double leastFailure, double mostSuccess, double[] low, double[] high) {
        if (failureMetric >= 0) {
            low[failureMetric] = Math.max(low[failureMetric], leastFailure);
        }
        if (successMetric >= 0) {
            high[successMetric] = Math.min(high[successMetric], mostSuccess);
        }
    }

    /** Narrows them to a least chance of failure. The complement of a likely failure gets a margin. */
    public void narrow(double leastChance, double[] low, double[] high) {
        double success = 1 - leastChance + (leastChance <= 0.5 ? 0 : Criteria.MARGIN);
        narrow(leastChance * total, success * total, low, high);
    }
}
