package org.relopt.atn.literal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.atn.AtnInstance;
import org.relopt.atn.Placement;

/**
 * The universal generating functions of the paper's section 4.5, with its simplification. A function maps a set of
 * nodes, as the bits of a {@code long}, to its probability, so it takes up to 64 nodes.
 */
public final class LiteralAtn {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<Placement, Map<Long, Double>> functions = new HashMap<>();
    private final List<Integer> senders = new ArrayList<>();
    private final long root;
    private final long leaves;

    public LiteralAtn(AtnInstance instance) {
        root = bit(instance.root());
        leaves = bits(instance.leaves());
        for (AtnInstance.State state : instance.states()) {
            functions
                    .computeIfAbsent(new Placement(state.element(), state.node()), absent -> new HashMap<>())
                    .merge(bits(state.reaches()), state.probability(), Double::sum);
        }
        for (AtnInstance.Transmitter transmitter : instance.transmitters()) {
            Map<Long, Double> function = new HashMap<>(Map.of(0L, transmitter.availability()));
            for (Map.Entry<String, Double> link : transmitter.links().entrySet()) {
                function = compose(function, Map.of(bit(link.getKey()), link.getValue(), 0L, 1 - link.getValue()));
            }
            function.merge(0L, 1 - transmitter.availability(), Double::sum);
            functions.put(new Placement(transmitter.element(), transmitter.node()), function);
        }
        long[] targets = new long[Long.SIZE];
        functions.forEach((placement, function) -> {
            function.values().removeIf(probability -> probability == 0);
            function.keySet().forEach(set -> targets[number(placement.node())] |= set);
        });
        for (int node = 0; node < numbers.size(); node++) {
            addAfterItsSenders(node, targets);
        }
    }

    private void addAfterItsSenders(int node, long[] targets) {
        if (targets[node] != 0 && !senders.contains(node)) {
            for (int sender = 0; sender < targets.length; sender++) {
                if ((targets[sender] >> node & 1) != 0) {
                    addAfterItsSenders(sender, targets);
                }
            }
            senders.add(node);
        }
    }

    private int number(String node) {
        int number = numbers.computeIfAbsent(node, absent -> numbers.size());
        if (number >= Long.SIZE) {
            throw new IllegalArgumentException("The literal method takes up to 64 nodes");
        }
        return number;
    }

    private long bit(String node) {
        return 1L << number(node);
    }

    private long bits(List<String> nodes) {
        return nodes.stream().mapToLong(this::bit).reduce(0, (one, other) -> one | other);
    }

    /** The probability that every leaf is reached. */
    public double reliability(List<Placement> design) {
        Map<Integer, Map<Long, Double>> byNode = new HashMap<>();
        for (Placement placement : design) {
            byNode.merge(number(placement.node()), functions.get(placement), LiteralAtn::compose);
        }
        Map<Long, Double> network = Map.of(root, 1.0);
        for (int node : senders) {
            Map<Long, Double> group = byNode.getOrDefault(node, Map.of(0L, 1.0));
            long kept = ~(1L << node) | leaves;
            Map<Long, Double> next = new HashMap<>();
            network.forEach((set, probability) -> {
                if ((set >> node & 1) == 0) {
                    next.merge(set, probability, Double::sum);
                } else {
                    group.forEach((sent, chance) -> next.merge((set | sent) & kept, probability * chance, Double::sum));
                }
            });
            next.remove(0L);
            network = next;
        }
        double reliability = 0;
        for (Map.Entry<Long, Double> term : network.entrySet()) {
            reliability += (term.getKey() & leaves) == leaves ? term.getValue() : 0;
        }
        return reliability;
    }

    /** The paper's operator for two elements at one node. */
    private static Map<Long, Double> compose(Map<Long, Double> first, Map<Long, Double> second) {
        Map<Long, Double> both = new HashMap<>();
        first.forEach((one, chance) ->
                second.forEach((other, otherChance) -> both.merge(one | other, chance * otherChance, Double::sum)));
        return both;
    }
}
