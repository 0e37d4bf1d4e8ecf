package org.relopt.rbd.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Schematic;
import org.relopt.api.explain.Table;
import org.relopt.kit.internal.catalog.Catalog;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.Importance;
import org.relopt.rbd.internal.evaluate.Analysis;
import org.relopt.rbd.internal.system.Group;

/** Where a design's failures come from, and how they go with time. */
public final class RbdExplainer implements Explainer<int[]> {
    private final Analysis analysis;
    private final Goal goal;

    public RbdExplainer(Analysis analysis, Goal goal) {
        this.analysis = analysis;
        this.goal = goal;
    }

    @Override
    public List<Table> tables(int[] genome) {
        DesignView design = new DesignView(analysis, goal, genome);
        Cuts cuts = new Cuts(design);
        List<Table> tables = new ArrayList<>(List.of(cuts.leading(), cuts.singlePoints()));
        if (analysis.plant.layout.system().isMonotone()) {
            tables.addAll(new Shares(design).tables());
        }
        tables.addAll(new Curves(design).tables());
        return tables;
    }

    /**
     * With proof tests the probabilities vary together in time. The risk with a subsystem failed is then averaged over
     * the times at which it is, so that the three means still give the system's.
     */
    @Override
    public List<PartRisk> parts(int[] genome) {
        DesignView design = new DesignView(analysis, goal, genome);
        List<Group> groups = analysis.plant.groups;
        double[] mean = design.meanOdds();
        double[] ifFailed = new double[groups.size()];
        double[] ifPerfect = new double[groups.size()];
        Importance importance = analysis.logic().newImportance();
        for (int instant = 0; instant < design.instants.size(); instant++) {
            double[] odds = design.table.at(instant);
            importance.update(odds);
            for (int group = 0; group < ifFailed.length; group++) {
                double excess = mean[2 * group] > 0 ? odds[2 * group] / mean[2 * group] - 1 : 0;
                ifPerfect[group] += design.weight(instant) * importance.ifPerfect(group);
                ifFailed[group] +=
                        design.weight(instant) * (importance.ifFailed(group) + excess * importance.birnbaum(group));
            }
        }
        List<PartRisk> parts = new ArrayList<>();
        for (int group = 0; group < ifFailed.length; group++) {
            if (groups.get(group).count(genome) > 0) {
                parts.add(new PartRisk(
                        groups.get(group).name(),
                        mean[2 * group],
                        Math.max(0, Math.min(1, ifFailed[group])),
                        Math.min(1, ifPerfect[group])));
            }
        }
        return parts;
    }

    @Override
    public Optional<Schematic> schematic(int[] genome) {
        return Optional.of(PlantSchematic.of(analysis.plant, genome));
    }

    @Override
    public Optional<Table> billOfMaterials(int[] genome) {
        Catalog catalog = analysis.plant.catalog;
        List<String> columns = new ArrayList<>(List.of("subsystem", "version", "installed", "bought"));
        catalog.resources()
                .mapToObj(resource -> catalog.metrics.get(resource).name())
                .forEach(name -> columns.add(columns.contains(name) ? name + " used" : name));
        Table bill = new Table("billOfMaterials", "Bill of materials", columns.toArray(String[]::new));
        for (Version version : catalog.versions) {
            int bought = genome[version.position];
            if (version.installed() + bought > 0) {
                List<Object> cells = new ArrayList<>(
                        List.of(version.offer.subsystem(), version.name().orElse(""), version.installed(), bought));
                catalog.resources().forEach(resource -> cells.add(version.use(resource, bought)));
                bill.add(cells.toArray());
            }
        }
        return catalog.firstResource == catalog.metrics.size() ? Optional.empty() : Optional.of(bill);
    }
}
