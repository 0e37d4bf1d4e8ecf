package org.relopt.optimizer.seriesexact.internal.search;

import org.relopt.optimizer.seriesexact.internal.formulate.Halt;
import org.relopt.optimizer.seriesexact.internal.relax.Subproblem;

/**
 * How much a probe may do before it settles for an incomplete answer.
 *
 * @param firstBreadth the most partial designs at once, at the least effort
 * @param grade how many times the effort has been raised
 */
record Effort(int firstBreadth, int grade) {
    private static final int FIRST_SPLITS = 8;
    private static final int MOST_GRADE = 13;
    private static final int MOST_BREADTH = 1 << 19;
    /** Two layers of totals and a trail through every stage stay within about 400 MB. */
    private static final int MOST_CELLS = 30_000_000;

    /** The most partial designs at once. */
    int breadth(Subproblem subproblem) {
        long fitting =
                Math.min(MOST_BREADTH, MOST_CELLS / (subproblem.options.length + 3L * subproblem.leastTotal.length));
        return (int) Math.max(firstBreadth, Math.min(fitting, (long) firstBreadth << (2 * grade)));
    }

    /** The most partial designs at once in a search that could be split instead. */
    int trialBreadth(Subproblem subproblem) {
        return Math.max(firstBreadth, breadth(subproblem) / 16);
    }

    /** The most times that a probe splits its search. */
    int splits() {
        return FIRST_SPLITS * (int) Math.pow(3, grade);
    }

    /** The next greater effort. It halts the run if there is none that fits in memory. */
    Effort raised(Subproblem subproblem) {
        Effort raised = new Effort(firstBreadth, grade + 1);
        if (grade == MOST_GRADE
                || (raised.breadth(subproblem) == breadth(subproblem) && subproblem.levels.count() == 1)) {
            throw new Halt();
        }
        return raised;
    }

    /** The next lower effort, but not the least. */
    Effort lowered() {
        return new Effort(firstBreadth, Math.max(1, grade - 1));
    }
}
