package org.relopt.internal.text;

import static org.relopt.internal.text.ResultText.line;

import java.util.Optional;
import java.util.stream.Collectors;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Change;
import org.relopt.internal.explain.Changes;
import org.relopt.internal.explain.ExplainedDesign;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.output.TextTable;

/** An explanation for the terminal. */
public final class ExplanationText {
    private static final int MOST_ROWS = 20;

    private ExplanationText() {}

    public static String of(ExplainedDesign explained) {
        Explanation explanation = explained.explanation();
        boolean limited = !explained.evaluation().subject().goal().limits().isEmpty();
        StringBuilder text = new StringBuilder(ResultText.of(explained.evaluation()));
        explanation.tables().forEach(table -> text.append(table(table)));
        if (!explanation.importance().isEmpty()) {
            text.append(table(explanation.importanceTable()));
        }
        text.append(line("\n", explanation.changes().summary()));
        for (Changes.Group group : explanation.changes().groups()) {
            text.append(line("\n", group.title()));
            group.changes().forEach(change -> text.append(change(change, limited)));
        }
        explanation.omissions().forEach(sentence -> text.append(line("\n", sentence)));
        return text.toString();
    }

    /** The importance measures, if there are any. */
    public static Optional<String> csv(ExplainedDesign explained) {
        return Optional.of(explained.explanation().importanceTable())
                .filter(table -> !table.rows().isEmpty())
                .map(TableFormat.CSV::write);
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
