package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Words;

/**
 * Puts tables on a page. What is drawn as a chart, or is too long to read, goes in a fold.
 *
 * @param whereAll where the reader finds the rows that even the fold leaves out
 * @param wording a row of a table as people read it
 */
record TableBlocks(int mostOpenRows, String whereAll, BiFunction<Table, List<Object>, List<Object>> wording) {
    private static final int MOST_ROWS = 500;

    /** For tables whose cells need no units. */
    TableBlocks(int mostOpenRows, String whereAll) {
        this(mostOpenRows, whereAll, (table, row) -> row);
    }

    List<Block> titled(Table table, Optional<Plot> plot) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(table.title())));
        blocks.addAll(of(table, plot));
        return blocks;
    }

    /** Its note first, if it has one. */
    List<Block> of(Table table, Optional<Plot> plot) {
        List<Block> blocks = new ArrayList<>();
        if (!table.note().isEmpty()) {
            blocks.add(new Block.Text(table.note()));
        }
        plot.ifPresent(blocks::add);
        int rows = table.rows().size();
        if (plot.isEmpty() && rows > 0) {
            blocks.add(grid(table, mostOpenRows, "."));
        }
        if (plot.isPresent() || rows > mostOpenRows) {
            Grid grid = grid(table, MOST_ROWS, "; " + whereAll + ".");
            blocks.add(new Block.Fold("The table, " + Words.count(rows, "row"), List.of(grid)));
        }
        return blocks;
    }

    private Grid grid(Table table, int most, String ending) {
        String shortening = Tables.shortening(table, most);
        return Grid.of(
                Tables.headings(table),
                Tables.shortened(table, most).stream()
                        .map(row -> wording.apply(table, row))
                        .toList(),
                shortening.isEmpty() ? "" : shortening + ending);
    }
}
