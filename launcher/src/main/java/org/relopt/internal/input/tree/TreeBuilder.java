package org.relopt.internal.input.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;

/** Assembles a parser's events into a tree, and holds both formats to the same limits. */
final class TreeBuilder {
    private static final int MOST_SHAPES = 1000;

    private final Source source;
    private final StringBuilder pool = new StringBuilder();
    private final Deque<Open> open = new ArrayDeque<>();
    // Rows repeat their keys, so they share one list of them.
    private final Map<List<String>, List<String>> shapes = new HashMap<>();
    private @Nullable Node root;
    private int values;
    private int line = 1;
    private int column = 1;

    private static final class Open {
        final int line;
        final int column;
        final boolean mapping;
        final List<Node> items = new ArrayList<>();
        final Map<String, Node> entries = new LinkedHashMap<>();

        @Nullable
        String key;

        int keyLine;
        int keyColumn;

        Open(int line, int column, boolean mapping) {
            this.line = line;
            this.column = column;
            this.mapping = mapping;
        }
    }

    TreeBuilder(Source source) {
        this.source = source;
    }

    /** Sets the place of the next event. */
    void at(int line, int column) {
        this.line = line;
        this.column = column;
    }

    BadInputException refusal(String message) {
        return new BadInputException(source.place(line, column) + ": " + message);
    }

    int depth() {
        return open.size();
    }

    boolean expectsKey() {
        return !open.isEmpty() && open.element().mapping && open.element().key == null;
    }

    void key(String key) {
        Node first = open.element().entries.get(key);
        if (first != null) {
            throw refusal("duplicate key " + Node.quote(key) + ", first given on line " + first.line + "; keep one");
        }
        open.element().key = key;
        open.element().keyLine = line;
        open.element().keyColumn = column;
    }

    void begin(boolean mapping) {
        if (expectsKey()) {
            throw refusal("a key must be a name, not a list or a set of fields");
        }
        if (open.size() == Limits.NESTING) {
            throw refusal(Limits.TOO_DEEP);
        }
        // A block starts on the line below its key, and users look for it at the key.
        Open parent = open.peek();
        open.push(
                parent != null && parent.mapping && parent.keyLine < line
                        ? new Open(parent.keyLine, parent.keyColumn, mapping)
                        : new Open(line, column, mapping));
    }

    /** The entries of the innermost mapping so far; none if that is a list. */
    Map<String, Node> entries() {
        return open.element().entries;
    }

    Node end() {
        Open done = open.pop();
        if (!done.mapping) {
            return add(new Node.Sequence(source, done.line, done.column, done.items));
        }
        List<String> keys = List.copyOf(done.entries.keySet());
        if (shapes.size() < MOST_SHAPES) {
            shapes.putIfAbsent(keys, keys);
        }
        List<Node> entries = new ArrayList<>(done.entries.values());
        return add(new Node.Mapping(source, done.line, done.column, shapes.getOrDefault(keys, keys), entries));
    }

    Node scalar(String text, boolean quoted) {
        if (text.length() > Limits.TEXT_LENGTH) {
            throw refusal(Limits.TOO_LONG);
        }
        int start = pool.length();
        return add(new Node.Scalar(source, line, column, pool.append(text), start, quoted));
    }

    /** Text at the current place that is not a value of the tree. */
    Node detached(String text) {
        return new Node.Scalar(source, line, column, text, true);
    }

    Node nothing() {
        return add(new Node.Null(source, line, column));
    }

    Node add(Node node) {
        if (++values > Limits.VALUES) {
            throw refusal(Limits.TOO_MANY_VALUES);
        }
        Open parent = open.peek();
        if (parent == null) {
            if (root != null) {
                throw node.refusal("", "a second document starts here; keep one to a file");
            }
            root = node;
        } else if (parent.items.size() + parent.entries.size() == Limits.ROWS) {
            throw refusal(Limits.TOO_MANY_ROWS);
        } else if (parent.key == null) {
            parent.items.add(node);
        } else {
            parent.entries.put(parent.key, node);
            parent.key = null;
        }
        return node;
    }

    Node root() {
        if (root == null || root instanceof Node.Null) {
            throw new BadInputException(source.place(0, 0) + ": is empty");
        }
        return root;
    }
}
