package org.relopt.atn.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.relopt.atn.internal.network.Network;

/**
 * Lists, node by node, the states that the signal can be in under any design. A node is forgotten once it is done, and
 * a state is dropped once some leaf is out of its reach, so the number of leaves does not matter.
 */
public final class LayerCompiler {
    static final int MOST_STATES = 1 << 16;

    /** In words of bit sets read or written. It caps time and memory alike. */
    private static final long MOST_WORK = 100_000_000;

    private static final int WORK_OF_A_LOOKUP = 16;
    private static final int WORK_OF_A_KEPT_WORD = 8;

    private final Network network;
    private final BitSet required;
    private final BitSet tracked;
    private final int mostStates;
    private final int words;

    /** For each site, the required nodes downstream of it. */
    private final BitSet[] downstream;

    private long work;

    private LayerCompiler(Network network, BitSet required, BitSet watched, int mostStates) {
        this.network = network;
        this.required = required;
        this.tracked = (BitSet) watched.clone();
        this.mostStates = mostStates;
        this.words = 1 + network.nodes().size() / Long.SIZE;
        this.downstream = new BitSet[network.sites()];
    }

    /**
     * A layer for each site, and a last one whose two entries are success and failure. Empty if some layer has more
     * than so many states.
     */
    static Optional<List<Layer>> toLeaves(Network network, int mostStates) {
        return new LayerCompiler(network, network.leaves(), network.leaves(), mostStates)
                .compile(IntStream.range(0, network.sites()).toArray());
    }

    /** A layer for each node in {@link Network#order}, with no state dropped, and a last one. */
    public static Optional<List<Layer>> toEveryNode(Network network, int mostStates) {
        BitSet all = new BitSet();
        all.set(0, network.nodes().size());
        return new LayerCompiler(network, new BitSet(), all, mostStates).compile(network.order());
    }

    /** The state of the root alone, which is the last to be listed. */
    public static int startState(Layer first) {
        return first.length() - 2;
    }

    /** The first layer's vector. */
    public static double[] start(Layer first) {
        double[] mass = new double[first.length()];
        mass[startState(first)] = 1;
        return mass;
    }

    private Optional<List<Layer>> compile(int[] nodes) {
        work = (long) network.sites() * words * WORK_OF_A_KEPT_WORD;
        if (work > MOST_WORK) {
            return Optional.empty();
        }
        traceDownstream();
        BitSet rootAlone = new BitSet();
        rootAlone.set(network.root());
        List<Layer> layers = new ArrayList<>();
        List<BitSet> states = close(List.of(rootAlone), nodes[0]);
        for (int step = 0; step < nodes.length && fits(states.size()); step++) {
            int node = nodes[step];
            List<Optional<BitSet>> leaving =
                    states.stream().map(state -> leave(state, node)).toList();
            List<BitSet> next = step + 1 < nodes.length
                    ? close(leaving.stream().flatMap(Optional::stream).toList(), nodes[step + 1])
                    : List.of(required);
            Map<BitSet, Integer> nextIndex = index(next);
            int[] onward = new int[states.size() + 1];
            Arrays.fill(onward, next.size());
            for (int state = 0; state < states.size(); state++) {
                onward[state] = leaving.get(state).map(nextIndex::get).orElse(next.size());
            }
            layers.add(layer(states, node, onward));
            states = next;
        }
        if (layers.size() < nodes.length) {
            return Optional.empty();
        }
        layers.add(new Layer(0, new int[0][], new int[0][], new int[] {0, 1}));
        return Optional.of(List.copyOf(layers));
    }

    private boolean fits(int states) {
        return states <= mostStates && work <= MOST_WORK;
    }

    private void traceDownstream() {
        for (int site = network.sites() - 1; site >= 0; site--) {
            BitSet found = new BitSet();
            for (int[] footprint : network.footprints()[site]) {
                for (int target : footprint) {
                    if (required.get(target)) {
                        found.set(target);
                    }
                    if (target < network.sites()) {
                        found.or(downstream[target]);
                    }
                }
            }
            downstream[site] = found;
            if (!found.isEmpty()) {
                tracked.set(site);
            }
        }
    }

    private int[][] footprints(int node) {
        return node < network.sites() ? network.footprints()[node] : new int[0][];
    }

    /** The states that sending from a node can lead to, in the order of a {@link Layer}. It stops early at a cap. */
    private List<BitSet> close(List<BitSet> entering, int node) {
        Set<BitSet> seen = new HashSet<>();
        List<BitSet> states =
                new ArrayList<>(entering.stream().filter(seen::add).toList());
        for (int index = 0; index < states.size() && fits(states.size()); index++) {
            BitSet state = states.get(index);
            if (state.get(node)) {
                for (int[] footprint : footprints(node)) {
                    BitSet joined = join(state, footprint);
                    if (fits(states.size()) && seen.add(joined)) {
                        states.add(joined);
                        work += (long) words * WORK_OF_A_KEPT_WORD;
                    }
                }
            }
        }
        states.sort(Comparator.comparing((BitSet state) -> !state.get(node))
                .thenComparingInt(state -> -state.cardinality()));
        return states;
    }

    private BitSet join(BitSet state, int[] footprint) {
        work += WORK_OF_A_LOOKUP + words + footprint.length;
        BitSet joined = (BitSet) state.clone();
        for (int target : footprint) {
            if (tracked.get(target)) {
                joined.set(target);
            }
        }
        return joined;
    }

    /** A state once a node is done, or nothing if some required node can no longer be reached. */
    private Optional<BitSet> leave(BitSet state, int node) {
        BitSet within = (BitSet) state.clone();
        int site = state.nextSetBit(node + 1);
        for (; site >= 0 && site < network.sites(); site = state.nextSetBit(site + 1)) {
            within.or(downstream[site]);
            work += words;
        }
        work += WORK_OF_A_LOOKUP + words;
        BitSet left = (BitSet) state.clone();
        left.set(node, required.get(node) && state.get(node));
        return contains(within, required) ? Optional.of(left) : Optional.empty();
    }

    private Layer layer(List<BitSet> states, int node, int[] onward) {
        Map<BitSet, Integer> index = index(states);
        int active = (int) states.stream().filter(state -> state.get(node)).count();
        int[][] joined = Arrays.stream(footprints(node))
                .map(footprint -> states.stream()
                        .limit(active)
                        .mapToInt(state -> index.getOrDefault(join(state, footprint), -1))
                        .toArray())
                .toArray(int[][]::new);
        int[][] gainers = Arrays.stream(joined)
                .map(after -> IntStream.range(0, active)
                        .filter(state -> after[state] != state)
                        .toArray())
                .toArray(int[][]::new);
        return new Layer(active, joined, gainers, onward);
    }

    private static boolean contains(BitSet whole, BitSet part) {
        BitSet missing = (BitSet) part.clone();
        missing.andNot(whole);
        return missing.isEmpty();
    }

    private static Map<BitSet, Integer> index(List<BitSet> states) {
        Map<BitSet, Integer> index = new HashMap<>();
        states.forEach(state -> index.put(state, index.size()));
        return index;
    }
}
