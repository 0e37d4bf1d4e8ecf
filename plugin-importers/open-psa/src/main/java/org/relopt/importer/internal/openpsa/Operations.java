package org.relopt.importer.internal.openpsa;

import static java.util.Map.entry;
import static org.relopt.importer.internal.openpsa.Expressions.requireArguments;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.relopt.importer.internal.common.Element;

/** The format's arithmetic, logic and deviates, on numbers. True is 1 and false is 0. */
final class Operations {
    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.ofEntries(
            entry("neg", x -> -x),
            entry("not", x -> x == 0 ? 1 : 0),
            entry("abs", Math::abs),
            entry("acos", Math::acos),
            entry("asin", Math::asin),
            entry("atan", Math::atan),
            entry("cos", Math::cos),
            entry("cosh", Math::cosh),
            entry("sin", Math::sin),
            entry("sinh", Math::sinh),
            entry("tan", Math::tan),
            entry("tanh", Math::tanh),
            entry("exp", Math::exp),
            entry("log", Math::log),
            entry("log10", Math::log10),
            entry("sqrt", Math::sqrt),
            entry("ceil", Math::ceil),
            entry("floor", Math::floor));

    private static final Map<String, DoubleBinaryOperator> OF_TWO = Map.ofEntries(
            entry("mod", (a, b) -> a % b),
            entry("pow", Math::pow),
            entry("eq", (a, b) -> a == b ? 1 : 0),
            entry("df", (a, b) -> a != b ? 1 : 0),
            entry("lt", (a, b) -> a < b ? 1 : 0),
            entry("gt", (a, b) -> a > b ? 1 : 0),
            entry("leq", (a, b) -> a <= b ? 1 : 0),
            entry("geq", (a, b) -> a >= b ? 1 : 0),
            entry("uniform-deviate", (low, high) -> (low + high) / 2),
            entry("normal-deviate", (mean, deviation) -> mean),
            entry("gamma-deviate", (shape, scale) -> shape * scale),
            entry("beta-deviate", (alpha, beta) -> alpha / (alpha + beta)));

    private static final Map<String, DoubleBinaryOperator> OF_MANY = Map.of(
            "add", Double::sum,
            "sub", (a, b) -> a - b,
            "mul", (a, b) -> a * b,
            "div", (a, b) -> a / b,
            "min", Math::min,
            "max", Math::max,
            "and", (a, b) -> a != 0 && b != 0 ? 1 : 0,
            "or", (a, b) -> a != 0 || b != 0 ? 1 : 0);

    private Operations() {}

    static double apply(Element operation, double[] arguments) {
        String tag = operation.tag();
        DoubleUnaryOperator ofOne = OF_ONE.get(tag);
        if (ofOne != null) {
            requireArguments(operation, 1);
            return ofOne.applyAsDouble(arguments[0]);
        }
        DoubleBinaryOperator ofTwo = OF_TWO.get(tag);
        if (ofTwo != null) {
            requireArguments(operation, 2);
            return ofTwo.applyAsDouble(arguments[0], arguments[1]);
        }
        DoubleBinaryOperator ofMany = OF_MANY.get(tag);
        if (ofMany != null || tag.equals("mean")) {
            requireArguments(operation);
            return (ofMany == null
                            ? Arrays.stream(arguments).average()
                            : Arrays.stream(arguments).reduce(ofMany))
                    .orElseThrow();
        }
        return switch (tag) {
            case "pi" -> Math.PI;
            case "lognormal-deviate" -> {
                // A mean, an error factor and its level; or else μ and σ of the logarithm.
                requireArguments(operation, 2, 3);
                yield arguments.length == 3 ? arguments[0] : Math.exp(arguments[0] + arguments[1] * arguments[1] / 2);
            }
            case "exponential", "GLM", "Weibull", "periodic-test" -> Laws.probability(operation, arguments);
            default ->
                throw operation.refusal(
                        "<" + tag + "> is not supported; put its value in its place, as <float value=\"...\"/>");
        };
    }
}
