package org.relopt.rbd.internal.simulate;

import java.util.random.RandomGenerator;
import org.relopt.rbd.internal.unit.Life;

/** Random lives. */
final class Draws {
    private Draws() {}

    /** The time to an event with a constant rate; infinite if the rate is 0. */
    static double exponential(double rate, RandomGenerator random) {
        return rate == 0 ? Double.POSITIVE_INFINITY : random.nextExponential() / rate;
    }

    /** The life of something that has a share of a life's hazard. */
    static double life(Life life, double share, RandomGenerator random) {
        if (share == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (life instanceof Life.Weibull weibull) {
            return weibull.scale() * StrictMath.pow(exponential(share, random), 1 / weibull.shape());
        }
        if (life instanceof Life.Gamma gamma) {
            return share == 1 ? gamma.scale() * gamma(gamma.shape(), random) : invert(life, exponential(share, random));
        }
        return exponential(share * ((Life.Exponential) life).rate(), random);
    }

    /** What is left of the life that is under way at a random time: a uniform share of one picked by its length. */
    static double restOfLife(Life life, RandomGenerator random) {
        if (life instanceof Life.Weibull weibull) {
            double power = 1 / weibull.shape();
            return random.nextDouble() * weibull.scale() * StrictMath.pow(gamma(1 + power, random), power);
        }
        Life.Gamma gamma = (Life.Gamma) life;
        return random.nextDouble() * gamma.scale() * gamma(gamma.shape() + 1, random);
    }

    /** By the method of Marsaglia and Tsang (2000). */
    private static double gamma(double shape, RandomGenerator random) {
        if (shape < 1) {
            return gamma(shape + 1, random) * StrictMath.pow(random.nextDouble(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        while (true) {
            double normal = random.nextGaussian();
            double root = 1 + normal / Math.sqrt(9 * d);
            double v = root * root * root;
            if (v > 0 && -random.nextExponential() < normal * normal / 2 + d - d * v + d * StrictMath.log(v)) {
                return d * v;
            }
        }
    }

    /** The time at which a cumulative hazard is reached, by secants on a log-log scale, where it is nearly straight. */
    private static double invert(Life life, double hazard) {
        double time = life.mean();
        double miss = StrictMath.log(life.hazard(1, time) / hazard);
        double step = -Math.copySign(0.1, miss);
        for (int round = 0; round < 60 && Math.abs(miss) > 1e-8 && Double.isFinite(miss); round++) {
            time *= StrictMath.exp(step);
            double before = miss;
            miss = StrictMath.log(life.hazard(1, time) / hazard);
            step *= miss / (before - miss);
        }
        return time;
    }
}
