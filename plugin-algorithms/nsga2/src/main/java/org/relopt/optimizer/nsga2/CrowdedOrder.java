package org.relopt.optimizer.nsga2;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.relopt.optimizer.common.Penalty;

/**
 * Orders numbered members by front, and within a front by falling crowding distance. Infeasible members follow by
 * rising violation, and last come repeats of another member's outcome, which would otherwise take over the population.
 */
final class CrowdedOrder {
    private static final int NONE = -1;

    private final double[] violation;
    private final double[] first;
    private final double[] second;
    private final int[] front;
    private final double[] crowding;
    private final int[] previous;
    private final int[] lastOfFront;
    private final int[] order;
    private final int[] scratch;
    private final IntBinaryOperator byOutcome = this::compareOutcomes;
    private final IntBinaryOperator byStanding = this::compareStandings;

    CrowdedOrder(int size) {
        violation = new double[size];
        first = new double[size];
        second = new double[size];
        front = new int[size];
        crowding = new double[size];
        previous = new int[size];
        lastOfFront = new int[size];
        order = IntStream.range(0, size).toArray();
        scratch = new int[size];
    }

    /** Sets a member's outcome; lower is better in all three. */
    void set(int member, double newViolation, double firstScore, double secondScore) {
        violation[member] = newViolation;
        first[member] = Penalty.finite(firstScore);
        second[member] = Penalty.finite(secondScore);
    }

    int memberAt(int place) {
        return order[place];
    }

    void sort() {
        mergeSort(0, order.length, byOutcome);
        int fronts = 0;
        for (int place = 0; place < order.length; place++) {
            int member = order[place];
            crowding[member] = Double.POSITIVE_INFINITY;
            if (place > 0 && compareOutcomes(member, order[place - 1]) == 0) {
                front[member] = Integer.MAX_VALUE;
            } else if (violation[member] > 0) {
                front[member] = place;
            } else {
                int joined = firstFrontNotDominating(member, fronts);
                previous[member] = joined < fronts ? lastOfFront[joined] : NONE;
                lastOfFront[joined] = member;
                front[member] = joined;
                fronts = Math.max(fronts, joined + 1);
            }
        }
        for (int index = 0; index < fronts; index++) {
            measureCrowding(lastOfFront[index]);
        }
        mergeSort(0, order.length, byStanding);
    }

    /** Members arrive by rising first score, so a front dominates one exactly if its last member does. */
    private int firstFrontNotDominating(int member, int fronts) {
        int low = 0;
        int high = fronts;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (second[lastOfFront[middle]] <= second[member]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void measureCrowding(int last) {
        int start = last;
        while (previous[start] != NONE) {
            start = previous[start];
        }
        for (int after = last; after != start && previous[after] != start; after = previous[after]) {
            int before = previous[previous[after]];
            crowding[previous[after]] = (first[after] - first[before]) / (first[last] - first[start])
                    + (second[before] - second[after]) / (second[start] - second[last]);
        }
    }

    private int compareOutcomes(int one, int other) {
        if (violation[one] != violation[other]) {
            return Double.compare(violation[one], violation[other]);
        }
        if (first[one] != first[other]) {
            return Double.compare(first[one], first[other]);
        }
        return second[one] == second[other] ? 0 : Double.compare(second[one], second[other]);
    }

    private int compareStandings(int one, int other) {
        return front[one] != front[other]
                ? Integer.compare(front[one], front[other])
                : Double.compare(crowding[other], crowding[one]);
    }

    /** The JDK's sorts with a comparator allocate, and this one runs twice in every generation. */
    private void mergeSort(int from, int to, IntBinaryOperator comparator) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(from, middle, comparator);
        mergeSort(middle, to, comparator);
        System.arraycopy(order, from, scratch, from, middle - from);
        for (int left = from, right = middle, place = from; left < middle; place++) {
            boolean takeRight = right < to && comparator.applyAsInt(order[right], scratch[left]) < 0;
            order[place] = takeRight ? order[right++] : scratch[left++];
        }
    }
}
