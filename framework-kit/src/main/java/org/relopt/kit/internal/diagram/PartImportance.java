package org.relopt.kit.internal.diagram;

import java.util.Arrays;

/** How one module's odds depend on those of its parts. Arrays of pairs hold a failure and then a success. */
final class PartImportance {
    final Bdd bdd;
    final double[] odds;
    final double[] values;
    final double[] birnbaum;

    /** The module's odds given that a part has failed, and given that it works. */
    final double[][] given;

    private final double[] arrivals;
    private final int[] levels;

    /** What passes each level on edges that skip it. */
    private final RangeSums skipped;

    PartImportance(Bdd bdd, int parts) {
        this.bdd = bdd;
        odds = new double[2 * parts];
        values = new double[2 * bdd.size()];
        values[0] = 1;
        values[3] = 1;
        birnbaum = new double[parts];
        given = new double[2][2 * parts];
        arrivals = new double[bdd.size()];
        levels = bdd.levels();
        skipped = new RangeSums(bdd.order.length);
    }

    void compute(boolean conditionals) {
        for (int node = 2; node < arrivals.length; node++) {
            int at = 2 * bdd.group(node);
            int failed = 2 * bdd.child(node, false);
            int working = 2 * bdd.child(node, true);
            values[2 * node] = odds[at] * values[failed] + odds[at + 1] * values[working];
            values[2 * node + 1] = odds[at] * values[failed + 1] + odds[at + 1] * values[working + 1];
        }
        Arrays.fill(arrivals, 0);
        Arrays.fill(birnbaum, 0);
        arrivals[bdd.root] = 1;
        for (int node = arrivals.length - 1; node >= 2; node--) {
            int part = bdd.group(node);
            int failed = bdd.child(node, false);
            int working = bdd.child(node, true);
            arrivals[failed] += odds[2 * part] * arrivals[node];
            arrivals[working] += odds[2 * part + 1] * arrivals[node];
            // The difference of the smaller pair loses fewer digits.
            boolean rare = values[2 * failed] + values[2 * working] < 1;
            birnbaum[part] += arrivals[node]
                    * (rare
                            ? values[2 * failed] - values[2 * working]
                            : values[2 * working + 1] - values[2 * failed + 1]);
        }
        for (int outcome = 0; outcome < 2 && conditionals; outcome++) {
            condition(outcome);
        }
    }

    private void condition(int outcome) {
        skipped.clear();
        for (int part = 0; part < birnbaum.length; part++) {
            given[0][2 * part + outcome] = values[2 * bdd.root + outcome];
            given[1][2 * part + outcome] = values[2 * bdd.root + outcome];
        }
        for (int level = 0; level < bdd.order.length; level++) {
            int part = bdd.order[level];
            for (int state = 0; state < 2; state++) {
                double total = skipped.at(level);
                for (int node = bdd.starts[level]; node < bdd.end(level); node++) {
                    int child = bdd.child(node, state == 1);
                    double flow = arrivals[node] * values[2 * child + outcome];
                    total += flow;
                    skipped.add(level + 1, levels[child], flow * odds[2 * part + state]);
                }
                given[state][2 * part + outcome] = total;
            }
        }
    }

    /** A segment tree. Adding at a range's start and subtracting at its end would lose the small sums. */
    private static final class RangeSums {
        private final double[] tree;

        RangeSums(int length) {
            tree = new double[2 * length];
        }

        void clear() {
            Arrays.fill(tree, 0);
        }

        void add(int from, int to, double amount) {
            for (int low = from + tree.length / 2, high = to + tree.length / 2; low < high; low /= 2, high /= 2) {
                if (low % 2 == 1) {
                    tree[low++] += amount;
                }
                if (high % 2 == 1) {
                    tree[--high] += amount;
                }
            }
        }

        double at(int index) {
            double total = 0;
            for (int node = index + tree.length / 2; node > 0; node /= 2) {
                total += tree[node];
            }
            return total;
        }
    }
}
