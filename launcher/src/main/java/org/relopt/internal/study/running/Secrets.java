package org.relopt.internal.study.running;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.Json;

/** Masks the secrets in a runner's parameters by Spark's rule: a value goes if it, or its name, matches a pattern. */
public final class Secrets {
    static final String MASK = "*********(redacted)";

    /** The default of spark.redaction.regex, and a password in a URL. */
    private static final Pattern USUAL =
            Pattern.compile("(?i)secret|password|token|access[._]?key|credential|://[^/@\\s]*:[^/@\\s]*@");

    private final Optional<Pattern> further;

    /** A parameter that holds settings of its own. */
    record Settings(Map<String, String> entries) {}

    Secrets(Optional<Pattern> further) {
        this.further = further;
    }

    /** Masks every value, for where there is no runner to ask. */
    public static Secrets all() {
        return new Secrets(Optional.of(Pattern.compile("")));
    }

    /** Whether a word of a command line may give a secret its value. */
    public static boolean maySetOne(String word) {
        return USUAL.matcher(word).find() && (word.contains("=") || word.contains(":"));
    }

    private boolean matches(String text) {
        return USUAL.matcher(text).find()
                || further.filter(pattern -> pattern.matcher(text).find()).isPresent();
    }

    Map<String, String> mask(Map<String, String> parameters) {
        Map<String, String> masked = new LinkedHashMap<>();
        parameters.forEach((name, value) -> masked.put(name, mask(name, value)));
        return masked;
    }

    /** A parameter's value as it may be shown. In a map, the entries that are no secret stay. */
    public String mask(String name, String value) {
        if (matches(name)) {
            return MASK;
        }
        Map<String, String> entries;
        try {
            entries = Records.bindParameters(Settings.class, Map.of("entries", value), name)
                    .entries();
        } catch (BadInputException noMap) {
            return matches(value) ? MASK : value;
        }
        if (!matches(value) && entries.entrySet().stream().noneMatch(this::isSecret)) {
            return value;
        }
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + Json.compact(isSecret(entry) ? MASK : entry.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private boolean isSecret(Map.Entry<String, String> entry) {
        return matches(entry.getKey()) || matches(entry.getValue());
    }
}
