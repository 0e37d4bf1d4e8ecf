package org.relopt.internal.input;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relopt.api.InputException;
import org.relopt.api.TooLargeException;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Node;

/** Finds the line, or the cell, that the path of a plugin's {@link InputException} points at. */
final class Places {
    private final IdentityHashMap<Node, Function<String, String>> tables = new IdentityHashMap<>();

    /** Notes that a value names a table, and how to find the place of a path such as {@code [2].units} in it. */
    void addTable(Node reference, Function<String, String> placeOfPath) {
        tables.put(reference, placeOfPath);
    }

    /** Calls a plugin, whose paths start at {@code node}, and gives its refusals a place. */
    <T> T call(Node node, String prefix, Supplier<T> plugin) {
        try {
            return plugin.get();
        } catch (InputException e) {
            throw refusal(node, prefix, e);
        } catch (TooLargeException e) {
            throw new BadInputException(node.source().place(0, 0) + ": " + e.getMessage(), e);
        }
    }

    /** The refusal for a fault whose path starts at {@code node}, which is the field at {@code prefix}. */
    BadInputException refusal(Node node, String prefix, InputException fault) {
        return new BadInputException(locate(node, prefix, fault.path()) + message(fault), fault);
    }

    /** As in "plant.yaml:12: pumps[2].name: ", to stand before a message. */
    String locate(Node node, String prefix, String path) {
        String field = join(prefix, path);
        return find(node, path) + ": " + (field.isEmpty() ? "" : field + ": ");
    }

    static String message(RuntimeException fault) {
        return Objects.requireNonNullElse(fault.getMessage(), "is refused");
    }

    static String join(String prefix, String path) {
        return prefix.isEmpty() || path.isEmpty() || path.startsWith("[") ? prefix + path : prefix + "." + path;
    }

    /** The place of the deepest value on the path that the file has. */
    private String find(Node node, String path) {
        Function<String, String> table = tables.get(node);
        if (table != null) {
            return table.apply(path);
        }
        if (node instanceof Node.Sequence list) {
            int index = index(path);
            if (index >= 0 && index < list.items().size()) {
                return find(list.items().get(index), afterIndex(path));
            }
        } else if (node instanceof Node.Mapping mapping) {
            // Keys may hold dots and brackets, so the longest one that fits is taken.
            int best = -1;
            int longest = 0;
            for (int i = 0; i < mapping.keys().size(); i++) {
                int length = stepLength(path, mapping.keys().get(i));
                if (length > longest) {
                    best = i;
                    longest = length;
                }
            }
            if (best >= 0) {
                return find(mapping.values().get(best), path.substring(longest));
            }
        }
        return node.place();
    }

    /** The index that a path starts with, or -1. */
    static int index(String path) {
        return path.matches("(?s)\\[\\d{1,9}].*") ? Integer.parseInt(path.substring(1, path.indexOf(']'))) : -1;
    }

    static String afterIndex(String path) {
        return path.substring(path.indexOf(']') + 1);
    }

    /** How much of the start of a path names this key; 0 if it names another. */
    static int stepLength(String path, String key) {
        for (String step : new String[] {key, "." + key, "[" + key + "]"}) {
            if (path.equals(step) || path.startsWith(step + ".") || path.startsWith(step + "[")) {
                return step.length();
            }
        }
        return 0;
    }
}
