package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Quantity;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Grid;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.time.Stamp;
import org.relopt.internal.input.time.Timeline;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.unit.Amount;

/** A table of timestamps and one column of values, read as rows of a level and how long it lasts. */
final class MeterExport {
    private static final int MOST_ROWS_ABOVE = 100;
    private static final Pattern TIME_HEADING = Pattern.compile("(?i).*(time|date|epoch|zeit|datum).*|ts");
    private static final Pattern SPAN = Pattern.compile(" (?:[-\u2013/]|to|bis) ");
    private static final Pattern NO_READING = Pattern.compile("(?i)|[-\u2013\u2014?]+|#?n/?a|nan|null|none|missing");

    /** The two fields of a row that an export can fill. */
    record Curve(Field level, Field duration) {
        /** Empty unless the record needs just a duration and one other number. */
        static Optional<Curve> of(RecordShape shape) {
            List<Field> needed = shape.fields().stream().filter(Field::required).toList();
            for (int i = 0; needed.size() == 2 && i < 2; i++) {
                Field time = needed.get(i);
                Field level = needed.get(1 - i);
                if (time.type().kind() == ValueType.Kind.DOUBLE
                        && level.type().isNumber()
                        && (time.name().equals(Conventions.DURATION) || shape.quantity(time.name()) == Quantity.TIME)
                        && shape.quantity(level.name()) != Quantity.TIME) {
                    return Optional.of(new Curve(level, time));
                }
            }
            return Optional.empty();
        }
    }

    /** {@code clock} is the column of the time of day, if it stands apart from the date, and otherwise -1. */
    private record Stamps(int date, int clock, boolean digits) {
        @Nullable
        Stamp read(List<Cell> cells) {
            String text = date < cells.size() ? cells.get(date).text() : "";
            Stamp stamp = digits ? Stamp.ofDigits(text) : start(text);
            if (stamp == null || clock < 0) {
                return stamp;
            }
            Stamp time = clock < cells.size() ? Stamp.of(cells.get(clock).text()) : null;
            return time == null || time.hasDate() ? null : stamp.at(time);
        }
    }

    final HeaderRow header;
    private final Stamps stamps;

    private MeterExport(HeaderRow header, Stamps stamps) {
        this.header = header;
        this.stamps = stamps;
    }

    /** A timestamp, or the first of two that span an interval. */
    private static @Nullable Stamp start(String text) {
        Stamp stamp = Stamp.of(text);
        String[] ends = stamp == null ? SPAN.split(text, -1) : new String[0];
        return ends.length == 2 && Stamp.of(ends[1]) != null ? Stamp.of(ends[0]) : stamp;
    }

    /** The export under the first separator, or in the one sheet, in which two rows in turn have a timestamp. */
    static Optional<MeterExport> find(String file, List<Grid> readings, @Nullable HeaderRow named) {
        MeterExport best = null;
        for (Grid grid : readings) {
            Search search = new Search(grid, named != null && named.grid() == grid ? named : null);
            try {
                grid.scan(search);
            } catch (BadInputException malformed) {
                // Under a wrong separator, even a sound file is malformed.
                continue;
            }
            if (search.found != null && best != null && grid.separator() == 0) {
                throw HeaderRow.severalSheets(file, best.header.grid(), grid);
            }
            // A comma also turns up inside dates and numbers, so any other separator that fits is the true one.
            best = search.found != null && (best == null || best.header.grid().separator() == ',')
                    ? search.found
                    : best;
        }
        return Optional.ofNullable(best);
    }

    /** Gives the column of readings its field. */
    void match(TableBody body, Curve curve, RecordShape shape) {
        List<Column> figures = new ArrayList<>();
        for (Column column : body.source.columns()) {
            column.serves = column.index == stamps.date() || column.index == stamps.clock();
            if (!column.serves && !column.isSkipped() && column.numbers + column.amounts > 0) {
                figures.add(column);
            }
        }
        List<Column> named = figures.stream()
                .filter(column -> curve.level().name().equals(shape.keyLike(column.name)))
                .toList();
        if (named.size() != 1 && figures.size() != 1) {
            throw body.source.refusal(
                    header.number(),
                    TableSource.NO_COLUMN,
                    figures.isEmpty()
                            ? "there are timestamps but no readings; add a column of numbers"
                            : "there are several columns of numbers beside the timestamps: "
                                    + figures.stream()
                                            .limit(8)
                                            .map(Column::label)
                                            .collect(Collectors.joining(", "))
                                    + "; call the one to read " + curve.level().name());
        }
        Column level = named.size() == 1 ? named.get(0) : figures.get(0);
        level.field = curve.level().name();
        Headings.splitReadings(level);
    }

    /** The hours that each row lasts. Rows with no reading, copies and closing lines are left out. */
    double[] durations(TableBody body) {
        TableSource source = body.source;
        Column level = source.columns().stream()
                .filter(column -> column.field != null)
                .findFirst()
                .orElseThrow();
        List<Timeline.Reading> readings = new ArrayList<>();
        BitSet blank = new BitSet();
        BitSet unstamped = new BitSet();
        body.scan((index, number, cells) -> {
            Stamp stamp = stamps.read(cells);
            String value = level.cell(cells).text();
            if (stamp == null) {
                unstamped.set(index);
                checkClosingLine(source, number, cells, !readings.isEmpty());
            } else if (NO_READING.matcher(value).matches()) {
                blank.set(index);
            } else {
                readings.add(new Timeline.Reading(number, stamp, value.hashCode()));
            }
        });
        leaveOut(source, blank, unstamped, level);
        if (readings.size() < 2) {
            throw source.refusal(0, level.index, "has fewer than two readings, so none has a duration; export more");
        }
        double[] hours = new Timeline(
                        readings,
                        (row, message) -> source.warn(row, stamps.date(), message),
                        (row, message) -> source.refusal(row, stamps.date(), message))
                .hours();
        BitSet copies = new BitSet();
        IntStream.range(0, hours.length).filter(i -> hours[i] == 0).forEach(copies::set);
        source.leaveOut(copies);
        double[] kept = Arrays.stream(hours).filter(lasts -> lasts != 0).toArray();
        level.intervals = new Intervals(source, kept);
        return kept;
    }

