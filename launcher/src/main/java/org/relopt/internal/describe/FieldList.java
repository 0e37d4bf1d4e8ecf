package org.relopt.internal.describe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.relopt.api.Measures;
import org.relopt.internal.input.Field;
import org.relopt.internal.input.Records;
import org.relopt.internal.input.StandIn;
import org.relopt.internal.input.tree.Numbers;

/** A record's fields, with those of its rows below them, for people and for programs. */
final class FieldList {
    private static final int WIDTH = 100;

    /** A field and the fields of the record that it holds. {@code alternative} names what may stand in for it. */
    private record Entry(Field field, String alternative, List<Entry> inner) {}

    private final List<Entry> entries;

    FieldList(Class<? extends Record> type) {
        entries = entries(type, new HashSet<>());
    }

    private static List<Entry> entries(Class<? extends Record> type, Set<Class<?>> enclosing) {
        List<Entry> entries = new ArrayList<>();
        if (enclosing.add(type)) {
            List<Field> fields = Records.fields(type);
            Map<String, String> alternatives = new LinkedHashMap<>();
            StandIn.of(fields).forEach(standIn -> alternatives.put(standIn.field(), standIn.phrase()));
            for (Field field : fields) {
                List<Entry> inner = field.type()
                        .innerRecord()
                        .map(row -> entries(row, enclosing))
                        .orElse(List.of());
                entries.add(new Entry(field, alternatives.getOrDefault(field.name(), ""), inner));
            }
            enclosing.remove(type);
        }
        return entries;
    }

    String text() {
        return entries.isEmpty() ? "  none\n" : text(entries, "  ");
    }

    private static String text(List<Entry> entries, String indent) {
        StringBuilder text = new StringBuilder();
        for (Entry entry : entries) {
            text.append(wrap(entry.field().name() + ": " + String.join("; ", facts(entry)), indent, indent + "  "));
            text.append(wrap(entry.field().doc(), indent + "  ", indent + "  "));
            text.append(text(entry.inner(), indent + "    "));
        }
        return text.toString();
    }

    private static List<String> facts(Entry entry) {
        Field field = entry.field();
        String range = field.rangeText();
        List<String> facts = new ArrayList<>(List.of(field.type() + (range.isEmpty() ? "" : ", " + range)));
        field.measures().ifPresent(measures -> facts.add(measured(measures)));
        field.words().forEach((word, number) -> facts.add(word + " means " + number));
        String fallback = field.defaultValue().orElse("");
        facts.add(field.required() ? "required" : fallback.isEmpty() ? "optional" : "default " + fallback);
        if (field.nonEmpty()) {
            facts.add("not empty");
        }
        if (!entry.alternative().isEmpty()) {
            facts.add("or give " + entry.alternative());
        }
        field.tunable()
                .ifPresent(levels -> facts.add(
                        "tuned from " + Numbers.format(levels.low()) + " to " + Numbers.format(levels.high())));
        return facts;
    }

    private static String measured(Measures measures) {
        return switch (measures.value()) {
            case PROBABILITY, SUCCESS_PROBABILITY -> "a probability";
            case MONEY -> "money, with or without a currency";
            case TIME, RATE, CAPACITY ->
                "a " + quantity(measures)
                        + (measures.unit().isEmpty()
                                ? ", with or without a unit"
                                : ", in " + measures.unit() + " unless it names a unit");
        };
    }

    private static String quantity(Measures measures) {
        return measures.value().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Words in lines that fit a terminal; nothing for no words. */
    static String wrap(String words, String firstIndent, String indent) {
        if (words.isBlank()) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        StringBuilder line = new StringBuilder(firstIndent);
        String gap = "";
        for (String word : words.strip().split("\\s+", -1)) {
            if (!gap.isEmpty() && line.length() + word.length() >= WIDTH) {
                text.append(line).append('\n');
                line = new StringBuilder(indent);
                gap = "";
            }
            line.append(gap).append(word);
            gap = " ";
        }
        return text.append(line).append('\n').toString();
    }

    List<Object> tree() {
        return tree(entries);
    }

    private static List<Object> tree(List<Entry> entries) {
        List<Object> list = new ArrayList<>();
        for (Entry entry : entries) {
            Field field = entry.field();
            Map<String, Object> tree = new LinkedHashMap<>();
            tree.put("name", field.name());
            tree.put("type", field.type().toString());
            tree.put("description", field.doc());
            tree.put("required", field.required());
            Records.defaultOf(field).ifPresent(fallback -> tree.put("default", fallback));
            tree.putAll(field.bounds());
            field.measures().ifPresent(measures -> tree.put("quantity", quantity(measures)));
            field.measures()
                    .map(Measures::unit)
                    .filter(unit -> !unit.isEmpty())
                    .ifPresent(unit -> tree.put("unit", unit));
            if (!field.words().isEmpty()) {
                Map<String, Double> words = new LinkedHashMap<>();
                field.words().forEach((word, number) -> words.put(word, Numbers.parse(number)));
                tree.put("words", words);
            }
            field.tunable().ifPresent(levels -> tree.put("tunable", List.of(levels.low(), levels.high())));
            if (!entry.alternative().isEmpty()) {
                tree.put("alternative", entry.alternative());
            }
            if (!entry.inner().isEmpty()) {
                tree.put("fields", tree(entry.inner()));
            }
            list.add(tree);
        }
        return list;
    }
}
