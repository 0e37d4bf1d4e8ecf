package org.relopt.complexnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Orders of the subsystems that tend to keep the diagram of path sets narrow. No one rule suits every structure. */
final class PathOrders {
    private static final long MOST_GREEDY_STEPS = 200_000_000;

    private PathOrders() {}

    static List<int[]> candidates(int[][] paths, int subsystems) {
        double[] listed = new double[subsystems];
        double[] firstMention = new double[subsystems];
        double[] meanPlace = new double[subsystems];
        int[] mentions = new int[subsystems];
        long total = 0;
        for (int[] path : paths) {
            for (int place = 0; place < path.length; place++) {
                int subsystem = path[place];
                if (mentions[subsystem]++ == 0) {
                    firstMention[subsystem] = (double) total;
                    listed[subsystem] = subsystem;
                }
                meanPlace[subsystem] += ((place + 0.5) / path.length - meanPlace[subsystem]) / mentions[subsystem];
                total++;
            }
        }
        List<int[]> orders = new ArrayList<>(List.of(sortedBy(firstMention), sortedBy(meanPlace), sortedBy(listed)));
        if (total * subsystems <= MOST_GREEDY_STEPS) {
            orders.add(0, finishingPaths(paths, subsystems));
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

    /** Takes next the subsystem that does most to finish short paths and paths already begun. */
    private static int[] finishingPaths(int[][] paths, int subsystems) {
        int[] order = new int[subsystems];
        boolean[] placed = new boolean[subsystems];
        double[] pull = new double[subsystems];
        for (int step = 0; step < subsystems; step++) {
            Arrays.fill(pull, 0);
            for (int[] path : paths) {
                int left = 0;
                for (int subsystem : path) {
                    left += placed[subsystem] ? 0 : 1;
                }
                double weight = (left < path.length ? 64.0 : 1.0) / (1.0 + (double) left * left * left);
                for (int subsystem : path) {
                    pull[subsystem] += weight;
                }
            }
            int best = -1;
            for (int subsystem = 0; subsystem < subsystems; subsystem++) {
                if (!placed[subsystem] && (best < 0 || pull[subsystem] > pull[best])) {
                    best = subsystem;
                }
            }
            order[step] = best;
            placed[best] = true;
        }
        return order;
    }
}