    /** A row with no timestamp may close the export or total a day. One with a faulty timestamp is a reading. */
    private void checkClosingLine(TableSource source, int number, List<Cell> cells, boolean begun) {
        String text = source.columns().get(stamps.date()).cell(cells).text();
        boolean last = number == source.rowNumber(source.rows() - 1);
        boolean words = text.chars().noneMatch(Character::isDigit) && (!text.isEmpty() || last || !begun);
        if (!words && cells.stream().noneMatch(cell -> TotalWords.isIn(cell.text()))) {
            throw source.refusal(
                    number,
                    stamps.date(),
                    Node.quote(text) + (stamps.clock() < 0 ? "" : " with the time beside it")
                            + " is not a timestamp; write it as in 2026-03-31 14:15");
        }
    }

    private static void leaveOut(TableSource source, BitSet blank, BitSet unstamped, Column level) {
        if (!blank.isEmpty()) {
            source.warn(
                    source.rowNumber(blank.nextSetBit(0)),
                    level.index,
                    "has no reading" + others(blank) + ", which leaves a gap; fill it in if it is known");
        }
        if (!unstamped.isEmpty()) {
            source.warn(
                    source.rowNumber(unstamped.nextSetBit(0)),
                    TableSource.NO_COLUMN,
                    "has no timestamp" + others(unstamped) + ", so it is left out as a total or a remark");
        }
        blank.or(unstamped);
        source.leaveOut(blank);
    }

    private static String others(BitSet rows) {
        return rows.cardinality() == 1 ? "" : " (like " + (rows.cardinality() - 1) + " more below it)";
    }

    private static final class Search implements Grid.Visitor {
        private final Grid grid;
        private final @Nullable HeaderRow named;
        private @Nullable HeaderRow above;
        private @Nullable MeterExport candidate;
        private @Nullable MeterExport found;
        private int seen;

        Search(Grid grid, @Nullable HeaderRow named) {
            this.grid = grid;
            this.named = named;
        }

        @Override
        public boolean row(int number, List<Cell> cells) {
            if (candidate != null && candidate.stamps.read(cells) != null) {
                // Lines such as "From, 2026-03-01" have timestamps too, but no figures.
                if (hasFigure(cells, candidate.stamps)) {
                    found = candidate;
                    return false;
                }
                if (hasNoLabel(cells, candidate.stamps)) {
                    return ++seen < MOST_ROWS_ABOVE;
                }
            }
            Stamps columns = stamps(cells);
            boolean reading = columns != null && (hasFigure(cells, columns) || hasNoLabel(cells, columns));
            candidate = columns == null || !reading ? null : new MeterExport(header(number, cells), columns);
            above = reading ? above : new HeaderRow(grid, number, cells, Set.of());
            return ++seen < MOST_ROWS_ABOVE;
        }

        private HeaderRow header(int number, List<Cell> cells) {
            if (named != null && named.number() < number && named.cells().size() > 1) {
                return named;
            }
            List<Cell> headings = new ArrayList<>(above == null ? List.of() : above.cells());
            // A title or a line of the preamble does not span the columns.
            return above != null && headings.size() >= cells.size() - 1 && headings.size() > 1
                    ? above
                    : new HeaderRow(grid, number - 1, Collections.nCopies(cells.size(), Cell.EMPTY), Set.of());
        }

        private @Nullable Stamps stamps(List<Cell> cells) {
            int clock = -1;
            int date = -1;
            boolean digits = false;
            for (int i = 0; i < Math.min(cells.size(), MOST_ROWS_ABOVE); i++) {
                String text = cells.get(i).text();
                Stamp stamp = start(text);
                boolean compact = stamp == null && date < 0 && (isTimeHeading(i) || text.contains("T"));
                stamp = compact ? Stamp.ofDigits(text) : stamp;
                if (stamp != null && stamp.hasDate() && date < 0) {
                    date = i;
                    digits = compact;
                    if (stamp.hasTime()) {
                        return new Stamps(date, -1, digits);
                    }
                } else if (stamp != null && !stamp.hasDate() && clock < 0) {
                    clock = i;
                }
            }
            return date >= 0 ? new Stamps(date, clock, digits) : clock >= 0 ? new Stamps(clock, -1, false) : null;
        }

        private boolean isTimeHeading(int column) {
            return above != null
                    && column < above.cells().size()
                    && TIME_HEADING.matcher(above.cells().get(column).text()).matches();
        }

        private static boolean hasFigure(List<Cell> cells, Stamps columns) {
            return IntStream.range(0, cells.size())
                    .filter(i -> i != columns.date() && i != columns.clock())
                    .mapToObj(cells::get)
                    .anyMatch(cell -> Stamp.of(cell.text()) == null
                            && (Notation.looksNumeric(cell) || Amount.of(cell.text()) != null));
        }

        private static boolean hasNoLabel(List<Cell> cells, Stamps columns) {
            return columns.date() == 0 && cells.size() > 1;
        }
    }
}
