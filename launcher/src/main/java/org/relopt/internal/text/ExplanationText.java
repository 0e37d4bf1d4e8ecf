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
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.results.Amounts;

/** An explanation for the terminal. */
public final class ExplanationText {
    private static final int MOST_ROWS = 20;

    private ExplanationText() {}

    public static String of(ExplainedDesign explained) {
        Explanation explanation = explained.explanation();
        Amounts amounts = explained.evaluation().subject().amounts();
        boolean limited = !explained.evaluation().subject().goal().limits().isEmpty();
        StringBuilder text = new StringBuilder(ResultText.of(explained.evaluation()));
        explanation.tables().forEach(table -> text.append(table(amounts, table)));
        if (!explanation.importance().isEmpty()) {
            text.append(table(amounts, explanation.importanceTable()));
        }
        text.append(line("\n", explanation.changes().summary()));
        for (Changes.Group group : explanation.changes().groups()) {
            text.append(line("\n", group.title()));
            group.changes().forEach(change -> text.append(change(amounts, change, limited)));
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

    private static String table(Amounts amounts, Table table) {
        TextTable rows = new TextTable(Tables.headings(table));
        Tables.shortened(table, MOST_ROWS).forEach(row -> rows.addRow(amounts.worded(table, row)));
        String shortening = Tables.shortening(table, MOST_ROWS);
        return line("\n", table.title())
                + (table.rows().isEmpty() ? "" : rows)
                + (shortening.isEmpty() ? "" : line("  ", shortening + "; --json has all."))
                + (table.note().isEmpty() ? "" : line("  ", table.note()).replace(". ", ".\n  "));
    }

    private static String change(Amounts amounts, Change change, boolean limited) {
        String effects = change.effects().stream()
                .map(effect -> effect.metric() + " "
                        + amounts.of(effect.metric(), effect.value()).text() + " ("
                        + amounts.change(effect.metric(), effect.difference()).text() + ")")
                .collect(Collectors.joining(", "));
        return line("  ", change.edits().describe())
                + line("      ", effects + (limited ? "; " + change.verdict() : ""));
    }
}
