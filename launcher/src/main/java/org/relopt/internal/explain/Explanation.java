package org.relopt.internal.explain;

import java.util.List;
import org.relopt.api.explain.Table;
import org.relopt.solve.Design;

/**
 * All that {@code explain} finds out about one design.
 *
 * @param tables the model's own findings
 * @param importance the parts, the most critical first
 * @param omissions a sentence for each thing that could not be worked out
 */
public record Explanation(
        Design design, List<Table> tables, List<Importance> importance, Changes changes, List<String> omissions) {

    /** The importance measures as one more table. */
    public Table importanceTable() {
        Table table = new Table(
                "importance",
                "Importance of each part",
                "part",
                "failure",
                "birnbaum",
                "criticality",
                "achievementWorth",
                "reductionWorth");
        for (Importance part : importance) {
            table.add(
                    part.part(),
                    part.failure(),
                    part.birnbaum(),
                    part.criticality(),
                    part.achievementWorth(),
                    part.reductionWorth());
        }
        return table.note(
                "Criticality is the share of the system's risk that a perfect part would remove. The risk"
                        + " rises by the achievement worth if the part is down, and falls by the reduction worth if it never is.");
    }
}
