package org.relopt.internal.output;

/** A number with the words in which people see it. CSV still gets it in full. */
public final class Worded extends Number {
    private static final int ROUGH_DIGITS = 3;

    private final double value;
    private final String text;

    public Worded(double value, String text) {
        this.value = value;
        this.text = text;
    }

    /** One of which a reader needs only three digits, such as a p-value. */
    static Worded rough(double value) {
        return new Worded(value, value > 0.999 && value < 1 ? Cells.number(value) : Words.number(value, ROUGH_DIGITS));
    }

    /** One that the user wrote. */
    public static Worded exact(double value) {
        return new Worded(value, Measure.PLAIN.exact(value));
    }

    public String text() {
        return text;
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }
}
