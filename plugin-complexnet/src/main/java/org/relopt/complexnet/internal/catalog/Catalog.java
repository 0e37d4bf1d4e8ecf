package org.relopt.complexnet.internal.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;

/** An instance's subsystems, resources and metrics, checked and numbered. A genome has a count for each component. */
public final class Catalog {
    public static final int RELIABILITY = 0;
    public static final int UNRELIABILITY = 1;
    public static final int FIRST_RESOURCE = 2;

    public final List<String> resources;
    public final List<Metric> metrics;
    public final Subsystem[] subsystems;
    public final int genomeLength;

    private final Map<String, Integer> indices = new LinkedHashMap<>();

    public Catalog(ComplexNetInstance instance) {
        List<Metric> all = new ArrayList<>(Metric.probabilities("reliability", "unreliability", "the system works"));
        resources = resourcesOf(instance.components(), all);
        for (String resource : resources) {
            all.add(Metric.resource(resource));
        }
        metrics = List.copyOf(all);
        genomeLength = instance.components().size();

        List<List<Version>> versions = groupVersions(instance.components());
        Map<String, Integer> ruleRows = ruleRows(instance.subsystems());
        subsystems = new Subsystem[versions.size()];
        int first = 0;
        for (Map.Entry<String, Integer> entry : indices.entrySet()) {
            String name = entry.getKey();
            Version[] own = versions.get(entry.getValue()).toArray(new Version[0]);
            Integer row = ruleRows.get(name);
            SubsystemRule rule = row == null
                    ? new SubsystemRule(name, 1, Optional.empty(), Optional.empty())
                    : instance.subsystems().get(row);
            int fewest = rule.minUnits().orElse(rule.required());
            int most = rule.maxUnits().orElse(Version.UNCAPPED);
            subsystems[entry.getValue()] = new Subsystem(name, first, own, rule.required(), fewest, most);
            checkCanBeFilled(subsystems[entry.getValue()]);
            first += own.length;
        }
    }

    /** The index of the subsystem that the field at {@code path} names. */
    public int indexOf(String subsystem, String path) {
        Integer index = indices.get(subsystem);
        if (index == null) {
            throw InputException.unknown(path, "subsystem", subsystem, indices.keySet());
        }
        return index;
    }

    private static List<String> resourcesOf(List<Component> components, List<Metric> taken) {
        Set<String> names = new TreeSet<>();
        for (int row = 0; row < components.size(); row++) {
            Component component = components.get(row);
            names.addAll(component.uses().keySet());
            names.addAll(component.usesByUnits().keySet());
            for (Metric metric : taken) {
                if (names.contains(metric.name())) {
                    String field = component.uses().containsKey(metric.name()) ? "uses." : "usesByUnits.";
                    throw new InputException(
                            "components[" + row + "]." + field + metric.name(),
                            "'" + metric.name() + "' is the name of a metric; give the resource another name");
                }
            }
        }
        return List.copyOf(names);
    }

    private List<List<Version>> groupVersions(List<Component> components) {
        List<List<Version>> versions = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int row = 0; row < components.size(); row++) {
            Component component = components.get(row);
            if (!seen.add(List.of(component.subsystem(), component.version()))) {
                throw new InputException(
                        "components[" + row + "]",
                        "subsystem '" + component.subsystem() + "' has two components "
                                + component
                                        .version()
                                        .map(name -> "of version '" + name + "'")
                                        .orElse("without a version")
                                + "; give each its own version");
            }
            Integer known = indices.putIfAbsent(component.subsystem(), versions.size());
            if (known == null) {
                versions.add(new ArrayList<>());
            }
            versions.get(known == null ? versions.size() - 1 : known).add(new Version(component, row, resources));
        }
        return versions;
    }

    private Map<String, Integer> ruleRows(List<SubsystemRule> rules) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < rules.size(); row++) {
            String path = "subsystems[" + row + "].name";
            String name = rules.get(row).name();
            indexOf(name, path);
            if (rows.put(name, row) != null) {
                throw new InputException(path, "subsystem '" + name + "' is listed twice; keep one row for it");
            }
        }
        return rows;
    }

    private static void checkCanBeFilled(Subsystem subsystem) {
        long most = 0;
        for (Version version : subsystem.versions()) {
            most += version.maxUnits;
        }
        if (most < subsystem.minUnits()) {
            throw new InputException(
                    "components[" + subsystem.versions()[0].row + "]",
                    "subsystem '" + subsystem.name() + "' must have " + subsystem.minUnits()
                            + " unit(s), but its components allow " + most
                            + "; raise their maxUnits or lower the subsystem's minUnits");
        }
    }
}
