package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Orders of the groups that tend to keep the diagram of path sets narrow. No one rule suits every structure. */
final class PathOrders {
    private static final long MOST_GREEDY_STEPS = 200_000_000;

    private PathOrders() {}

    static List<int[]> candidates(int[][] paths, int groups) {
        double[] listed = new double[groups];
        double[] firstMention = new double[groups];
        double[] meanPlace = new double[groups];
        int[] mentions = new int[groups];
        long total = 0;
        for (int[] path : paths) {
            for (int place = 0; place < path.length; place++) {
                int group = path[place];
                if (mentions[group]++ == 0) {
                    firstMention[group] = (double) total;
                    listed[group] = group;
                }
                meanPlace[group] += ((place + 0.5) / path.length - meanPlace[group]) / mentions[group];
                total++;
            }
        }
        List<int[]> orders = new ArrayList<>(List.of(sortedBy(firstMention), sortedBy(meanPlace), sortedBy(listed)));
        if (total * groups <= MOST_GREEDY_STEPS) {
            orders.add(0, finishingPaths(paths, groups));
        }
        return orders;
    }

    private static int[] sortedBy(double[] keys) {
        Integer[] boxed = new Integer[keys.length];
        for (int index = 0; index < keys.length; index++) {
            boxed[index] = index;
        }
        Arrays.sort(boxed, (one, other) -> Double.compare(keys[one], keys[other]));
        int[] order = new int[keys.length];
        for (int index = 0; index < keys.length; index++) {
            order[index] = boxed[index];
        }
        return order;
    }

    /** Takes next the group that does most to finish short paths and paths already begun. */
    private static int[] finishingPaths(int[][] paths, int groups) {
        int[] order = new int[groups];
        boolean[] placed = new boolean[groups];
        double[] pull = new double[groups];
        for (int step = 0; step < groups; step++) {
            Arrays.fill(pull, 0);
            for (int[] path : paths) {
                int left = 0;
                for (int group : path) {
                    left += placed[group] ? 0 : 1;
                }
                double weight = (left < path.length ? 64.0 : 1.0) / (1.0 + (double) left * left * left);
                for (int group : path) {
                    pull[group] += weight;
                }
            }
            int best = -1;
            for (int group = 0; group < groups; group++) {
                if (!placed[group] && (best < 0 || pull[group] > pull[best])) {
                    best = group;
                }
            }
            order[step] = best;
            placed[best] = true;
        }
        return order;
    }
}
