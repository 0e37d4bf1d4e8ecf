package org.relopt.internal.engine;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Notices that a worker is used off its task's thread. That works while the threads take turns. Until it happens, the
 * task's own calls pay for no lock.
 */
final class ThreadWatch {
    private final Thread owner = Thread.currentThread();
    private final AtomicBoolean busy = new AtomicBoolean();
    private final Misuse misuse;
    private volatile boolean shared;

    /** Who hears of it. A library may swallow what is thrown on its threads, so throwing is not enough. */
    interface Misuse {
        void foreignThread();

        /** Ends the search, and returns the fault. */
        RuntimeException overlap();
    }

    ThreadWatch(Misuse misuse) {
        this.misuse = misuse;
    }

    /** Whether no thread but the task's has come, this one included. */
    boolean isAlone() {
        return !shared && Thread.currentThread() == owner;
    }

    /** Makes a call that no other may overlap. */
    boolean inTurn(BooleanSupplier call) {
        if (!shared) {
            shared = true;
            misuse.foreignThread();
        }
        if (!busy.compareAndSet(false, true)) {
            throw misuse.overlap();
        }
        try {
            return call.getAsBoolean();
        } finally {
            busy.set(false);
        }
    }
}
