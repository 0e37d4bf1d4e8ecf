package com.example.rrap;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.api.Encoding;

/** For each stage, a whole number of units followed by the real reliability of one unit. */
final class MixedEncoding implements Encoding<double[]> {
    static final double LEAST_RELIABILITY = 0.5;
    private static final double MOST_RELIABILITY = 1 - 1e-9;

    private final int[] maxUnits;

    MixedEncoding(int[] maxUnits) {
        this.maxUnits = maxUnits;
    }

    @Override
    public int length() {
        return 2 * maxUnits.length;
    }

    @Override
    public double[] create() {
        double[] genome = new double[length()];
        Arrays.setAll(genome, position -> position % 2 == 0 ? 1 : LEAST_RELIABILITY);
        return genome;
    }

    @Override
    public void copy(double[] source, double[] target) {
        System.arraycopy(source, 0, target, 0, source.length);
    }

    @Override
    public boolean same(double[] first, double[] second) {
        return Arrays.equals(first, second);
    }

    @Override
    public boolean isValid(double[] genome) {
        for (int stage = 0; stage < maxUnits.length; stage++) {
            double units = genome[2 * stage];
            double reliability = genome[2 * stage + 1];
            if (units != Math.rint(units)
                    || units < 1
                    || units > maxUnits[stage]
                    || reliability < LEAST_RELIABILITY
                    || reliability >= 1) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void randomize(double[] genome, RandomGenerator random) {
        for (int stage = 0; stage < maxUnits.length; stage++) {
            genome[2 * stage] = 1 + random.nextInt(maxUnits[stage]);
            genome[2 * stage + 1] = LEAST_RELIABILITY + 0.45 * random.nextDouble();
        }
    }

    /** A stage's units and reliability suit each other, so they are inherited together. */
    @Override
    public void crossover(double[] first, double[] second, double[] child, RandomGenerator random) {
        for (int stage = 0; stage < maxUnits.length; stage++) {
            System.arraycopy(random.nextBoolean() ? first : second, 2 * stage, child, 2 * stage, 2);
        }
    }

    /** Good designs use up their limits, so half of the changes take from one stage what they give to another. */
    @Override
    public void mutate(double[] genome, RandomGenerator random) {
        boolean changesUnits = random.nextInt(4) == 0;
        // Steps of every size, from coarse to very fine, let any optimizer both travel and settle.
        double step = (random.nextBoolean() ? 1 : -1) * Math.pow(10, -3.5 * random.nextDouble());
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int stage = random.nextInt(maxUnits.length);
            double size = step * (0.5 + random.nextDouble());
            if (changesUnits) {
                double before = genome[2 * stage];
                genome[2 * stage] = Math.max(1, Math.min(maxUnits[stage], before + Math.signum(step)));
                // More units can each be less reliable.
                size = random.nextDouble() * Math.log(before / genome[2 * stage]);
            }
            double failure = (1 - genome[2 * stage + 1]) * Math.exp(-size);
            genome[2 * stage + 1] = Math.max(LEAST_RELIABILITY, Math.min(MOST_RELIABILITY, 1 - failure));
            step = -step;
        }
    }
}
