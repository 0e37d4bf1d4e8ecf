package org.relopt.api.runner;

import java.nio.file.Path;

/**
 * The runs that a study still lacks. The host implements it, and any number of threads may call it. Tasks and outcomes
 * are single lines of text that only the host understands; a runner carries them unchanged.
 */
public interface Batch {
    /** The number of tasks. */
    int size();

    /** One task, counted from 0. */
    String task(int index);

    /** How many tasks the user wants to run at once on this machine. */
    int threads();

    /** Performs a task in this process, on one core. A run that fails has an outcome too. */
    String perform(String task);

    /** An archive of all that it takes to perform the tasks elsewhere, for {@link Kit#open}. The host deletes it. */
    Path kit();

    /** Records the outcome of a task durably. A second outcome of the same task is ignored. */
    void deliver(int index, String outcome);

    /** Whether to stop: the user interrupted, or outcomes can no longer be recorded. */
    boolean isOver();
}
