package org.relopt.threestate;

import java.util.List;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Range;

/** One row of a design: what a subsystem gets. */
public record Provision(
        @Doc("The subsystem's name") String subsystem,
        @Doc("Its number of units") @Range(min = 1) int units,

        @Doc("The names of the activities chosen for it") @Default
        List<String> activities) {

    /** Copies the list. */
    public Provision {
        activities = List.copyOf(activities);
    }
}
