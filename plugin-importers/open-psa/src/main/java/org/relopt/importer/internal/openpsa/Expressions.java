package org.relopt.importer.internal.openpsa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relopt.importer.internal.common.Decimals;
import org.relopt.importer.internal.common.Element;

/** Evaluates the stochastic layer at the mission time. Times are in hours, and a deviate stands for its mean. */
final class Expressions {
    private static final double HOURS_IN_A_YEAR = 8760;
    private static final Map<String, Double> TO_HOURS =
            Map.of("years", HOURS_IN_A_YEAR, "years-1", 1 / HOURS_IN_A_YEAR, "fit", 1e-9);
    private static final List<String> PLAIN_UNITS = List.of("hours", "hours-1", "bool", "int", "float", "demands");

    private final Definitions definitions;
    private final double missionTime;
    private final Consumer<String> warnings;
    private final Map<Definition, Value> parameters = new HashMap<>();

    /**
     * The value of an expression.
     *
     * @param timed whether it depends on the mission time
     */
    record Value(double number, boolean timed) {}

    Expressions(Definitions definitions, double missionTime, Consumer<String> warnings) {
        this.definitions = definitions;
        this.missionTime = missionTime;
        this.warnings = warnings;
    }

    Event.Basic basicEvent(Definition event) {
        Value value = probability(event.body(), event.scope());
        return new Event.Basic(event.name(), value.number(), value.timed(), law(event.body(), event.scope()));
    }

    /** The fields of rbd for an exponential or an unshifted Weibull life over the mission; otherwise none. */
    private Map<String, Object> law(Element body, String scope) {
        Map<String, Object> law = new LinkedHashMap<>();
        List<Element> arguments = body.children();
        if (!List.of("exponential", "Weibull").contains(body.tag())
                || !arguments.get(arguments.size() - 1).tag().equals("system-mission-time")) {
            return law;
        }
        List<Value> values = arguments.stream()
                .limit(arguments.size() - 1)
                .map(each -> value(each, scope))
                .toList();
        if (values.stream().anyMatch(Value::timed)) {
            return law;
        }
        if (values.size() == 1 && values.get(0).number() > 0) {
            law.put("failureRate", values.get(0).number());
        } else if (body.tag().equals("Weibull") && values.get(2).number() == 0) {
            law.put("life", "weibull");
            law.put("shape", values.get(1).number());
            law.put("scale", values.get(0).number());
        }
        return law;
    }

    Value probability(Element expression, String scope) {
        Value value = value(expression, scope);
        if (!(value.number() >= 0 && value.number() <= 1)) {
            throw expression.refusal(
                    "this comes to " + value.number() + ", which is no probability; make it from 0 to 1");
        }
        return value;
    }

    private Value value(Element expression, String scope) {
        return switch (expression.tag()) {
            case "bool" -> new Value(truth(expression) ? 1 : 0, false);
            case "int", "float" -> new Value(number(expression), false);
            case "system-mission-time" -> new Value(missionTime, true);
            case "parameter" -> reference(expression, scope);
            case "ite", "switch" -> choice(expression, scope);
            case "histogram" -> histogram(expression, scope);
            default -> operation(expression, expression.children(), scope);
        };
    }

    private Value operation(Element expression, List<Element> arguments, String scope) {
        double[] numbers = new double[arguments.size()];
        boolean timed = false;
        for (int index = 0; index < numbers.length; index++) {
            Value argument = value(arguments.get(index), scope);
            numbers[index] = argument.number();
            timed |= argument.timed();
        }
        double result = Operations.apply(expression, numbers);
        if (!Double.isFinite(result)) {
            throw expression.refusal("<" + expression.tag() + "> of " + Arrays.toString(numbers)
                    + " has no finite value; check its arguments");
        }
        return new Value(result, timed);
    }

    private Value reference(Element reference, String scope) {
        Definition parameter = definitions.resolve(reference, scope);
        String defined = parameter.element().attribute("unit").orElse("none");
        String used = reference.attribute("unit").orElse(defined);
        if (!used.equals(defined) && (TO_HOURS.containsKey(used) || TO_HOURS.containsKey(defined))) {
            throw reference.refusal("'" + parameter.name() + "' is used in " + used + ", but its unit is " + defined
                    + "; give both the same unit");
        }
        return definitions.evaluate(parameter, parameters, this::inHours);
    }

