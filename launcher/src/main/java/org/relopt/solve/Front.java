package org.relopt.solve;

import java.util.List;

/**
 * The trade-off between two metrics: the designs within the goal's limits that no other beats in both. Its status is
 * {@link Status#OPTIMAL} if it is proved complete.
 */
public interface Front extends Outcome {
    /** The names of the two metrics. */
    List<String> trade();

    /** The designs, from the best in the first metric to the best in the second. */
    List<Design> points();

    /** How many of the points, from the first on, are proved to be on the true front with none missing among them. */
    int provedPoints();

    /** The ids of the optimizers that took part. */
    List<String> methods();
}
