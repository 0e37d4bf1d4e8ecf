package org.relopt.internal.input.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.tree.Numbers;

/** One sheet of a workbook. A formula counts as the value that was stored with it. */
final class SheetGrid implements Grid {
    private static final int LONGEST_FORMAT = 255;
    private static final String DATE = "date";

    private final String name;
    private final Sheet sheet;
    private final MergedCells merged;
    private final Consumer<String> warnings;
    private final Map<String, String> formats = new HashMap<>();
    private boolean calculated;
    private boolean blankFormulas;

    SheetGrid(String name, Sheet sheet, MergedCells merged, Consumer<String> warnings) {
        this.name = name;
        this.sheet = sheet;
        this.merged = merged;
        this.warnings = warnings;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return 0;
    }

    @Override
    public void scan(Visitor visitor) {
        RowGate gate = new RowGate(name, visitor);
        try (Stream<Row> stream = open()) {
            Iterator<Row> rows = stream.iterator();
            MergedCells.Pass merges = merged.pass(sheet.getId());
            int number = 0;
            for (Row row = next(rows); row != null; row = next(rows)) {
                number = Math.max(number + 1, row.getRowNum());
                gate.checkWidth(number, row.getCellCount());
                List<Cell> cells = cells(row);
                merges.fill(number, cells);
                if (!gate.pass(number, cells)) {
                    return;
                }
            }
        }
        if (blankFormulas && !calculated) {
            warnings.accept(name + ": no formula has a stored value, so they count as empty;"
                    + " if they should have one, save the workbook from a spreadsheet program");
        }
    }

    private Stream<Row> open() {
        try {
            return sheet.openStream();
        } catch (IOException | RuntimeException e) {
            throw Workbook.damaged(name, e);
        }
    }

    private @Nullable Row next(Iterator<Row> rows) {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (RuntimeException e) {
            throw Workbook.damaged(name, e);
        }
    }

    private List<Cell> cells(Row row) {
        List<Cell> cells = new ArrayList<>(row.getCellCount());
        for (org.dhatim.fastexcel.reader.Cell cell : row) {
            cells.add(cell == null ? Cell.EMPTY : convert(cell));
        }
        return cells;
    }

    private Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        String formula = cell.getFormula();
        calculated |= formula != null && value != null;
        if (value instanceof BigDecimal number) {
            String text = Numbers.format(number.doubleValue());
            String format = symbols(cell.getDataFormatString());
            // A spreadsheet may turn a typed 1.5 into a date, whose serial number must not pass for the figure.
            if (format.equals(DATE)) {
                return Cell.ofText("a date or time (serial " + text + ")");
            }
            return new Cell(text, format.contains("%") ? Cell.Kind.PERCENTAGE : Cell.Kind.NUMBER);
        }
        if (value == null && formula != null) {
            // A stored empty text looks the same as no stored value.
            boolean mayBeBlank = formula.contains("\"\"");
            blankFormulas |= mayBeBlank;
            return mayBeBlank ? Cell.EMPTY : new Cell("=" + formula, Cell.Kind.UNCALCULATED);
        }
        Object shown = value == null ? cell.getRawValue() : value;
        return shown == null ? Cell.EMPTY : Cell.ofText(shown.toString());
    }

    /** A number format without its literal text, or {@link #DATE} for any format of dates or times. */
    private String symbols(@Nullable String format) {
        if (format == null || format.length() > LONGEST_FORMAT) {
            return "";
        }
        return formats.computeIfAbsent(format, code -> {
            String symbols = code.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "");
            return symbols.matches("(?i)[^0#]*[dmyhs][^#]*") ? DATE : symbols;
        });
    }
}
