package org.relopt.internal.cli;

import static org.relopt.internal.cli.ResultText.line;

import java.util.stream.Collectors;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Change;
import org.relopt.internal.explain.Changes;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.solving.OpenInstance;

/** An explanation for the terminal. */
final class ExplanationText {
    private static final int MOST_ROWS = 20;

    private ExplanationText() {}

    static String of(OpenInstance<?> open, Explanation explanation) {
        StringBuilder text = new StringBuilder(ResultText.of(open, explanation.design()));
        explanation.tables().forEach(table -> text.append(table(table)));
        if (!explanation.importance().isEmpty()) {
            text.append(table(explanation.importanceTable()));
        }
        text.append(line("\n", explanation.changes().summary()));
        for (Changes.Group group : explanation.changes().groups()) {
            text.append(line("\n", group.title()));
            group.changes()
                    .forEach(change ->
                            text.append(change(change, !open.goal().limits().isEmpty())));
        }
        explanation.omissions().forEach(sentence -> text.append(line("\n", sentence)));
        return text.toString();
    }

    private static String table(Table table) {
        TextTable rows = new TextTable(Tables.headings(table));
        Tables.shortened(table, MOST_ROWS).forEach(rows::addRow);
        String shortening = Tables.shortening(table, MOST_ROWS);
        return line("\n", table.title())
                + (table.rows().isEmpty() ? "" : rows)
                + (shortening.isEmpty() ? "" : line("  ", shortening + "; --json has all."))
                + (table.note().isEmpty() ? "" : line("  ", table.note()).replace(". ", ".\n  "));
    }

    private static String change(Change change, boolean limited) {
        String effects = change.effects().stream()
                .map(effect ->
                        effect.metric() + " " + Cells.number(effect.value()) + " (" + effect.signedDifference() + ")")
                .collect(Collectors.joining(", "));
        return line("  ", change.edits().describe())
                + line("      ", effects + (limited ? "; " + change.verdict() : ""));
    }
}
