package org.relopt.internal.solving;

import java.time.Duration;
import java.util.function.Consumer;
import org.relopt.api.Optimizer;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.JobOutcome;

/** Takes a second look at what a run rests on. The contract checks do it, and they depend on this package. */
public interface Auditor {
    /**
     * The same outcome, or one whose proof is withdrawn.
     *
     * @param method the optimizer that made the proof, or else the one that was asked for
     * @param time about how long it may take
     */
    <G> JobOutcome<G> audit(
            Job<G> job, JobOutcome<G> run, Optimizer<?> method, Duration time, Consumer<String> warnings);
}
