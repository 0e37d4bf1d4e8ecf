package org.relopt.internal.input;

import java.util.Optional;
import org.relopt.api.Quantity;

/** Changes the numbers of an instance as the user wrote them, before they are checked and combined. */
@FunctionalInterface
public interface Variation {
    /**
     * The number to use in place of one that the file gives. Whole-number fields and defaults are not offered.
     *
     * @param path as in {@code components[2].mtbf} or {@code components[0].uses.cost}, whether the rows are in a table
     *     or not. A mission time that rows share is offered once for each of them, as {@code missionTime}.
     * @param value with its unit converted, so it is for scaling and not for showing
     */
    double apply(String path, Optional<Quantity> quantity, double value);
}
