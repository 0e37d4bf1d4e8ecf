package org.relopt.internal.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.relopt.api.Quantity;

/**
 * What is varied in one case: a field of one row, of all rows together, or of the file's top level.
 *
 * @param field as in {@code components[2].mtbf} or {@code components[*].mtbf}
 * @param label as in "mtbf of pump (split case)"
 * @param together whether it is all the rows
 */
public record Input(String field, String label, boolean together, List<Part> parts) {
    /** One number, or the probabilities of all the states of one thing. */
    record Part(List<Written> numbers, boolean distribution) {
        /** Returns whether a probability had to be held at the end of its range. */
        private boolean scale(double factor, Map<String, Double> values) {
            if (distribution) {
                return scaleStates(factor, values);
            }
            Written number = numbers.get(0);
            boolean success = number.is(Quantity.SUCCESS_PROBABILITY);
            double scaled = factor * (success ? 1 - number.value() : number.value());
            boolean capped = scaled > 1 && (success || number.is(Quantity.PROBABILITY));
            scaled = capped ? 1 : scaled;
            values.put(number.path(), success ? 1 - scaled : scaled);
            return capped;
        }

        /** The host cannot know which states are failures, so it scales all but the likeliest, which takes the rest. */
        private boolean scaleStates(double factor, Map<String, Double> values) {
            Written likeliest = numbers.stream()
                    .max(Comparator.comparingDouble(Written::value))
                    .orElseThrow();
            double others = numbers.stream()
                    .filter(state -> !state.equals(likeliest))
                    .mapToDouble(Written::value)
                    .sum();
            boolean capped = factor * others > 1;
            numbers.forEach(
                    state -> values.put(state.path(), capped ? state.value() / others : state.value() * factor));
            values.put(likeliest.path(), capped ? 0 : 1 - factor * others);
            return capped;
        }
    }

    /** Adds its numbers, scaled, to the values by path. Returns whether a probability was capped at 1. */
    boolean scale(double factor, Map<String, Double> values) {
        boolean capped = false;
        for (Part part : parts) {
            capped |= part.scale(factor, values);
        }
        return capped;
    }

    /** Whether the other is one of these rows. */
    boolean includes(Input other) {
        return !other.together && parts.contains(other.parts.get(0));
    }

    boolean hasSuccessProbability() {
        return parts.stream().anyMatch(part -> part.numbers.get(0).is(Quantity.SUCCESS_PROBABILITY));
    }

    boolean hasDistribution() {
        return parts.stream().anyMatch(Part::distribution);
    }
}
