package org.relopt.internal.input.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.relopt.internal.input.tree.Numbers;

/** How long each reading of a meter lasts: until the next in time, and the last as long as the one before. */
public final class Timeline {
    private static final long HOUR = ClockChanges.HOUR;
    private static final int MOST_LISTED = 5;

    /** One row of the export. {@code value} is a hash of its figure, which tells a copy of a row from another reading. */
    public record Reading(int row, Stamp stamp, int value) {}

    private final List<Reading> readings;
    private final BiConsumer<Integer, String> warnings;
    private final BiFunction<Integer, String, RuntimeException> refusal;
    private final ClockChanges clocks = new ClockChanges();
    private final Findings gaps = new Findings();
    private final Findings changes = new Findings();
    private final Findings copies = new Findings();
    private final boolean local;
    private final long[] times;
    private final int[] order;
    private final long usual;

    /** Puts at least two readings in order. Both functions take the number of a row and a message. */
    public Timeline(
            List<Reading> readings,
            BiConsumer<Integer, String> warnings,
            BiFunction<Integer, String, RuntimeException> refusal) {
        this.readings = readings;
        this.warnings = warnings;
        this.refusal = refusal;
        Stamp first = readings.get(0).stamp();
        local = first.offset() == Stamp.NO_OFFSET;
        for (Reading reading : readings) {
            if ((reading.stamp().offset() == Stamp.NO_OFFSET) != local
                    || reading.stamp().hasDate() != first.hasDate()) {
                throw refusal.apply(
                        reading.row(),
                        "only some timestamps have a "
                                + (reading.stamp().hasDate() == first.hasDate() ? "zone" : "date")
                                + "; write them all in one way");
            }
        }
        times = first.hasDate() ? datedTimes() : timesOfDay();
        order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(index -> times[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        usual = usualStep(times);
        if (usual == 0) {
            throw refusal.apply(readings.get(1).row(), "all rows have the same time; give each reading its own");
        }
    }

    /** The hours of each reading, in the order given; 0 for the copy of another. */
    public double[] hours() {
        double[] hours = new double[times.length];
        long step = usual;
        int hourEnds = -1;
        for (int at = 0; at < order.length; at++) {
            int index = order[at];
            if (at + 1 < order.length && times[order[at + 1]] == times[index]) {
                hourEnds = at < hourEnds ? hourEnds : repeatedHour(at);
                hours[index] = at < hourEnds ? (double) usual / HOUR : copy(index, order[at + 1]);
                continue;
            }
            step = at + 1 < order.length ? step(index, order[at + 1]) : step;
            hours[index] = (double) step / HOUR;
        }
        changes.report("clock change", "");
        gaps.report(
                "gap",
                " in readings that are " + span(usual) + " apart. The reading before a gap lasts until the next; if"
                        + " that is wrong, fill in the missing ones");
        copies.report("repeated row", ". Each counts once");
        return hours;
    }

    private long step(int index, int next) {
        long step = times[next] - times[index];
        Stamp stamp = readings.get(index).stamp();
        int shift = readings.get(next).stamp().offset() - stamp.offset();
        if (shift != 0) {
            changes.add(
                    next, "the offset from UTC moves by " + span(1000L * Math.abs(shift)) + ", which is allowed for");
        } else if (local
                && stamp.hasDate()
                && usual <= HOUR
                && step > HOUR
                && step < 2 * HOUR + usual
                && clocks.skipsBetween(times[index], times[next])) {
            changes.add(next, "the clocks went forward, so the hour that they skip is not counted");
            step -= HOUR;
        }
        if (2 * step > 3 * usual) {
            gaps.add(index, "lasts " + span(step));
        }
        return step;
    }

    /** The place in the order after an hour that the clock shows twice from here on; -1 if it does not. */
    private int repeatedHour(int from) {
        long start = times[order[from]];
        int end = from;
        boolean differs = false;
        while (end + 1 < order.length
                && times[order[end]] == times[order[end + 1]]
                && times[order[end]] < start + HOUR) {
            differs |= readings.get(order[end]).value()
                    != readings.get(order[end + 1]).value();
            end += 2;
        }
        boolean alone = (end + 1 >= order.length || times[order[end]] != times[order[end + 1]])
                && (from < 2 || times[order[from - 1]] != times[order[from - 2]]);
        boolean whole = (end - from) / 2 * usual == HOUR;
        boolean night = Math.floorMod(start, (long) Stamp.DAY) < 4 * HOUR;
        if (!local || !alone || usual > HOUR) {
            return -1;
        }
        if ((whole && night && (differs || usual < HOUR)) || ((whole || differs) && clocks.repeats(start))) {
            changes.add(order[from + 1], "the clocks went back, so the hour that they repeat counts twice");
            return end;
        }
        return -1;
    }

    private double copy(int index, int twin) {
        if (readings.get(index).value() != readings.get(twin).value()) {
            throw refusal.apply(
                    readings.get(twin).row(),
                    "has the same time as row " + readings.get(index).row() + " but another figure; keep one reading"
                            + " for each time, adding those of several meters together");
        }
        copies.add(twin, "repeats row " + readings.get(index).row());
        return 0;
    }

    /** Times with no date run on into the next day where they fall back by more than a clock change. */
    private long[] timesOfDay() {
        long[] result = new long[readings.size()];
        int falls = 0;
        for (int i = 1; i < result.length; i++) {
            falls += readings.get(i).stamp().millis()
                            < readings.get(i - 1).stamp().millis()
                    ? 1
                    : -1;
        }
        int direction = falls > 0 ? -1 : 1;
        long day = 0;
        for (int i = 0; i < result.length; i++) {
            long millis = readings.get(i).stamp().millis();
            day += i > 0 && direction * (result[i - 1] - day - millis) > HOUR ? direction * (long) Stamp.DAY : 0;
            result[i] = day + millis;
        }
        return result;
    }

    private long[] datedTimes() {
        int notDayFirst = firstWithout(true);
        int notMonthFirst = firstWithout(false);
        if (notDayFirst >= 0 && notMonthFirst >= 0) {
            throw refusal.apply(
                    Math.max(notDayFirst, notMonthFirst),
                    "row " + notMonthFirst + " has the day first and row " + notDayFirst
                            + " the month; write all dates in one way, as in 2026-03-31");
        }
        long[] dayFirst = times(notDayFirst < 0);
        long[] monthFirst = notDayFirst < 0 && notMonthFirst < 0 ? times(false) : dayFirst;
        if (IntStream.range(0, dayFirst.length)
                .allMatch(i -> dayFirst[i] - dayFirst[0] == monthFirst[i] - monthFirst[0])) {
            return dayFirst;
        }
        // Under the wrong order, each midnight is a leap of a month.
        long dayGaps = gapCount(dayFirst);
        long monthGaps = gapCount(monthFirst);
        int row = readings.get(0).row();
        if (dayGaps == monthGaps) {
            throw refusal.apply(row, "the dates may have the day or the month first; write them as in 2026-03-31");
        }
        warnings.accept(
                row,
                "the dates are read with the " + (dayGaps < monthGaps ? "day" : "month")
                        + " first, which leaves fewer gaps; if that is wrong, write them as in 2026-03-31");
        return dayGaps < monthGaps ? dayFirst : monthFirst;
    }

    private int firstWithout(boolean dayFirst) {
        return readings.stream()
                .filter(reading -> day(reading.stamp(), dayFirst) == Stamp.NO_DAY)
                .mapToInt(Reading::row)
                .findFirst()
                .orElse(-1);
    }

    private long[] times(boolean dayFirst) {
        return readings.stream()
                .map(Reading::stamp)
                .mapToLong(stamp ->
                        (long) day(stamp, dayFirst) * Stamp.DAY + stamp.millis() - (local ? 0 : 1000L * stamp.offset()))
                .toArray();
    }

    private static int day(Stamp stamp, boolean dayFirst) {
        return dayFirst ? stamp.dayFirst() : stamp.monthFirst();
    }

    private static long[] steps(long[] times) {
        long[] sorted = Arrays.stream(times).sorted().distinct().toArray();
        return IntStream.range(1, sorted.length)
                .mapToLong(i -> sorted[i] - sorted[i - 1])
                .sorted()
                .toArray();
    }

    /** The lower median. */
    private static long usualStep(long[] times) {
        long[] steps = steps(times);
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }

    private static long gapCount(long[] times) {
        long step = usualStep(times);
        return Arrays.stream(steps(times)).filter(each -> 2 * each > 3 * step).count();
    }

    private static String span(long millis) {
        long size = millis >= 2L * Stamp.DAY ? Stamp.DAY : millis >= HOUR ? HOUR : millis >= 60_000 ? 60_000 : 1000;
        String unit = size == Stamp.DAY ? " days" : size == HOUR ? " h" : size == 1000 ? " s" : " min";
        return Numbers.format(Math.round(100.0 * millis / size) / 100.0) + unit;
    }

    /** The things of one kind that were found, for one warning. */
    private final class Findings {
        private final List<String> first = new ArrayList<>();
        private int firstRow;
        private int count;

        void add(int index, String what) {
            firstRow = count == 0 ? readings.get(index).row() : firstRow;
            if (count++ < MOST_LISTED) {
                first.add("row " + readings.get(index).row() + (what.startsWith("the ") ? ": " : " ") + what);
            }
        }

        void report(String kind, String after) {
            if (count > 0) {
                warnings.accept(
                        firstRow,
                        count + " " + kind + (count == 1 ? "" : "s") + " (" + String.join("; ", first)
                                + (count > MOST_LISTED ? "; and " + (count - MOST_LISTED) + " more)" : ")") + after);
            }
        }
    }
}
