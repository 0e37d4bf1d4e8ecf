package org.relopt.rbd.internal.evaluate;

/** Quadrature that is exact, with n points, for polynomials of a degree below 2n. */
public final class GaussLegendre {
    private GaussLegendre() {}

    /** Each point from 0 to 1 with its weight, by Newton's method on the Legendre polynomial. */
    public static double[][] rule(int points) {
        double[][] rule = new double[points][];
        for (int index = 0; index < points; index++) {
            double x = -StrictMath.cos(Math.PI * (index + 0.75) / (points + 0.5));
            double slope = 1;
            for (int step = 0; step < 6; step++) {
                double value = 1;
                double before = 0;
                for (int degree = 1; degree <= points; degree++) {
                    double next = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
                    before = value;
                    value = next;
                }
                slope = points * (before - x * value) / (1 - x * x);
                x -= value / slope;
            }
            rule[index] = new double[] {(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)};
        }
        return rule;
    }
}
