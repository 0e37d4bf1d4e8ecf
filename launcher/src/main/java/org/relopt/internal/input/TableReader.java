package org.relopt.internal.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Grid;
import org.relopt.internal.input.table.TextGrid;
import org.relopt.internal.input.table.Workbook;
import org.relopt.internal.input.tree.Node;

/** Reads the tables that one file names. */
final class TableReader implements Binder.Tables {
    private static final Pattern NAME = Pattern.compile(
            "(?is)(?<text>.*\\.(?:csv|tsv|txt))|(?<book>.*?\\.xls[xm])(?:#(?<sheet>.*))?|.*\\.(?:xls|xlsb|ods)(?:#.*)?");

    private final @Nullable Path file;
    private final TableLayout.Context context;
    private final Consumer<String> warnings;
    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<String> warned = new HashSet<>();
    // Many rows may name the same table, such as one list of discounts.
    private final Map<String, Table> tables = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    private record Table(TableSource source, List<Record> rows) {}

    /**
     * Makes a reader.
     *
     * @param file what the tables' names are relative to; null for the working directory
     * @param metrics the names that the goal uses, which the keys of maps are matched to
     * @param namedElsewhere whether the instance file uses a name; null for a design
     */
    TableReader(
            @Nullable Path file,
            List<String> metrics,
            @Nullable Predicate<String> namedElsewhere,
            Consumer<String> warnings) {
        this.file = file;
        context = new TableLayout.Context(metrics, namedElsewhere, new ColumnChecks(), this::warn);
        this.warnings = warnings;
        if (file != null) {
            files.add(file);
        }
    }

    static boolean isTable(String name) {
        return NAME.matcher(name).matches();
    }

    List<Path> files() {
        return List.copyOf(files);
    }

    @Override
    public List<Record> rows(Node.Scalar reference, Class<? extends Record> type, Trail trail, Binder binder) {
        String key = type.getName() + " " + reference.text();
        Table table = tables.get(key);
        if (table == null || binder.varies()) {
            if (!begun.add(key)) {
                throw reference.refusal(trail.toString(), "the table " + reference.shown() + " names itself");
            }
            table = read(reference, type, trail, binder);
            tables.put(key, table);
            begun.remove(key);
        }
        if (!ColumnSource.isTable(reference.source())) {
            binder.places().addTable(reference, table.source()::find);
        }
        return table.rows();
    }

    private Table read(Node.Scalar reference, Class<? extends Record> type, Trail trail, Binder binder) {
        Matcher name = NAME.matcher(reference.text());
        if (!name.matches()) {
            throw reference.refusal(
                    trail.toString(),
                    "expected a list of rows or the name of a .csv, .tsv or .xlsx table, but found "
                            + reference.shown());
        }
        boolean text = name.group("text") != null;
        if (!text && name.group("book") == null) {
            throw reference.refusal(
                    trail.toString(),
                    reference.shown() + " is in a format that cannot be read; save it as xlsx or CSV");
        }
        Path path = resolve(reference, name.group(text ? "text" : "book"), trail);
        files.add(path);
        List<Grid> readings = text
                ? TextGrid.readings(path, this::warn)
                : Workbook.sheets(path, name.group("sheet") == null ? "" : name.group("sheet"), this::warn);
        String shown = readings.size() == 1 ? readings.get(0).name() : path.toString();
        TableLayout layout = new TableLayout(shown, readings, RecordShape.of(type), context);
        List<Record> rows = new ArrayList<>(layout.source().rows());
        layout.forEachRow((row, index) -> rows.add(binder.tableRow(row, type, trail.index(index))));
        return new Table(layout.source(), rows);
    }

    private Path resolve(Node.Scalar reference, String name, Trail trail) {
        List<Path> candidates = new ArrayList<>();
        try {
            // A file written on Windows has backslashes.
            for (String spelling : List.of(name, name.replace('\\', '/'))) {
                candidates.add(file == null ? Path.of(spelling) : file.resolveSibling(spelling));
            }
            if (reference.source().isFlat() && !ColumnSource.isTable(reference.source())) {
                // A name on the command line may also be relative to where it was typed.
                candidates.add(Path.of(name));
            }
        } catch (InvalidPathException e) {
            throw reference.refusal(
                    trail.toString(), reference.shown() + " is not a valid file name: " + e.getReason());
        }
        for (Path candidate : candidates) {
            if (Files.exists(candidate)) {
                return candidate;
            }
        }
        String missing = candidates.get(0) + ": no such file; ";
        throw file == null
                ? new BadInputException(missing + "check the name and the folder")
                : reference.refusal(trail.toString(), missing + "a table's name is relative to the file that names it");
    }

    private void warn(String message) {
        if (warned.add(message)) {
            warnings.accept(message);
        }
    }
}
