package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Lists minimal paths or minimal cuts from a diagram by A* search, the lightest first. With each partial set it follows
 * the nodes that its proper subsets are at; if one is ever the set's own node, the set is not minimal.
 */
public final class MinimalSets {
    /** The weight of what cannot happen. Two of them add up without overflow. */
    static final long UNREACHABLE = Long.MAX_VALUE / 4;

    private final Bdd bdd;
    private final boolean ofPaths;
    private final boolean monotone;
    private final int outcome;
    private final long[] weights;
    private final int[] levels;

    /** By node, the least weight that leads on to the outcome. */
    private final long[] lightest;

    /** By node, whether it leads to the outcome with no further member. */
    private final boolean[] complete;

    private final PriorityQueue<Partial> open = new PriorityQueue<>();
    private long steps;

    /**
     * Some minimal sets.
     *
     * @param sets each in rising order of groups
     * @param finished whether the listing ran to its end or to the number wanted, and not into its limit of steps
     */
    public record Listing(List<List<Integer>> sets, boolean finished) {}

    private record Member(int group, @Nullable Member previous) {}

    private record Partial(
            int level, int node, int[] subsets, @Nullable Member last, long weight, long estimate)
            implements Comparable<Partial> {
        @Override
        public int compareTo(Partial other) {
            return estimate != other.estimate
                    ? Long.compare(estimate, other.estimate)
                    : Integer.compare(other.level, level);
        }
    }

    /** A set weighs the sum of its groups' weights. */
    MinimalSets(Bdd bdd, boolean ofPaths, boolean monotone, long[] weights) {
        this.bdd = bdd;
        this.ofPaths = ofPaths;
        this.monotone = monotone;
        this.outcome = ofPaths ? DecisionDiagram.WORKS : DecisionDiagram.FAILS;
        this.weights = weights;
        levels = bdd.levels();
        lightest = new long[bdd.size()];
        complete = new boolean[bdd.size()];
        lightest[1 - outcome] = UNREACHABLE;
        complete[outcome] = true;
        for (int node = 2; node < lightest.length; node++) {
            long with = weights[bdd.group(node)] + lightest[bdd.child(node, ofPaths)];
            lightest[node] = Math.min(with, lightest[bdd.child(node, !ofPaths)]);
            complete[node] = complete[bdd.child(node, !ofPaths)];
        }
    }

    Listing list(int wanted, long mostSteps) {
        List<List<Integer>> sets = new ArrayList<>();
        offer(bdd.root, new int[0], 0, null, 0);
        while (!open.isEmpty() && sets.size() < wanted && steps < mostSteps) {
            Partial partial = open.remove();
            steps += 1 + partial.subsets.length;
            if (complete[partial.node]) {
                sets.add(members(partial.last));
            } else {
                extend(partial);
            }
        }
        return new Listing(sets, open.isEmpty() || sets.size() == wanted);
    }

    private void extend(Partial partial) {
        int ifOut = bdd.child(partial.node, !ofPaths);
        offer(ifOut, partial.subsets.clone(), partial.subsets.length, partial.last, partial.weight);
        // Under monotony it is enough to follow the subsets that lack just one member.
        int[] subsets = new int[2 * partial.subsets.length + 1];
        int count = 0;
        for (int node : partial.subsets) {
            boolean decides = levels[node] == partial.level;
            subsets[count++] = decides ? bdd.child(node, ofPaths) : node;
            if (decides && !monotone) {
                subsets[count++] = bdd.child(node, !ofPaths);
            }
        }
        subsets[count++] = ifOut;
        int group = bdd.group(partial.node);
        Member member = new Member(group, partial.last);
        offer(bdd.child(partial.node, ofPaths), subsets, count, member, partial.weight + weights[group]);
    }

    private void offer(int node, int[] subsets, int count, @Nullable Member last, long weight) {
        if (weight + lightest[node] >= UNREACHABLE) {
            return;
        }
        for (int index = 0; index < count; index++) {
            while (levels[subsets[index]] < levels[node]) {
                subsets[index] = bdd.child(subsets[index], !ofPaths);
            }
            if (subsets[index] == node || complete[subsets[index]]) {
                return;
            }
        }
        Arrays.sort(subsets, 0, count);
        int kept = 0;
        for (int index = 0; index < count; index++) {
            if (subsets[index] != 1 - outcome && (kept == 0 || subsets[kept - 1] != subsets[index])) {
                subsets[kept++] = subsets[index];
            }
        }
        open.add(new Partial(levels[node], node, Arrays.copyOf(subsets, kept), last, weight, weight + lightest[node]));
    }

    private static List<Integer> members(@Nullable Member last) {
        List<Integer> members = new ArrayList<>();
        for (Member member = last; member != null; member = member.previous) {
            members.add(member.group);
        }
        members.sort(null);
        return List.copyOf(members);
    }
}
