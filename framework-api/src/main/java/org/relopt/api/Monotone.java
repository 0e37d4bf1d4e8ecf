package org.relopt.api;

/**
 * Gets proofs for a problem whose metrics only rise or only fall with each gene. The evaluator then bounds a whole range
 * of designs at its corners, however nonlinear it is.
 *
 * <pre>{@code
 * public Optional<Monotone> monotone() {
 *     return Optional.of((metric, position) -> metric == UNRELIABILITY ? Trend.FALLS : Trend.RISES);
 * }
 * }</pre>
 *
 * <p>The encoding is an {@link org.relopt.api.encoding.IntegerVector}. A corner has an allowed value at each position, but
 * may break a group's total, its ban on mixing, or the rule. The evaluator must take such vectors too, and keep the
 * trends on them to a relative 1e-13.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Monotone {
    /** What a metric does when one gene rises and the others stay as they are. */
    enum Trend {
        /** It never falls. */
        RISES,
        /** It never rises. */
        FALLS,
        /** It may do either. The metric is bounded only once this gene is decided. */
        UNKNOWN
    }

    /** The trend of the metric at an index of {@link Problem#metrics} in the gene at a position. */
    Trend trend(int metric, int position);
}
