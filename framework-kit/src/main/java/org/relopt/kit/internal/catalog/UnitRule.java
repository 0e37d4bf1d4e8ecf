package org.relopt.kit.internal.catalog;

import java.util.Optional;
import org.relopt.api.InputException;

/** What the row for one subsystem says of the number of units, the installed ones included. */
public record UnitRule(String subsystem, int minUnits, Optional<Integer> maxUnits) {
    /** Checks that some number is allowed. Call it from the row's constructor: the path of its error starts there. */
    public static void check(String subsystem, int minUnits, Optional<Integer> maxUnits) {
        if (maxUnits.isPresent() && maxUnits.get() < minUnits) {
            throw new InputException(
                    "maxUnits",
                    "maxUnits is " + maxUnits.get() + " but minUnits is " + minUnits + ", so it is below the "
                            + minUnits + " unit(s) that '" + subsystem
                            + "' must have; raise maxUnits or lower minUnits");
        }
    }
}
