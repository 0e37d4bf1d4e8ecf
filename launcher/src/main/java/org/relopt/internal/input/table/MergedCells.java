package org.relopt.internal.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** One pass over the cells of a sheet that are merged down a column. A workbook stores only the top cell of each. */
final class MergedCells {
    private final Map<Integer, List<CellRange>> rangesByFirstRow;
    private final Map<Integer, Shown> shownByColumn = new HashMap<>();

    private record Shown(Cell cell, int lastRow) {}

    MergedCells(Map<Integer, List<CellRange>> rangesByFirstRow) {
        this.rangesByFirstRow = rangesByFirstRow;
    }

    /** A sheet's merged ranges by their first row. It lists them after its rows, so they take a pass of their own. */
    static Map<Integer, List<CellRange>> ranges(Archive archive, String part) throws XMLStreamException {
        Map<Integer, List<CellRange>> ranges = new HashMap<>();
        if (archive.mayHold(part, "mergeCell")) {
            for (XmlPart xml = archive.open(part); xml.next(); ) {
                if (xml.is("mergeCell")) {
                    CellRange range = CellRange.of(xml.attribute("ref"));
                    if (range.lastRow() > range.firstRow() && range.firstColumn() >= 0) {
                        ranges.computeIfAbsent(range.firstRow(), row -> new ArrayList<>())
                                .add(range);
                    }
                }
            }
        }
        return ranges;
    }

    /** Writes into a row the merged cells that reach it from above. A row with nothing of its own stays empty. */
    void fill(int row, List<Cell> cells) {
        if (rangesByFirstRow.isEmpty() || cells.stream().allMatch(Cell::isEmpty)) {
            return;
        }
        shownByColumn.values().removeIf(shown -> shown.lastRow() < row);
        shownByColumn.forEach((column, shown) -> SheetRows.put(cells, column, shown.cell()));
        for (CellRange range : rangesByFirstRow.getOrDefault(row, List.of())) {
            if (range.firstColumn() < cells.size()) {
                shownByColumn.put(range.firstColumn(), new Shown(cells.get(range.firstColumn()), range.lastRow()));
            }
        }
    }
}
