package org.relopt.internal.solving;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.error.PluginException;
import org.relopt.internal.output.Json;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import org.relopt.solve.Status;

/** A front as the host makes it. */
record TradeOff(
        String model,
        String optimizer,
        long seed,
        Goal goal,
        Status status,
        List<String> trade,
        List<Design> points,
        int provedPoints,
        List<String> methods,
        long evaluations,
        double seconds,
        boolean cancelled,
        Optional<PluginException> fault)
        implements Front {

    @Override
    public String toJson() {
        return Json.pretty(ResultTrees.of(this));
    }
}
