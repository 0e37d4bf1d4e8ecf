package org.relopt.atn.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.relopt.api.InputException;
import org.relopt.atn.AtnInstance;
import org.relopt.atn.AtnInstance.State;
import org.relopt.atn.AtnInstance.Transmitter;
import org.relopt.kit.internal.proof.Tolerances;

/** Checks the rules that span an instance's rows, and turns the rows into a {@link Network}. */
public final class NetworkReader {
    /** The rows of one element at one node: one transmitter, or states. */
    private record Rows(String path, List<Transmitter> transmitter, List<State> states) {}

    private final AtnInstance instance;
    private final Topology topology = new Topology();
    private final Map<String, Map<String, Rows>> rowsByElement = new LinkedHashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Map<List<Integer>, Integer>> footprintsBySite = new ArrayList<>();
    private int emitterCount;

    private NetworkReader(AtnInstance instance) {
        this.instance = instance;
    }

    public static Network read(AtnInstance instance) {
        NetworkReader reader = new NetworkReader(instance);
        reader.collectStates();
        reader.collectTransmitters();
        reader.checkTerminals();
        return reader.build();
    }

    private void collectStates() {
        for (int index = 0; index < instance.states().size(); index++) {
            State state = instance.states().get(index);
            String path = "states[" + index + "]";
            rowsAt(state.element(), state.node(), path).states.add(state);
            for (String target : state.reaches()) {
                topology.addLink(state.node(), target, state.probability(), path + ".reaches");
            }
        }
    }

    private void collectTransmitters() {
        for (int index = 0; index < instance.transmitters().size(); index++) {
            Transmitter row = instance.transmitters().get(index);
            String path = "transmitters[" + index + "]";
            Rows rows = rowsAt(row.element(), row.node(), path);
            if (!rows.path.equals(path)) {
                throw new InputException(
                        path,
                        "element '" + row.element() + "' at node '" + row.node() + "' is already described by "
                                + rows.path + "; describe it once, or give a second element its own name");
            }
            rows.transmitter.add(row);
            row.links().forEach((target, chance) -> topology.addLink(row.node(), target, chance, path + ".links"));
        }
    }

    private Rows rowsAt(String element, String node, String path) {
        topology.addSite(node);
        return rowsByElement
                .computeIfAbsent(element, name -> new LinkedHashMap<>())
                .computeIfAbsent(node, name -> new Rows(path, new ArrayList<>(), new ArrayList<>()));
    }

    private void checkTerminals() {
        if (!topology.names().contains(instance.root())) {
            throw InputException.unknown("root", "node", instance.root(), topology.names());
        }
        if (!topology.isSite(instance.root())) {
            throw new InputException(
                    "root", "no element may stand at the root '" + instance.root() + "'; give one a row there");
        }
        for (int index = 0; index < instance.leaves().size(); index++) {
            String leaf = instance.leaves().get(index);
            if (!topology.names().contains(leaf)) {
                throw InputException.unknown("leaves[" + index + "]", "node", leaf, topology.names());
            }
        }
    }

    private Network build() {
        List<String> order = topology.order();
        List<String> nodes = order.stream()
                .sorted(Comparator.comparing(name -> !topology.isSite(name)))
                .toList();
        for (String node : nodes) {
            numbers.put(node, numbers.size());
            if (topology.isSite(node)) {
                footprintsBySite.add(new LinkedHashMap<>());
            }
        }
        BitSet leaves = new BitSet();
        instance.leaves().forEach(leaf -> leaves.set(number(leaf)));
        Emitter[][] emitters =
                rowsByElement.values().stream().map(this::emitters).toArray(Emitter[][]::new);
        return new Network(
                nodes,
                List.copyOf(rowsByElement.keySet()),
                number(instance.root()),
                leaves,
                order.stream().mapToInt(this::number).toArray(),
                Math.min(instance.maxPerNode().orElse(Integer.MAX_VALUE), emitters.length),
                Arrays.stream(emitters)
                        .map(own -> Arrays.stream(own).mapToInt(Emitter::node).toArray())
                        .toArray(int[][]::new),
                emitters,
                footprintsBySite.stream()
                        .map(known -> known.keySet().stream()
                                .map(NetworkReader::toArray)
                                .toArray(int[][]::new))
                        .toArray(int[][][]::new));
    }

    private int number(String node) {
        return numbers.getOrDefault(node, -1);
    }

    private Emitter[] emitters(Map<String, Rows> rowsByNode) {
        return rowsByNode.values().stream()
                .map(rows -> rows.transmitter.isEmpty() ? fromStates(rows) : fromLinks(rows.transmitter.get(0)))
                .sorted(Comparator.comparingInt(Emitter::node))
                .toArray(Emitter[]::new);
    }

    private Emitter fromLinks(Transmitter row) {
        int site = number(row.node());
        Map<Integer, Double> links = new TreeMap<>();
        row.links().forEach((target, chance) -> {
            if (chance > 0) {
                links.put(number(target), chance);
            }
        });
        int[] targets = toArray(List.copyOf(links.keySet()));
        return new Emitter(
                emitterCount++,
                site,
                1 - row.availability(),
                row.availability(),
                true,
                Arrays.stream(targets)
                        .map(target -> footprint(site, List.of(target)))
                        .toArray(),
                links.values().stream().mapToDouble(Double::doubleValue).toArray(),
                targets);
    }

    private Emitter fromStates(Rows rows) {
        State first = rows.states.get(0);
        int site = number(first.node());
        Map<Integer, Double> chances = new TreeMap<>();
        IntStream.Builder targets = IntStream.builder();
        double down = 0;
        double up = 0;
        for (State state : rows.states) {
            if (state.reaches().isEmpty()) {
                down += state.probability();
            } else if (state.probability() > 0) {
                List<Integer> reached =
                        state.reaches().stream().map(this::number).sorted().toList();
                reached.forEach(targets::add);
                chances.merge(footprint(site, reached), state.probability(), Double::sum);
                up += state.probability();
            }
        }
        double total = down + up;
        if (Math.abs(total - 1) > Tolerances.PROBABILITY_SUM) {
            throw new InputException(
                    rows.path + ".probability",
                    "the states of element '" + first.element() + "' at node '" + first.node() + "' sum to "
                            + new BigDecimal(total, new MathContext(10))
                                    .stripTrailingZeros()
                                    .toPlainString()
                            + "; make them sum to 1, with a row that reaches nothing for its failure");
        }
        double whileUp = up;
        return new Emitter(
                emitterCount++,
                site,
                down / total,
                up / total,
                chances.isEmpty(),
                toArray(List.copyOf(chances.keySet())),
                chances.values().stream()
                        .mapToDouble(chance -> chance / whileUp)
                        .toArray(),
                targets.build().distinct().sorted().toArray());
    }

    private int footprint(int site, List<Integer> targets) {
        Map<List<Integer>, Integer> known = footprintsBySite.get(site);
        return known.computeIfAbsent(targets, absent -> known.size());
    }

    private static int[] toArray(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
