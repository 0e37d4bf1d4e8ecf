package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;

/**
 * Lists minimal paths or minimal cuts from the diagram, the lightest first. For each member of a partial set it follows
 * the node that the set would be at without that member; if that is ever the set's own node, the member is needless.
 */
public final class MinimalSets {
    private static final int UNREACHABLE = Integer.MAX_VALUE;

    private final DecisionDiagram diagram;
    private final boolean ofPaths;
    private final int outcome;
    private final int[] weights;

    /** By level and node, the least weight that leads on to the outcome. */
    private final int[][] lightest;

    private final PriorityQueue<Partial> open = new PriorityQueue<>();

    /** The sets in rising order of groups, and whether the listing ran to its end or to the number wanted. */
    public record Listing(List<List<Integer>> sets, boolean finished) {}

    private record Member(int group, @Nullable Member previous) {}

    private record Partial(
            int level, int node, int[] without, @Nullable Member last, long weight, long estimate)
            implements Comparable<Partial> {
        @Override
        public int compareTo(Partial other) {
            return estimate != other.estimate
                    ? Long.compare(estimate, other.estimate)
                    : Integer.compare(other.level, level);
        }
    }

    private MinimalSets(DecisionDiagram diagram, boolean ofPaths, int[] weights) {
        this.diagram = diagram;
        this.ofPaths = ofPaths;
        this.outcome = ofPaths ? DecisionDiagram.WORKS : DecisionDiagram.FAILS;
        this.weights = weights;
        this.lightest = new int[diagram.depth() + 1][];
        for (int index = diagram.depth(); index >= 0; index--) {
            lightest[index] = new int[diagram.width(index)];
            lightest[index][1 - outcome] = UNREACHABLE;
            for (int node = 2; node < lightest[index].length; node++) {
                Level level = diagram.level(index);
                long with = (long) weights[level.group()] + lightest[index + 1][level.children(ofPaths)[node]];
                int without = lightest[index + 1][level.children(!ofPaths)[node]];
                lightest[index][node] = (int) Math.min(Math.min(with, without), UNREACHABLE - 1);
            }
        }
    }

    public static Listing paths(DecisionDiagram diagram, int groups, int wanted, long mostSteps) {
        return new MinimalSets(diagram, true, new int[groups]).list(wanted, mostSteps);
    }

    /** A cut weighs the sum of its groups' weights. */
    public static Listing cuts(DecisionDiagram diagram, int[] weights, int wanted, long mostSteps) {
        return new MinimalSets(diagram, false, weights).list(wanted, mostSteps);
    }

    private Listing list(int wanted, long mostSteps) {
        List<List<Integer>> sets = new ArrayList<>();
        offer(0, diagram.root(), new int[0], null, 0);
        for (long steps = 0; !open.isEmpty() && sets.size() < wanted && steps < mostSteps; ) {
            Partial partial = open.remove();
            steps += 1 + partial.without.length;
            if (partial.node == outcome) {
                sets.add(members(partial.last));
            } else {
                extend(partial);
            }
        }
        return new Listing(sets, open.isEmpty() || sets.size() == wanted);
    }

    private void extend(Partial partial) {
        Level level = diagram.level(partial.level);
        int[] ifOut = level.children(!ofPaths);
        int[] ifIn = level.children(ofPaths);
        int known = partial.without.length;
        int[] without = new int[known];
        for (int index = 0; index < known; index++) {
            without[index] = ifOut[partial.without[index]];
        }
        offer(partial.level + 1, ifOut[partial.node], without, partial.last, partial.weight);
        if (level.decides(partial.node)) {
            without = new int[known + 1];
            for (int index = 0; index < known; index++) {
                without[index] = ifIn[partial.without[index]];
            }
            without[known] = ifOut[partial.node];
            Member member = new Member(level.group(), partial.last);
            offer(partial.level + 1, ifIn[partial.node], without, member, partial.weight + weights[level.group()]);
        }
    }

    private void offer(int level, int node, int[] without, @Nullable Member last, long weight) {
        Arrays.sort(without);
        int kept = 0;
        for (int other : without) {
            if (other == node) {
                return;
            }
            if (other != 1 - outcome && (kept == 0 || without[kept - 1] != other)) {
                without[kept++] = other;
            }
        }
        if (node != 1 - outcome) {
            open.add(new Partial(
                    level, node, Arrays.copyOf(without, kept), last, weight, weight + lightest[level][node]));
        }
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