    private Value inHours(Definition parameter) {
        Value value = value(parameter.body(), parameter.scope());
        Element element = parameter.element();
        String unit = element.attribute("unit").orElse("float");
        Double factor = TO_HOURS.get(unit);
        if (factor == null && !PLAIN_UNITS.contains(unit)) {
            throw element.refusal("unknown unit '" + unit + "'; use hours, hours-1, years, years-1 or fit");
        }
        if (factor == null) {
            return value;
        }
        if (isDerived(parameter.body())) {
            throw element.refusal("'" + parameter.name() + "' is in " + unit + " but is computed from other values, so"
                    + " it is unclear whether it is converted already; give it in hours or hours-1");
        }
        warnings.accept(element.place() + ": '" + parameter.name() + "' was converted from " + unit + " to "
                + (factor > 1 ? "hours" : "hours-1")
                + "; if the expressions that use it convert it too, remove its unit");
        return new Value(value.number() * factor, value.timed());
    }

    private static boolean isDerived(Element expression) {
        return List.of("parameter", "system-mission-time").contains(expression.tag())
                || expression.children().stream().anyMatch(Expressions::isDerived);
    }

    /** Only the branch that is taken is evaluated, as the others may divide by zero. */
    private Value choice(Element choice, String scope) {
        boolean plain = choice.tag().equals("ite");
        requireArguments(choice, plain ? new int[] {3} : new int[0]);
        List<Element> parts = choice.children();
        Element taken = parts.get(parts.size() - 1);
        boolean timed = false;
        for (Element option : plain ? List.of(choice) : parts.subList(0, parts.size() - 1)) {
            requireArguments(option, plain ? 3 : 2);
            Value condition = value(option.children().get(0), scope);
            timed |= condition.timed();
            if (condition.number() != 0) {
                taken = option.children().get(1);
                break;
            }
        }
        Value value = value(taken, scope);
        return new Value(value.number(), timed || value.timed());
    }

    /** Each bin is an upper bound and a weight, as SCRAM reads it; drafts of the format had a value for the weight. */
    private Value histogram(Element histogram, String scope) {
        requireArguments(histogram);
        Value start = value(histogram.children().get(0), scope);
        double low = start.number();
        boolean timed = start.timed();
        double weights = 0;
        double moment = 0;
        for (Element bin : histogram.children("bin")) {
            requireArguments(bin, 2);
            Value high = value(bin.children().get(0), scope);
            Value weight = value(bin.children().get(1), scope);
            if (high.number() <= low || weight.number() < 0) {
                throw bin.refusal("this bin ends at " + high.number() + " with the weight " + weight.number()
                        + "; make the bounds rise, and no weight negative");
            }
            weights += weight.number();
            moment += weight.number() * (low + high.number()) / 2;
            low = high.number();
            timed |= high.timed() || weight.timed();
        }
        if (weights == 0) {
            throw histogram.refusal("the histogram has no bin with a weight; add one");
        }
        warnings.accept(histogram.place() + ": each bin was read as an upper bound and a weight, which gives the mean "
                + moment / weights
                + "; if the file gives a value for each bin, write its mean in place of the histogram");
        return new Value(moment / weights, timed);
    }

    private static double number(Element constant) {
        String text = constant.required("value");
        return Decimals.parse(text)
                .orElseThrow(() -> constant.refusal("'" + text + "' is not a number; write it as in 0.0012 or 1.2e-3"));
    }

    static boolean truth(Element constant) {
        String text = constant.required("value");
        if (!text.matches("true|false|0|1")) {
            throw constant.refusal("'" + text + "' is not a truth value; write true or false");
        }
        return text.equals("true") || text.equals("1");
    }

    /** Refuses an element whose number of children is not among these; with none given, one that has no child. */
    static void requireArguments(Element element, int... allowed) {
        int count = element.children().size();
        if (allowed.length == 0 ? count == 0 : Arrays.stream(allowed).noneMatch(each -> each == count)) {
            String wanted = Arrays.stream(allowed).mapToObj(String::valueOf).collect(Collectors.joining(" or "));
            throw element.refusal("<" + element.tag() + "> has " + count + " argument(s); give it "
                    + (wanted.isEmpty() ? "at least one" : wanted));
        }
    }
}
