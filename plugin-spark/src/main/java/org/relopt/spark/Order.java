package org.relopt.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What the driver reads from its standard input. It answers in lines that start with one of the tags.
 *
 * @param properties Spark's; they may hold secrets, so they stay off the command line
 * @param jars what the executors need on their class path
 * @param kit the archive that performs the tasks
 * @param slices into how many Spark tasks they are split
 */
record Order(Map<String, String> properties, List<String> jars, String kit, List<Task> tasks, int slices)
        implements Serializable {
    /** The first answer: Java has read its options and found the driver. */
    static final String STARTED = "relopt-started";

    /** Followed by a task's index, a space and its outcome. */
    static final String OUTCOME = "relopt-outcome ";

    /** Followed by why Spark did not start. */
    static final String REFUSAL = "relopt-refusal ";

    /** Followed by why the job was given up. */
    static final String FAILURE = "relopt-failure ";

    /** Ends an outcome, so that one is not taken for whole if the driver died while writing it. */
    static final String END = " relopt-end";

    record Task(int index, String text) implements Serializable {}
}
