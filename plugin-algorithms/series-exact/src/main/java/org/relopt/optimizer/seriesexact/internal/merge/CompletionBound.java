package org.relopt.optimizer.seriesexact.internal.merge;

import java.util.Arrays;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * A relaxed dynamic programme for some stages: the least hazard load for each priced load on the other caps, which it
 * merges into one surrogate constraint (Glover 1968). No design of those stages that is of interest lies below it.
 * Spending rises and hazard falls from step to step.
 */
final class CompletionBound {
    private double[] spending = new double[8];
    private double[] hazard = new double[8];
    private int size;

    /**
     * Where a step must lie to be of interest.
     *
     * @param mostPriced limits the spending plus the hazard at its price
     */
    record Window(double mostSpending, double mostHazard, double hazardPrice, double mostPriced) {}

    /** That of no stages. */
    static CompletionBound origin() {
        CompletionBound origin = new CompletionBound();
        origin.append(0, 0, 0);
        return origin;
    }

    /** Adds a step at or after the last. One within a tread of the last lowers that instead, which keeps the bound. */
    private void append(double spent, double risk, double tread) {
        if (size > 0 && risk >= hazard[size - 1]) {
            return;
        }
        if (size > 0 && spent - spending[size - 1] <= tread) {
            hazard[size - 1] = risk;
            return;
        }
        if (size == spending.length) {
            spending = Arrays.copyOf(spending, 2 * size);
            hazard = Arrays.copyOf(hazard, 2 * size);
        }
        spending[size] = spent;
        hazard[size++] = risk;
    }

    /** This with one more stage, in about so many steps at most. */
    CompletionBound extend(SortedOptions stage, Window window, int mostSteps, Runnable check) {
        CompletionBound merged = new CompletionBound();
        CompletionBound spare = new CompletionBound();
        for (int option = 0; option < stage.count(); option++) {
            check.run();
            spare.merge(merged, this, stage.spending()[option], stage.hazard()[option], window);
            CompletionBound done = spare;
            spare = merged;
            merged = done;
            if (merged.size > 4 * mostSteps) {
                merged.thin(2 * mostSteps);
            }
        }
        if (merged.size > mostSteps) {
            merged.thin(mostSteps);
        }
        merged.spending = Arrays.copyOf(merged.spending, merged.size);
        merged.hazard = Arrays.copyOf(merged.hazard, merged.size);
        return merged;
    }

    private void merge(
            CompletionBound known, CompletionBound shifted, double moreSpent, double moreRisk, Window window) {
        size = 0;
        int next = 0;
        for (int step = 0; step < shifted.size; step++) {
            double spent = shifted.spending[step] + moreSpent;
            double risk = shifted.hazard[step] + moreRisk;
            if (spent > window.mostSpending) {
                break;
            }
            if (risk <= window.mostHazard && spent + window.hazardPrice * risk <= window.mostPriced) {
                for (; next < known.size && known.spending[next] <= spent; next++) {
                    append(known.spending[next], known.hazard[next], 0);
                }
                append(spent, risk, Tolerances.REORDERING * spent);
            }
        }
        for (; next < known.size; next++) {
            append(known.spending[next], known.hazard[next], Tolerances.REORDERING * known.spending[next]);
        }
    }

    private void thin(int steps) {
        int count = size;
        double tread = (spending[count - 1] - spending[0]) / steps;
        size = 0;
        for (int step = 0; step < count; step++) {
            append(spending[step], hazard[step], tread);
        }
    }

    /** The least hazard load within a budget, or infinity. */
    double leastHazard(double budget) {
        int found = Arrays.binarySearch(spending, 0, size, budget);
        int step = found >= 0 ? found : -found - 2;
        return step < 0 ? Double.POSITIVE_INFINITY : hazard[step];
    }
}
