package org.relopt.mssrap.internal.capacity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relopt.mssrap.MssRapInstance.Demand;

/** The demand as rising thresholds in ticks. Levels that no capacity can tell apart share a threshold. */
public final class LoadCurve {
    public final long[] thresholds;
    public final double[] durations;
    public final double totalDuration;

    private final double tick;
    /** At each threshold, the demand left unserved at its own levels by a capacity one tick short. */
    private final double[] ownShortfall;
    /** The same at its levels and all higher ones. */
    private final double[] shortfallFrom;

    private final double[] durationFrom;

    /**
     * Thresholds with weights that turn the probabilities of missing them into metrics.
     *
     * @param shortfalls weights for the unserved demand, or empty if these thresholds do not determine it
     */
    public record Steps(long[] thresholds, double[] durations, double[] shortfalls) {}

    public LoadCurve(List<Demand> demand, CapacityGrid grid) {
        List<Demand> rising = demand.stream()
                .filter(step -> step.duration() > 0)
                .sorted(Comparator.comparingDouble(Demand::level))
                .toList();
        long[] ticks = new long[rising.size()];
        double[] lasting = new double[ticks.length];
        ownShortfall = new double[ticks.length];
        int count = 0;
        for (Demand step : rising) {
            long needed = grid.threshold(step.level());
            if (count == 0 || ticks[count - 1] != needed) {
                ticks[count++] = needed;
            }
            lasting[count - 1] += step.duration();
            ownShortfall[count - 1] += step.duration() * grid.excess(step.level(), needed - 1);
        }
        thresholds = Arrays.copyOf(ticks, count);
        durations = Arrays.copyOf(lasting, count);
        tick = grid.amount(1);
        durationFrom = new double[count + 1];
        shortfallFrom = new double[count + 1];
        for (int level = count - 1; level >= 0; level--) {
            durationFrom[level] = durationFrom[level + 1] + durations[level];
            shortfallFrom[level] = ownShortfall[level] + shortfall(thresholds[level] - 1, level + 1);
        }
        totalDuration = durationFrom[0];
    }

    public long peak() {
        return thresholds[thresholds.length - 1];
    }

    /** The demand that a capacity leaves unserved, given the first threshold that it misses. */
    private double shortfall(long capacity, int missed) {
        return missed == thresholds.length
                ? 0
                : shortfallFrom[missed] + (thresholds[missed] - 1 - capacity) * tick * durationFrom[missed];
    }

    /** Writes the metrics that follow from the system's capacity. */
    public void measure(Distribution system, double[] values) {
        double served = 0;
        double lost = 0;
        double unserved = 0;
        double met = 0;
        int missed = 0;
        for (int state = 0; state < system.size; state++) {
            long capacity = system.capacity(state);
            while (missed < thresholds.length && thresholds[missed] <= capacity) {
                met += durations[missed++];
            }
            double mass = system.mass[state];
            served += mass * met;
            lost += mass * durationFrom[missed];
            unserved += mass * shortfall(capacity, missed);
        }
        writeDurations(served, lost, values);
        values[Losses.UNSERVED] = unserved;
    }

    /** Writes the metrics that follow from the expected times with and without enough capacity. */
    public void writeDurations(double served, double lost, double[] values) {
        // The smaller of the two is the accurate one; deriving the larger keeps it from passing 1 by rounding.
        boolean mostlyServed = lost < served;
        double smaller = (mostlyServed ? lost : served) / totalDuration;
        values[Losses.AVAILABILITY] = mostlyServed ? 1 - smaller : smaller;
        values[Losses.UNAVAILABILITY] = mostlyServed ? smaller : 1 - smaller;
        values[Losses.LOSS_DURATION] = mostlyServed ? lost : totalDuration - served;
    }

    public Steps levels() {
        return new Steps(thresholds, durations, new double[0]);
    }

    /**
     * A threshold at each of some capacities c_0 = 0 < c_1 < … ≤ peak, for a system that can have no others. With g(c)
     * the demand that capacity c leaves unserved, EENS = Σ_i (g(c_i−1) − g(c_i))·P(C < c_i).
     */
    public Steps at(long[] capacities) {
        Steps steps = new Steps(capacities, new double[capacities.length], new double[capacities.length]);
        int level = 0;
        for (int step = 0; step < capacities.length; step++) {
            long below = step == 0 ? -1 : capacities[step - 1];
            for (; level < thresholds.length && thresholds[level] <= capacities[step]; level++) {
                steps.durations[step] += durations[level];
                steps.shortfalls[step] +=
                        ownShortfall[level] + (thresholds[level] - 1 - below) * tick * durations[level];
            }
            steps.shortfalls[step] += (capacities[step] - below) * tick * durationFrom[level];
        }
        // No capacity is below 0.
        steps.shortfalls[0] = 0;
        return steps;
    }
}
