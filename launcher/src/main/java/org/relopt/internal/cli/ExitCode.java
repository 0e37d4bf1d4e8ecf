package org.relopt.internal.cli;

import org.relopt.solve.Outcome;
import org.relopt.solve.Status;

/** What the process tells its caller. */
final class ExitCode {
    static final int RESULT = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_DESIGN = 3;
    static final int INTERRUPTED = 130;

    private ExitCode() {}

    static int of(Outcome outcome) {
        if (outcome.cancelled()) {
            return INTERRUPTED;
        }
        if (outcome.fault().isPresent()) {
            return FAULT;
        }
        return outcome.status() == Status.OPTIMAL || outcome.status() == Status.FEASIBLE ? RESULT : NO_DESIGN;
    }
}
