package org.relopt.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** What a run of rows adds up to, column by column. */
final class RowSums {
    /** An empty cell. Any other cell that is no number is NaN. */
    static final double EMPTY = Double.NEGATIVE_INFINITY;

    private static final double ROUNDING = 1e-9;

    private final int[] filled;
    private final double[] sum;
    private final double[] least;
    private final double[] most;
    private final double[] product;
    private int rows;

    RowSums(int columns) {
        filled = new int[columns];
        sum = new double[columns];
        least = new double[columns];
        most = new double[columns];
        product = new double[columns];
    }

    void clear() {
        rows = 0;
        Arrays.fill(filled, 0);
    }

    void add(double[] row) {
        rows++;
        for (int i = 0; i < row.length; i++) {
            if (row[i] != EMPTY) {
                boolean first = filled[i]++ == 0;
                sum[i] = first ? row[i] : sum[i] + row[i];
                least[i] = first ? row[i] : Math.min(least[i], row[i]);
                most[i] = first ? row[i] : Math.max(most[i], row[i]);
                product[i] = first ? row[i] : product[i] * row[i];
            }
        }
    }

    int rows() {
        return rows;
    }

    boolean allFill(int column) {
        return rows > 0 && filled[column] == rows;
    }

    boolean noneFills(int column) {
        return filled[column] == 0;
    }

    boolean allAlike(int column) {
        return least[column] == most[column];
    }

    double sum(int column) {
        return sum[column];
    }

    /** A sheet that shows rounded figures adds the unrounded ones, so a sum may be off in its last digit. */
    boolean isSum(int column, double value, boolean rounded) {
        if (filled[column] == 0 || !Double.isFinite(value)) {
            return false;
        }
        double error = Math.abs(value - sum[column]);
        return error <= ROUNDING * Math.abs(value)
                || (rounded
                        && error <= 0.005 * Math.abs(value)
                        && error <= lastDigit(value) * (filled[column] + 1) / 2);
    }

    /** Whether a row of totals might hold this for a figure that cannot be added: a mean, an extreme or a product. */
    boolean isSummary(int column, double value) {
        if (filled[column] == 0 || !Double.isFinite(value)) {
            return false;
        }
        double slack = Math.min(lastDigit(value) / 2, 0.005 * Math.abs(value));
        return value == least[column]
                || value == most[column]
                || Math.abs(value - sum[column] / filled[column]) <= slack
                || (most[column] <= 1 && Math.abs(value - product[column]) <= slack);
    }

    /** The significant digits of a figure, which measure how unlikely it is to match a sum by chance. */
    static int digits(double value) {
        return value == 0 ? 0 : decimal(value).precision();
    }

    private static double lastDigit(double value) {
        return Math.pow(10, -Math.max(0, decimal(value).scale()));
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    }
}
