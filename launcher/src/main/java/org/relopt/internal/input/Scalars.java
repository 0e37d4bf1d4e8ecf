package org.relopt.internal.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;

/** Reads single values. A fault is an {@link InputException} with an empty path, and the caller adds the place. */
final class Scalars {
    private static final char FIRST_ACCENT = 0x300;

    private Scalars() {}

    static Object read(Node node, ValueType type) {
        if (!(node instanceof Node.Scalar scalar)) {
            throw mismatch(node, type);
        }
        return switch (type.kind()) {
            case TEXT -> composed(scalar.text());
            case DOUBLE -> number(scalar);
            case INT -> Integer.valueOf((int) Numbers.parseWhole(scalar.plainNumber(), Integer.MAX_VALUE));
            case LONG -> Long.valueOf(Numbers.parseWhole(scalar.plainNumber(), Long.MAX_VALUE));
            case BOOLEAN -> truth(scalar.text());
            case ENUM -> choice(scalar.text(), type);
            case RECORD, LIST, MAP -> throw mismatch(node, type);
        };
    }

    /** Text with each accent joined to its letter, so that names which look the same are the same. */
    static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    static double number(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return Numbers.parse(scalar.plainNumber());
        }
        throw new InputException("", "expected a number, but found " + node.shown());
    }

    static InputException mismatch(Node node, ValueType type) {
        String expected = switch (type.kind()) {
            case TEXT, BOOLEAN, ENUM -> type.toString();
            default -> "a " + type;
        };
        return new InputException("", "expected " + expected + ", but found " + node.shown());
    }

    /** The items of a list that is written in one cell or option: "a, b", or "a; b" where items hold commas. */
    static Node.Sequence split(Node.Scalar cell) {
        String text = cell.text();
        String separator = text.contains("\n") ? "\n" : text.contains(";") ? ";" : ",";
        List<Node> items = new ArrayList<>();
        for (String item : text.split(separator, -1)) {
            if (!item.isBlank()) {
                items.add(cell.withText(item.strip()));
            }
        }
        return new Node.Sequence(cell, items);
    }

    /** A name without its case, spaces and punctuation, so that "Max units" and "max_units" match maxUnits. */
    static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (char letter : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(letter)) {
                folded.append(letter);
            }
        }
        return folded.toString();
    }

    private static boolean truth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new InputException("", "expected true or false, but found " + Node.quote(text));
        };
    }

    private static Object choice(String text, ValueType type) {
        for (Object constant : type.constants()) {
            if (fold(((Enum<?>) constant).name()).equals(fold(text))) {
                return constant;
            }
        }
        throw InputException.unknown("", "choice", text, type.choices());
    }
}
