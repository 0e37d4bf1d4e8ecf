package org.relopt.complexnet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.Link;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;

/** The oracle: it goes through every state of the subsystems, straight from the records. A state has a bit for each. */
final class StateEnumeration {
    final List<String> names;

    private final ComplexNetInstance instance;
    private final boolean[] works;

    StateEnumeration(ComplexNetInstance instance) {
        this.instance = instance;
        names = instance.components().stream()
                .map(Component::subsystem)
                .distinct()
                .toList();
        works = new boolean[1 << names.size()];
        for (int state = 0; state < works.length; state++) {
            works[state] = instance.paths().isEmpty() ? connects(state) : hasPath(state);
        }
    }

    int states() {
        return works.length;
    }

    boolean works(int state) {
        return works[state];
    }

    private boolean isUp(String subsystem, int state) {
        return ((state >> names.indexOf(subsystem)) & 1) == 1;
    }

    private boolean hasPath(int state) {
        return instance.paths().stream().anyMatch(path -> path.stream().allMatch(name -> isUp(name, state)));
    }

    private boolean connects(int state) {
        Set<String> down = new HashSet<>();
        instance.nodes().stream().filter(node -> !isUp(node.subsystem(), state)).forEach(node -> down.add(node.name()));
        Set<String> reached = new HashSet<>(instance.terminals().subList(0, 1));
        for (int known = 0; known < reached.size(); ) {
            known = reached.size();
            for (Link link : instance.links()) {
                boolean carries =
                        link.subsystem().map(name -> isUp(name, state)).orElse(true)
                                && !down.contains(link.from())
                                && !down.contains(link.to());
                if (carries && (reached.contains(link.from()) || (reached.contains(link.to()) && !link.directed()))) {
                    reached.addAll(List.of(link.from(), link.to()));
                }
            }
        }
        return reached.containsAll(instance.terminals());
    }

    /** By subsystem: its failure, then its success. */
    double[][] odds(List<Allocation> design) {
        double[][] odds = new double[names.size()][2];
        for (int index = 0; index < odds.length; index++) {
            String name = names.get(index);
            double[] units = design.stream()
                    .filter(row -> row.subsystem().equals(name))
                    .flatMapToDouble(row ->
                            DoubleStream.generate(componentOf(row)::reliability).limit(row.units()))
                    .toArray();
            int required = instance.subsystems().stream()
                    .filter(rule -> rule.name().equals(name))
                    .mapToInt(SubsystemRule::required)
                    .findAny()
                    .orElse(1);
            branch(units, 0, required, 1, odds[index]);
        }
        return odds;
    }

    private static void branch(double[] units, int next, int missing, double chance, double[] odds) {
        if (missing == 0 || next == units.length) {
            odds[missing == 0 ? 1 : 0] += chance;
        } else {
            branch(units, next + 1, missing - 1, chance * units[next], odds);
            branch(units, next + 1, missing, chance * (1 - units[next]), odds);
        }
    }

    double probability(boolean working, double[][] odds) {
        double total = 0;
        for (int state = 0; state < works.length; state++) {
            double chance = works[state] == working ? 1 : 0;
            for (int index = 0; index < odds.length; index++) {
                chance *= odds[index][state >> index & 1];
            }
            total += chance;
        }
        return total;
    }

    double use(String resource, List<Allocation> design) {
        double total = 0;
        for (Allocation row : design) {
            List<Double> totals = componentOf(row).usesByUnits().get(resource);
            total += totals != null
                    ? totals.get(row.units() - 1)
                    : row.units() * componentOf(row).uses().getOrDefault(resource, 0.0);
        }
        return total;
    }

    private Component componentOf(Allocation row) {
        return instance.components().stream()
                .filter(component -> component.subsystem().equals(row.subsystem())
                        && component.version().equals(row.version()))
                .findAny()
                .orElseThrow();
    }
}
