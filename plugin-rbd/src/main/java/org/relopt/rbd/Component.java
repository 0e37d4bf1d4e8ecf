package org.relopt.rbd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Measures;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.api.Words;
import org.relopt.kit.internal.catalog.Offer;

/**
 * One version of a unit: how it fails, and whether it is there already or on offer.
 *
 * <pre>{@code Component.of("generator").mtbf(1500).mttr(20).standby(0).uses("cost", 310_000).maxUnits(3).build()}</pre>
 *
 * <p>Its failure data are just one of {@code availability}, {@code reliability}, {@code failureProbability},
 * {@code mtbf}, {@code failureRate} and {@code life}. Each field's {@link Doc} says what it means, and times are hours.
 *
 * @since 1.1
 */
public record Component(
        @Doc("The subsystem that holds it; for a link, from-to by default")
        Optional<String> subsystem,

        @Doc("Tells the components of one subsystem apart") Optional<String> version,

        @Doc("With to, makes the subsystem a link of a network")
        Optional<String> from,

        @Doc("The other end of the link") Optional<String> to,

        @Doc("Fixed probability that a unit works") @Range(min = 0, max = 1) @Measures(Quantity.SUCCESS_PROBABILITY)
        Optional<Double> availability,

        @Doc("The same as availability") @Range(min = 0, max = 1) @Measures(Quantity.SUCCESS_PROBABILITY)
        Optional<Double> reliability,

        @Doc("Fixed probability that a unit has failed") @Range(min = 0, max = 1) @Measures(Quantity.PROBABILITY)
        Optional<Double> failureProbability,

        @Doc("Mean up time of a unit with a constant failure rate, in hours")
        @Range(min = 1 / MOST, max = MOST)
        @Measures(value = Quantity.TIME, unit = "h")
        Optional<Double> mtbf,

        @Doc("Constant failure rate, per hour")
        @Range(min = 0, max = MOST)
        @Measures(value = Quantity.RATE, unit = "/h")
        Optional<Double> failureRate,

        @Doc("The distribution of a unit's life, with shape and scale")
        Optional<Life> life,

        @Doc("Shape of the life; above 1, units wear out") @Range(min = 0.1, max = 100)
        Optional<Double> shape,

        @Doc("Scale of the life, in hours")
        @Range(min = 1 / MOST, max = MOST)
        @Measures(value = Quantity.TIME, unit = "h")
        Optional<Double> scale,

        @Doc("Mean time to repair a unit, in hours")
        @Range(min = 0, max = MOST)
        @Measures(value = Quantity.TIME, unit = "h")
        Optional<Double> mttr,

        @Doc("Hours between the proof tests that find hidden failures")
        @Range(min = 0, excludeMin = true, max = MOST)
        @Measures(value = Quantity.TIME, unit = "h")
        Optional<Double> testInterval,

        @Doc("Share of failures that diagnostics find at once, with no proof test; by default 0")
        @Range(min = 0, max = 1)
        @Measures(Quantity.SUCCESS_PROBABILITY)
        Optional<Double> coverage,

        @Doc("Beta factor: the share of failures that take down all units of this version")
        @Range(min = 0, max = 1)
        @Measures(Quantity.PROBABILITY)
        Optional<Double> commonCause,

        @Doc("Spare units wait, and fail at this share of the rate: 0 (or cold) to 1")
        @Range(min = 0, max = 1)
        @Measures(Quantity.PROBABILITY)
        @Words({"cold=0", "hot=1"})
        Optional<Double> standby,

        @Doc("Probability that a waiting unit takes over; by default 1")
        @Range(min = 0, max = 1)
        @Measures(Quantity.SUCCESS_PROBABILITY)
        Optional<Double> startProbability,

        @Doc("Probability that any waiting unit can take over during a mission; by default 1")
        @Range(min = 0, max = 1)
        @Measures(Quantity.SUCCESS_PROBABILITY)
        Optional<Double> switchReliability,

        @Doc("The amount of each resource for one unit bought") @Range(min = 0, max = MOST) @Default
        Map<String, Double> uses,

        @Doc("Quantity discounts on the resource named cost") @Default
        List<Discount> discounts,

        @Doc("Units that are there already; by default 1 where nothing is on offer") @Range(min = 0, max = MOST_UNITS)
        Optional<Integer> installed,

        @Doc("The most units that may be bought; by default 6 for a row with uses") @Range(min = 0, max = MOST_UNITS)
        Optional<Integer> maxUnits) {

    static final double MOST = 1e100;
    static final int MOST_UNITS = 1000;

    /** Copies the map and the list, and checks the discounts. */
    public Component {
        uses = Collections.unmodifiableMap(new LinkedHashMap<>(uses));
        discounts = List.copyOf(discounts);
        Offer.checkDiscounts(
                discounts.stream()
                        .map(tier -> new Offer.Tier(tier.from(), tier.factor()))
                        .toList(),
                uses);
    }

    /** Starts a component of a subsystem. */
    public static Builder of(String subsystem) {
        return new Builder(subsystem);
    }

    /** The distribution of a unit's life. */
    public enum Life {
        /** Survives to time t with the probability exp(−(t / scale)^shape). */
        WEIBULL,
        /** With a whole shape, the sum of so many exponential stages, each of mean {@code scale}. */
        GAMMA
    }

    /**
     * One tier of a quantity discount. The highest tier reached applies to all the units bought of the version.
     *
     * @param from the least number of units bought
     * @param factor multiplies the cost
     */
    public record Discount(
            @Doc("The least number of units bought") @Range(min = 1)
            int from,

            @Doc("Multiplies the cost; 0.9 is 10% off") @Range(min = 0, max = MOST)
            double factor) {}

    /** Sets the fields of a component by name. */
    public static final class Builder {
        private final String subsystem;
        private final Map<String, Double> uses = new LinkedHashMap<>();
        private final List<Discount> discounts = new ArrayList<>();
        private Optional<String> version = Optional.empty();
        private Optional<String> from = Optional.empty();
        private Optional<String> to = Optional.empty();
        private Optional<Double> failureProbability = Optional.empty();
        private Optional<Double> mtbf = Optional.empty();
        private Optional<Double> failureRate = Optional.empty();
        private Optional<Life> life = Optional.empty();
        private Optional<Double> shape = Optional.empty();
        private Optional<Double> scale = Optional.empty();
        private Optional<Double> mttr = Optional.empty();
        private Optional<Double> testInterval = Optional.empty();
        private Optional<Double> coverage = Optional.empty();
        private Optional<Double> commonCause = Optional.empty();
        private Optional<Double> standby = Optional.empty();
        private Optional<Double> startProbability = Optional.empty();
        private Optional<Double> switchReliability = Optional.empty();
        private Optional<Integer> installed = Optional.empty();
        private Optional<Integer> maxUnits = Optional.empty();

        private Builder(String subsystem) {
            this.subsystem = subsystem;
        }

        /** Names it within its subsystem. */
        public Builder version(String name) {
            version = Optional.of(name);
            return this;
        }

        /** Makes its subsystem a link of a network. */
        public Builder link(String from, String to) {
            this.from = Optional.of(from);
            this.to = Optional.of(to);
            return this;
        }

        /** Gives a unit a fixed probability of having failed. */
        public Builder failureProbability(double probability) {
            failureProbability = Optional.of(probability);
            return this;
        }

        /** Gives a unit a constant failure rate, by its mean up time. */
        public Builder mtbf(double hours) {
            mtbf = Optional.of(hours);
            return this;
        }

        /** Gives a unit a constant failure rate. */
        public Builder failureRate(double perHour) {
            failureRate = Optional.of(perHour);
            return this;
        }

        /** Gives a unit a life. */
        public Builder life(Life life, double shape, double scale) {
            this.life = Optional.of(life);
            this.shape = Optional.of(shape);
            this.scale = Optional.of(scale);
            return this;
        }

        /** Sets the mean time to repair. */
        public Builder mttr(double hours) {
            mttr = Optional.of(hours);
            return this;
        }

        /** Sets the hours between proof tests, and the share of failures that diagnostics find at once. */
        public Builder tested(double interval, double coverage) {
            this.testInterval = Optional.of(interval);
            this.coverage = Optional.of(coverage);
            return this;
        }

        /** Sets the share of failures that take down all units of this version. */
        public Builder commonCause(double beta) {
            commonCause = Optional.of(beta);
            return this;
        }

        /** Lets spare units wait, and fail at this share of the rate. */
        public Builder standby(double share) {
            standby = Optional.of(share);
            return this;
        }

        /** Sets the probability that a waiting unit takes over. */
        public Builder startProbability(double probability) {
            startProbability = Optional.of(probability);
            return this;
        }

        /** Sets the probability that any waiting unit can take over during a mission. */
        public Builder switchReliability(double probability) {
            switchReliability = Optional.of(probability);
            return this;
        }

        /** Adds what one unit bought uses of a resource. */
        public Builder uses(String resource, double amount) {
            uses.put(resource, amount);
            return this;
        }

        /** Adds a tier of a quantity discount. */
        public Builder discount(int from, double factor) {
            discounts.add(new Discount(from, factor));
            return this;
        }

        /** Sets the units that are there already. */
        public Builder installed(int units) {
            installed = Optional.of(units);
            return this;
        }

        /** Sets the most units that may be bought. */
        public Builder maxUnits(int units) {
            maxUnits = Optional.of(units);
            return this;
        }

        /** The component as it stands. */
        public Component build() {
            return new Component(
                    Optional.of(subsystem),
                    version,
                    from,
                    to,
                    Optional.empty(),
                    Optional.empty(),
                    failureProbability,
                    mtbf,
                    failureRate,
                    life,
                    shape,
                    scale,
                    mttr,
                    testInterval,
                    coverage,
                    commonCause,
                    standby,
                    startProbability,
                    switchReliability,
                    uses,
                    discounts,
                    installed,
                    maxUnits);
        }
    }
}
