package org.relopt.atn;

/** Follows a {@link SiteCursor} down its tree, and bounds the designs below it. For one thread. */
interface Bounds {
    /** Notes that the cursor has just placed an element of a kind. */
    default void placed(SiteCursor cursor, int kind) {}

    /** Notes that the cursor has just gone on to the next site. */
    default void advanced(SiteCursor cursor) {}

    /** Whether the elements placed so far are known to leave the cursor's site without any signal. */
    default boolean isDark(SiteCursor cursor) {
        return false;
    }

    /** As {@link org.relopt.api.Branching.Cursor#narrow}. */
    boolean narrow(SiteCursor cursor, double[] low, double[] high);
}
