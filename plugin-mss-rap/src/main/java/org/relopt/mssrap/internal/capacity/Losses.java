package org.relopt.mssrap.internal.capacity;

import java.util.List;
import java.util.stream.Stream;
import org.relopt.api.Metric;
import org.relopt.api.Quantity;

/** The metrics that follow from capacity and demand, and their indices. Resources come after them. */
public final class Losses {
    public static final int AVAILABILITY = 0;
    public static final int UNAVAILABILITY = 1;
    public static final int LOSS_DURATION = 2;
    public static final int UNSERVED = 3;

    public static final List<Metric> METRICS = Stream.concat(
                    Metric.probabilities("availability", "unavailability", "capacity meets demand").stream(),
                    Stream.of(
                            Metric.loss("lossDuration", "Expected time for which demand is not met (LOLE)")
                                    .measuring(Quantity.TIME),
                            Metric.loss("unservedDemand", "Expected shortfall times its duration (EENS)")
                                    .measuring(Quantity.CAPACITY, Quantity.TIME)))
            .toList();

    private Losses() {}
}
