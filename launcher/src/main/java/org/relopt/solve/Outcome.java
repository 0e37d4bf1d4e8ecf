package org.relopt.solve;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.error.PluginException;

/** What every search reports, whether it looked for one design or for a front. */
public interface Outcome {
    /** The model's id. */
    String model();

    /** The id of the optimizer that was asked for. */
    String optimizer();

    /** The seed. */
    long seed();

    /** The goal. */
    Goal goal();

    /** What the search established. */
    Status status();

    /** How many designs were evaluated. */
    long evaluations();

    /** How long the search took. */
    double seconds();

    /** Whether it was cancelled before its end. */
    boolean cancelled();

    /** The fault of a plugin that ended it early. What was found before still stands. */
    Optional<PluginException> fault();

    /**
     * Every warning of the run, from reading the input on.
     *
     * @since 1.1
     */
    default List<String> warnings() {
        return List.of();
    }

    /** This in the format that the command line prints with {@code --json}. */
    String toJson();
}
