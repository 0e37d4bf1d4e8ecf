package org.relopt.internal.input.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;

/** Reads JSON or YAML. The YAML parser is loaded only for text that needs it. */
public final class Trees {
    private Trees() {}

    public static Node read(Path file, Consumer<String> warnings) {
        return parse(TextFile.name(file), TextFile.read(file, warnings));
    }

    /** Parses text by the extension of its name, or else by its look. */
    public static Node parse(String name, String text) {
        Source source = Source.file(name);
        if (text.length() > Limits.FILE_BYTES) {
            throw new BadInputException(name + ": the text is " + Limits.TOO_MANY_BYTES);
        }
        String lowerName = name.toLowerCase(Locale.ROOT);
        if (lowerName.endsWith(".json")) {
            return JsonTree.parse(source, text);
        }
        return parse(source, text);
    }

    private static Node parse(Source source, String text) {
        if (isBracketed(text)) {
            try {
                return JsonTree.parse(source, text);
            } catch (BadInputException notJson) {
                // YAML's flow style starts the same way.
                return YamlTree.parse(source, text);
            }
        }
        return YamlTree.parse(source, text);
    }

    /** Whether the text starts as a JSON list or object does. */
    public static boolean isBracketed(String text) {
        int at = 0;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return text.startsWith("[", at) || text.startsWith("{", at);
    }

    /** The list or mapping that is written in brackets within one cell or option. */
    public static Node parseWithin(Node.Scalar cell) {
        return parse(Source.option(cell.place()), cell.text());
    }

    /** A tree as maps, lists, strings, booleans, longs and doubles. A key without a value is left out. */
    public static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (int i = 0; i < mapping.keys().size(); i++) {
                if (!(mapping.values().get(i) instanceof Node.Null)) {
                    map.put(mapping.keys().get(i), plain(mapping.values().get(i)));
                }
            }
            return map;
        }
        if (node instanceof Node.Sequence sequence) {
            List<@Nullable Object> list = new ArrayList<>();
            for (Node item : sequence.items()) {
                list.add(item instanceof Node.Null ? null : plain(item));
            }
            return list;
        }
        Node.Scalar scalar = (Node.Scalar) node;
        return scalar.isQuoted() ? scalar.text() : typed(scalar.text());
    }

    private static Object typed(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        if (!Numbers.isDecimal(text)) {
            return text;
        }
        if (text.indexOf('.') >= 0) {
            return Double.valueOf(text);
        }
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException notWhole) {
            return Double.valueOf(text);
        }
    }
}
