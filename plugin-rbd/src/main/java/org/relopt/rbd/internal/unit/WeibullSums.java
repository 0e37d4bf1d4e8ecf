package org.relopt.rbd.internal.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of a sum of Weibull lives of one shape, which has no closed form. With f the density of one life,
 *
 * <pre>
 * F_n(t) = ∫ f(x)·F_(n−1)(t − x) dx        S_n(t) = S_1(t) + ∫ f(x)·S_(n−1)(t − x) dx
 * </pre>
 *
 * Early on, a {@link WeibullSeries} gives it. Later, each integral is a tanh-sinh quadrature (Takahasi and Mori 1974) of
 * positive terms, so a tiny probability keeps its digits, and what is stored is ln H_n as a function of v = ln H_1, which
 * is smooth. That is built where it is first needed, and no value depends on the order of the calls.
 */
public final class WeibullSums {
    /** Below e^(−40), F and H are the same double. */
    private static final double LEAST = -40;

    /** A survival keeps all its digits down to e^(−100), and ever fewer down to e^(−250). Then it is extrapolated. */
    private static final double EXACT_HAZARD = 100;

    private static final double LAST_HAZARD = 250;
    private static final int MOST_HALVINGS = 14;

    private final double shape;

    /** For 1, 2, 3… lives. */
    private final List<WeibullSeries> early = new ArrayList<>();

    private final Map<Integer, Interpolant> late = new HashMap<>();

    /** For each halving of the step, the new points: ln w, ln(1 − w) and ln(dw / w), with x = w·t. */
    private final List<double[][]> points = new ArrayList<>();

    WeibullSums(double shape) {
        this.shape = shape;
        early.add(new WeibullSeries(shape));
    }

    /** ln H of a sum of lives, at the time when ln H of one life is {@code v}. */
    double logHazard(int lives, double v) {
        return lives == 1 || Double.isInfinite(v) ? v : ofSum(lives, v);
    }

    private synchronized double ofSum(int lives, double v) {
        while (early.size() < lives) {
            early.add(new WeibullSeries(early.get(early.size() - 1)));
        }
        WeibullSeries series = early.get(lives - 1);
        if (v <= series.reach()) {
            return fromFailed(series.logFailed(v));
        }
        Interpolant sum = late.get(lives);
        if (sum == null) {
            // Far out, H_n approaches H_1 · min(1, n^(1−k)).
            double end = StrictMath.log(LAST_HAZARD + 4 * lives) + Math.max(0, shape - 1) * StrictMath.log(lives);
            sum = new Interpolant(
                    at -> convolve(lives, at), series.reach(), end, log -> 2e-13 * slack(StrictMath.exp(log)));
            late.put(lives, sum);
        }
        return v > sum.to() ? sum.at(sum.to()) + v - sum.to() : sum.at(v);
    }

    /** How much more error a survival may have. It grows far more slowly than the survival's weight in any sum falls. */
    private static double slack(double hazard) {
        return StrictMath.exp(Math.max(0, Math.min(hazard, LAST_HAZARD) - EXACT_HAZARD) / 8);
    }

    private double convolve(int lives, double v) {
        double logFailed = integrate(v, false, rest -> logFailed(logHazard(lives - 1, rest)));
        if (logFailed < -0.7) {
            return fromFailed(logFailed);
        }
        double later = integrate(v, true, rest -> -StrictMath.exp(logHazard(lives - 1, rest)));
        return StrictMath.log(-logSum(-StrictMath.exp(v), later));
    }

    private static double fromFailed(double logFailed) {
        return logFailed < LEAST ? logFailed : StrictMath.log(-StrictMath.log1p(-StrictMath.exp(logFailed)));
    }

    private static double logFailed(double logHazard) {
        return logHazard < LEAST ? logHazard : StrictMath.log(-StrictMath.expm1(-StrictMath.exp(logHazard)));
    }

    private static double logSum(double first, double second) {
        return Math.max(first, second) + StrictMath.log1p(StrictMath.exp(-Math.abs(first - second)));
    }

    /** ln ∫ f(x)·g(t − x) dx, where ln g is given as a function of v. */
    private double integrate(double v, boolean survives, DoubleUnaryOperator logOfRest) {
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
            if (halvings >= 3
                    && Math.abs(integral - before) < 1e-11 * (survives ? slack(-integral) : 1 - integral / 100)) {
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
