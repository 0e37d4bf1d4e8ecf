package org.relopt.optimizer.seriesexact;

/** Unwinds a run that is out of time, evaluations or room. Its designs and its bound are with the host already. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    Halt() {
        super(null, null, false, false);
    }

    /** Runs some work, and says whether it came to its end. */
    static boolean catching(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Halt halt) {
            return false;
        }
    }
}
