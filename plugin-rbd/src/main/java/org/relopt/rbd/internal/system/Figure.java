package org.relopt.rbd.internal.system;

import org.relopt.api.Metric;

/** The model's own metrics, of which an instance has those that its data allow. */
public enum Figure {
    RELIABILITY(missionEnd(0)),
    UNRELIABILITY(missionEnd(1)),
    MTTF(Metric.gain("mttf", "Mean time that the system works, with no repair").in("h")),
    AVAILABILITY(longRun(0)),
    UNAVAILABILITY(longRun(1)),
    DOWNTIME(Metric.loss("downtime", "Hours a year that the system is down, in the long run")
            .in("h")),
    FAILURES_PER_YEAR(Metric.loss("failuresPerYear", "How often in a year the system goes down, in the long run")),
    MTBF(Metric.gain("mtbf", "Mean time that the system is up between two failures")
            .in("h"));

    /** The hours in a year. */
    public static final double YEAR = 8760;

    @SuppressWarnings("ImmutableEnumChecker") // Metric is immutable.
    public final Metric metric;

    Figure(Metric metric) {
        this.metric = metric;
    }

    /** Whether it speaks of a mission with no repair, and not of the long run. */
    public boolean isOfMission() {
        return this == RELIABILITY || this == UNRELIABILITY || this == MTTF;
    }

    private static Metric missionEnd(int side) {
        return Metric.probabilities(
                        "reliability", "unreliability", "the system works at the end of the mission, with no repair")
                .get(side);
    }

    private static Metric longRun(int side) {
        return Metric.probabilities("availability", "unavailability", "the system works, averaged over the long run")
                .get(side);
    }
}
