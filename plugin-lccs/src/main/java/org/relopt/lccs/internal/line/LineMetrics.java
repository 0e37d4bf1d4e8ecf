package org.relopt.lccs.internal.line;

/** The names and indices of the metrics. Each probability is followed by its complement. */
public final class LineMetrics {
    public static final String EXPECTED_EXPENSE = "expectedExpense";
    public static final String UNRELIABILITY = "unreliability";
    public static final String OVER_LIMIT = "overLimit";

    public static final int EXPENSE = 0;
    public static final int RELIABILITY = 1;
    public static final int WITHIN_LIMIT = 3;

    private LineMetrics() {}
}
