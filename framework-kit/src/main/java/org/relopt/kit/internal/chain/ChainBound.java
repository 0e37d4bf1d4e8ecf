package org.relopt.kit.internal.chain;

/** Follows one {@link ChainCursor} down its tree, and bounds the designs below it. */
public interface ChainBound {
    /** Notes a {@linkplain Stock#leaving move} from a depth. The last moves noted for smaller depths led there. */
    default void moved(int depth, int move) {}

    /** As {@link org.relopt.api.Branching.Cursor#narrow}. */
    boolean narrow(ChainCursor<?> cursor, double[] low, double[] high);
}
