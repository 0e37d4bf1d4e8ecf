package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relopt.api.InputException;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Source;
import org.relopt.internal.input.tree.Trees;

/** Reads a design, and has the problem turn it into a genome. */
public final class DesignReader {
    private static final String DESIGN = "design";

    private final Consumer<String> warnings;

    public DesignReader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Reads JSON or YAML rows, a table, or a saved result. */
    public <G> G read(Path file, Model<?, ?> model, Problem<G, ?> problem) {
        String name = file.toString();
        boolean table = TableReader.isTable(name);
        Binder binder = new Binder(new TableReader(table ? null : file, List.of(), null, warnings));
        Node node = table
                ? new Node.Scalar(Source.option(DESIGN), 0, 0, name, true)
                : Limits.withinMemory(name, () -> rowsOf(Trees.read(file, warnings), model));
        List<? extends Record> rows =
                Limits.withinMemory(name, () -> binder.rows(node, model.rowType(), Trail.ROOT.key(DESIGN)));
        return binder.places().call(node, DESIGN, () -> genome(problem, rows));
    }

    /** Reads rows from JSON text. */
    public <G> G parse(String name, String json, Model<?, ?> model, Problem<G, ?> problem) {
        Binder binder = new Binder();
        Node node = Trees.parse(name, json);
        List<? extends Record> rows = binder.rows(node, model.rowType(), Trail.ROOT.key(DESIGN));
        return binder.places().call(node, DESIGN, () -> genome(problem, rows));
    }

    /** The genome of rows that were built in code, which are held to the same rules as a file's. */
    public <G> G genome(List<? extends Record> rows, Model<?, ?> model, Problem<G, ?> problem) {
        Node node = new Node.Scalar(Source.option(model.id()), 0, 0, "", true);
        return new Places().call(node, DESIGN, () -> {
            for (int i = 0; i < rows.size(); i++) {
                if (!model.rowType().isInstance(rows.get(i))) {
                    throw new InputException(
                            "[" + i + "]", "expected a " + model.rowType().getName() + ", but found " + rows.get(i));
                }
                RecordCheck.check(rows.get(i), Trail.ROOT.index(i));
            }
            return genome(problem, rows);
        });
    }

    private static Node rowsOf(Node file, Model<?, ?> model) {
        if (file instanceof Node.Scalar) {
            throw file.refusal(
                    "",
                    "expected a list of rows or a saved result, but found " + file.shown()
                            + "; the name of a table must end in .csv, .tsv or .xlsx");
        }
        if (!(file instanceof Node.Mapping result)) {
            return file;
        }
        Header.checkFormat(result);
        Optional<String> id = Header.text(result, "model");
        if (id.isPresent() && !id.get().equals(model.id())) {
            throw result.refusal(
                    "model",
                    "this is a design for " + Node.quote(id.get()) + ", but the instance is for " + model.id());
        }
        Node design = result.get(DESIGN);
        if (design == null) {
            throw result.refusal(DESIGN, "is missing; " + remedyForNoDesign(result));
        }
        return design;
    }

    private static String remedyForNoDesign(Node.Mapping result) {
        if (result.get("points") != null) {
            return "this is a front, so copy the design of one of its points into a file of its own";
        }
        return result.get("unmet") != null
                ? "this search found no design within the limits, so relax one and solve again"
                : "give a list of rows, or a saved result that holds a design";
    }

    // The callers have checked the rows against the model's row type.
    @SuppressWarnings("unchecked")
    private static <G, R extends Record> G genome(Problem<G, R> problem, List<? extends Record> rows) {
        return problem.genome((List<R>) rows);
    }
}
