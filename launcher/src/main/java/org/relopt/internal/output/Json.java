package org.relopt.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes trees of maps, lists, numbers, booleans and text. JSON has no infinity, so that is the text "Infinity". */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** Indented, with a final line break. */
    public static String pretty(Object tree) {
        return text(tree, true) + "\n";
    }

    /** On one line, without a line break. */
    public static String compact(Object tree) {
        return text(tree, false);
    }

    /** Like {@link #pretty(Object)}, for a tree that is too large to hold as text. */
    public static void pretty(Object tree, PrintWriter out) {
        stream(tree, true, out);
        out.print('\n');
        out.flush();
    }

    private static String text(Object tree, boolean indent) {
        StringWriter text = new StringWriter();
        stream(tree, indent, text);
        return text.toString();
    }

    private static void stream(Object tree, boolean indent, Writer out) {
        try (JsonGenerator generator = FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            if (indent) {
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator("");
                generator.setPrettyPrinter(
                        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            write(tree, generator);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Writes a tree to any of Jackson's generators. */
    public static void write(@Nullable Object tree, JsonGenerator generator) throws IOException {
        if (tree instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                generator.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (tree instanceof Iterable<?> items) {
            generator.writeStartArray();
            for (Object item : items) {
                write(item, generator);
            }
            generator.writeEndArray();
        } else if (tree == null || tree instanceof Number || tree instanceof Boolean) {
            generator.writeObject(tree);
        } else {
            generator.writeString(tree.toString());
        }
    }
}
