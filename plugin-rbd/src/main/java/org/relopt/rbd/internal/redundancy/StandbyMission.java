package org.relopt.rbd.internal.redundancy;

import org.relopt.rbd.internal.unit.Life;
import org.relopt.rbd.internal.unit.Unit;

/**
 * Standby with no repair. Which spares would start can be drawn beforehand, so the number G of useful spares is binomial,
 * or 0 if the switch fails.
 *
 * <p>With a constant rate λ, k units required and the dormancy α, the life is a sum of exponential times with the rates
 * (k + i·α)·λ for i = 0…G. Taken in rising order, these are the steps of a birth process N(t), and the subsystem works
 * while N(t) ≤ G, where
 *
 * <pre>
 * P(N(t) = j) = e^(−kλt) · Π_(i&lt;j) x·(k + i·α) / (i + 1),    x = (1 − e^(−αλt)) / α,  or λt if α = 0
 * </pre>
 *
 * With any other life, spares are cold and k = 1, so the subsystem lasts for G + 1 lives.
 */
final class StandbyMission {
    private static final double LEAST_LOG = -700;

    /** P(G = g). */
    private final double[] useful;

    /** P(N(t) = j). */
    private final double[] births;

    StandbyMission(int mostUnits) {
        useful = new double[mostUnits + 1];
        births = new double[mostUnits + 1];
    }

    /** Writes the odds of at least {@code required} units, each of which has the cumulative hazard of a working unit. */
    void write(Unit unit, double hazard, double time, int units, int required, Odds subsystem) {
        int spares = units - required;
        Unit.Standby standby = unit.standby();
        Binomial.fill(spares, standby.startProbability(), 1 - standby.startProbability(), useful);
        for (int g = 0; g <= spares; g++) {
            useful[g] *= standby.switchReliability();
        }
        useful[0] += 1 - standby.switchReliability();
        if (hazard > 1e200) {
            subsystem.set(0, 1, 0);
        } else if (unit.hasConstantRate()) {
            constantRate(hazard, standby.dormancy(), spares, required, subsystem);
        } else {
            anyLife(unit.life(), time, spares, subsystem);
        }
    }

    private void anyLife(Life life, double time, int spares, Odds subsystem) {
        double up = 0;
        double down = 0;
        for (int g = 0; g <= spares; g++) {
            if (useful[g] > 0) {
                double hazard = life.hazard(g + 1, time);
                up += useful[g] * StrictMath.exp(-hazard);
                down -= useful[g] * StrictMath.expm1(-hazard);
            }
        }
        subsystem.set(up, down, 0);
    }

    private void constantRate(double hazard, double dormancy, int spares, int required, Odds subsystem) {
        double x = dormancy * hazard < 1e-18 ? hazard : -StrictMath.expm1(-dormancy * hazard) / dormancy;
        double log = -required * hazard;
        double term = StrictMath.exp(log);
        double atMost = 0;
        double up = 0;
        for (int j = 0; j <= spares; j++) {
            births[j] = term;
            atMost += term;
            up += useful[j] * atMost;
            double ratio = x * (required + j * dormancy) / (j + 1);
            if (log < LEAST_LOG) {
                log += StrictMath.log(ratio);
                term = StrictMath.exp(log);
            } else {
                term *= ratio;
            }
        }
        if (up < 0.5) {
            subsystem.set(up, 1 - up, 0);
            return;
        }
        // The median of N(t) is passed, so the tail converges.
        double more = 0;
        for (int j = spares + 1; term > 1e-19 * more && term > Double.MIN_NORMAL; j++) {
            more += term;
            term *= x * (required + j * dormancy) / (j + 1);
        }
        double down = 0;
        for (int g = spares; g >= 0; g--) {
            down += useful[g] * more;
            more += births[g];
        }
        subsystem.set(up, down, 0);
    }
}
