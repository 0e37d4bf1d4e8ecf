package org.relopt.optimizer.chainexact.internal.bound;

import org.relopt.kit.internal.chain.Stage;

/** A lower bound on the priced value of a prefix with any suffix, whichever kinds that uses. */
public interface Relaxation {
    /** Reads it, for one thread. */
    @FunctionalInterface
    interface Reader {
        /**
         * The bound.
         *
         * @param ceiling where the bound is above this, any value from here up to the bound may be returned
         * @param enough where the bound is below this, any value below it may be returned
         */
        double least(Stage stage, double[] prefix, double ceiling, double enough);
    }

    Reader newReader();

    /** About what one reading takes, in {@linkplain Lagrangian units of effort}. */
    double effortOfAReading();
}
