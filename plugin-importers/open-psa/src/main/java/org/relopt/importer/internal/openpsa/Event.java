package org.relopt.importer.internal.openpsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that occurs or does not, in the terms of rbd. Constants are folded away as gates are made. */
sealed interface Event {
    /** A house event, or a gate that such events settle. */
    record Constant(boolean occurs) implements Event {}

    /**
     * A basic event.
     *
     * @param timed whether the probability depends on the mission time
     * @param law the fields by which rbd gets that probability at any time; empty if it has no such law
     */
    record Basic(String name, double probability, boolean timed, Map<String, Object> law) implements Event {}

    /** A gate. It is compared by identity, since gates are shared. */
    final class Gate implements Event {
        final String type;
        final int min;
        final List<Event> inputs;
        /** Null for a formula inside another. */
        final @Nullable String name;

        private Gate(String type, int min, List<Event> inputs, @Nullable String name) {
            this.type = type;
            this.min = min;
            this.inputs = inputs;
            this.name = name;
        }
    }

    /** Occurs when at least so many of the inputs do. */
    static Event atLeast(int min, List<Event> all) {
        List<Event> inputs = new ArrayList<>(all);
        int needed = min - removeConstants(inputs);
        if (needed <= 0 || needed > inputs.size()) {
            return new Constant(needed <= 0);
        }
        if (needed > 1 && needed < inputs.size()) {
            return new Gate("atLeast", needed, inputs, null);
        }
        List<Event> distinct = inputs.stream().distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : new Gate(needed == 1 ? "or" : "and", 0, distinct, null);
    }

    static Event not(Event input) {
        return input instanceof Constant constant
                ? new Constant(!constant.occurs())
                : new Gate("not", 0, List.of(input), null);
    }

    /** Occurs when an odd number of the inputs do. */
    static Event xor(List<Event> all) {
        List<Event> inputs = new ArrayList<>(all);
        boolean flipped = removeConstants(inputs) % 2 == 1;
        Event odd = inputs.size() > 1 ? new Gate("xor", 0, inputs, null) : atLeast(1, inputs);
        return flipped ? not(odd) : odd;
    }

    /** The same event as a gate of this name, unless it is a constant. */
    static Event named(String name, Event event) {
        if (event instanceof Gate gate && gate.name == null) {
            return new Gate(gate.type, gate.min, gate.inputs, name);
        }
        return event instanceof Constant ? event : new Gate("or", 0, List.of(event), name);
    }

    /** Returns how many of them occur. */
    private static int removeConstants(List<Event> inputs) {
        int occurring = 0;
        for (Event input : inputs) {
            occurring += input instanceof Constant constant && constant.occurs() ? 1 : 0;
        }
        inputs.removeIf(Constant.class::isInstance);
        return occurring;
    }
}
