package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Quantity;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;
import org.relopt.mssrap.MssRapInstance.Discount;
import org.relopt.mssrap.MssRapInstance.Subsystem;

/** Sorts an instance's components into subsystems, and checks the rules that span several records. */
final class Catalogue {
    private final MssRapInstance instance;
    private final Map<String, Map<String, Component>> bySubsystem = new LinkedHashMap<>();
    private final Map<String, Integer> limitRows = new HashMap<>();

    Catalogue(MssRapInstance instance) {
        this.instance = instance;
        checkDemand();
        if (instance.components().isEmpty()) {
            throw new InputException("components", "there are no components; list at least one");
        }
        for (int row = 0; row < instance.components().size(); row++) {
            Component component = instance.components().get(row);
            Map<String, Component> versions =
                    bySubsystem.computeIfAbsent(component.subsystem(), name -> new LinkedHashMap<>());
            if (versions.put(component.version(), component) != null) {
                throw new InputException(
                        "components[" + row + "].version",
                        "subsystem '" + component.subsystem() + "' lists version '" + component.version()
                                + "' twice; give each version its own name");
            }
        }
        for (int row = 0; row < instance.subsystems().size(); row++) {
            String name = instance.subsystems().get(row).name();
            String path = "subsystems[" + row + "].name";
            if (!bySubsystem.containsKey(name)) {
                throw InputException.unknown(path, "subsystem", name, bySubsystem.keySet());
            }
            if (limitRows.put(name, row) != null) {
                throw new InputException(path, "subsystem '" + name + "' is listed twice; keep one row");
            }
        }
    }

    private void checkDemand() {
        double duration =
                instance.demand().stream().mapToDouble(Demand::duration).sum();
        if (duration == 0) {
            throw new InputException("demand", "the demand lasts no time; give a level a duration above 0");
        }
        double peak =
                instance.demand().stream().mapToDouble(Demand::level).max().orElseThrow();
        if (!Double.isFinite(2 * duration * Math.max(1, peak))) {
            throw new InputException("demand", "levels times durations are too large to add up; use larger units");
        }
    }

    /** The components, those of each subsystem together. */
    List<Component> components() {
        return bySubsystem.values().stream()
                .flatMap(versions -> versions.values().stream())
                .toList();
    }

    /** The metrics, in the order of the indices in {@link Plant}. */
    List<Metric> metrics() {
        List<Metric> metrics =
                new ArrayList<>(Metric.probabilities("availability", "unavailability", "capacity meets demand"));
        metrics.add(Metric.loss("lossDuration", "Expected time for which demand is not met (LOLE)")
                .measuring(Quantity.TIME));
        metrics.add(Metric.loss("unservedDemand", "Expected shortfall times its duration (EENS)")
                .measuring(Quantity.CAPACITY, Quantity.TIME));
        Map<String, Double> totals = new LinkedHashMap<>();
        for (int row = 0; row < instance.components().size(); row++) {
            Component component = instance.components().get(row);
            double units = component.maxUnits()
                    * component.discounts().stream()
                            .mapToDouble(Discount::factor)
                            .reduce(1, Math::max);
            for (Map.Entry<String, Double> use : component.uses().entrySet()) {
                String path = "components[" + row + "].uses." + use.getKey();
                if (metrics.contains(Metric.resource(use.getKey()))) {
                    throw new InputException(
                            path, "'" + use.getKey() + "' is the name of a metric; give the resource another name");
                }
                if (!Double.isFinite(2 * totals.merge(use.getKey(), units * use.getValue(), Double::sum))) {
                    throw new InputException(path, use.getValue() + " is too large to add up; use a larger unit");
                }
            }
        }
        totals.keySet().forEach(name -> metrics.add(Metric.resource(name)));
        return List.copyOf(metrics);
    }

    List<Bank> banks() {
        List<Bank> banks = new ArrayList<>();
        int from = 0;
        for (Map.Entry<String, Map<String, Component>> subsystem : bySubsystem.entrySet()) {
            Bank bank =
                    bank(subsystem.getKey(), List.copyOf(subsystem.getValue().values()), banks.size(), from);
            banks.add(bank);
            from = bank.to();
        }
        return banks;
    }

    private Bank bank(String name, List<Component> versions, int index, int from) {
        Integer row = limitRows.get(name);
        Subsystem limits = row == null
                ? new Subsystem(name, 1, Optional.empty())
                : instance.subsystems().get(row);
        long installed = versions.stream().mapToLong(Component::installed).sum();
        long most = limits.maxUnits().map(units -> units - installed).orElse((long) Integer.MAX_VALUE);
        if (most < 0) {
            throw new InputException(
                    "subsystems[" + row + "].maxUnits",
                    "subsystem '" + name + "' has " + installed + " units installed, more than its maxUnits of "
                            + (most + installed) + "; maxUnits counts installed units, so raise it");
        }
        long possible = installed + mostTogether(versions.stream().mapToInt(Component::maxUnits), instance.mixing());
        if (possible < limits.minUnits()) {
            String path = row == null
                    ? "components[" + instance.components().indexOf(versions.get(0)) + "].maxUnits"
                    : "subsystems[" + row + "].minUnits";
            throw new InputException(
                    path,
                    "subsystem '" + name + "' has a minUnits of " + limits.minUnits() + " but can have only " + possible
                            + " units; raise the maxUnits of its versions, or lower its minUnits");
        }
        return new Bank(
                name, index, from, from + versions.size(), (int) Math.max(0, limits.minUnits() - installed), (int)
                        most);
    }

    /** The most units that can be bought for a subsystem, given the most of each version. */
    static long mostTogether(IntStream mostUnits, boolean mixing) {
        return mostUnits.asLongStream().reduce(0, mixing ? Long::sum : Math::max);
    }
}
