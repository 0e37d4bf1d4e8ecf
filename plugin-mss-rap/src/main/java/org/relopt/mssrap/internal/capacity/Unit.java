package org.relopt.mssrap.internal.capacity;

import java.util.Comparator;
import java.util.List;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.State;

/**
 * One unit of a version.
 *
 * @param ticks its random capacity; callers do not change it
 * @param fullCapacity its capacity at its best
 */
public record Unit(Distribution ticks, double meanCapacity, double fullCapacity) {
    public static Unit of(Component component, CapacityGrid grid) {
        List<State> states = states(component).stream()
                .sorted(Comparator.comparingDouble(State::capacity))
                .toList();
        double total = states.stream().mapToDouble(State::probability).sum();
        Distribution ticks = new Distribution();
        double mean = 0;
        for (State state : states) {
            ticks.append(grid.ticks(state.capacity()), state.probability() / total);
            mean += state.capacity() * state.probability();
        }
        return new Unit(ticks, mean, states.get(states.size() - 1).capacity());
    }

    /** A version's states, however they were given. */
    public static List<State> states(Component component) {
        return component
                .availability()
                .map(up -> List.of(
                        new State(0, 1 - up), new State(component.capacity().orElseThrow(), up)))
                .orElse(component.states());
    }
}
