package org.relopt.complexnet.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.complexnet.Allocation;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;
import org.relopt.kit.internal.catalog.Catalog.Policy;
import org.relopt.kit.internal.catalog.DesignRows;
import org.relopt.kit.internal.catalog.Offer;
import org.relopt.kit.internal.catalog.UnitRule;

/** The shared catalogue, with what each unit's reliability is and how many units each subsystem requires. */
public final class Catalog {
    public static final int RELIABILITY = 0;
    public static final int UNRELIABILITY = 1;
    public static final int FIRST_RESOURCE = 2;

    public final org.relopt.kit.internal.catalog.Catalog shared;
    public final List<String> resources;
    public final List<Metric> metrics;
    public final Subsystem[] subsystems;
    public final int genomeLength;

    public Catalog(ComplexNetInstance instance) {
        shared = new org.relopt.kit.internal.catalog.Catalog(
                Metric.probabilities("reliability", "unreliability", "the system works"),
                instance.components().stream().map(Catalog::offer).toList(),
                instance.subsystems().stream()
                        .map(rule ->
                                new UnitRule(rule.name(), rule.minUnits().orElse(rule.required()), rule.maxUnits()))
                        .toList(),
                new Policy(true, 1, true));
        metrics = shared.metrics;
        resources =
                shared.resources().mapToObj(index -> metrics.get(index).name()).toList();
        genomeLength = shared.versions.size();
        Map<String, Integer> required =
                instance.subsystems().stream().collect(Collectors.toMap(SubsystemRule::name, SubsystemRule::required));
        subsystems = new Subsystem[shared.subsystems.size()];
        Arrays.setAll(subsystems, index -> {
            var own = shared.subsystems.get(index);
            Version[] versions = own.versions().stream()
                    .map(version -> new Version(
                            version, instance.components().get(version.row).reliability()))
                    .toArray(Version[]::new);
            return new Subsystem(
                    own.name(), own.from(), versions, required.getOrDefault(own.name(), 1), own.fewest(), own.most());
        });
    }

    private static Offer offer(Component row) {
        int cap = row.maxUnits()
                .map(units -> Math.min(units, Version.UNCAPPED - 1))
                .orElse(Version.UNCAPPED);
        return new Offer(row.subsystem(), row.version(), row.uses(), row.usesByUnits(), List.of(), 0, cap, false);
    }

    /** The index of the subsystem that the field at {@code path} names. */
    public int indexOf(String subsystem, String path) {
        return shared.subsystem(subsystem, path).index();
    }

    public List<Allocation> rows(int[] genome) {
        return DesignRows.rows(shared, genome).stream()
                .map(row -> new Allocation(row.subsystem(), row.version(), row.units()))
                .toList();
    }

    public int[] genome(List<Allocation> rows) {
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).units() > Version.MOST_UNITS) {
                throw new InputException(
                        "[" + index + "].units",
                        rows.get(index).units() + " units are not allowed; use at most " + Version.MOST_UNITS);
            }
        }
        return DesignRows.genome(
                shared,
                rows.stream()
                        .map(row -> new DesignRows.Row(row.subsystem(), row.version(), row.units()))
                        .toList());
    }
}
