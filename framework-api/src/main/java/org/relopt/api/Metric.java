package org.relopt.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something measured of a design. Two metrics are equal when their names are. */
public final class Metric {
    /** What a metric measures. Later releases may add kinds. */
    public enum Kind {
        /** A probability of success, whose complement is a metric too. */
        SUCCESS,
        /** A probability of failure, whose complement is a metric too. */
        FAILURE,
        /** Something that the parts of a design use up, such as cost or weight. */
        RESOURCE,
        /** Any other quantity of which less is better. */
        LOSS,
        /** Any other quantity of which more is better. */
        GAIN
    }

    private final String name;
    private final String description;
    private final Kind kind;
    private final @Nullable String complement;
    private final List<Quantity> quantities;
    private final @Nullable String unit;

    private Metric(String name, String description, Kind kind, @Nullable String complement) {
        this(name, description, kind, complement, List.of(), null);
    }

    private Metric(
            String name,
            String description,
            Kind kind,
            @Nullable String complement,
            List<Quantity> quantities,
            @Nullable String unit) {
        this.name = name;
        this.description = description;
        this.kind = kind;
        this.complement = complement;
        this.quantities = quantities;
        this.unit = unit;
    }

    /**
     * A probability of success, followed by the probability of failure. The evaluator computes each directly, never as
     * 1 minus the other, so that designs still rank correctly when one of the two rounds to 1.
     *
     * @param event what success means, as in "every leaf is reached"
     */
    public static List<Metric> probabilities(String success, String failure, String event) {
        return List.of(
                new Metric(success, "Probability that " + event, Kind.SUCCESS, failure),
                new Metric(failure, "Complement of " + success + ", computed directly", Kind.FAILURE, success));
    }

    /** The total use of a resource. */
    public static Metric resource(String name) {
        return new Metric(name, "Total " + name + " of the design", Kind.RESOURCE, null);
    }

    /** A quantity of which less is better. */
    public static Metric loss(String name, String description) {
        return new Metric(name, description, Kind.LOSS, null);
    }

    /** A quantity of which more is better. */
    public static Metric gain(String name, String description) {
        return new Metric(name, description, Kind.GAIN, null);
    }

    /**
     * This metric in the units of the instance's own {@linkplain Measures quantities}, multiplied together. With
     * {@code measuring(Quantity.CAPACITY, Quantity.TIME)} a result shows kWh where the file has kW and hours.
     *
     * @since 1.1
     */
    public Metric measuring(Quantity... factors) {
        return new Metric(name, description, kind, complement, List.of(factors), null);
    }

    /**
     * This metric in a unit that no file changes, as in {@code Metric.gain("mttf", "Mean life").in("h")}.
     *
     * @since 1.1
     */
    public Metric in(String fixedUnit) {
        return new Metric(name, description, kind, complement, List.of(), fixedUnit);
    }

    /**
     * The factors given to {@link #measuring}.
     *
     * @since 1.1
     */
    public List<Quantity> quantities() {
        return quantities;
    }

    /**
     * The unit given to {@link #in}.
     *
     * @since 1.1
     */
    public Optional<String> unit() {
        return Optional.ofNullable(unit);
    }

    /** The name that goals and results use. */
    public String name() {
        return name;
    }

    /** What it means, in a phrase. */
    public String description() {
        return description;
    }

    /** What it measures. */
    public Kind kind() {
        return kind;
    }

    /** Whether users normally want more of it. A goal may still ask for the opposite. */
    public boolean higherIsBetter() {
        return kind == Kind.SUCCESS || kind == Kind.GAIN;
    }

    /** The name of the metric that sums to 1 with this one. */
    public Optional<String> complement() {
        return Optional.ofNullable(complement);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Metric metric && name.equals(metric.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
