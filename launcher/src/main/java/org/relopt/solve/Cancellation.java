package org.relopt.solve;

/** Lets one thread stop the searches of others. A cancelled search returns the best that it has found. */
public final class Cancellation {
    private volatile boolean requested;

    /** A cancellation that has not been requested. */
    public Cancellation() {}

    /** Stops every search that was given this object, now or later. */
    public void cancel() {
        requested = true;
    }

    /** Whether {@link #cancel} was called. */
    public boolean isCancelled() {
        return requested;
    }
}
