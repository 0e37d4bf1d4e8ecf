package org.relopt.atn;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.NonEmpty;
import org.relopt.api.Quantity;
import org.relopt.api.Range;

/** An acyclic transmission network, given by what each element would reach from each node where it may stand. */
public record AtnInstance(
        @Doc("The node where the signal starts") String root,

        @Doc("The nodes that the signal must all reach") @NonEmpty
        List<String> leaves,

        @Doc("The most elements at one node; left out, there is no limit") @Range(min = 1)
        Optional<Integer> maxPerNode,

        @Doc("The states of elements; those of one element at one node sum to 1") @Default
        List<State> states,

        @Doc("Elements whose links work independently while the element is up") @Default
        List<Transmitter> transmitters) {

    /** Checks that there are elements, and that no leaf is listed twice. */
    public AtnInstance {
        leaves = List.copyOf(leaves);
        states = List.copyOf(states);
        transmitters = List.copyOf(transmitters);
        requireDistinct("leaves", leaves);
        if (states.isEmpty() && transmitters.isEmpty()) {
            throw new InputException("", "there are no elements; give rows under states or transmitters");
        }
    }

    private static void requireDistinct(String field, List<String> nodes) {
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < nodes.size(); index++) {
            if (!seen.add(nodes.get(index))) {
                throw new InputException(
                        field + "[" + index + "]", "node '" + nodes.get(index) + "' is listed twice; list it once");
            }
        }
    }

    /** One state of an element at a node. */
    public record State(
            @Doc("The element's name") String element,
            @Doc("A node where it may stand") String node,

            @Doc("The nodes that it reaches in this state; none if it has failed") @Default
            List<String> reaches,

            @Doc("The probability of this state") @Range(min = 0, max = 1) @Measures(Quantity.PROBABILITY)
            double probability) {

        /** Checks that no node is listed twice. */
        public State {
            reaches = List.copyOf(reaches);
            requireDistinct("reaches", reaches);
        }
    }

    /** All the states of an element at a node, in short. */
    public record Transmitter(
            @Doc("The element's name") String element,
            @Doc("A node where it may stand") String node,

            @Doc("The probability that it is up") @Range(min = 0, max = 1) @Measures(Quantity.SUCCESS_PROBABILITY)
            double availability,

            @Doc("The probability that it reaches each of these nodes while it is up")
            @Range(min = 0, max = 1)
            @Measures(Quantity.SUCCESS_PROBABILITY)
            Map<String, Double> links) {

        /** Copies the links, in their order. */
        public Transmitter {
            links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
        }
    }
}
