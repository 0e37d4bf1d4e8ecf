package org.relopt.api;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads an outside format as an instance. {@code relopt import} writes that instance out, and every other command takes
 * such a file directly.
 *
 * <pre>{@code
 * public boolean reads(Source file) { return file.name().endsWith(".parts"); }
 * public Map<String, Object> read(List<Source> files, Parameters parameters, Consumer<String> warnings) {
 *     List<?> rows = files.get(0).text().lines()
 *             .map(part -> Map.of("subsystem", part, "availability", parameters.availability()))
 *             .toList();
 *     return Map.of("model", "rbd", "components", rows);
 * }
 * }</pre>
 *
 * @param <P> its parameters, which {@code --param} gives to {@code import}, and {@code --set} to other commands
 * @since 1.1
 */
public interface Importer<P extends Record> extends Plugin {
    /** The record that its parameters are bound to. */
    Class<P> parameterType();

    /** Whether a file is in this format, by its name or its first lines. It answers at once. */
    boolean reads(Source file);

    /**
     * Reads files that together describe one system. What it cannot carry over is refused by name, never skipped.
     *
     * @param files at least one
     * @param warnings takes a sentence that starts with its place, as in {@code tree.xml, line 3: }
     * @return the fields of an instance file, {@code model} among them, as maps, lists, strings, numbers and booleans
     * @throws InputException with the file and the line as its path
     */
    Map<String, Object> read(List<Source> files, P parameters, Consumer<String> warnings);

    /** A file, which the host has read within its size limit. The host implements it. */
    interface Source {
        /** Its name, as the user gave it. */
        String name();

        /** Its text, from whichever encoding it was saved in. A file that is not text is refused. */
        String text();

        /** A copy of its bytes. */
        byte[] bytes();
    }
}
