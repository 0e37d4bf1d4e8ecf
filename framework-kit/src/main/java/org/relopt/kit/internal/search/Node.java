package org.relopt.kit.internal.search;

import org.jspecify.annotations.Nullable;

/** A place in the tree whose children have been bounded, with all that a cursor needs to return to it. */
final class Node {
    final @Nullable Node parent;

    /** Its number among its parent's children. */
    final int child;

    final int depth;

    /** What it was narrowed by. A cursor may number the children accordingly, so a return must narrow alike. */
    final Target target;

    Node(@Nullable Node parent, int child, Target target) {
        this.parent = parent;
        this.child = child;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.target = target;
    }
}
