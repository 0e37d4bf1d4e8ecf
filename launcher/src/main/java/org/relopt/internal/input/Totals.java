package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.TotalEvidence.Row;
import org.relopt.internal.input.TotalEvidence.Verdict;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.tree.Node;

/**
 * Finds a table's totals and subtotals in one pass. A row is weighed against its group, the rows since the last total
 * and all rows above it; a labelled row, and the first, also against the rows below.
 */
final class Totals {
    private static final int MOST_WARNINGS = 5;

    private record Found(int number, String label, Verdict verdict) {}

    private final TableBody body;
    private final TotalEvidence evidence;
    private final @Nullable Column groupColumn;
    private final Predicate<String> namedElsewhere;
    private final RowSums group;
    private final RowSums section;
    private final RowSums all;
    private final RowSums afterFirst;
    private final RowSums[] runs;
    private final BitSet totals = new BitSet();
    private final List<Found> found = new ArrayList<>();
    private String groupName = "";
    private @Nullable Row first;
    /** A labelled row that the rows above did not explain, and what they made of it. */
    private @Nullable Row pending;

    private Verdict pendingVerdict = Verdict.TRUE_ROW;

    private Totals(TableBody body, RecordShape shape, RowGroups groups, Predicate<String> namedElsewhere) {
        this.body = body;
        this.namedElsewhere = namedElsewhere;
        evidence = new TotalEvidence(body.source, shape, groups);
        groupColumn = groups.names().isEmpty() ? null : groups.names().get(0);
        group = evidence.newSums();
        section = evidence.newSums();
        all = evidence.newSums();
        afterFirst = evidence.newSums();
        runs = new RowSums[] {group, section, all};
    }

    /**
     * Leaves out the rows of totals, and warns of them and of the rows in doubt.
     *
     * @param namedElsewhere whether the instance file uses a name, which makes its row a true one
     */
    static void leaveOut(TableBody body, RecordShape shape, RowGroups groups, Predicate<String> namedElsewhere) {
        if (body.source.rows() > 1) {
            Totals search = new Totals(body, shape, groups, namedElsewhere);
            body.scan(search::row);
            search.finish();
        }
    }

    private void row(int index, int number, List<Cell> cells) {
        Row row = evidence.read(index, number, cells);
        boolean last = index == body.source.rows() - 1;
        Verdict verdict = Verdict.TRUE_ROW;
        if (row.label() != null) {
            settlePending();
        }
        for (RowSums run : runs) {
            if (row.label() != null || evidence.hasSum(row, run)) {
                verdict = surer(verdict, evidence.weigh(row, run, last && run == all));
            }
        }
        if (index == 0) {
            first = row;
        }
        if (row.label() != null && verdict != Verdict.TOTAL && !isNamedElsewhere(row)) {
            pending = row;
            pendingVerdict = verdict;
            section.clear();
        } else if (record(row, verdict)) {
            settlePending();
            section.clear();
            group.clear();
        } else {
            add(row);
        }
    }

    private void add(Row row) {
        String name = groupColumn == null ? "" : groupColumn.cell(row.cells()).text();
        if (row.carried() == 0 && !name.equals(groupName)) {
            groupName = name;
            group.clear();
        }
        group.add(row.values());
        section.add(row.values());
        addToAll(row);
    }

    private void addToAll(Row row) {
        all.add(row.values());
        if (row.index() > 0) {
            afterFirst.add(row.values());
        }
    }

    /** The first row waits for the end, since it may be the total of the whole table. */
    private void settlePending() {
        Row row = pending;
        pending = null;
        if (row != null) {
            Verdict verdict = surer(pendingVerdict, evidence.weigh(row, section, false));
            if (row.index() == 0 && verdict != Verdict.TOTAL) {
                all.add(row.values());
            } else if (!record(row, verdict)) {
                addToAll(row);
            }
        }
    }

    private void finish() {
        settlePending();
        if (first != null && !totals.get(0) && (first.label() != null || evidence.hasSum(first, afterFirst))) {
            record(first, evidence.weigh(first, afterFirst, true));
        }
        found.sort(Comparator.comparingInt(Found::number));
        report(
                Verdict.TOTAL,
                "is left out as a row of totals; if it is a true row, give the list in the instance file");
        report(Verdict.DOUBTFUL, "looks like a row of totals, but is read as a true row; if it is a total, delete it");
        body.source.leaveOut(totals);
    }

    private boolean record(Row row, Verdict verdict) {
        if (verdict == Verdict.TRUE_ROW || isNamedElsewhere(row)) {
            return false;
        }
        found.add(new Found(row.number(), row.label() != null ? row.label() : name(row), verdict));
        totals.set(row.index(), verdict == Verdict.TOTAL);
        return verdict == Verdict.TOTAL;
    }

    /** Only a row that is the whole of its group, since a subtotal may bear its group's name. */
    private boolean isNamedElsewhere(Row row) {
        String name = groupColumn == null ? "" : groupColumn.cell(row.cells()).text();
        return !name.isEmpty() && !name.equals(groupName) && namedElsewhere.test(name);
    }

    private static String name(Row row) {
        return row.cells().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .filter(text -> Character.isLetter(text.charAt(0)))
                .orElse("");
    }

    private static Verdict surer(Verdict one, Verdict other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private void report(Verdict verdict, String message) {
        List<Found> rows =
                found.stream().filter(row -> row.verdict() == verdict).toList();
        for (int i = 0; i < Math.min(rows.size(), MOST_WARNINGS); i++) {
            Found row = rows.get(i);
            int more = i == MOST_WARNINGS - 1 ? rows.size() - MOST_WARNINGS : 0;
            body.source.warn(
                    row.number(),
                    TableSource.NO_COLUMN,
                    (row.label().isEmpty() ? "" : Node.quote(row.label()) + " ")
                            + message
                            + (more > 0 ? ". The same goes for " + more + " more below it" : ""));
        }
    }
}
