package org.relopt.importer.internal.openpsa;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.importer.internal.common.UniqueNames;

/** Writes the events under a top gate as an instance of rbd, from the top down. */
final class TreeWriter {
    private final UniqueNames unique;
    private final Collection<String> defined;
    private final double missionTime;
    private final IdentityHashMap<Event, String> names = new IdentityHashMap<>();
    private final Deque<Event.Gate> waiting = new ArrayDeque<>();
    private final List<Event.Basic> basics = new ArrayList<>();

    TreeWriter(Collection<String> defined, double missionTime) {
        this.unique = new UniqueNames(defined);
        this.defined = defined;
        this.missionTime = missionTime;
    }

    Map<String, Object> instance(String top, Event system) {
        name(
                system instanceof Event.Constant constant
                        ? new Event.Basic(top, constant.occurs() ? 1 : 0, false, Map.of())
                        : system,
                top);
        List<Object> gates = new ArrayList<>();
        while (!waiting.isEmpty()) {
            gates.add(row(waiting.poll()));
        }
        // Laws stay laws only if all can: else a new missionTime would move some events and leave the others behind.
        boolean timed = basics.stream().anyMatch(Event.Basic::timed);
        boolean keepLaws = timed
                && basics.stream()
                        .noneMatch(event -> event.timed() && event.law().isEmpty());

        Map<String, Object> instance = new LinkedHashMap<>();
        instance.put("model", "rbd");
        if (keepLaws) {
            instance.put("missionTime", missionTime);
        } else if (timed) {
            instance.put(
                    "description",
                    "The probabilities are those at "
                            + BigDecimal.valueOf(missionTime)
                                    .stripTrailingZeros()
                                    .toPlainString()
                            + " hours. For another time, import the tree again with that missionTime.");
        }
        instance.put(
                "components", basics.stream().map(event -> row(event, keepLaws)).toList());
        if (!gates.isEmpty()) {
            instance.put("gates", gates);
        }
        return instance;
    }

    private Map<String, Object> row(Event.Basic event, boolean keepLaws) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("subsystem", name(event, ""));
        row.putAll(keepLaws && event.timed() ? event.law() : Map.of("failureProbability", event.probability()));
        return row;
    }

    private Map<String, Object> row(Event.Gate gate) {
        Map<String, Object> row = new LinkedHashMap<>();
        String name = name(gate, "");
        row.put("name", name);
        row.put("type", gate.type);
        if (gate.min > 0) {
            row.put("min", gate.min);
        }
        List<String> inputs = new ArrayList<>();
        for (Event input : gate.inputs) {
            inputs.add(name(input, name + "/" + (inputs.size() + 1)));
        }
        row.put("inputs", inputs);
        return row;
    }

    /** The name of an event; the first call for it also queues its row. */
    private String name(Event event, String otherwise) {
        String name = names.get(event);
        if (name != null) {
            return name;
        }
        if (event instanceof Event.Gate gate) {
            waiting.add(gate);
            name = gate.name == null ? unique.like(otherwise) : gate.name;
        } else {
            Event.Basic basic = (Event.Basic) event;
            basics.add(basic);
            name = defined.contains(basic.name()) ? basic.name() : unique.like(basic.name());
        }
        names.put(event, name);
        return name;
    }
}
