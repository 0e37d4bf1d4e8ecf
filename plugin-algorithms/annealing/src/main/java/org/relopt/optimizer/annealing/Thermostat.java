package org.relopt.optimizer.annealing;

import java.util.random.RandomGenerator;

/** The Metropolis rule, at a temperature that is steered until a wanted share of the worse moves is accepted. */
final class Thermostat {
    /** A smaller relative rise in energy is rounding. */
    private static final double ROUNDING = 1e-13;

    /** A rise of more temperatures than this is refused without a draw; it had one chance in 160,000. */
    private static final double HOPELESS = 12;

    private static final double GAIN = 0.3;

    /** Zero until the first stage has measured some rises. */
    private double temperature;

    private double leastRise;
    private int rises;
    private int accepted;

    void reset() {
        temperature = 0;
        leastRise = Double.POSITIVE_INFINITY;
        rises = 0;
        accepted = 0;
    }

    boolean accepts(double from, double to, RandomGenerator random) {
        double rise = to - from;
        if (rise <= ROUNDING * Math.abs(from)) {
            return true;
        }
        rises++;
        if (rise > HOPELESS * temperature) {
            if (temperature == 0) {
                leastRise = Math.min(leastRise, rise);
            }
            return false;
        }
        // exp(-x) < 1 / (1 + x + x²/2), which refuses most moves without an exponential.
        double ratio = rise / temperature;
        double draw = random.nextDouble();
        if (draw * (1 + ratio * (1 + 0.5 * ratio)) >= 1 || draw >= Math.exp(-ratio)) {
            return false;
        }
        accepted++;
        return true;
    }

    /** Ends a stage. */
    void steer(double wantedShare) {
        if (rises == 0) {
            return;
        }
        double wanted = wantedShare * rises;
        if (temperature == 0) {
            // If rises were spread evenly near zero, this temperature would accept about so many of them.
            temperature = leastRise * Math.max(1, wanted);
        } else {
            double error = (wanted - accepted) / (0.5 * (wanted + accepted) + 1);
            temperature = Math.min(Double.MAX_VALUE, temperature * Math.exp(GAIN * error));
        }
        rises = 0;
        accepted = 0;
    }
}
