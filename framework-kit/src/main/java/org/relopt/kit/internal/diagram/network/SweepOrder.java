package org.relopt.kit.internal.diagram.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relopt.kit.internal.diagram.network.Graph.Edge;

/**
 * Chooses the order in which frontier search takes the links. It grows the graph node by node under several rules,
 * from several starts, and keeps the sweep with the narrowest frontier. Parts that no link joins to the source are left
 * out.
 */
final class SweepOrder {
    private static final int MOST_STARTS = 24;

    /** Starts are cut so that their number times the number of links stays below this. */
    private static final int EFFORT = 40_000;

    /** Only so many waiting nodes are compared, which keeps a hub with thousands of links cheap. */
    private static final int MOST_COMPARED = 128;

    private enum Rule {
        BREADTH_FIRST,
        LEAST_GROWTH_OLDEST,
        LEAST_GROWTH_NEWEST
    }

    private final Graph graph;
    private final int[][] neighbours;

    private SweepOrder(Graph graph) {
        this.graph = graph;
        neighbours = new int[graph.edgesAt.length][];
        Comparator<Integer> fewestLinksFirst = Comparator.comparingInt(node -> graph.edgesAt[node].length);
        int[] listedFor = new int[neighbours.length];
        Arrays.fill(listedFor, -1);
        for (int node = 0; node < neighbours.length; node++) {
            List<Integer> found = new ArrayList<>();
            for (Edge edge : graph.edgesAt[node]) {
                if (listedFor[edge.across(node)] != node) {
                    listedFor[edge.across(node)] = node;
                    found.add(edge.across(node));
                }
            }
            found.sort(fewestLinksFirst);
            neighbours[node] = new int[found.size()];
            for (int index = 0; index < found.size(); index++) {
                neighbours[node][index] = found.get(index);
            }
        }
    }

    static Sweep best(Graph graph) {
        return new SweepOrder(graph).search();
    }

    private Sweep search() {
        int[] fromSource = grow(Graph.SOURCE, Rule.BREADTH_FIRST);
        int farthest = fromSource[fromSource.length - 1];
        int[] fromAfar = grow(farthest, Rule.BREADTH_FIRST);
        List<Integer> starts = new ArrayList<>(List.of(Graph.SOURCE, farthest, fromAfar[fromAfar.length - 1]));
        int spread = Math.min(fromSource.length / 4, Math.min(MOST_STARTS, EFFORT / graph.edges.length));
        for (int index = 1; index <= spread; index++) {
            starts.add(fromSource[(fromSource.length - 1) * index / (spread + 1)]);
        }
        Sweep best = sweep(fromSource, true);
        for (int start : starts) {
            for (Rule rule : Rule.values()) {
                int[] nodes = grow(start, rule);
                for (boolean backwards : new boolean[] {true, false}) {
                    Sweep sweep = sweep(nodes, backwards);
                    best = sweep.effort < best.effort ? sweep : best;
                }
            }
        }
        return best;
    }

    private int[] grow(int start, Rule rule) {
        int[] queue = new int[neighbours.length];
        boolean[] queued = new boolean[queue.length];
        boolean[] placed = new boolean[queue.length];
        int[] unplacedAround = new int[queue.length];
        int[] growth = new int[queue.length];
        for (int node = 0; node < queue.length; node++) {
            unplacedAround[node] = neighbours[node].length;
            growth[node] = 1;
        }
        queue[0] = start;
        queued[start] = true;
        int end = 1;
        for (int head = 0; head < end; head++) {
            int pick = rule == Rule.BREADTH_FIRST ? head : leastGrowth(queue, head, end, growth, rule);
            int node = queue[pick];
            System.arraycopy(queue, head, queue, head + 1, pick - head);
            queue[head] = node;
            placed[node] = true;
            creditLastNeighbour(node, unplacedAround, placed, growth);
            for (int next : neighbours[node]) {
                unplacedAround[next]--;
                if (placed[next]) {
                    creditLastNeighbour(next, unplacedAround, placed, growth);
                } else if (unplacedAround[next] == 0) {
                    growth[next]--;
                }
                if (!queued[next]) {
                    queued[next] = true;
                    queue[end++] = next;
                }
            }
        }
        return Arrays.copyOf(queue, end);
    }

    private static int leastGrowth(int[] queue, int head, int end, int[] growth, Rule rule) {
        int pick = head;
        for (int index = head + 1; index < Math.min(end, head + MOST_COMPARED); index++) {
            int difference = growth[queue[index]] - growth[queue[pick]];
            if (difference < 0 || (difference == 0 && rule == Rule.LEAST_GROWTH_NEWEST)) {
                pick = index;
            }
        }
        return pick;
    }

    /** Placing the last neighbour of a node takes that node off the frontier. */
    private void creditLastNeighbour(int node, int[] unplacedAround, boolean[] placed, int[] growth) {
        for (int index = 0; unplacedAround[node] == 1 && index < neighbours[node].length; index++) {
            growth[neighbours[node][index]] -= placed[neighbours[node][index]] ? 0 : 1;
        }
    }

    /** With each node in turn come its links to earlier nodes, or else its links to later ones. */
    private Sweep sweep(int[] nodes, boolean backwards) {
        int[] places = new int[neighbours.length];
        for (int place = 0; place < nodes.length; place++) {
            places[nodes[place]] = place;
        }
        int[] firstAt = new int[nodes.length + 1];
        for (int node : nodes) {
            for (Edge edge : graph.edgesAt[node]) {
                firstAt[places[node] + 1] += (places[edge.across(node)] < places[node]) == backwards ? 1 : 0;
            }
        }
        for (int place = 0; place < nodes.length; place++) {
            firstAt[place + 1] += firstAt[place];
        }
        Edge[] edges = new Edge[firstAt[nodes.length]];
        for (int node : nodes) {
            for (Edge edge : graph.edgesAt[node]) {
                int place = places[edge.across(node)];
                if ((places[node] < place) == backwards) {
                    edges[firstAt[place]++] = edge;
                }
            }
        }
        return new Sweep(graph, edges);
    }
}
