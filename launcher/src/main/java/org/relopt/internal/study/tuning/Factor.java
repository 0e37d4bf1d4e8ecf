package org.relopt.internal.study.tuning;

import java.math.BigDecimal;
import org.relopt.internal.output.Cells;

/**
 * A parameter that is varied. In coded units it runs from -1 at {@code low} to 1 at {@code high}.
 *
 * @param whole whether it takes only whole numbers
 */
public record Factor(String name, double low, double high, boolean whole) {
    private static final int DIGITS = 12;

    public double coded(double value) {
        return (value - centre()) / halfRange();
    }

    double centre() {
        return (low + high) / 2;
    }

    double halfRange() {
        return (high - low) / 2;
    }

    /** The value that it can take nearest to a coded level, free of binary noise such as 0.30000000000000004. */
    double valueAt(double level) {
        double value = centre() + level * halfRange();
        double tidy = whole ? (double) Math.round(value) : Double.parseDouble(Cells.number(value, DIGITS));
        return Math.max(low, Math.min(high, tidy));
    }

    /** A value as {@code --param} takes it. */
    String text(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
