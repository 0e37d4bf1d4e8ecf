package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.tree.Node;

/** Reads the tables that a file names. */
final class TableReader implements Binder.Tables {
    private final List<Path> files;

    TableReader(@Nullable Path file, List<String> metrics, Consumer<String> warnings) {
        files = file == null ? List.of() : List.of(file);
    }

    static boolean isTable(String name) {
        return name.endsWith(".csv");
    }

    List<Path> files() {
        return files;
    }

    @Override
    public List<Record> rows(Node.Scalar reference, Class<? extends Record> type, Binder binder) {
        throw reference.refusal("", "expected a list of rows, but found " + reference.shown());
    }
}
