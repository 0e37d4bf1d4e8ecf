package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Importer;
import org.relopt.internal.input.tree.TextFile;

/** A file that is read once, since it may be a pipe, however many importers look at it. */
final class ForeignFile implements Importer.Source {
    private final String name;
    private final byte[] bytes;
    private final Consumer<String> warnings;
    private @Nullable String text;

    ForeignFile(Path file, Consumer<String> warnings) {
        this.name = TextFile.name(file);
        this.bytes = TextFile.bytes(file);
        this.warnings = warnings;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String text() {
        if (text == null) {
            text = TextFile.decode(name, bytes, warnings);
        }
        return text;
    }

    @Override
    public byte[] bytes() {
        return bytes.clone();
    }
}
