package org.relopt.rbd.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of a sum of Weibull lives of one shape, which has no closed form. With f the density of one life,
 *
 * <pre>
 * F_n(t) = ∫ f(x)·F_(n−1)(t − x) dx        S_n(t) = S_1(t) + ∫ f(x)·S_(n−1)(t − x) dx
 * </pre>
 *
 * Each integral is a tanh-sinh quadrature (Takahasi and Mori 1974) of positive terms, so a tiny probability keeps its
 * digits. What is stored is ln H_n as a function of v = ln H_1, which is smooth, and straight at both ends. It is built
 * where it is first needed, and no value depends on the order of the calls.
 */
public final class WeibullSums {
    /** Below this v, F_n is a constant times e^(n·v), within e^v. */
    private static final double LEAST = -40;

    /** Past a survival of e^(−200), the hazard is taken to grow as that of one life does. */
    private static final double MOST_LOG_HAZARD = StrictMath.log(200);

    private static final int MOST_HALVINGS = 14;

    private final double shape;

    /** For 2, 3, 4… lives. */
    private final List<Interpolant> sums = new ArrayList<>();

    /** For each halving of the step, the new points: ln w, ln(1 − w) and ln(dw / w), with x = w·t. */
    private final List<double[][]> points = new ArrayList<>();

    WeibullSums(double shape) {
        this.shape = shape;
    }

    /** ln H of a sum of lives, at the time when ln H of one life is {@code v}. */
    double logHazard(int lives, double v) {
        return lives == 1 || Double.isInfinite(v) ? v : ofSum(lives, v);
    }

    private synchronized double ofSum(int lives, double v) {
        while (sums.size() < lives - 1) {
            int count = sums.size() + 2;
            double end = count == 2 ? 0 : sums.get(count - 3).to();
            while (convolve(count, end) < MOST_LOG_HAZARD) {
                end += Math.max(0.5, shape / 20);
            }
            sums.add(new Interpolant(at -> convolve(count, at), LEAST, end));
        }
        Interpolant sum = sums.get(lives - 2);
        if (v < LEAST) {
            return sum.at(LEAST) + lives * (v - LEAST);
        }
        return v > sum.to() ? sum.at(sum.to()) + v - sum.to() : sum.at(v);
    }

    private double convolve(int lives, double v) {
        double logFailed = integrate(v, rest -> logFailed(logHazard(lives - 1, rest)));
        if (logFailed < -0.7) {
            return logFailed < LEAST ? logFailed : StrictMath.log(-StrictMath.log1p(-StrictMath.exp(logFailed)));
        }
        double later = integrate(v, rest -> -StrictMath.exp(logHazard(lives - 1, rest)));
        return StrictMath.log(-logSum(-StrictMath.exp(v), later));
    }

    private static double logFailed(double logHazard) {
        return logHazard < LEAST ? logHazard : StrictMath.log(-StrictMath.expm1(-StrictMath.exp(logHazard)));
    }

    private static double logSum(double first, double second) {
        return Math.max(first, second) + StrictMath.log1p(StrictMath.exp(-Math.abs(first - second)));
    }

    /** ln ∫ f(x)·g(t − x) dx, where ln g is given as a function of v. */
    private double integrate(double v, DoubleUnaryOperator logOfRest) {
        double largest = -Double.MAX_VALUE;
        double sum = 0;
        double integral = Double.NEGATIVE_INFINITY;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            for (double[] point : points(halvings)) {
                double first = v + shape * point[0];
                double term = first - StrictMath.exp(first) + point[2];
                if (term > largest - 45) {
                    term += logOfRest.applyAsDouble(v + shape * point[1]);
                    sum = term > largest
                            ? sum * StrictMath.exp(largest - term) + 1
                            : sum + StrictMath.exp(term - largest);
                    largest = Math.max(largest, term);
                }
            }
            double before = integral;
            integral = largest + StrictMath.log(Math.scalb(shape * sum, -halvings));
            if (halvings >= 3 && Math.abs(integral - before) < 1e-11 * (1 + Math.abs(integral) / 100)) {
                break;
            }
        }
        return integral;
    }

    private double[][] points(int halvings) {
        if (halvings == points.size()) {
            List<double[]> added = new ArrayList<>();
            int most = (shape < 1 ? 7 : 4) << halvings;
            for (int index = halvings == 0 ? -most : 1 - most; index <= 4 << halvings; index += halvings == 0 ? 1 : 2) {
                double s = Math.scalb((double) index, -halvings);
                double logit = Math.PI * StrictMath.sinh(s);
                double logRest = -logSum(0, logit);
                added.add(new double[] {
                    -logSum(0, -logit), logRest, logRest + StrictMath.log(Math.PI * StrictMath.cosh(s))
                });
            }
            points.add(added.toArray(double[][]::new));
        }
        return points.get(halvings);
    }
}
