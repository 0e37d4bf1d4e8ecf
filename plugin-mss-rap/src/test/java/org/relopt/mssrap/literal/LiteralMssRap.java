package org.relopt.mssrap.literal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.relopt.mssrap.MssRapInstance;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;
import org.relopt.mssrap.MssRapInstance.Discount;
import org.relopt.mssrap.MssRapInstance.State;
import org.relopt.mssrap.Purchase;

/**
 * The paper's method, the universal generating function: a polynomial for each unit, composed by the sum of capacities
 * within a subsystem and by their minimum across subsystems, with like terms collected after every product.
 */
public final class LiteralMssRap {
    /** The metrics of a design. */
    public record Metrics(
            double availability,
            double unavailability,
            double lossDuration,
            double unservedDemand,
            Map<String, Double> uses) {
        /** All of them by name. */
        public Map<String, Double> byName() {
            Map<String, Double> all = new LinkedHashMap<>(uses);
            all.putAll(Map.of(
                    "availability",
                    availability,
                    "unavailability",
                    unavailability,
                    "lossDuration",
                    lossDuration,
                    "unservedDemand",
                    unservedDemand));
            return all;
        }
    }

    private final List<Component> components;
    private final List<Demand> demand;
    private final List<Map<Long, Double>> unitPolynomials = new ArrayList<>();
    private final Map<String, List<Integer>> subsystems = new LinkedHashMap<>();
    private final long[] levels;
    /** Exponents are whole numbers of this many decimal places, so that sums are exact. */
    private final int places;

    /** Prepares the polynomials of the units. */
    public LiteralMssRap(MssRapInstance instance) {
        components = instance.components();
        demand = instance.demand();
        List<Double> amounts = new ArrayList<>();
        demand.forEach(step -> amounts.add(step.level()));
        components.forEach(component -> states(component).forEach(state -> amounts.add(state.capacity())));
        places = amounts.stream()
                .mapToInt(amount -> BigDecimal.valueOf(amount).scale())
                .max()
                .orElseThrow();
        levels = demand.stream().mapToLong(step -> exponent(step.level())).toArray();
        for (Component component : components) {
            Map<Long, Double> polynomial = new HashMap<>();
            states(component)
                    .forEach(state -> polynomial.merge(exponent(state.capacity()), state.probability(), Double::sum));
            subsystems
                    .computeIfAbsent(component.subsystem(), name -> new ArrayList<>())
                    .add(unitPolynomials.size());
            unitPolynomials.add(polynomial);
        }
    }

    private static List<State> states(Component component) {
        return component
                .availability()
                .map(up -> List.of(
                        new State(0, 1 - up), new State(component.capacity().orElseThrow(), up)))
                .orElse(component.states());
    }

    private long exponent(double amount) {
        return BigDecimal.valueOf(amount).movePointRight(places).longValueExact();
    }

    /** The units that a design buys of each component, in the instance's order. */
    public int[] units(List<Purchase> design) {
        return components.stream()
                .mapToInt(component -> design.stream()
                        .filter(row -> row.subsystem().equals(component.subsystem())
                                && row.version().equals(component.version()))
                        .mapToInt(Purchase::units)
                        .sum())
                .toArray();
    }

    /** Evaluates the units bought of each component, in the instance's order. */
    public Metrics evaluate(int[] units) {
        Map<Long, Double> system = Map.of(Long.MAX_VALUE, 1.0);
        for (List<Integer> versions : subsystems.values()) {
            Map<Long, Double> subsystem = Map.of(0L, 1.0);
            for (int version : versions) {
                for (int unit = units[version] + components.get(version).installed(); unit > 0; unit--) {
                    subsystem = compose(subsystem, unitPolynomials.get(version), Long::sum);
                }
            }
            system = compose(system, subsystem, Math::min);
        }
        double served = 0;
        double lost = 0;
        double shortfall = 0;
        for (Map.Entry<Long, Double> term : system.entrySet()) {
            long capacity = term.getKey();
            double met = 0;
            double missed = 0;
            double lacking = 0;
            for (int level = 0; level < levels.length; level++) {
                double time = demand.get(level).duration();
                if (capacity >= levels[level]) {
                    met += time;
                } else {
                    missed += time;
                    lacking += time * (double) (levels[level] - capacity);
                }
            }
            served += term.getValue() * met;
            lost += term.getValue() * missed;
            shortfall += term.getValue() * lacking;
        }
        return new Metrics(
                served / (served + lost), lost / (served + lost), lost, shortfall / Math.pow(10, places), uses(units));
    }

    private static Map<Long, Double> compose(
            Map<Long, Double> first, Map<Long, Double> second, LongBinaryOperator structure) {
        Map<Long, Double> product = new HashMap<>();
        first.forEach((one, p) ->
                second.forEach((other, q) -> product.merge(structure.applyAsLong(one, other), p * q, Double::sum)));
        return product;
    }

    private Map<String, Double> uses(int[] units) {
        Map<String, Double> totals = new HashMap<>();
        for (int version = 0; version < units.length; version++) {
            Discount reached = new Discount(0, 1);
            for (Discount tier : components.get(version).discounts()) {
                reached = tier.from() <= units[version] && tier.from() > reached.from() ? tier : reached;
            }
            for (Map.Entry<String, Double> use : components.get(version).uses().entrySet()) {
                double factor = use.getKey().equals("cost") ? reached.factor() : 1;
                totals.merge(use.getKey(), units[version] * use.getValue() * factor, Double::sum);
            }
        }
        return totals;
    }
}
