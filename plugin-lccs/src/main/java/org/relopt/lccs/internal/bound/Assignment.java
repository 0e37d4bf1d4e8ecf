package org.relopt.lccs.internal.bound;

import java.util.Arrays;

/** The dual of the assignment problem, by the Hungarian method (Kuhn 1955) with shortest augmenting paths. */
final class Assignment {
    private final double[][] costs;
    private final int[] kindOfItem;
    private final double[] nodePrices;
    private final double[] itemPrices;
    private final int[] nodeOfItem;

    private Assignment(double[][] costs, int[] kindOfItem) {
        this.costs = costs;
        this.kindOfItem = kindOfItem;
        this.nodePrices = new double[kindOfItem.length];
        this.itemPrices = new double[kindOfItem.length];
        this.nodeOfItem = new int[kindOfItem.length];
        Arrays.fill(nodeOfItem, -1);
    }

    /**
     * Lowers {@code costs[node][kind]} to reduced costs, none of them negative.
     *
     * @param checkpoint throws to give up
     * @return what that takes off the total of every assignment, which is the least total
     */
    static double reduce(double[][] costs, int[] kindOfItem, Runnable checkpoint) {
        Assignment assignment = new Assignment(costs, kindOfItem);
        for (int node = 0; node < costs.length; node++) {
            checkpoint.run();
            assignment.augment(node);
        }
        // Any prices give a valid bound this way, so rounding in the search for the best does no harm.
        double[] kindPrices = new double[costs[0].length];
        for (int item = 0; item < kindOfItem.length; item++) {
            kindPrices[kindOfItem[item]] = assignment.itemPrices[item];
        }
        double total =
                Arrays.stream(kindOfItem).mapToDouble(kind -> kindPrices[kind]).sum();
        for (double[] row : costs) {
            Arrays.setAll(row, kind -> row[kind] - kindPrices[kind]);
            double least = Arrays.stream(row).min().orElseThrow();
            Arrays.setAll(row, kind -> row[kind] - least);
            total += least;
        }
        return total;
    }

    private void augment(int newNode) {
        int items = kindOfItem.length;
        double[] distance = new double[items];
        int[] previous = new int[items];
        boolean[] settled = new boolean[items];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int last = -1;
        double reached = 0;
        for (int node = newNode; node >= 0; node = nodeOfItem[last]) {
            double[] row = costs[node];
            double offset = reached - nodePrices[node];
            int closest = -1;
            for (int item = 0; item < items; item++) {
                if (!settled[item]) {
                    double through = offset + row[kindOfItem[item]] - itemPrices[item];
                    if (through < distance[item]) {
                        distance[item] = through;
                        previous[item] = last;
                    }
                    if (closest < 0 || distance[item] < distance[closest]) {
                        closest = item;
                    }
                }
            }
            last = closest;
            reached = distance[last];
            settled[last] = true;
        }
        nodePrices[newNode] += reached;
        for (int item = 0; item < items; item++) {
            if (settled[item] && item != last) {
                nodePrices[nodeOfItem[item]] += reached - distance[item];
                itemPrices[item] -= reached - distance[item];
            }
        }
        for (int item = last; item >= 0; item = previous[item]) {
            nodeOfItem[item] = previous[item] < 0 ? newNode : nodeOfItem[previous[item]];
        }
    }
}
