package org.relopt.mssrap;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.NonEmpty;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.kit.internal.catalog.Offer;
import org.relopt.kit.internal.catalog.UnitRule;
import org.relopt.kit.internal.proof.Tolerances;

/** A demand curve, and the units on offer for each subsystem. */
public record MssRapInstance(
        @Doc("The levels of demand, and how long each lasts") @NonEmpty
        List<Demand> demand,

        @Doc("The versions on offer for each subsystem") @NonEmpty
        List<Component> components,

        @Doc("Limits on the units in a subsystem; by default at least 1") @Default
        List<Subsystem> subsystems,

        @Doc("Whether several versions may be bought for one subsystem") @Default("true")
        boolean mixing) {

    /** Copies the lists. */
    public MssRapInstance {
        demand = List.copyOf(demand);
        components = List.copyOf(components);
        subsystems = List.copyOf(subsystems);
    }

    /** One step of the demand curve. */
    public record Demand(
            @Doc("The capacity needed; an equal capacity meets it") @Range(min = 0) @Measures(Quantity.CAPACITY)
            double level,

            @Doc("How long this level lasts") @Range(min = 0) @Measures(Quantity.TIME)
            double duration) {}

    /** One version of a unit. It has either an availability and a capacity, or states. */
    public record Component(
            @Doc("The subsystem that it serves") String subsystem,
            @Doc("Its name within the subsystem") String version,

            @Doc("Probability that a unit is up") @Range(min = 0, max = 1) @Measures(Quantity.SUCCESS_PROBABILITY)
            Optional<Double> availability,

            @Doc("Capacity of a unit that is up") @Range(min = 0) @Measures(Quantity.CAPACITY)
            Optional<Double> capacity,

            @Doc("Capacities with their probabilities, in place of availability and capacity") @Default
            List<State> states,

            @Doc("The amount of each resource for one unit") @Range(min = 0) @Default
            Map<String, Double> uses,

            @Doc("The most units that may be bought") @Range(min = 0) @Default("10")
            int maxUnits,

            @Doc("Units that are there already, and use nothing") @Range(min = 0) @Default("0")
            int installed,

            @Doc("Quantity discounts on the resource named cost") @Default
            List<Discount> discounts) {

        /** Checks the rules across fields. */
        public Component {
            states = List.copyOf(states);
            uses = Collections.unmodifiableMap(new LinkedHashMap<>(uses));
            discounts = List.copyOf(discounts);
            if (states.isEmpty()) {
                if (availability.isEmpty() || capacity.isEmpty()) {
                    String missing = availability.isEmpty() ? "availability" : "capacity";
                    throw new InputException(
                            "",
                            "version '" + version + "' has no " + missing
                                    + "; give availability and capacity, or states");
                }
            } else if (availability.isPresent() || capacity.isPresent()) {
                throw new InputException("states", "states replace availability and capacity; give one or the other");
            } else {
                double total = states.stream().mapToDouble(State::probability).sum();
                if (!(Math.abs(total - 1) <= Tolerances.PROBABILITY_SUM)) {
                    throw new InputException("states", "the probabilities sum to " + total + "; they must sum to 1");
                }
            }
            Offer.checkDiscounts(
                    discounts.stream()
                            .map(tier -> new Offer.Tier(tier.from(), tier.factor()))
                            .toList(),
                    uses);
        }
    }

    /** One state of a unit that can run derated. */
    public record State(
            @Doc("The unit's capacity in this state") @Range(min = 0) @Measures(Quantity.CAPACITY)
            double capacity,

            @Doc("Probability of this state; a version's sum to 1")
            @Range(min = 0, max = 1)
            @Measures(Quantity.PROBABILITY)
            double probability) {}

    /** One tier of a quantity discount. The highest tier reached applies to all the units bought of the version. */
    public record Discount(
            @Doc("The least number of units bought") @Range(min = 1)
            int from,

            @Doc("Multiplies the cost; 0.9 is 10% off") @Range(min = 0)
            double factor) {}

    /** Limits on the units in one subsystem, the installed ones included. */
    public record Subsystem(
            @Doc("The subsystem, as the components name it") String name,

            @Doc("The least units, counting those installed") @Range(min = 0, max = 100_000) @Default("1")
            int minUnits,

            @Doc("The most units, counting those installed") @Range(min = 0)
            Optional<Integer> maxUnits) {

        /** Checks that some number of units is allowed. */
        public Subsystem {
            UnitRule.check(name, minUnits, maxUnits);
        }
    }
}
