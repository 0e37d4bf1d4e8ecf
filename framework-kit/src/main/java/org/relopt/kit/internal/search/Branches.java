package org.relopt.kit.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The children of one node that are still to be searched, the lowest bound first. */
final class Branches {
    private static final int MOST_SORTED_IN_PLACE = 48;
    private static final int BYTES_OF_OBJECTS = 128;

    final Node parent;
    private final int[] children;
    private final double[] bounds;
    private int next;

    private Branches(Node parent, int[] children, double[] bounds) {
        this.parent = parent;
        this.children = children;
        this.bounds = bounds;
    }

    /** Copies and sorts the first {@code count} children. Those with equal bounds keep the model's order. */
    static Branches sorted(Node parent, int[] children, double[] bounds, int count) {
        if (count > MOST_SORTED_IN_PLACE) {
            int[] order = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingDouble(index -> bounds[index]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            return new Branches(
                    parent,
                    Arrays.stream(order).map(index -> children[index]).toArray(),
                    Arrays.stream(order).mapToDouble(index -> bounds[index]).toArray());
        }
        Branches sorted = new Branches(parent, new int[count], new double[count]);
        for (int index = 0; index < count; index++) {
            int place = index;
            for (; place > 0 && sorted.bounds[place - 1] > bounds[index]; place--) {
                sorted.bounds[place] = sorted.bounds[place - 1];
                sorted.children[place] = sorted.children[place - 1];
            }
            sorted.bounds[place] = bounds[index];
            sorted.children[place] = children[index];
        }
        return sorted;
    }

    /** Lifts every bound to at least one that is known to hold for them all, and returns this. */
    Branches raisedTo(double floor) {
        for (int index = 0; index < bounds.length && bounds[index] < floor; index++) {
            bounds[index] = floor;
        }
        return this;
    }

    /** Whether any child is left that may hold a design of interest. */
    boolean isOpen(Target target) {
        return next < children.length && target.admits(bounds[next]);
    }

    /** The first child left. */
    int child() {
        return children[next];
    }

    /** The bound of the first child left, which holds for all of them. */
    double bound() {
        return bounds[next];
    }

    void dropFirst() {
        next++;
    }

    /** Moves the first child left into a list of its own. */
    Branches splitFirst() {
        Branches first = new Branches(parent, new int[] {child()}, new double[] {bound()});
        dropFirst();
        return first;
    }

    /** About how much memory this takes. */
    long bytes() {
        return BYTES_OF_OBJECTS + (long) (Integer.BYTES + Double.BYTES) * children.length;
    }
}
