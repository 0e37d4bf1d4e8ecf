package org.relopt.internal.input.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.table.Cell.Kind;
import org.relopt.internal.input.tree.Numbers;

/** One pass over the rows of a sheet. A formula counts as the value that was stored with it. */
final class SheetRows {
    private static final int ROW_DEPTH = 3;
    private static final String EMPTY_TEXT = "\"\"";
    private static final Pattern CLOCK = Pattern.compile("T?([0-9]{1,9}):([0-9]{2})(?::([0-9]{2}(?:\\.[0-9]+)?))?Z?");

    private final Workbook book;
    private final XmlPart xml;
    private final RowGate gate;
    // Only the first cell of an array formula holds the formula. These are by their first column.
    private final NavigableMap<Integer, CellRange> arrays = new TreeMap<>();
    private List<Cell> cells = new ArrayList<>();
    private int row;
    private boolean hasFormulas;

    /** Whether the last formula can give an empty text, as IF(A2>0,A2,"") does. */
    private boolean mayBeEmpty;

    /** The filled-down formulas that can. Only their first cells spell them out. */
    private final Set<@Nullable String> sharedWithEmptyText = new HashSet<>();

    SheetRows(Workbook book, XmlPart xml, RowGate gate) {
        this.book = book;
        this.xml = xml;
        this.gate = gate;
    }

    /** The number of the row that was read last. */
    int number() {
        return row;
    }

    boolean hasFormulas() {
        return hasFormulas;
    }

    List<Cell> cells() {
        return cells;
    }

    /** Reads the next row, if there is one. */
    boolean advance() throws XMLStreamException {
        while (xml.next()) {
            // The anchor of a control has a row too, deeper down.
            if (xml.is("row") && xml.depth() == ROW_DEPTH) {
                row = Math.max(row + 1, xml.number("r", 0));
                readCells();
                return true;
            }
        }
        return false;
    }

    private void readCells() throws XMLStreamException {
        cells = new ArrayList<>();
        int column = -1;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("c")) {
                int named = CellRange.column(xml.attribute("r"));
                column = named < 0 ? column + 1 : named;
                gate.checkWidth(row, column + 1);
                put(cells, column, cell(column));
            }
        }
    }

    static void put(List<Cell> cells, int column, Cell cell) {
        while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
        }
        cells.set(column, cell);
    }

    private Cell cell(int column) throws XMLStreamException {
        String type = xml.attribute("t");
        CellFormat format = book.format(xml.number("s", 0));
        String formula = null;
        String stored = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("v")) {
                stored = xml.text();
            } else if (xml.is("is")) {
                return Cell.ofText(xml.richText());
            } else if (xml.is("f")) {
                formula = formula();
            }
        }
        if ((formula != null || isInArray(column)) && isPlaceholder(type, stored, formula != null && !mayBeEmpty)) {
            // A formula that was filled down is written out only in its first cell.
            String written = formula == null || formula.isEmpty() ? "" : " = " + formula;
            return new Cell(Cell.letters(column) + row + written, Kind.UNCALCULATED);
        }
        return stored == null || stored.isBlank() ? Cell.EMPTY : value(type, stored.strip(), format);
    }

    private String formula() throws XMLStreamException {
        hasFormulas = true;
        if (xml.attribute("t").equals("array")) {
            CellRange range = CellRange.of(xml.attribute("ref"));
            if (range.firstColumn() <= range.lastColumn()) {
                arrays.subMap(range.firstColumn(), true, range.lastColumn(), true)
                        .clear();
                arrays.put(range.firstColumn(), range);
            }
        }
        String shared = xml.attribute("t").equals("shared") ? xml.attribute("si") : null;
        String text = xml.text();
        if (shared != null && text.contains(EMPTY_TEXT)) {
            sharedWithEmptyText.add(shared);
        }
        mayBeEmpty = text.contains(EMPTY_TEXT) || sharedWithEmptyText.contains(shared);
        return text;
    }

    private boolean isInArray(int column) {
        Map.Entry<Integer, CellRange> nearest = arrays.floorEntry(column);
        return nearest != null
                && column <= nearest.getValue().lastColumn()
                && row <= nearest.getValue().lastRow();
    }

    /** A script that cannot calculate stores nothing, or stores 0 and asks for a calculation on loading. */
    private boolean isPlaceholder(String type, @Nullable String stored, boolean neverEmpty) {
        if (stored == null) {
            return true;
        }
        if (stored.isBlank()) {
            return !type.equals("str") || (book.awaitsCalculation() && neverEmpty);
        }
        return book.awaitsCalculation()
                && !type.equals("s")
                && !type.equals("b")
                && Numbers.isDecimal(stored.strip())
                && Double.parseDouble(stored) == 0;
    }

    private Cell value(String type, String stored, CellFormat format) {
        return switch (type) {
            case "s" -> book.sharedString(Integer.parseInt(stored));
            case "str", "inlineStr" -> Cell.ofText(XmlPart.unescape(stored).replace("\r\n", "\n"));
            case "b" -> Cell.ofText(String.valueOf(stored.equals("1") || stored.equalsIgnoreCase("true")));
            case "e" -> new Cell(stored, Kind.ERROR);
            case "d" -> isoDate(stored, format);
            default -> {
                double number = Numbers.isDecimal(stored) ? Double.parseDouble(stored) : Double.NaN;
                yield Double.isFinite(number) ? format.cell(number, book.countsFrom1904()) : Cell.ofText(stored);
            }
        };
    }

    private static Cell isoDate(String stored, CellFormat format) {
        if (stored.startsWith("P")) {
            return CellFormat.ELAPSED.cell(Duration.parse(stored).toMillis() / 1e3 / CellFormat.SECONDS_A_DAY, false);
        }
        Matcher clock = CLOCK.matcher(stored);
        if (!clock.matches()) {
            return new Cell(stored, Kind.DATE);
        }
        double seconds = 3600 * Double.parseDouble(clock.group(1))
                + 60 * Double.parseDouble(clock.group(2))
                + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)));
        boolean elapsed = format.kind() == Kind.ELAPSED || seconds >= CellFormat.SECONDS_A_DAY;
        return (elapsed ? CellFormat.ELAPSED : CellFormat.DATE).cell(seconds / CellFormat.SECONDS_A_DAY, false);
    }
}
