package org.relopt.threestate.internal.explain;

import java.util.function.DoubleUnaryOperator;

/** The mean of a lifetime, as the integral of its survival function. */
final class Lifetime {
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_HALVINGS = 12;

    // Five-point Gauss-Legendre quadrature on [-1, 1].
    private static final double[] POINTS = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };
    private static final double[] WEIGHTS = {
        0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908
    };

    private final DoubleUnaryOperator survival;

    private Lifetime(DoubleUnaryOperator survival) {
        this.survival = survival;
    }

    /**
     * Integrates over spans that double, so that rates of very different sizes are all resolved.
     *
     * @param first a time before which failure is unlikely
     * @param last a time after which survival is negligible
     */
    static double mean(DoubleUnaryOperator survival, double first, double last) {
        Lifetime lifetime = new Lifetime(survival);
        double total = 0;
        for (double from = 0, to = first; from < last; from = to, to *= 2) {
            if (survival.applyAsDouble(from) * last <= TOLERANCE * total) {
                break;
            }
            double rough = lifetime.quadrature(from, to);
            total += lifetime.refine(from, to, rough, TOLERANCE * (total + rough), MOST_HALVINGS);
        }
        return total;
    }

    private double refine(double from, double to, double rough, double tolerance, int halvings) {
        double middle = (from + to) / 2;
        double left = quadrature(from, middle);
        double right = quadrature(middle, to);
        if (halvings == 0 || Math.abs(left + right - rough) <= tolerance) {
            return left + right;
        }
        return refine(from, middle, left, tolerance, halvings - 1) + refine(middle, to, right, tolerance, halvings - 1);
    }

    private double quadrature(double from, double to) {
        double radius = (to - from) / 2;
        double sum = 0;
        for (int index = 0; index < POINTS.length; index++) {
            sum += WEIGHTS[index] * survival.applyAsDouble(from + radius * (1 + POINTS[index]));
        }
        return sum * radius;
    }
}
