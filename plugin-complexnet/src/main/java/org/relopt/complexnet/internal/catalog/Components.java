package org.relopt.complexnet.internal.catalog;

import java.util.Arrays;
import java.util.List;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.complexnet.Allocation;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.kit.internal.catalog.Catalog;
import org.relopt.kit.internal.catalog.DesignRows;
import org.relopt.kit.internal.catalog.Offer;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.UnitRule;
import org.relopt.kit.internal.catalog.Version;

/** The shared catalogue, with what each unit's reliability is and how many units each subsystem requires. */
public final class Components {
    public static final int RELIABILITY = 0;
    public static final int UNRELIABILITY = 1;
    public static final int FIRST_RESOURCE = 2;

    /** The most units of one component in any design. */
    public static final int MOST_UNITS = 1_000_000;

    /** Keeps every sum of uses finite. */
    public static final double MOST_USE = 1e100;

    public final Catalog catalog;
    public final List<Metric> metrics;
    public final Subsystem[] subsystems;

    private final double[] reliabilities;
    private final int[] required;

    public Components(ComplexNetInstance instance) {
        catalog = new Catalog(
                Metric.probabilities("reliability", "unreliability", "the system works"),
                instance.components().stream().map(Components::offer).toList(),
                instance.subsystems().stream()
                        .map(rule ->
                                new UnitRule(rule.name(), rule.minUnits().orElse(rule.required()), rule.maxUnits()))
                        .toList(),
                new Catalog.Policy(true, 1, true));
        metrics = catalog.metrics;
        subsystems = catalog.subsystems.toArray(Subsystem[]::new);
        reliabilities = instance.components().stream()
                .mapToDouble(Component::reliability)
                .toArray();
        required = new int[subsystems.length];
        Arrays.fill(required, 1);
        instance.subsystems().forEach(rule -> required[indexOf(rule.name(), "")] = rule.required());
    }

    /** The probability that one unit works. */
    public double reliability(Version version) {
        return reliabilities[version.row];
    }

    /** How many of a subsystem's units must work. */
    public int required(Subsystem subsystem) {
        return required[subsystem.index()];
    }

    private static Offer offer(Component row) {
        int cap = row.maxUnits()
                .map(units -> Math.min(units, Catalog.UNCAPPED - 1))
                .orElse(Catalog.UNCAPPED);
        return new Offer(row.subsystem(), row.version(), row.uses(), row.usesByUnits(), List.of(), 0, cap, false);
    }

    /** The index of the subsystem that the field at {@code path} names. */
    public int indexOf(String subsystem, String path) {
        return catalog.subsystem(subsystem, path).index();
    }

    public List<Allocation> rows(int[] genome) {
        return DesignRows.rows(catalog, genome).stream()
                .map(row -> new Allocation(row.subsystem(), row.version(), row.units()))
                .toList();
    }

    public int[] genome(List<Allocation> rows) {
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).units() > MOST_UNITS) {
                throw new InputException(
                        "[" + index + "].units",
                        rows.get(index).units() + " units are not allowed; use at most " + MOST_UNITS);
            }
        }
        return DesignRows.genome(
                catalog,
                rows.stream()
                        .map(row -> new DesignRows.Row(row.subsystem(), row.version(), row.units()))
                        .toList());
    }
}
