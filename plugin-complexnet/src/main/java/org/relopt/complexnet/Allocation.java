package org.relopt.complexnet;

import java.util.Optional;
import org.relopt.api.Doc;
import org.relopt.api.Range;
import org.relopt.complexnet.internal.catalog.Components;

/**
 * One row of a design.
 *
 * @param subsystem where the units stand
 * @param version which of the subsystem's components they are; it may be left out where there is only one
 * @param units how many
 */
public record Allocation(
        @Doc("Where the units stand") String subsystem,
        @Doc("Which of the subsystem's components they are") Optional<String> version,

        @Doc("How many") @Range(min = 0, max = Components.MOST_UNITS)
        int units) {}
