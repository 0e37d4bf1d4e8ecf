package org.relopt.lccs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.lccs.LccsInstance.Element;
import org.relopt.lccs.LccsInstance.Node;
import org.relopt.lccs.internal.LccsProblem;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;

/** Where to place multistate elements along a line, so that bypassing its gaps costs least. */
public final class LccsModel implements Model<LccsInstance, Placement> {
    private static final int LONGEST_GENERATED_REACH = 6;

    /** Called by the host. */
    public LccsModel() {}

    @Override
    public String id() {
        return "lccs";
    }

    @Override
    public String description() {
        return "Where to place pumps or relays along a line, so that bypassing its gaps costs least.";
    }

    @Override
    public Class<LccsInstance> instanceType() {
        return LccsInstance.class;
    }

    @Override
    public Class<Placement> rowType() {
        return Placement.class;
    }

    @Override
    public String example() {
        return """
                model: lccs
                name: A short pipeline
                # What the bypass costs at each node, in the order of the flow.
                nodes:
                  - {load: 7, transport: 50, unload: 3}
                  - {load: 6, transport: 90, unload: 2}
                  - {load: 7, transport: 70, unload: 4}
                  - {load: 8, transport: 120, unload: 5}
                  - {load: 6, transport: 40, unload: 2}
                # The probability that a pump carries the flow exactly so many nodes ahead.
                elements:
                  - {name: large, reach: {0: 0.1, 2: 0.2, 3: 0.7}}
                  - {name: medium, reach: {0: 0.05, 1: 0.25, 2: 0.7}}
                  - {name: small, reach: {0: 0.02, 1: 0.98}}
                  - {name: worn, reach: {0: 0.4, 1: 0.3, 2: 0.3}}
                expenseLimit: 100
                goal: {minimize: expectedExpense}
                """;
    }

    @Override
    public Problem<int[], Placement> open(LccsInstance instance, Goal goal) {
        return new LccsProblem(new Line(instance), goal);
    }

    @Override
    public Optional<Generated<LccsInstance>> generate(int size, RandomGenerator random) {
        List<Node> nodes = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            nodes.add(new Node(random.nextInt(5, 10), 5 * random.nextInt(8, 24), random.nextInt(2, 6)));
        }
        List<Element> elements = new ArrayList<>();
        for (int element = 1; element <= size - size / 8; element++) {
            elements.add(new Element(Integer.toString(element), randomReach(random)));
        }
        return Optional.of(new Generated<>(
                new LccsInstance(nodes, elements, Optional.empty()), Goal.minimize(LineMetrics.EXPECTED_EXPENSE)));
    }

    /** Total failure and up to three working states, in whole percent. */
    private static Map<Integer, Double> randomReach(RandomGenerator random) {
        Map<Integer, Integer> percent = new TreeMap<>(Map.of(0, random.nextInt(2, 60)));
        int left = 100 - percent.getOrDefault(0, 0);
        for (int states = random.nextInt(1, 4); states > 0; states--) {
            int share = states == 1 ? left : random.nextInt(1, left - states + 2);
            percent.merge(random.nextInt(1, LONGEST_GENERATED_REACH + 1), share, Integer::sum);
            left -= share;
        }
        Map<Integer, Double> reach = new TreeMap<>();
        percent.forEach((nodes, share) -> reach.put(nodes, share / 100.0));
        return reach;
    }
}
