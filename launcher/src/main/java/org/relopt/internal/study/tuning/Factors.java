package org.relopt.internal.study.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relopt.api.InputException;
import org.relopt.api.Optimizer;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Field;
import org.relopt.internal.input.Records;
import org.relopt.internal.input.tree.Numbers;

/** Decides which parameters of an optimizer are varied, and over what ranges. */
final class Factors {
    private static final int MOST = 8;

    private Factors() {}

    /**
     * The factors that the user named, or else those that the optimizer marks and the user has not fixed.
     *
     * @param named each "name=low..high", or a name alone for the range that the optimizer suggests
     */
    static List<Factor> of(Optimizer<?> optimizer, List<String> named, Set<String> fixed) {
        List<Field> numeric = Records.fields(optimizer.parameterType()).stream()
                .filter(field -> field.type().isNumber())
                .toList();
        List<String> known = numeric.stream().map(Field::name).toList();
        if (numeric.isEmpty()) {
            throw new BadInputException(
                    "the optimizer '" + optimizer.id() + "' has no numeric parameter to tune; choose another");
        }
        List<String> wanted = named.isEmpty()
                ? numeric.stream()
                        .filter(field -> field.tunable().isPresent() && !fixed.contains(field.name()))
                        .map(Field::name)
                        .toList()
                : named;
        if (wanted.isEmpty() || wanted.size() > MOST) {
            throw new BadInputException("there are " + wanted.size() + " parameters to vary; name 1 to " + MOST + " of "
                    + String.join(", ", known) + " with --factor NAME=LOW..HIGH");
        }
        List<Factor> factors = new ArrayList<>();
        for (String text : wanted) {
            String name = text.split("=", -1)[0].strip();
            if (!known.contains(name)) {
                throw refusal(
                        text,
                        optimizer.id() + " has no numeric parameter of that name; " + Spelling.advice(name, known));
            }
            if (fixed.contains(name)
                    || factors.stream().anyMatch(other -> other.name().equals(name))) {
                throw refusal(text, name + " is given twice; keep one --factor or one --param for it");
            }
            factors.add(factor(text, numeric.get(known.indexOf(name))));
        }
        return factors;
    }

    private static Factor factor(String text, Field field) {
        double[] ends = ends(text, field);
        boolean whole = field.type().isWhole();
        if (whole && (ends[0] % 1 != 0 || ends[1] % 1 != 0)) {
            throw refusal(text, field.name() + " is a whole number; give whole ends");
        }
        Factor factor = new Factor(field.name(), ends[0], ends[1], whole);
        if (!(factor.low() < factor.valueAt(0) && factor.valueAt(0) < factor.high())) {
            throw refusal(
                    text,
                    "a curve needs three levels; put the low end first, and leave room for a value between the ends");
        }
        return factor;
    }

    private static double[] ends(String text, Field field) {
        String form = "give its range, as in " + field.name() + "=LOW..HIGH";
        if (!text.contains("=")) {
            return field.tunable()
                    .map(range -> new double[] {range.low(), range.high()})
                    .orElseThrow(() -> refusal(text, form));
        }
        String[] ends = text.substring(text.indexOf('=') + 1).split("\\.\\.", -1);
        if (ends.length != 2) {
            throw refusal(text, form);
        }
        try {
            return new double[] {Numbers.parse(ends[0].strip()), Numbers.parse(ends[1].strip())};
        } catch (InputException notANumber) {
            throw refusal(text, String.valueOf(notANumber.getMessage()));
        }
    }

    private static BadInputException refusal(String text, String reason) {
        return new BadInputException("--factor " + text + ": " + reason);
    }
}
