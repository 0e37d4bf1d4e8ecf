package org.relopt.internal.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relopt.api.Quantity;
import org.relopt.internal.input.LoadedInstance;

/**
 * A number as the user wrote it.
 *
 * @param table "components" for {@code components[2].uses.cost}; empty for a number outside any list
 * @param row 2 there; -1 outside any list
 * @param column what follows the row, with any further index as a star: ".uses.cost"
 */
record Written(String path, String table, int row, String column, Optional<Quantity> quantity, double value) {
    private static final Pattern IN_ROW = Pattern.compile("(?s)(.*?)\\[(\\d{1,9})](.*)");

    /** All those of an instance, in the order of its files. */
    static List<Written> in(LoadedInstance instance) {
        Map<String, Written> numbers = new LinkedHashMap<>();
        instance.varied((path, quantity, value) -> {
            numbers.putIfAbsent(path, of(path, quantity, value));
            return value;
        });
        return List.copyOf(numbers.values());
    }

    static Written of(String path, Optional<Quantity> quantity, double value) {
        Matcher place = IN_ROW.matcher(path);
        return place.matches()
                ? new Written(
                        path,
                        place.group(1),
                        Integer.parseInt(place.group(2)),
                        place.group(3).replaceAll("\\[\\d+]", "[*]"),
                        quantity,
                        value)
                : new Written(path, "", -1, path, quantity, value);
    }

    boolean is(Quantity kind) {
        return quantity.isPresent() && quantity.get() == kind;
    }

    /** The column of the map that holds this number, such as ".uses"; its own column if it lies in no map. */
    String map() {
        int dot = column.indexOf('.', 1);
        return dot < 0 || column.charAt(dot - 1) == ']' ? column : column.substring(0, dot);
    }

    /** What users may call a column of this number's table, shortest first: cost, uses.cost, components.uses.cost. */
    List<String> names(String of) {
        String whole = (table + of).replace("[*]", "");
        List<String> names = new ArrayList<>(List.of(whole));
        for (int dot = whole.indexOf('.'); dot >= 0; dot = whole.indexOf('.', dot + 1)) {
            names.add(0, whole.substring(dot + 1));
        }
        return names;
    }
}
