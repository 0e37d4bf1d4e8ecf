package org.relopt.threestate;

import java.util.ArrayList;
import java.util.List;

/** Options of one stage of which none is both as cheap and as reliable as another, the cheapest first. */
final class Staircase {
    /** An option. Its hazard orders reliabilities precisely both near 0 and near 1. */
    record Step(int[] genes, double cost, double hazard, double reliability, double unreliability) {}

    private final List<Step> steps = new ArrayList<>();

    List<Step> steps() {
        return steps;
    }

    /** The least cost of a step with no more than this hazard, or infinity. */
    double costOf(double hazard) {
        int index = firstWithin(hazard);
        return index < steps.size() ? steps.get(index).cost : Double.POSITIVE_INFINITY;
    }

    /** Adds a step that is cheaper than {@link #costOf} its hazard, and drops those that it makes needless. */
    void add(Step step) {
        int end = firstWithin(Math.nextDown(step.hazard));
        int start = end;
        while (start > 0 && steps.get(start - 1).cost >= step.cost) {
            start--;
        }
        steps.subList(start, end).clear();
        steps.add(start, step);
    }

    private int firstWithin(double hazard) {
        int low = 0;
        int high = steps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).hazard <= hazard) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
