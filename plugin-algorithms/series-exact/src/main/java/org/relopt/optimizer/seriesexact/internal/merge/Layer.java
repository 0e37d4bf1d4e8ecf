package org.relopt.optimizer.seriesexact.internal.merge;

import java.util.Arrays;

/** Partial designs over the same stages. Each extends one of the layer before by an option. */
final class Layer {
    /** How many neighbours a design is compared with. One that dominates it has nearly the same spending. */
    private static final int NEIGHBOURS = 96;

    int size;
    int[] parent = new int[16];
    int[] option = new int[16];
    double[] spending = new double[16];
    double[] hazard = new double[16];
    double[] reducedCost = new double[16];
    /** The least hazard load of any completion: the lower, the more promising. */
    double[] bound = new double[16];
    /** For one design after another, the sums of its options' values. Set by {@link #settle}. */
    double[] totals = new double[0];

    /** The layer of the empty design. */
    static Layer root(int width) {
        Layer root = new Layer();
        root.size = 1;
        root.totals = new double[width];
        return root;
    }

    void add(Layer before, int design, SortedOptions choices, int chosen, double least) {
        if (size == parent.length) {
            select(Arrays.copyOf(identity(size), 2 * size), size);
        }
        parent[size] = design;
        option[size] = chosen;
        spending[size] = before.spending[design] + choices.spending()[chosen];
        hazard[size] = before.hazard[design] + choices.hazard()[chosen];
        reducedCost[size] = before.reducedCost[design] + choices.reducedCosts()[chosen];
        bound[size++] = least;
    }

    private static int[] identity(int count) {
        int[] indices = new int[count];
        Arrays.setAll(indices, index -> index);
        return indices;
    }

    /** Keeps the first of the listed designs, in that order, with room for as many as the list is long. */
    private void select(int[] designs, int count) {
        parent = pick(parent, designs, count);
        option = pick(option, designs, count);
        spending = pick(spending, designs, count);
        hazard = pick(hazard, designs, count);
        reducedCost = pick(reducedCost, designs, count);
        bound = pick(bound, designs, count);
        size = count;
    }

    private static int[] pick(int[] column, int[] designs, int count) {
        int[] picked = new int[designs.length];
        for (int place = 0; place < count; place++) {
            picked[place] = column[designs[place]];
        }
        return picked;
    }

    private static double[] pick(double[] column, int[] designs, int count) {
        double[] picked = new double[designs.length];
        for (int place = 0; place < count; place++) {
            picked[place] = column[designs[place]];
        }
        return picked;
    }

    /** Keeps only so many of the most promising designs, and returns the worst bound among them. */
    double keepBest(int count) {
        select(Sorting.roughlyRising(bound, size), count);
        return bound[count - 1];
    }

    /**
     * Sums up each design's values, and drops designs that a neighbour matches in all of them.
     *
     * @param tolerance by how much, relatively, the neighbour may be worse through rounding
     */
    void settle(Layer before, SortedOptions choices, int width, double hazardPrice, double tolerance, Runnable check) {
        double[] keys = new double[size];
        for (int design = 0; design < size; design++) {
            // A little of the hazard puts the better of two designs with equal spending first.
            keys[design] = spending[design] + hazardPrice * hazard[design] / 32;
        }
        int[] order = Sorting.roughlyRising(keys, size);
        totals = new double[size * width];
        int kept = 0;
        for (int design : order) {
            check.run();
            double[] values = choices.options()[option[design]].values();
            for (int i = 0, from = parent[design] * width; i < width; i++) {
                totals[kept * width + i] = before.totals[from + i] + values[i];
            }
            if (!isDominated(kept, width, 1 + tolerance)) {
                order[kept++] = design;
            }
        }
        select(Arrays.copyOf(order, kept), kept);
    }

    private boolean isDominated(int design, int width, double slack) {
        int own = design * width;
        for (int other = own - width; other >= Math.max(0, own - NEIGHBOURS * width); other -= width) {
            int i = width - 1;
            while (i >= 0 && totals[other + i] <= totals[own + i] * slack) {
                i--;
            }
            if (i < 0) {
                return true;
            }
        }
        return false;
    }
}
