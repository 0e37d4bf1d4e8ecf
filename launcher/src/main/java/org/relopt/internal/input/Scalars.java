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
    private static final List<String> TRUE = List.of("true", "yes", "on", "1");
    private static final List<String> FALSE = List.of("false", "no", "off", "0");

    private Scalars() {}

    static Object read(Node node, ValueType type) {
        if (!(node instanceof Node.Scalar scalar)) {
            throw mismatch(node, type);
        }
        return switch (type.kind()) {
            case TEXT -> canonical(scalar.text());
            case DOUBLE, INT, LONG -> number(scalar.plainNumber(), type);
            case BOOLEAN -> truth(scalar.text());
            case ENUM -> choice(scalar.text(), type);
            case RECORD, LIST, MAP -> throw mismatch(node, type);
        };
    }

    /** Text with plain spaces, none at its ends, and accents joined to their letters: what looks alike is equal. */
    static String canonical(String written) {
        String text = written.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    static Object number(String plain, ValueType type) {
        return switch (type.kind()) {
            case INT -> Integer.valueOf((int) Numbers.parseWhole(plain, Integer.MAX_VALUE));
            case LONG -> Long.valueOf(Numbers.parseWhole(plain, Long.MAX_VALUE));
            default -> Double.valueOf(Numbers.parse(plain));
        };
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
        String separator = text.contains("\n") ? "\n" : text.contains(";") ? ";" : text.contains("|") ? "\\|" : ",";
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
        String lower = name.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            char letter = lower.charAt(i);
            if (Character.isLetterOrDigit(letter)) {
                folded.append(letter);
            }
        }
        return folded.toString();
    }

    static List<String> truthWords() {
        List<String> words = new ArrayList<>(TRUE);
        words.addAll(FALSE);
        return words;
    }

    private static boolean truth(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (!TRUE.contains(word) && !FALSE.contains(word)) {
            throw new InputException("", "expected true or false, but found " + Node.quote(text));
        }
        return TRUE.contains(word);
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
