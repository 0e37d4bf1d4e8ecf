package org.relopt.internal.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the command line changes in an instance file.
 *
 * @param minimize a new objective; the file's limits stay
 * @param maximize likewise
 * @param limits bounds such as {@code cost<=15}, each of which replaces that bound of the file's goal
 * @param fields new values of top-level fields; an empty one removes its field
 */
public record Overrides(
        Optional<String> minimize, Optional<String> maximize, List<String> limits, Map<String, String> fields) {
    public static final Overrides NONE = new Overrides(Optional.empty(), Optional.empty(), List.of(), Map.of());

    public Overrides {
        limits = List.copyOf(limits);
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }
}
