package org.relopt.importer.internal.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relopt.api.InputException;

/** The failure data of a link or a node, as the fields of its row. */
public final class FailureData {
    private static final List<String> PROBABILITIES = List.of("availability", "reliability", "failureProbability");
    private static final List<String> RATES = List.of("mtbf", "failureRate");
    private static final String REPAIR = "mttr";

    /** The names of the attributes that are read. */
    public static final List<String> FIELDS = Stream.of(PROBABILITIES, RATES, List.of(REPAIR))
            .flatMap(List::stream)
            .toList();

    private FailureData() {}

    static Map<String, Object> of(GraphImporter.Parameters given) {
        List<Optional<String>> values = List.of(
                given.availability(),
                given.reliability(),
                given.failureProbability(),
                given.mtbf(),
                given.failureRate(),
                given.mttr());
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int index = 0; index < values.size(); index++) {
            String field = FIELDS.get(index);
            values.get(index).ifPresent(text -> fields.put(field, value(field, text, "the parameters")));
        }
        return fields;
    }

    /** Those that the attributes give, and the defaults for what they leave open. */
    static Map<String, Object> of(Map<String, String> attributes, Map<String, Object> defaults, String place) {
        Map<String, Object> fields = new LinkedHashMap<>();
        attributes.forEach((name, text) -> fieldFor(name)
                .filter(field -> !text.isEmpty())
                .ifPresent(field -> fields.put(field, value(field, withUnit(text, name), place))));
        if (!saysHowItFails(fields)) {
            defaults.forEach(fields::putIfAbsent);
        } else if (defaults.containsKey(REPAIR) && RATES.stream().anyMatch(fields::containsKey)) {
            fields.putIfAbsent(REPAIR, defaults.get(REPAIR));
        }
        return fields;
    }

    static boolean saysHowItFails(Map<String, Object> fields) {
        return fields.keySet().stream().anyMatch(field -> !field.equals(REPAIR));
    }

    /** The field that an attribute stands for, however it is spaced: {@code failure_rate} or {@code MTBF (years)}. */
    public static Optional<String> fieldFor(String attribute) {
        String bare =
                attribute.replaceFirst("[(\\[].*", "").replaceAll("[ _-]", "").toLowerCase(Locale.ROOT);
        return FIELDS.stream().filter(field -> field.equalsIgnoreCase(bare)).findFirst();
    }

    private static String withUnit(String text, String attribute) {
        String unit = attribute.replaceFirst("^[^(\\[]*[(\\[]?", "").replaceFirst("[)\\]]\\s*$", "");
        return unit.isBlank() || Decimals.parse(text).isEmpty() ? text : text + " " + unit;
    }

    /** A number if it is one. Other text, such as "5 years", is left for the reader of instances. */
    static Object value(String field, String text, String place) {
        OptionalDouble number = Decimals.parse(text.strip());
        if (number.isEmpty()) {
            return text;
        }
        boolean probability = PROBABILITIES.contains(field);
        if (number.getAsDouble() < 0 || (probability && number.getAsDouble() > 1)) {
            throw new InputException(
                    place,
                    field + " is " + text + "; give "
                            + (probability ? "a probability from 0 to 1, or a percentage with its sign" : "0 or more"));
        }
        return number.getAsDouble();
    }
}
