package org.relopt.internal.explain;

import java.util.List;

/**
 * One step from a design to another.
 *
 * @param effects on the objective, then on each limited metric
 * @param missed the metrics whose limits the new design misses
 */
public record Change(RowEdits edits, List<Effect> effects, List<String> missed) {
    /** A metric's new value, and how far that is from its old one. */
    public record Effect(String metric, double value, double difference) {}

    public boolean feasible() {
        return missed.isEmpty();
    }

    /** As in "misses the limit on cost". */
    public String verdict() {
        return feasible()
                ? "within the limits"
                : "misses the limit" + (missed.size() > 1 ? "s" : "") + " on " + String.join(" and ", missed);
    }
}
