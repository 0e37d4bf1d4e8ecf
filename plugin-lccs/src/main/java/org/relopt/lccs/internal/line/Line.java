package org.relopt.lccs.internal.line;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.relopt.api.TooLargeException;
import org.relopt.lccs.LccsInstance;
import org.relopt.lccs.internal.markov.Costs;
import org.relopt.lccs.internal.markov.ExpenseChain;
import org.relopt.lccs.internal.markov.LimitChain;
import org.relopt.lccs.internal.markov.Reach;

/**
 * An instance in the form that the mathematics reads. A genome orders <em>items</em>: first the elements, then a
 * stand-in for each empty node. Items with the same reach are of one <em>kind</em>. Nodes count from 0.
 */
public final class Line {
    /** The reach of an empty node. */
    public static final Map<Integer, Double> NO_REACH = Map.of(0, 1.0);

    private static final long MOST_REACH_ENTRIES = 4_000_000;

    private final LccsInstance instance;
    private final Costs costs;
    private final int[] kindOfItem;
    private final List<Map<Integer, Double>> statesOfKind;
    private final int longestReach;

    // The large tables are built on first use, because simulation needs none of them.
    private Reach @Nullable [] reaches;
    private @Nullable LimitChain gapChain;
    private @Nullable LimitChain limitChain;

    public Line(LccsInstance instance) {
        this.instance = instance;
        this.costs = Costs.of(instance.nodes());
        this.kindOfItem = new int[costs.nodes()];
        Map<Map<Integer, Double>, Integer> kinds = new LinkedHashMap<>();
        for (int item = 0; item < kindOfItem.length; item++) {
            kindOfItem[item] = kinds.computeIfAbsent(possibleStates(item), states -> kinds.size());
        }
        this.statesOfKind = List.copyOf(kinds.keySet());
        this.longestReach = statesOfKind.stream()
                .flatMap(states -> states.keySet().stream())
                .reduce(1, Math::max);
    }

    /** Leaves out what cannot happen, and ends every reach at the length of the line. */
    private Map<Integer, Double> possibleStates(int item) {
        if (!isElement(item)) {
            return NO_REACH;
        }
        Map<Integer, Double> states = new TreeMap<>();
        instance.elements().get(item).reach().forEach((distance, probability) -> {
            if (probability > 0) {
                states.merge(Math.min(distance, nodes()), probability, Double::sum);
            }
        });
        return states;
    }

    public LccsInstance instance() {
        return instance;
    }

    public Costs costs() {
        return costs;
    }

    public int nodes() {
        return costs.nodes();
    }

    public boolean isElement(int item) {
        return item < instance.elements().size();
    }

    public String name(int element) {
        return instance.elements().get(element).name();
    }

    /** Not a copy. */
    public int[] kindOfItem() {
        return kindOfItem;
    }

    /** How many items there are of each kind. */
    public int[] stock() {
        int[] stock = new int[statesOfKind.size()];
        for (int kind : kindOfItem) {
            stock[kind]++;
        }
        return stock;
    }

    public Map<Integer, Double> states(int kind) {
        return statesOfKind.get(kind);
    }

    /** At least 1. */
    public int longestReach() {
        return longestReach;
    }

    /** By kind. */
    public synchronized Reach[] reaches() {
        if (reaches == null) {
            if ((long) statesOfKind.size() * longestReach > MOST_REACH_ENTRIES) {
                throw new TooLargeException(statesOfKind.size() + " different elements with a reach of up to "
                        + longestReach + " nodes pass the limit of " + MOST_REACH_ENTRIES
                        + " for the product of the two; shorten the longest reach");
            }
            reaches = statesOfKind.stream()
                    .map(states -> Reach.of(states, longestReach))
                    .toArray(Reach[]::new);
        }
        return reaches;
    }

    /** The reach at each node of a design. */
    public Reach[] elements(int[] genome) {
        Reach[] ofKind = reaches();
        return Arrays.stream(genome).mapToObj(item -> ofKind[kindOfItem[item]]).toArray(Reach[]::new);
    }

    public ExpenseChain expenseChain() {
        return new ExpenseChain(costs, longestReach);
    }

    /** The chain that fails at the first gap. */
    public synchronized LimitChain gapChain() {
        if (gapChain == null) {
            gapChain = new LimitChain(Costs.countingGaps(nodes()), 0, longestReach);
        }
        return gapChain;
    }

    /** The chain that fails past the instance's expense limit, which it must have. */
    public synchronized LimitChain limitChain() {
        if (limitChain == null) {
            limitChain = new LimitChain(costs, instance.expenseLimit().orElseThrow(), longestReach);
        }
        return limitChain;
    }
}
