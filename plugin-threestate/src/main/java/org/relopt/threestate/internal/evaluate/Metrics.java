package org.relopt.threestate.internal.evaluate;

import java.util.List;
import java.util.stream.Stream;
import org.relopt.api.Metric;

/** The model's metrics, and their indices. */
public final class Metrics {
    public static final int RELIABILITY = 0;
    public static final int UNRELIABILITY = 1;
    public static final int COST = 2;

    public static final List<Metric> ALL = Stream.concat(
                    Metric.probabilities("reliability", "unreliability", "every subsystem lasts the mission").stream(),
                    Stream.of(Metric.resource("cost")))
            .toList();

    private Metrics() {}
}
