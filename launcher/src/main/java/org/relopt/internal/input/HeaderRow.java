package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Grid;

/**
 * The row that names a table's columns. Finding it also settles the separator, or the sheet: the right reading is the
 * one in which a row names the most fields.
 *
 * @param named the keys of the record that it names
 */
record HeaderRow(Grid grid, int number, List<Cell> cells, Set<String> named) {
    private static final int MOST_ROWS_ABOVE = 100;

    /** The best row if there is one, and otherwise the refusal. */
    record Choice(@Nullable HeaderRow best, BadInputException refusal) {
        boolean names(String key) {
            return best != null && best.named.contains(key) && best.named.size() > 1;
        }

        HeaderRow orRefuse() {
            if (best == null) {
                throw refusal;
            }
            return best;
        }
    }

    static Choice find(String file, List<Grid> readings, RecordShape shape, Headings headings) {
        HeaderRow best = null;
        BadInputException fault = null;
        for (Grid grid : readings) {
            Search search = new Search(grid, shape, headings);
            try {
                grid.scan(search);
            } catch (BadInputException e) {
                // Under a wrong separator, even a sound file is malformed.
                fault = fault == null ? e : fault;
            }
            HeaderRow found = search.best;
            if (found != null
                    && best != null
                    && grid.separator() == 0
                    && found.isComplete(shape)
                    && best.isComplete(shape)) {
                throw severalSheets(file, best.grid, grid);
            }
            if (found != null && (best == null || found.beats(best, shape))) {
                best = found;
            }
        }
        return new Choice(
                best,
                fault != null
                        ? fault
                        : new BadInputException(file + ": none of the first " + MOST_ROWS_ABOVE
                                + " rows names the columns; add a row with their names ("
                                + String.join(", ", shape.keys())
                                + ")"));
    }

    static BadInputException severalSheets(String file, Grid one, Grid other) {
        return new BadInputException(
                file + ": several sheets could hold these rows; name one, as in " + one.name() + " or " + other.name());
    }

    private boolean beats(HeaderRow other, RecordShape shape) {
        if (isComplete(shape) != other.isComplete(shape)) {
            return isComplete(shape);
        }
        return named.size() != other.named.size()
                ? named.size() > other.named.size()
                : cells.size() > other.cells.size();
    }

    /** Whether it names every required field, apart from maps, whose columns have names of their own. */
    private boolean isComplete(RecordShape shape) {
        for (Field field : shape.fields()) {
            if (field.type().kind() != ValueType.Kind.MAP && !shape.isSupplied(field, named)) {
                return false;
            }
        }
        return true;
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (Cell cell : cells) {
            columns.add(new Column(columns.size(), cell.text(), grid.separator()));
        }
        return columns;
    }

    private static final class Search implements Grid.Visitor {
        private final Grid grid;
        private final RecordShape shape;
        private final Headings headings;
        private @Nullable HeaderRow best;
        private int seen;

        Search(Grid grid, RecordShape shape, Headings headings) {
            this.headings = headings;
            this.grid = grid;
            this.shape = shape;
        }

        @Override
        public boolean row(int number, List<Cell> cells) {
            Set<String> named = new HashSet<>();
            for (Cell cell : cells) {
                String key = cell.isEmpty() ? null : headings.key(cell.text());
                if (key != null) {
                    named.add(key);
                }
            }
            if (named.size() > (best == null ? 0 : best.named.size())) {
                best = new HeaderRow(grid, number, cells, named);
            }
            // A title may happen to be the name of a field, so one cell alone does not end the search.
            return ++seen < MOST_ROWS_ABOVE && !(best != null && best.named.size() > 1 && best.isComplete(shape));
        }
    }
}
