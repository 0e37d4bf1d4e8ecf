package org.relopt.optimizer.seriesexact;

/**
 * How much a probe may do before it settles for an incomplete answer.
 *
 * @param breadth the most partial designs at once
 * @param splits the most times that it splits a box
 */
record Effort(int breadth, int splits) {
    static final Effort LEAST = new Effort(256, 8);

    private static final int MOST_BREADTH = 1 << 19;
    private static final int MOST_SPLITS = 1 << 24;
    /** Two layers of totals and a trail through every stage stay within about 400 MB. */
    private static final int MOST_CELLS = 30_000_000;

    /** The next greater effort. It halts the run if there is none that fits in memory. */
    Effort raised(Core core) {
        int mostBreadth = Math.min(MOST_BREADTH, MOST_CELLS / (core.options.length + 3 * core.leastTotal.length));
        Effort raised = new Effort(
                Math.max(breadth, Math.min(mostBreadth, 4 * breadth)),
                core.levels.count() == 1 ? splits : Math.min(MOST_SPLITS, 3 * splits));
        if (raised.breadth == breadth && raised.splits == splits) {
            throw new Halt();
        }
        return raised;
    }
}
