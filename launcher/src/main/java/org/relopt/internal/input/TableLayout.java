package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Grid;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;

/** Works out how a table is laid out, and gives its true rows as trees. Start here to follow a table's reading. */
final class TableLayout {
    /**
     * What the tables of one file share.
     *
     * @param metrics the names that the goal uses
     * @param namedElsewhere whether the instance file uses a name; null for a design, which has no totals and implies
     *     no versions, so that it reads back whatever its names
     */
    record Context(
            List<String> metrics,
            @Nullable Predicate<String> namedElsewhere,
            ColumnChecks checks,
            Consumer<String> warnings) {}

    private final TableBody body;
    private final TableRows trees;
    private final RowGroups groups;
    private final boolean impliesVersions;

    TableLayout(String file, List<Grid> readings, RecordShape shape, Context context) {
        Headings headings = new Headings(shape, context.metrics());
        HeaderRow.Choice choice = HeaderRow.find(file, readings, shape, headings);
        Optional<MeterExport.Curve> curve = MeterExport.Curve.of(shape)
                .filter(fields -> !choice.names(fields.duration().name()));
        MeterExport meter = curve.flatMap(fields -> MeterExport.find(file, readings, choice.best()))
                .orElse(null);
        HeaderRow header = meter == null ? choice.orRefuse() : meter.header;
        List<Column> columns = header.columns();
        columns.forEach(column -> headings.split(column, columns));
        body = new TableBody(header, columns, headings, context.warnings());
        ColumnMatcher matcher = new ColumnMatcher(body, shape, headings);
        Predicate<String> namedElsewhere = context.namedElsewhere();
        if (meter == null) {
            matcher.match(namedElsewhere != null);
        } else {
            meter.match(body, curve.orElseThrow(), shape);
            matcher.passOverTheRest();
        }
        context.checks().check(body, shape);
        trees = new TableRows(body.source, shape, headings);
        groups = new RowGroups(body, shape);
        impliesVersions = matcher.lacksVersion();
        if (impliesVersions) {
            trees.imply(Conventions.VERSION, index -> Conventions.ONLY_VERSION);
        }
        if (meter != null) {
            double[] hours = meter.durations(body);
            Field duration = curve.orElseThrow().duration();
            String unit = duration.measures().isPresent() ? " h" : "";
            trees.imply(duration.name(), index -> Numbers.format(hours[index]) + unit);
            return;
        }
        groups.takeTitles();
        if (namedElsewhere != null) {
            Footnotes.leaveOut(body, shape);
            Totals.leaveOut(body, shape, groups, namedElsewhere);
        }
    }

    TableSource source() {
        return body.source;
    }

    /** Hands on each true row with its index. */
    void forEachRow(ObjIntConsumer<Node.Mapping> binder) {
        Map<List<String>, Integer> firstRows = new HashMap<>();
        body.scan((index, number, written) -> {
            List<Cell> cells = groups.filled(number, written);
            try {
                binder.accept(trees.row(index, number, cells), index);
            } catch (BadInputException e) {
                throw withRemedyForAnAside(e, written);
            }
            if (impliesVersions) {
                refuseSecondVersion(number, cells, firstRows);
            }
        });
        groups.warnOfSlips();
    }

    /** A row that cannot be read may be a total, a tax line or a remark, which no added figure would mend. */
    private BadInputException withRemedyForAnAside(BadInputException refusal, List<Cell> cells) {
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        long wanted = body.source.columns().stream()
                .filter(column -> column.field != null)
                .count();
        String aside = cells.stream().anyMatch(cell -> TotalWords.isIn(cell.text()))
                ? "a row of totals"
                : 2 * filled <= wanted ? "a remark or a surcharge" : null;
        return aside == null
                ? refusal
                : new BadInputException(refusal.getMessage() + "; if this is " + aside + ", remove it", refusal);
    }

    private void refuseSecondVersion(int number, List<Cell> cells, Map<List<String>, Integer> firstRows) {
        List<String> names = new ArrayList<>();
        groups.names()
                .forEach(
                        column -> names.add(Scalars.canonical(column.cell(cells).text())));
        Integer first = firstRows.putIfAbsent(List.copyOf(names), number);
        if (first != null) {
            throw body.source.refusal(
                    number,
                    TableSource.NO_COLUMN,
                    "the column " + Conventions.VERSION + " is missing, and nothing else tells this row from row "
                            + first + "; add it, or give that name to the column that does");
        }
    }
}
