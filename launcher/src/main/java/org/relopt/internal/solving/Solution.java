package org.relopt.internal.solving;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relopt.api.Goal;
import org.relopt.error.PluginException;
import org.relopt.internal.output.Json;
import org.relopt.solve.Design;
import org.relopt.solve.Improvement;
import org.relopt.solve.Result;
import org.relopt.solve.Status;
import org.relopt.solve.UnmetLimit;

/** A result as the host makes it. */
record Solution(
        String model,
        String optimizer,
        long seed,
        Goal goal,
        Status status,
        Optional<Design> design,
        Optional<Design> nearest,
        List<UnmetLimit> unmet,
        OptionalDouble bound,
        OptionalDouble gap,
        String method,
        long evaluations,
        double seconds,
        List<Improvement> trace,
        boolean cancelled,
        Optional<PluginException> fault)
        implements Result {

    @Override
    public String toJson() {
        return Json.pretty(ResultTrees.of(this));
    }
}
