package org.relopt.optimizer.structureexact;

/**
 * What one probe may take.
 *
 * @param steps the most steps of a staircase
 * @param work as {@link org.relopt.kit.internal.structure.options.Joins} counts it
 */
record Effort(int steps, long work) {
    static final Effort USUAL = new Effort(1024, 6_000_000);

    private static final int MOST_STEPS = 16_384;
    private static final long MOST_WORK = 20_000_000_000L;

    Effort raised() {
        return new Effort(Math.min(MOST_STEPS, 2 * steps), 4 * work);
    }

    /** Whether more would only fill the memory. */
    boolean isUtmost() {
        return work > MOST_WORK;
    }
}
