package org.relopt.optimizer.seriesexact.internal.list;

/**
 * What counts as small. It affects only speed; tests shrink it so that tiny problems take the paths of large ones.
 *
 * @param shortList a stage whose listing takes no more calls is read whole
 * @param breadth the most partial designs at once, at the least effort; at least 2
 */
public record Sizes(int shortList, int breadth) {
    public static final Sizes USUAL = new Sizes(2000, 256);

    /** How much of a long list is read at first. */
    int firstWork() {
        return shortList / 12;
    }

    /** Up to this much work, reading on costs less than searching with a stand-in. */
    int littleWork() {
        return 3 * shortList;
    }
}
