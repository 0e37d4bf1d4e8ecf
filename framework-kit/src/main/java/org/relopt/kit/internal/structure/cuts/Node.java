package org.relopt.kit.internal.structure.cuts;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.relopt.kit.internal.structure.options.Option;

/**
 * A range of options for each part, with the multipliers that bounded it. It does not change once it is bounded, and
 * follows from its parent and its caps alone, so cursors can share it.
 */
final class Node {
    /** By part, the first and the last option of its range. */
    final byte[] first;

    final byte[] last;

    /** Which of its parent's children it is. */
    final int child;

    /** What it was bounded for: the most of each resource, then the most failure. Empty if it was not. */
    double[] caps = {};

    /** The cuts of the relaxation, and the two multipliers of each. */
    long[] family = {};

    double[] cutPrices = {};

    /** For each resource, then for the hazard. */
    double[] prices = {};

    boolean isRefuted;
    double leastFailure;

    /** Whether that bound has taken in the design at the last end of every range. */
    boolean strongestIsBounded;

    /** Of the first resource. */
    double leastUse;

    /** Children that some cursor has opened, and to which others may have to return. */
    final List<Node> opened = new CopyOnWriteArrayList<>();

    private Node(byte[] first, byte[] last, int child) {
        this.first = first;
        this.last = last;
        this.child = child;
    }

    static Node whole(Option[][] options) {
        Node root = new Node(new byte[options.length], new byte[options.length], 0);
        for (int part = 0; part < options.length; part++) {
            root.last[part] = (byte) (options[part].length - 1);
        }
        return root;
    }

    /** A child with the same ranges, which starts from the same multipliers. */
    Node copy(int number) {
        Node copy = new Node(first.clone(), last.clone(), number);
        copy.family = family;
        copy.cutPrices = cutPrices;
        copy.prices = prices;
        return copy;
    }

    /** The lower half of a part's range for child 0, and the upper for child 1. */
    Node half(int part, int number) {
        Node half = copy(number);
        int middle = (first[part] + last[part]) / 2;
        if (number == 0) {
            half.last[part] = (byte) middle;
        } else {
            half.first[part] = (byte) (middle + 1);
        }
        return half;
    }

    boolean isDesign() {
        return Arrays.equals(first, last);
    }

    /** The parts that are built at one end of their ranges. */
    static long built(double[][] strengths, byte[] end) {
        long built = 0;
        for (int part = 0; part < end.length; part++) {
            built |= strengths[part][end[part]] > 0 ? 1L << part : 0;
        }
        return built;
    }
}
