package org.relopt.kit.internal.diagram.table;

import org.relopt.api.TooLargeException;

/** How large a diagram may grow, and the refusal of one that grows larger. */
public final class Limits {
    /** The most nodes of a stored diagram, before equal ones are merged. */
    public static final int MOST_NODES = 20_000_000;

    private Limits() {}

    public static TooLargeException tooLarge(String limit) {
        return new TooLargeException("the decision diagram of this structure passes the limit of " + limit
                + "; exact evaluation needs a structure that is narrower or less meshed");
    }

    public static void checkNodes(long nodes) {
        if (nodes > MOST_NODES) {
            throw tooLarge("20,000,000 nodes");
        }
    }
}
