package org.relopt.internal.input.tree;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;

/** A value and its place. Nodes are small, because a million rows of them must fit a modest heap. */
public abstract sealed class Node {
    final Source source;
    final int line;
    final int column;

    private Node(Source source, int line, int column) {
        this.source = source;
        this.line = line;
        this.column = column;
    }

    public Source source() {
        return source;
    }

    /** Its line, or its row in a table. */
    public int line() {
        return line;
    }

    public String place() {
        return source.place(line, column);
    }

    /** The refusal of this value, which is the field at {@code path}. */
    public BadInputException refusal(String path, String message) {
        return new BadInputException(place() + ": " + (path.isEmpty() ? "" : path + ": ") + message);
    }

    /** This value as a message shows it. */
    public abstract String shown();

    /** Text in quotes, cut short if it is long. */
    public static String quote(String text) {
        String start = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < start.length(); i++) {
            quoted.append(Character.isISOControl(start.charAt(i)) ? ' ' : start.charAt(i));
        }
        return quoted.append('\'').toString();
    }

    /** A value that was left empty. */
    public static final class Null extends Node {
        Null(Source source, int line, int column) {
            super(source, line, column);
        }

        public Null(Node at) {
            this(at.source, at.line, at.column);
        }

        @Override
        public String shown() {
            return "no value";
        }
    }

    /** Text exactly as it was written. The field that it is bound to decides whether it is a name or a number. */
    public static final class Scalar extends Node {
        private final CharSequence pool;
        private final int start;
        // Complemented for quoted text, which saves a field.
        private final int end;

        Scalar(Source source, int line, int column, CharSequence pool, int start, boolean quoted) {
            super(source, line, column);
            this.pool = pool;
            this.start = start;
            this.end = quoted ? ~pool.length() : pool.length();
        }

        public Scalar(Source source, int line, int column, String text, boolean quoted) {
            this(source, line, column, text, 0, quoted);
        }

        public String text() {
            return pool.subSequence(start, start + length()).toString();
        }

        int length() {
            return (end < 0 ? ~end : end) - start;
        }

        /** Whether the file marks it as text. Unquoted numbers are written the same way in every source. */
        public boolean isQuoted() {
            return end < 0;
        }

        /** The text of this number, free of its source's separators. */
        public String plainNumber() {
            return isQuoted() ? source.plainNumber(text()) : text();
        }

        /** Other text at the same place. */
        public Scalar withText(String text) {
            return new Scalar(source, line, column, text, isQuoted());
        }

        @Override
        public String shown() {
            return quote(text());
        }
    }

    /** A list of values. */
    public static final class Sequence extends Node {
        private final List<Node> items;

        Sequence(Source source, int line, int column, List<Node> items) {
            super(source, line, column);
            this.items = List.copyOf(items);
        }

        public Sequence(Node at, List<Node> items) {
            this(at.source, at.line, at.column, items);
        }

        public List<Node> items() {
            return items;
        }

        @Override
        public String shown() {
            return "a list";
        }
    }

    /** Values under distinct keys, in the order written. */
    public static final class Mapping extends Node {
        private final List<String> keys;
        private final Node[] values;

        public Mapping(Source source, int line, int column, List<String> keys, List<Node> values) {
            super(source, line, column);
            this.keys = List.copyOf(keys);
            this.values = values.toArray(new Node[0]);
        }

        public Mapping(Node at, List<String> keys, List<Node> values) {
            this(at.source, at.line, at.column, keys, values);
        }

        public List<String> keys() {
            return keys;
        }

        public List<Node> values() {
            return Arrays.asList(values);
        }

        /** The value under a key, or null if it is missing or left empty. */
        public @Nullable Node get(String key) {
            int index = keys.indexOf(key);
            return index < 0 || values[index] instanceof Null ? null : values[index];
        }

        @Override
        public String shown() {
            return "a set of fields";
        }
    }
}
