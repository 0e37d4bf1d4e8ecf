package org.relopt.internal.input.table;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. */
final class SheetGrid implements Grid {
    private final String name;
    private final Workbook book;
    private final String part;
    private final Consumer<String> warnings;
    private @Nullable Map<Integer, List<CellRange>> merged;

    SheetGrid(String name, Workbook book, String part, Consumer<String> warnings) {
        this.name = name;
        this.book = book;
        this.part = part;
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
        if (merged == null) {
            merged = Workbook.reading(name, () -> MergedCells.ranges(book.archive(), part));
        }
        MergedCells merges = new MergedCells(merged);
        RowGate gate = new RowGate(name, visitor);
        SheetRows rows =
                Workbook.reading(name, () -> new SheetRows(book, book.archive().open(part), gate));
        while (Workbook.reading(name, rows::advance)) {
            merges.fill(rows.number(), rows.cells());
            if (!gate.pass(rows.number(), rows.cells())) {
                return;
            }
        }
        if (rows.hasFormulas() && book.mayBeStale()) {
            warnings.accept(name + ": was saved without calculating its formulas, so their values may be out of date;"
                    + " recalculate the workbook and save it");
        }
    }
}
