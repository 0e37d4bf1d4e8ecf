package org.relopt.rbd.internal.unit;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A smooth function on a range, as Chebyshev series on pieces. A piece is fitted when it is first asked for, and is
 * halved until its last coefficients are negligible. For one thread at a time.
 */
final class Interpolant {
    private static final int POINTS = 20;
    private static final double NARROWEST = 0.05;

    private final DoubleUnaryOperator function;
    private final DoubleUnaryOperator tolerance;
    private final double from;
    private final double to;
    private double least = Double.POSITIVE_INFINITY;
    private double @Nullable [] coefficients;
    private Interpolant @Nullable [] halves;

    /** The {@code tolerance} of a piece is a function of its least value. */
    Interpolant(DoubleUnaryOperator function, double from, double to, DoubleUnaryOperator tolerance) {
        this.tolerance = tolerance;
        this.function = function;
        this.from = from;
        this.to = to;
    }

    double to() {
        return to;
    }

    double at(double x) {
        double middle = (from + to) / 2;
        if (coefficients == null) {
            coefficients = fit();
            double tail = Math.abs(coefficients[POINTS - 1]) + Math.abs(coefficients[POINTS - 2]);
            if (tail > tolerance.applyAsDouble(least) + 2e-15 * Math.abs(coefficients[0]) && to - from > NARROWEST) {
                halves = new Interpolant[] {
                    new Interpolant(function, from, middle, tolerance), new Interpolant(function, middle, to, tolerance)
                };
            }
        }
        if (halves != null) {
            return halves[x < middle ? 0 : 1].at(x);
        }
        // Clenshaw's recurrence.
        double z = (x - middle) / (to - middle);
        double last = 0;
        double before = 0;
        for (int degree = POINTS - 1; degree > 0; degree--) {
            double next = 2 * z * last - before + coefficients[degree];
            before = last;
            last = next;
        }
        return z * last - before + coefficients[0] / 2;
    }

    private double[] fit() {
        double[] fitted = new double[POINTS];
        for (int point = 0; point < POINTS; point++) {
            double angle = Math.PI * (point + 0.5) / POINTS;
            double value = function.applyAsDouble((from + to + (to - from) * StrictMath.cos(angle)) / 2);
            least = Math.min(least, value);
            for (int degree = 0; degree < POINTS; degree++) {
                fitted[degree] += 2 * value * StrictMath.cos(degree * angle) / POINTS;
            }
        }
        return fitted;
    }
}
