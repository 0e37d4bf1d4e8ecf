package org.relopt.internal.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relopt.api.Default;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Numbers;

/** The values that one end of a limit takes in turn. Each entry is a number, "159..191" or "0.9..0.99 by 0.01". */
record LimitValues(@Default List<String> min, @Default List<String> max) {
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.(.+?)(?:\\sby\\s(.+))?");
    private static final int MOST_VALUES = 100_000;

    LimitValues {
        if (min.isEmpty() == max.isEmpty()) {
            throw new InputException("", "give a list of values for either min or max, as in {min: [0.98, 0.99]}");
        }
        expand(min.isEmpty() ? max : min);
    }

    boolean isLowerEnd() {
        return max.isEmpty();
    }

    List<BigDecimal> values() {
        return expand(isLowerEnd() ? min : max);
    }

    private static List<BigDecimal> expand(List<String> entries) {
        List<BigDecimal> values = new ArrayList<>();
        for (String entry : entries) {
            Matcher range = RANGE.matcher(entry);
            if (!range.matches()) {
                values.add(number(entry));
                continue;
            }
            BigDecimal first = number(range.group(1));
            BigDecimal last = number(range.group(2));
            BigDecimal step = range.group(3) == null ? BigDecimal.ONE : number(range.group(3));
            if (step.signum() <= 0 || first.add(step).compareTo(last) > 0) {
                throw new InputException(
                        "", "the range '" + entry + "' takes no step; write it as 159..191 or 0.9..0.99 by 0.01");
            }
            for (BigDecimal value = first; value.compareTo(last) <= 0; value = value.add(step)) {
                if (values.size() >= MOST_VALUES) {
                    throw new InputException(
                            "", "the range '" + entry + "' passes the limit of " + MOST_VALUES + " values");
                }
                values.add(value);
            }
        }
        return values;
    }

    private static BigDecimal number(String text) {
        return BigDecimal.valueOf(Numbers.parse(text.strip()));
    }
}
