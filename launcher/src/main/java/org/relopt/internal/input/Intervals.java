package org.relopt.internal.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.unit.Unit;

/** Turns a meter's amounts for each interval, such as kWh, into rates, such as kW. */
final class Intervals {
    /** Months and days differ in length by less than this share, and a gap by more. */
    private static final double CALENDAR = 0.15;

    private static final double SHORTEST_DAY = 23;
    private static final int STEADY_RISE = 12;

    /** Asks for the file to be read again with rates, since amounts met them only after they had been bound. */
    static final class Needed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final TableSource source;
    private final double[] hours;
    private final double usual;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private boolean rises = true;
    private boolean falls = true;

    /** {@code hours} is how long each row of the source lasts. */
    Intervals(TableSource source, double[] hours) {
        this.source = source;
        this.hours = hours;
        double[] sorted = hours.clone();
        Arrays.sort(sorted);
        usual = sorted[(sorted.length - 1) / 2];
    }

    /** Those of a figure that is a meter's reading of an amount; otherwise null. */
    static @Nullable Intervals of(Figure figure) {
        Unit unit = figure.unit();
        return unit != null && unit.isAmount() && figure.node().source() instanceof ColumnSource cell
                ? cell.column().intervals
                : null;
    }

    /** Whether one figure is a reading of the amount that the other is a rate of. */
    static boolean wouldFit(Figure reading, Figure other) {
        return of(reading) != null
                && reading.unit() != null
                && other.unit() != null
                && reading.unit().perHour().isLike(other.unit());
    }

    /** The mean rate over a reading's interval. A gap is no part of it, since what was used then was not read. */
    Figure rate(Figure reading, Unit amount, Doubts doubts) {
        int index = source.index(reading.node().line());
        double lasts = hours[index];
        if (lasts < usual * (1 - CALENDAR)) {
            throw refusal(reading, amount, "the readings are not evenly spaced, so their intervals are unclear");
        }
        double value = Numbers.parse(reading.number());
        rises &= value >= most;
        falls &= value <= least;
        least = Math.min(least, value);
        most = Math.max(most, value);
        boolean steady = (rises || falls) && most > least && (hours.length >= STEADY_RISE || most < 1.05 * least);
        if (index == hours.length - 1 && steady) {
            throw refusal(reading, amount, "the readings move one way only, as a meter's running total does");
        }
        Unit rate = amount.perHour();
        if (index == 0) {
            String length = usual < 1 ? Numbers.format((float) (60 * usual)) + " min" : Numbers.format(usual) + " h";
            doubts.warn(
                    reading,
                    "is in " + amount + ", so each reading is divided by its interval (" + length + ") to give " + rate
                            + "; a peak within an interval does not show");
        }
        double interval = usual >= SHORTEST_DAY && lasts <= usual * (1 + CALENDAR) ? lasts : usual;
        return new Figure(reading.node(), reading.name(), Numbers.format(value / interval), rate, null, true);
    }

    private static RuntimeException refusal(Figure reading, Unit amount, String reason) {
        return reading.refusal("is in " + amount + " where the capacities are rates, and " + reason
                + "; give the mean of each interval in " + amount.perHour());
    }
}
