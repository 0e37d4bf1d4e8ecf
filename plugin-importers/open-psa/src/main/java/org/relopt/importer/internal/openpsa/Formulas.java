package org.relopt.importer.internal.openpsa;

import static org.relopt.importer.internal.openpsa.Event.atLeast;
import static org.relopt.importer.internal.openpsa.Event.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.importer.internal.common.Element;

/** Turns the format's events and connectives into those of rbd. */
final class Formulas {
    private final Definitions definitions;
    private final Expressions expressions;
    private final Map<Definition, Event> events = new HashMap<>();
    private final IdentityHashMap<Element, CommonCauses> groups = new IdentityHashMap<>();

    Formulas(Definitions definitions, Expressions expressions) {
        this.definitions = definitions;
        this.expressions = expressions;
    }

    Event event(Definition definition) {
        return definitions.evaluate(definition, events, this::meaning);
    }

    private Event meaning(Definition defined) {
        Element group = defined.group();
        if (group != null) {
            CommonCauses causes =
                    groups.computeIfAbsent(group, each -> new CommonCauses(each, defined.scope(), expressions));
            return Event.named(
                    defined.name(), atLeast(1, causes.of(defined.element().required("name"))));
        }
        return switch (defined.kind()) {
            case "gate" -> Event.named(defined.name(), formula(defined.body(), defined.scope()));
            case "house-event" -> new Event.Constant(!defined.isBare() && Expressions.truth(defined.body()));
            default -> expressions.basicEvent(defined);
        };
    }

    private Event formula(Element formula, String scope) {
        if (Definitions.EVENTS.contains(formula.tag())) {
            return event(definitions.resolve(formula, scope));
        }
        if (formula.tag().equals("constant")) {
            return new Event.Constant(Expressions.truth(formula));
        }
        List<Event> inputs = new ArrayList<>();
        for (Element child : formula.children()) {
            inputs.add(formula(child, scope));
        }
        int count = inputs.size();
        Expressions.requireArguments(
                formula,
                switch (formula.tag()) {
                    case "not" -> new int[] {1};
                    case "imply" -> new int[] {2};
                    default -> new int[0];
                });
        return switch (formula.tag()) {
            case "and" -> atLeast(count, inputs);
            case "or" -> atLeast(1, inputs);
            case "nand" -> not(atLeast(count, inputs));
            case "nor" -> not(atLeast(1, inputs));
            case "not" -> not(inputs.get(0));
            case "xor" -> Event.xor(inputs);
            // a iff b = not (a xor b), and it is associative.
            case "iff" -> count % 2 == 0 ? not(Event.xor(inputs)) : Event.xor(inputs);
            case "imply" -> atLeast(1, List.of(not(inputs.get(0)), inputs.get(1)));
            case "atleast" -> atLeast(bound(formula, "min", 0, count), inputs);
            case "cardinality" -> {
                int min = bound(formula, "min", 0, count);
                int max = bound(formula, "max", min, 999_999_999);
                yield atLeast(2, List.of(atLeast(min, inputs), not(atLeast(max + 1, inputs))));
            }
            default ->
                throw formula.refusal("<" + formula.tag() + "> is not supported in a gate; use and, or, atleast,"
                        + " cardinality, not, xor, iff, imply, nand or nor");
        };
    }

    static int bound(Element element, String attribute, int least, int most) {
        String text = element.required(attribute);
        int value = text.matches("\\+?\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw element.refusal("the " + attribute + " of <" + element.tag() + "> is '" + text
                    + "'; give a whole number from " + least + " to " + most);
        }
        return value;
    }
}
