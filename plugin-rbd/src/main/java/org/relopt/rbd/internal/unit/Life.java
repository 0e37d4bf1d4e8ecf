package org.relopt.rbd.internal.unit;

import static org.hipparchus.special.Gamma.logGamma;
import static org.hipparchus.special.Gamma.regularizedGammaP;
import static org.hipparchus.special.Gamma.regularizedGammaQ;

/**
 * The distribution of a unit's life, by its cumulative hazard H(t) = −ln P(life > t). From H, both e^(−H) and 1 − e^(−H)
 * follow with all their digits.
 */
public sealed interface Life {
    /** The cumulative hazard of so many lives, one after another, at a time that may be infinite. */
    double hazard(int lives, double time);

    /** The mean life; infinite for a unit that never fails. */
    double mean();

    /** A constant failure rate, which may be 0. */
    record Exponential(double rate) implements Life {
        @Override
        public double hazard(int lives, double time) {
            return rate == 0 ? 0 : lives == 1 ? rate * time : Gamma.standard(lives, rate * time);
        }

        @Override
        public double mean() {
            return 1 / rate;
        }
    }

    /** H(t) = (t / scale)^shape. Units of one shape share its {@code sums}. */
    record Weibull(double shape, double scale, WeibullSums sums) implements Life {
        @Override
        public double hazard(int lives, double time) {
            return StrictMath.exp(sums.logHazard(lives, shape * StrictMath.log(time / scale)));
        }

        @Override
        public double mean() {
            return scale * StrictMath.exp(logGamma(1 + 1 / shape));
        }
    }

    /** The sum of n gamma lives is a gamma life with n times the shape. */
    record Gamma(double shape, double scale) implements Life {
        @Override
        public double hazard(int lives, double time) {
            return standard(lives * shape, time / scale);
        }

        @Override
        public double mean() {
            return shape * scale;
        }

        private static double standard(double shape, double x) {
            if (x == 0 || x > 1e30) {
                return x;
            }
            if (x < shape + 1) {
                return -StrictMath.log1p(-regularizedGammaP(shape, x));
            }
            // The first term of the continued fraction serves where the survival itself would underflow.
            double far = x - shape * StrictMath.log(x) + logGamma(shape) + StrictMath.log(x - shape + 1);
            return far > 650 ? far : -StrictMath.log(regularizedGammaQ(shape, x));
        }
    }
}
