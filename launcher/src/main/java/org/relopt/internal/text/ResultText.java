package org.relopt.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relopt.api.Goal;
import org.relopt.api.explain.Table;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.results.DesignTable;
import org.relopt.internal.results.DesignTables;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.NamedDesign;
import org.relopt.internal.results.SideBySide;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.Wording;
import org.relopt.solve.Design;

/** Results and designs for the terminal. */
public final class ResultText {
    /** As many words as fit a line. */
    private static final Pattern LINE = Pattern.compile("(.{1,96})(?: +|$)");

    private ResultText() {}

    public static String of(Solution solution) {
        Subject subject = solution.subject();
        StringBuilder text = new StringBuilder(heading(subject));
        solution.design().ifPresent(design -> text.append(design(subject, "Design", design)));
        solution.nearest().ifPresent(design -> text.append(design(subject, "Nearest design found", design)));
        if (!solution.beforeAndAfter().isEmpty()) {
            text.append("\nBefore and after\n")
                    .append(table(new SideBySide(subject, solution.beforeAndAfter()).glossedMetrics()));
        } else if (solution.cannotWorkAsItStands()) {
            text.append(line("\n", Wording.NO_BEFORE));
        }
        text.append(assumptions(subject))
                .append(line("\nStatus: ", solution.status() + ". " + Wording.verdict(solution)));
        Wording.unmet(solution).forEach(sentence -> text.append(line("  ", sentence)));
        return text.append(line("Search: ", Wording.effort(solution.method(), solution)))
                .toString();
    }

    public static String of(Evaluation evaluation) {
        Subject subject = evaluation.subject();
        if (evaluation.isSideBySide()) {
            return heading(subject) + sideBySide(new SideBySide(subject, evaluation.designs()));
        }
        Design design = evaluation.design();
        String verdict = design.feasible() ? "The design meets every limit." : "The design misses a limit.";
        return heading(subject)
                + design(subject, "Design", design)
                + assumptions(subject)
                + (subject.goal().limits().isEmpty() ? "" : line("\n", verdict));
    }

    private static String sideBySide(SideBySide designs) {
        StringBuilder text = new StringBuilder();
        for (NamedDesign named : designs.designs()) {
            text.append(line("\nDesign: ", named.name())).append(rows(designs.subject(), named.design()));
        }
        text.append(titled(designs.tables()));
        return text
                + assumptions(designs.subject())
                + (designs.verdict().isEmpty() ? "" : line("\n", designs.verdict()));
    }

    /** The instance's name and model, on one line. */
    static String title(Subject subject) {
        return line("", subject.instance().name() + " (" + subject.model() + ")");
    }

    static String heading(Subject subject) {
        return title(subject) + (subject.goal().equals(Goal.none()) ? "" : line("Goal: ", Wording.goal(subject)));
    }

    /** One line, in which the content cannot steer the terminal. */
    public static String line(String label, String content) {
        return label + Cells.printable(content) + "\n";
    }

    static String design(Subject subject, String title, Design design) {
        DesignTables tables = new DesignTables(subject, design);
        return "\n" + title + "\n" + rows(subject, design)
                + titled(List.of(tables.metrics(), tables.terms(), tables.limits()));
    }

    /** What the model takes for granted, or nothing if it does not say. */
    public static String assumptions(Subject subject) {
        return bullets("What the model assumes", subject.assumptions());
    }

    /** A list under a title, or nothing if it is empty. */
    static String bullets(String title, List<String> sentences) {
        StringBuilder text = new StringBuilder(sentences.isEmpty() ? "" : line("\n", title));
        sentences.forEach(sentence -> text.append("  - ")
                .append(LINE.matcher(Cells.printable(sentence))
                        .replaceAll("$1\n    ")
                        .stripTrailing())
                .append('\n'));
        return text.toString();
    }

    private static String rows(Subject subject, Design design) {
        DesignTable rows = DesignTable.of(subject, design);
        TextTable table = new TextTable(rows.columns());
        rows.rows().forEach(table::addRow);
        return rows.rows().isEmpty() ? "  nothing to add\n" : table.toString();
    }

    /** Those of the tables that have rows. */
    private static String titled(List<Table> tables) {
        return tables.stream()
                .filter(table -> !table.rows().isEmpty())
                .map(table -> line("\n", table.title()) + table(table))
                .collect(Collectors.joining());
    }

    private static TextTable table(Table table) {
        TextTable text = new TextTable(table.columns());
        table.rows().forEach(text::addRow);
        return text;
    }

    /** The rows of the design, if there is one. */
    public static Optional<String> csv(Solution solution) {
        return solution.design().map(design -> csv(solution.subject(), design));
    }

    /** The rows of a single design, or the metrics of several. */
    public static String csv(Evaluation evaluation) {
        return evaluation.isSideBySide()
                ? TableFormat.CSV.write(new SideBySide(evaluation.subject(), evaluation.designs()).metrics())
                : csv(evaluation.subject(), evaluation.design());
    }

    private static String csv(Subject subject, Design design) {
        DesignTable table = DesignTable.of(subject, design);
        return Csv.text(table.columns(), table.rows());
    }
}
