package org.relopt.lccs;

import java.util.Optional;

/**
 * How large a table of {@link Completions} is to be.
 *
 * @param width the most envelopes for one remainder
 */
record TablePlan(Groups groups, int width) {
    private static final int WIDEST = 16;

    // For all tables of a goal together: multiplications, and values kept.
    private static final double WORK = 8e8;
    private static final double MOST_VALUES = 8e6;

    /** A table that cannot tell the items apart gains little from size, so it gets this share of the work. */
    private static final double SHARE_IF_GROUPED = 0.15;

    /** What an array costs beyond its values, counted in values. */
    private static final int ARRAY_OVERHEAD = 3;

    /** The best plan that the limits allow for one of so many tables, if they allow any. */
    static Optional<TablePlan> of(Line line, Chain chain, double designs, int tables) {
        double states = (double) chain.allStates(line.nodes()) / (line.nodes() + 1) + ARRAY_OVERHEAD;
        double workForEach = line.reaches().length * states;
        double work = WORK / tables;
        double mostVectors = MOST_VALUES / tables / states;
        double affordable = Math.min(work / (workForEach * effort(1)), mostVectors);
        Groups groups = Groups.finest(line, affordable);
        if (!groups.areExact()) {
            work *= SHARE_IF_GROUPED;
            groups = Groups.finest(line, affordable * SHARE_IF_GROUPED);
        }
        if (groups.remainders() > affordable) {
            return Optional.empty();
        }
        // A small tree is searched sooner than a wide table is built.
        double mostEffort = Math.min(work, designs) / (groups.remainders() * workForEach);
        int width = 1;
        while (width < WIDEST
                && effort(width + 1) <= mostEffort
                && (width + 1.0) * groups.remainders() <= mostVectors) {
            width++;
        }
        return Optional.of(new TablePlan(groups, width));
    }

    /** Passes over a vector, for each kind: to step the envelopes back, and to compare them with each other. */
    private static double effort(int width) {
        return width * (3 + width / 4.0);
    }
}
