package org.relopt.internal.results;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.error.PluginException;
import org.relopt.solve.Outcome;

/** What the host's result and its front have in common. */
public interface SearchOutcome extends Outcome, Documented {
    Subject subject();

    Effort effort();

    @Override
    List<String> warnings();

    @Override
    default String model() {
        return subject().model();
    }

    @Override
    default Goal goal() {
        return subject().goal();
    }

    @Override
    default String optimizer() {
        return effort().optimizer();
    }

    @Override
    default long seed() {
        return effort().seed();
    }

    @Override
    default long evaluations() {
        return effort().evaluations();
    }

    @Override
    default double seconds() {
        return effort().seconds();
    }

    @Override
    default boolean cancelled() {
        return effort().cancelled();
    }

    @Override
    default Optional<PluginException> fault() {
        return effort().fault();
    }

    @Override
    default String toJson() {
        return Documented.super.toJson();
    }
}
