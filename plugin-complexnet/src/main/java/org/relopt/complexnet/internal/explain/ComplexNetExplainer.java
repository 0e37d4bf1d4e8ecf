package org.relopt.complexnet.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.relopt.api.Explainer;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Schematic;
import org.relopt.api.explain.Table;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.complexnet.internal.evaluate.SubsystemOdds;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.Importance;
import org.relopt.kit.internal.diagram.MinimalSets;

/** The leading minimal cuts of a design, the risk of each subsystem, a picture and a bill of materials. */
public final class ComplexNetExplainer implements Explainer<int[]> {
    private static final int LEADING_CUTS = 10;

    private final OpenInstance problem;
    private final Components components;

    public ComplexNetExplainer(OpenInstance problem) {
        this.problem = problem;
        this.components = problem.components;
    }

    @Override
    public List<Table> tables(int[] genome) {
        double[] odds = SubsystemOdds.of(components, genome);
        Table subsystems = new Table(
                        "subsystems", "Failure probability of each subsystem", "subsystem", "unreliability")
                .chart(Table.Chart.BARS);
        for (int index = 0; index < components.subsystems.length; index++) {
            subsystems.add(components.subsystems[index].name(), odds[2 * index]);
        }
        return List.of(leadingCuts(odds), subsystems);
    }

    private Table leadingCuts(double[] odds) {
        MinimalSets.Listing found = problem.logic().likeliestCuts(odds, LEADING_CUTS);
        List<List<Integer>> cuts = new ArrayList<>(found.sets());
        cuts.sort(Comparator.comparingDouble(cut -> -allFail(cut, odds)));
        Table table = new Table("minimalCuts", "Leading minimal cuts", "cut", "probability")
                .chart(Table.Chart.BARS)
                .note("The system fails when every subsystem of a cut does. These cuts are the likeliest"
                        + (found.finished() ? "." : "; the search for more reached its limit."));
        for (List<Integer> cut : cuts) {
            String names = cut.stream()
                    .map(subsystem -> components.subsystems[subsystem].name())
                    .collect(Collectors.joining(", "));
            table.add(cut.isEmpty() ? "(none: the terminals are never connected)" : names, allFail(cut, odds));
        }
        return table;
    }

    private static double allFail(List<Integer> cut, double[] odds) {
        double probability = 1;
        for (int subsystem : cut) {
            probability *= odds[2 * subsystem];
        }
        return probability;
    }

    @Override
    public List<PartRisk> parts(int[] genome) {
        double[] odds = SubsystemOdds.of(components, genome);
        Importance system = problem.logic().newImportance();
        system.update(odds);
        List<PartRisk> parts = new ArrayList<>();
        for (int index = 0; index < components.subsystems.length; index++) {
            String name = components.subsystems[index].name();
            parts.add(new PartRisk(name, odds[2 * index], system.ifFailed(index), system.ifPerfect(index)));
        }
        return parts;
    }

    @Override
    public Optional<Diagram> diagram(int[] genome) {
        List<String> labels = new ArrayList<>();
        for (Subsystem subsystem : components.subsystems) {
            StringJoiner contents = new StringJoiner(" + ").setEmptyValue("no units");
            int position = subsystem.from();
            for (Version version : subsystem.versions()) {
                int units = genome[position++];
                if (units > 0) {
                    contents.add(
                            units + version.name().map(name -> " × " + name).orElse(units == 1 ? " unit" : " units"));
                }
            }
            String needs =
                    components.required(subsystem) > 1 ? ", " + components.required(subsystem) + " required" : "";
            labels.add(subsystem.name() + ": " + contents + needs);
        }
        return problem.structure.draw(labels);
    }

    @Override
    public Optional<Schematic> schematic(int[] genome) {
        return Optional.of(StructureSchematic.of(problem, genome));
    }

    @Override
    public Optional<Table> billOfMaterials(int[] genome) {
        List<String> columns = new ArrayList<>(List.of("subsystem", "version", "units"));
        for (String resource : components
                .catalog
                .resources()
                .mapToObj(index -> components.metrics.get(index).name())
                .toList()) {
            columns.add(columns.contains(resource) ? resource + " used" : resource);
        }
        Table bill = new Table("billOfMaterials", "Bill of materials", columns.toArray(String[]::new));
        for (Subsystem subsystem : components.subsystems) {
            int position = subsystem.from();
            for (Version version : subsystem.versions()) {
                int units = genome[position++];
                List<Object> cells =
                        new ArrayList<>(List.of(subsystem.name(), version.name().orElse(""), units));
                for (int resource = Components.FIRST_RESOURCE; resource < components.metrics.size(); resource++) {
                    cells.add(version.use(resource, units));
                }
                if (units > 0) {
                    bill.add(cells.toArray());
                }
            }
        }
        return components.metrics.size() == Components.FIRST_RESOURCE ? Optional.empty() : Optional.of(bill);
    }
}
