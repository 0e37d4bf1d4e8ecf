package org.relopt.internal.study;

import java.util.List;
import org.relopt.api.explain.Table;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.internal.study.summary.RunListing;
import org.relopt.internal.study.summary.Summary;
import org.relopt.internal.study.summary.SummaryTables;

/** Leaves a study's tables in its folder, for spreadsheets and papers. */
public final class Exports {
    private Exports() {}

    /** Empty tables are written too, so that none of an earlier plan is left. */
    public static void save(Summary summary, Plan plan, StudyFolder folder, boolean excel) {
        SummaryTables tables = new SummaryTables(summary);
        List<Table> readable = tables.forReading();
        folder.saveTable("summary.md", TableFormat.MARKDOWN.write(tables.heading(), readable));
        folder.saveTable("summary.tex", TableFormat.LATEX.write(tables.heading(), readable));
        tables.forExport().forEach(table -> saveCsv(table, folder, excel));
        saveCsv(RunListing.table(plan, folder), folder, excel);
    }

    private static void saveCsv(Table table, StudyFolder folder, boolean excel) {
        String csv = TableFormat.CSV.write(table);
        folder.saveTable(table.id() + ".csv", excel ? Csv.forExcel(csv) : csv);
    }
}
