package org.relopt.rbd.internal.redundancy;

import org.relopt.rbd.internal.unit.Unit;

/**
 * The steady state of like units with standby or few crews: a Markov chain on the number j of failed units. Failures to
 * start make it jump up, but it comes down one step at a time, so the flow across each cut gives the next state:
 * π(j + 1)·min(j + 1, crews) / mttr = the flow from j or less to more than j. No step subtracts.
 */
final class RepairChain {
    private RepairChain() {}

    /** Writes the odds of at least {@code required} units, each of which fails at {@code rate} while it works. */
    static void write(Unit unit, double rate, int units, int required, int crews, Odds subsystem) {
        int spares = units - required;
        double state = 1;
        double up = 1;
        double down = 0;
        double frequency = 0;
        double fromWorking = 0;
        for (int failed = 0; failed < units; failed++) {
            double failedStarts =
                    failed <= spares ? fromWorking * (1 - unit.standby().startProbability()) : 0;
            fromWorking = failedStarts + state * Math.min(required, units - failed) * rate;
            double flow = fromWorking
                    + state * Math.max(0, spares - failed) * unit.standby().dormancy() * rate;
            if (failed == spares) {
                frequency = flow;
            }
            state = flow * unit.mttr() / Math.min(failed + 1, crews);
            if (failed < spares) {
                up += state;
            } else {
                down += state;
            }
            if (state > 1) {
                up /= state;
                down /= state;
                frequency /= state;
                fromWorking /= state;
                state = 1;
            }
        }
        double total = up + down;
        subsystem.set(up / total, down / total, frequency / total);
    }
}
