package org.relopt.importer.internal.openpsa;

import static org.relopt.importer.internal.openpsa.Laws.byThen;

import org.relopt.importer.internal.common.Element;

/**
 * A part whose failures stay hidden until a test: a Markov chain of the states working, failed and in repair, with a
 * phase for each test and each wait between two. At the instant of a test, the test is still to come.
 */
record PeriodicTest(
        Element law,
        double failureRate,
        double rateInTest,
        double repairRate,
        double interval,
        double firstTest,
        double brokenByTest,
        double duration,
        boolean worksInTest,
        double detection,
        double badRestart) {
    private static final int MOST_TESTS = 1_000_000;

    private record State(double failed, double inRepair) {
        double working() {
            return 1 - failed - inRepair;
        }
    }

    /** From the 4, 5 or 11 arguments of the format. The short forms test at once and surely, and the shortest repairs at once. */
    static PeriodicTest of(Element law, double[] a) {
        return switch (a.length) {
            case 4 -> new PeriodicTest(law, a[0], 0, Double.POSITIVE_INFINITY, a[1], a[2], 0, 0, true, 1, 0);
            case 5 -> new PeriodicTest(law, a[0], 0, a[1], a[2], a[3], 0, 0, true, 1, 0);
            default -> new PeriodicTest(law, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7] != 0, a[8], a[9]);
        };
    }

    PeriodicTest {
        if (interval == 0 || duration > interval) {
            throw law.refusal("tests of " + duration + " h are " + interval + " h apart; make the interval the longer");
        }
        Laws.requireProbability(law, "failure by a test", brokenByTest);
        Laws.requireProbability(law, "detection", detection);
        Laws.requireProbability(law, "a bad restart", badRestart);
    }

    double downAt(double time) {
        if (time <= firstTest) {
            return byThen(failureRate, time);
        }
        double whole = Math.max(0, Math.ceil((time - firstTest) / interval) - 1);
        double rest = time - firstTest - whole * interval;
        if (repairRate == Double.POSITIVE_INFINITY) {
            return byThen(failureRate, rest);
        }
        if (whole > MOST_TESTS) {
            throw law.refusal("the mission holds more than the limit of 1,000,000 tests; use <GLM> for this event");
        }
        State state = new State(byThen(failureRate, firstTest), 0);
        for (int test = 0; test < whole; test++) {
            state = afterWait(afterTest(state, duration), interval - duration);
        }
        double tested = Math.min(rest, duration);
        State last = afterWait(afterTest(state, tested), rest - tested);
        double heldByTest = rest <= duration && !worksInTest ? state.working() * (1 - failsInTest(tested)) : 0;
        return Math.min(1, last.failed() + last.inRepair() + heldByTest);
    }

    private double failsInTest(double time) {
        return brokenByTest + (1 - brokenByTest) * byThen(rateInTest, time);
    }

    /** A part that is in repair is not tested. */
    private State afterTest(State state, double time) {
        double faulty = state.failed() + state.working() * failsInTest(time);
        return new State(
                state.inRepair() * failsAgain(time) + (1 - detection) * faulty,
                state.inRepair() * Math.exp(-repairRate * time) + detection * faulty);
    }

    private State afterWait(State state, double time) {
        return new State(
                state.failed() + state.working() * byThen(failureRate, time) + state.inRepair() * failsAgain(time),
                state.inRepair() * Math.exp(-repairRate * time));
    }

    /** P(repaired by t) − (1 − ω)·∫ μ·e^(−μs)·e^(−λ(t − s)) ds, over s from 0 to t. */
    private double failsAgain(double time) {
        double gap = Math.abs(repairRate - failureRate);
        double integral =
                Math.exp(-Math.min(repairRate, failureRate) * time) * (gap == 0 ? time : byThen(gap, time) / gap);
        return Math.max(0, byThen(repairRate, time) - (1 - badRestart) * repairRate * integral);
    }
}
