package org.relopt.lccs;

import java.util.Map;
import java.util.function.Consumer;

/** Lists every combination of the elements' states, and prices it by the paper's equation 1. */
final class ElementStates {
    /** One combination. {@code gaps} and {@code distances} are by node. */
    record Combination(double probability, double expense, boolean[] gaps, int[] distances) {
        boolean hasGap() {
            for (boolean gap : gaps) {
                if (gap) {
                    return true;
                }
            }
            return false;
        }
    }

    private ElementStates() {}

    static void forEach(LccsInstance instance, int[] genome, Consumer<Combination> action) {
        extend(instance, genome, new int[genome.length], 0, 1, action);
    }

    private static void extend(
            LccsInstance instance,
            int[] genome,
            int[] distances,
            int node,
            double probability,
            Consumer<Combination> action) {
        if (node == genome.length) {
            action.accept(price(instance, distances, probability));
            return;
        }
        Map<Integer, Double> reach = genome[node] < instance.elements().size()
                ? instance.elements().get(genome[node]).reach()
                : Map.of(0, 1.0);
        reach.forEach((distance, chance) -> {
            distances[node] = distance;
            extend(instance, genome, distances, node + 1, probability * chance, action);
        });
    }

    private static Combination price(LccsInstance instance, int[] distances, double probability) {
        boolean[] gaps = new boolean[distances.length];
        double expense = 0;
        for (int node = 0; node < gaps.length; node++) {
            gaps[node] = true;
            for (int sender = 0; sender <= node; sender++) {
                gaps[node] &= distances[sender] <= node - sender;
            }
            boolean gapBefore = node > 0 && gaps[node - 1];
            LccsInstance.Node costs = instance.nodes().get(node);
            expense += (gaps[node] ? costs.transport() : 0)
                    + (gaps[node] && !gapBefore ? costs.load() : 0)
                    + (!gaps[node] && gapBefore ? costs.unload() : 0);
        }
        return new Combination(probability, expense, gaps, distances);
    }
}
