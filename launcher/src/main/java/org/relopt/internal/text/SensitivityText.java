package org.relopt.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.explain.Table;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.sensitivity.Conclusion;
import org.relopt.internal.sensitivity.Sensitivity;
import org.relopt.internal.sensitivity.SensitivityTables;
import org.relopt.internal.sensitivity.Swings;

/** What-ifs for the terminal. */
public final class SensitivityText {
    private static final int MOST_INPUTS = 25;

    private SensitivityText() {}

    public static String of(Sensitivity result) {
        Conclusion conclusion = new Conclusion(result, new Swings(result));
        StringBuilder text = new StringBuilder(ResultText.line("", conclusion.sentence()))
                .append('\n')
                .append(ResultText.heading(result.subject()));
        conclusion.origin().forEach(sentence -> text.append(ResultText.line("", sentence)));
        String title = result.solved().isPresent() ? "Design A" : "Design";
        result.chosen().ifPresent(design -> text.append(ResultText.design(result.subject(), title, design)));
        SensitivityTables tables = new SensitivityTables(conclusion);
        List<Table> shown = new ArrayList<>(List.of(tables.cases(MOST_INPUTS), tables.others()));
        shown.removeIf(table -> table.rows().isEmpty());
        shown.addAll(tables.draws());
        shown.forEach(table -> text.append('\n').append(TableFormat.TEXT.write(table)));
        return text + ResultText.bullets("Notes", conclusion.caveats()) + ResultText.assumptions(result.subject());
    }
}
