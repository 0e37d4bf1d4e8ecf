package org.relopt.internal.output;

/** A number of which a reader needs only three digits, such as a p-value. CSV still gets it in full. */
final class Rough extends Number {
    private static final int DIGITS = 3;

    private final double value;

    Rough(double value) {
        this.value = value;
    }

    String rounded() {
        return value > 0.999 && value < 1 ? Cells.number(value) : Cells.number(value, DIGITS);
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
