package org.relopt.atn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relopt.atn.AtnInstance.State;
import org.relopt.atn.AtnInstance.Transmitter;

/** Goes through every combination of the states of a design's elements, straight from the instance's rows. */
final class ElementStates {
    final Map<String, Double> reach = new HashMap<>();
    double success;
    double failure;

    private final AtnInstance instance;
    private final List<List<State>> options = new ArrayList<>();

    ElementStates(AtnInstance instance, List<Placement> design) {
        this.instance = instance;
        for (Placement placed : design) {
            List<State> own = new ArrayList<>(instance.states());
            instance.transmitters().forEach(transmitter -> own.addAll(spellOut(transmitter)));
            own.removeIf(
                    state -> !placed.equals(new Placement(state.element(), state.node())) || state.probability() == 0);
            options.add(own);
        }
        choose(new ArrayList<>(), 1);
    }

    private static List<State> spellOut(Transmitter row) {
        List<State> states =
                new ArrayList<>(List.of(new State(row.element(), row.node(), List.of(), 1 - row.availability())));
        for (int subset = 0; subset < 1 << row.links().size(); subset++) {
            List<String> reaches = new ArrayList<>();
            double probability = row.availability();
            int bit = 1;
            for (Map.Entry<String, Double> link : row.links().entrySet()) {
                if ((subset & bit) != 0) {
                    reaches.add(link.getKey());
                }
                probability *= (subset & bit) != 0 ? link.getValue() : 1 - link.getValue();
                bit *= 2;
            }
            states.add(new State(row.element(), row.node(), reaches, probability));
        }
        return states;
    }

    private void choose(List<State> chosen, double probability) {
        if (chosen.size() < options.size()) {
            for (State state : options.get(chosen.size())) {
                chosen.add(state);
                choose(chosen, probability * state.probability());
                chosen.remove(chosen.size() - 1);
            }
            return;
        }
        Set<String> reached = new HashSet<>(Set.of(instance.root()));
        for (int pass = 0; pass < chosen.size(); pass++) {
            for (State state : chosen) {
                if (reached.contains(state.node())) {
                    reached.addAll(state.reaches());
                }
            }
        }
        reached.forEach(node -> reach.merge(node, probability, Double::sum));
        if (reached.containsAll(instance.leaves())) {
            success += probability;
        } else {
            failure += probability;
        }
    }
}
