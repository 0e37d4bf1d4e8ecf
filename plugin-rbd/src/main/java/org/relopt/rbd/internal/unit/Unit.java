package org.relopt.rbd.internal.unit;

/**
 * How the units of one version fail. Times are hours.
 *
 * @param works the fixed probability that a unit works
 * @param fails its complement
 * @param life one that never ends, if the probability is fixed
 * @param coverage the share of failures that need no proof test to be found
 * @param commonCause the beta factor
 */
public record Unit(
        Law law,
        double works,
        double fails,
        Life life,
        double mttr,
        double testInterval,
        double coverage,
        double commonCause,
        Standby standby) {

    /** What is known of a unit in the long run. */
    public enum Law {
        /** It has a fixed probability, and no life. */
        FIXED,
        /** Nothing: it serves for a mission only. */
        UNREPAIRED,
        /** Its failures show at once, and are repaired. */
        REPAIRED,
        /** Its failures may stay hidden until a proof test. */
        TESTED
    }

    /**
     * What the units beyond those required do.
     *
     * @param waits whether they wait; if not, the other three are 1
     * @param dormancy the share of the rate at which a waiting unit fails
     */
    public record Standby(boolean waits, double dormancy, double startProbability, double switchReliability) {
        static final Standby ACTIVE = new Standby(false, 1, 1, 1);
    }

    /** Whether its failure rate is constant. */
    public boolean hasConstantRate() {
        return law != Law.FIXED && life instanceof Life.Exponential;
    }

    /** Failures in an hour of work, in the long run. */
    public double rate() {
        return life instanceof Life.Exponential constant ? constant.rate() : 1 / life.mean();
    }

    /** The share of the failures that strike all of so many units at once. */
    public double commonShare(int units) {
        return units > 1 ? commonCause : 0;
    }

    /** The same unit with another beta factor. */
    public Unit withCommonCause(double beta) {
        return new Unit(law, works, fails, life, mttr, testInterval, coverage, beta, standby);
    }

    /** A time that so many units, even one after another, outlast with a probability of about e^(−hazard) at most. */
    public double horizon(int units, double hazard) {
        // If n lives add up to more than t, one of them is longer than t / n.
        double time = life.mean();
        while (time < Double.POSITIVE_INFINITY && life.hazard(1, time) < hazard + StrictMath.log(Math.max(1, units))) {
            time *= 1.25;
        }
        return standby.waits() ? Math.max(1, units) * time : time;
    }
}
