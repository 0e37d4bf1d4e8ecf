package org.relopt.internal.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.Range;
import org.relopt.api.Tunable;
import org.relopt.internal.input.tree.Numbers;

/**
 * One component of a plugin's record, as users see it.
 *
 * @param doc what it means; empty if the plugin does not say
 * @param defaultValue its value when left out, as a user would type it
 * @param optional whether it is declared as an {@code Optional}
 * @param words the number that each of its words stands for
 */
public record Field(
        String name,
        ValueType type,
        String doc,
        Optional<Range> range,
        Optional<String> defaultValue,
        boolean optional,
        boolean nonEmpty,
        Optional<Tunable> tunable,
        Optional<Measures> measures,
        Map<String, String> words) {

    /** Whether users must give it. */
    public boolean required() {
        return !optional && defaultValue.isEmpty();
    }

    /** Its range in words, such as "at least 0 and below 1"; empty if it has none. */
    public String rangeText() {
        if (range.isEmpty()) {
            return "";
        }
        Range bounds = range.get();
        String low = (bounds.excludeMin() ? "above " : "at least ") + Numbers.format(bounds.min());
        String high = (bounds.excludeMax() ? "below " : "at most ") + Numbers.format(bounds.max());
        if (Double.isInfinite(bounds.min())) {
            return Double.isInfinite(bounds.max()) ? "" : high;
        }
        return Double.isInfinite(bounds.max()) ? low : low + " and " + high;
    }

    /** The finite ends of its range, under the names that JSON Schema gives them. */
    public Map<String, Double> bounds() {
        Map<String, Double> ends = new LinkedHashMap<>();
        range.filter(bounds -> Double.isFinite(bounds.min()))
                .ifPresent(bounds -> ends.put(bounds.excludeMin() ? "exclusiveMinimum" : "minimum", bounds.min()));
        range.filter(bounds -> Double.isFinite(bounds.max()))
                .ifPresent(bounds -> ends.put(bounds.excludeMax() ? "exclusiveMaximum" : "maximum", bounds.max()));
        return ends;
    }

    /** Checks a number that is this field's value or lies within it, and passes anything else. */
    void check(Object value, String path) {
        if (value instanceof Number number) {
            checkNumber(number.doubleValue(), path);
        }
    }

    /** Checks this field's whole value against {@code @NonEmpty}. */
    void checkFilled(Object value, String path) {
        boolean empty = (value instanceof Collection<?> list && list.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty());
        if (nonEmpty && empty) {
            throw new InputException(path, "is empty; give at least one " + (type.isRows() ? "row" : "entry"));
        }
    }

    private void checkNumber(double value, String path) {
        if (!Double.isFinite(value)) {
            throw new InputException(path, value + " is refused; give a finite number");
        }
        if (range.isEmpty()) {
            return;
        }
        Range bounds = range.get();
        if ((bounds.excludeMin() ? value <= bounds.min() : value < bounds.min())
                || (bounds.excludeMax() ? value >= bounds.max() : value > bounds.max())) {
            String shown = Numbers.format(value);
            String hint =
                    bounds.max() == 1 && value > 1 && value <= 100 ? " (for a percentage, write " + shown + "%)" : "";
            throw new InputException(path, shown + " is out of range; it must be " + rangeText() + hint);
        }
    }
}
