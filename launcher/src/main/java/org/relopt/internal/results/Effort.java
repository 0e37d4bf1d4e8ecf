package org.relopt.internal.results;

import java.util.Optional;
import org.relopt.error.PluginException;

/**
 * How a search was run, and how it ended.
 *
 * @param optimizer the id of the one that was asked for
 */
public record Effort(
        String optimizer,
        long seed,
        long evaluations,
        double seconds,
        boolean cancelled,
        Optional<PluginException> fault) {}
