package org.relopt.internal.solving;

import java.util.List;
import org.relopt.api.Candidate;
import org.relopt.internal.engine.JobOutcome;

/**
 * What one method found of a front.
 *
 * @param provedBelow every point of the true front with a lower first score is among the points
 * @param last the last run that it made
 */
record Tracing<G>(List<Candidate<G>> points, double provedBelow, JobOutcome<?> last) {
    boolean isComplete() {
        return provedBelow == Double.POSITIVE_INFINITY;
    }
}
