package org.relopt.optimizer.seriesexact.internal.formulate;

/** Unwinds a run that is out of time, evaluations or room. Its designs and its bound are with the host already. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Halt() {
        super(null, null, false, false);
    }

    /** Runs some work, and says whether it came to its end. */
    public static boolean catching(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Halt halt) {
            return false;
        }
    }
}
