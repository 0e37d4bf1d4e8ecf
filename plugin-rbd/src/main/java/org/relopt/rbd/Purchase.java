package org.relopt.rbd;

import java.util.Optional;
import org.relopt.api.Doc;
import org.relopt.api.Range;

/**
 * One row of a design: {@code new Purchase("valve", Optional.of("ball"), 2)} buys two ball valves.
 *
 * @param subsystem where the units go
 * @param version may be left out where the subsystem has only one
 * @param units how many are bought, besides those installed
 * @since 1.1
 */
public record Purchase(
        @Doc("Where the units go") String subsystem,

        @Doc("May be left out where the subsystem has only one")
        Optional<String> version,

        @Doc("How many are bought, besides those installed") @Range(min = 0)
        int units) {}
