package org.relopt.rbd.internal.redundancy;

/** The state of a unit or a subsystem at one instant. It is written over and over, so that nothing is allocated. */
public final class Odds {
    /** The probability that it works. */
    public double up;

    /** The probability that it does not. Each of the two is accurate where it is the smaller. */
    public double down;

    /** How often in an hour it goes down, if it is repaired and has no proof tests. */
    public double frequency;

    void set(double newUp, double newDown, double newFrequency) {
        up = newDown < newUp ? 1 - newDown : newUp;
        down = newDown < newUp ? newDown : 1 - newUp;
        frequency = newFrequency;
    }

    /** Puts something that is independent of it in series. */
    void inSeries(Odds other) {
        set(up * other.up, down + up * other.down, frequency * other.up + up * other.frequency);
    }
}
