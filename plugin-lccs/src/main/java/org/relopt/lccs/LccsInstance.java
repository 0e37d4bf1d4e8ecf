package org.relopt.lccs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.relopt.api.Doc;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.NonEmpty;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * A line of nodes, and the elements to place on it.
 *
 * @param nodes the nodes in the order of the flow; the destination after the last is implied
 * @param elements what to place, at most one to a node
 * @param expenseLimit the expense that {@code withinLimit} refers to
 */
public record LccsInstance(
        @Doc("The nodes in the order of the flow; the destination after the last is implied") @NonEmpty
        List<Node> nodes,

        @Doc("The elements to place, at most one to a node") List<Element> elements,

        @Doc("The bypass expense that withinLimit and overLimit refer to") @Range(min = 0) @Measures(Quantity.MONEY)
        Optional<Double> expenseLimit) {

    /** Low enough that no sum of costs overflows. */
    static final double HIGHEST_COST = 1e100;

    /** Checks that every element has a name of its own and a node to stand at. */
    public LccsInstance {
        nodes = List.copyOf(nodes);
        elements = List.copyOf(elements);
        if (elements.size() > nodes.size()) {
            throw new InputException(
                    "elements",
                    elements.size() + " elements do not fit on " + nodes.size()
                            + " nodes, because a node holds at most one; remove elements or add nodes");
        }
        Set<String> names = new HashSet<>();
        for (int index = 0; index < elements.size(); index++) {
            String name = elements.get(index).name();
            if (!names.add(name)) {
                throw new InputException(
                        "elements[" + index + "].name", "'" + name + "' is used twice; give each element its own name");
            }
        }
    }

    /**
     * What the bypass costs at one node.
     *
     * @param load paid where a gap starts
     * @param transport paid for every node that does not pass the flow on
     * @param unload paid where a gap ends
     */
    public record Node(
            @Doc("Cost of moving the flow onto the bypass at this node")
            @Range(min = 0, max = HIGHEST_COST)
            @Measures(Quantity.MONEY)
            double load,

            @Doc("Cost of the bypass from this node to the next")
            @Range(min = 0, max = HIGHEST_COST)
            @Measures(Quantity.MONEY)
            double transport,

            @Doc("Cost of moving the flow back from the bypass at this node")
            @Range(min = 0, max = HIGHEST_COST)
            @Measures(Quantity.MONEY)
            double unload) {}

    /**
     * A pump, relay or other element that carries the flow a random number of nodes ahead.
     *
     * @param name its name in designs
     * @param reach the probability of each number of nodes ahead
     */
    public record Element(
            @Doc("Its name in designs") String name,

            @Doc("The probability of reaching exactly so many nodes ahead; 0 is total failure")
            @NonEmpty
            @Range(min = 0, max = 1)
            @Measures(Quantity.PROBABILITY)
            Map<Integer, Double> reach) {

        /** Checks that the reach is a probability distribution. */
        public Element {
            reach = Collections.unmodifiableMap(new TreeMap<>(reach));
            double sum = 0;
            for (Map.Entry<Integer, Double> state : reach.entrySet()) {
                if (state.getKey() < 0) {
                    throw new InputException(
                            "reach", "a reach of " + state.getKey() + " nodes is negative; use 0 for total failure");
                }
                sum += state.getValue();
            }
            if (Double.isFinite(sum) && Math.abs(sum - 1) > Tolerances.PROBABILITY_SUM) {
                String shown = new BigDecimal(sum, new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString();
                throw new InputException(
                        "reach",
                        "the probabilities of element '" + name + "' sum to " + shown
                                + "; make them sum to 1, with total failure as reach 0");
            }
        }
    }
}
