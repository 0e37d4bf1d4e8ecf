package org.relopt.rbd.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relopt.api.explain.Table;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.diagram.Inspector;
import org.relopt.kit.internal.diagram.Logic;
import org.relopt.kit.internal.diagram.MinimalSets.Listing;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.unit.Unit;

/** The ways in which a design fails. A subsystem that never works, such as one that is not built, is in no cut. */
final class Cuts {
    private static final int LEADING = 10;
    private static final int MOST_SINGLE_POINTS = 30;

    private final DesignView design;
    private final List<Group> groups;
    private final double[] odds;

    /** The system with what is certain taken as given. */
    private final Block system;

    private final Logic logic;

    private record Cut(String names, double probability) {}

    Cuts(DesignView design) {
        this.design = design;
        groups = design.plant.groups;
        odds = design.meanOdds();
        boolean anyCertain = Arrays.stream(odds).anyMatch(probability -> probability == 0);
        system = anyCertain ? design.plant.layout.system(this::leaf) : design.plant.layout.system();
        logic = anyCertain ? Logic.of(system) : design.analysis.logic();
    }

    private Block leaf(int group) {
        if (odds[2 * group] == 0) {
            return Block.series(List.of());
        }
        return odds[2 * group + 1] == 0 ? Block.parallel(List.of()) : Block.group(group);
    }

    Table leading() {
        Listing found = logic.likeliestCuts(odds, LEADING);
        double[] probabilities = new double[found.sets().size()];
        for (int instant = 0; instant < design.instants.size(); instant++) {
            double[] now = design.table.at(instant);
            for (int cut = 0; cut < probabilities.length; cut++) {
                double product = design.weight(instant);
                for (int group : found.sets().get(cut)) {
                    product *= now[2 * group];
                }
                probabilities[cut] += product;
            }
        }
        Table table = new Table("minimalCuts", "Leading minimal cuts", "cut", "probability")
                .chart(Table.Chart.BARS)
                .note("The system fails when every subsystem of a cut does"
                        + (system.isMonotone() ? "" : " and all others work")
                        + ". These cuts are the likeliest"
                        + (found.finished() ? "." : "; the search for more reached its limit."));
        IntStream.range(0, probabilities.length)
                .mapToObj(cut -> new Cut(names(found.sets().get(cut)), probabilities[cut]))
                .sorted(Comparator.comparingDouble(cut -> -cut.probability))
                .forEach(cut -> table.add(cut.names, cut.probability));
        return table;
    }

    private String names(List<Integer> cut) {
        return cut.isEmpty()
                ? "(none: it is down with no failure at all)"
                : cut.stream().sorted().map(group -> groups.get(group).name()).collect(Collectors.joining(", "));
    }

    Table singlePoints() {
        Inspector inspector = new Inspector(system);
        boolean[] working = new boolean[groups.size()];
        Arrays.fill(working, true);
        List<Integer> found = new ArrayList<>();
        boolean works = inspector.test(working);
        for (int group = 0; group < working.length && works; group++) {
            working[group] = false;
            if (!singleFailure(groups.get(group)).isEmpty() && !inspector.test(working)) {
                found.add(group);
            }
            working[group] = true;
        }
        found.sort(Comparator.comparingDouble(group -> -odds[2 * group]));
        String note = found.isEmpty()
                ? works
                        ? "No one unit, and no one common cause, brings the system down."
                        : "The system is down with no failure at all."
                : "One failure in any of these subsystems brings the system down.";
        Table table = new Table("singlePoints", "Single points of failure", "subsystem", "failure", design.failure())
                .note(note
                        + (found.size() > MOST_SINGLE_POINTS
                                ? " These are the likeliest of " + found.size() + "."
                                : ""));
        found.stream()
                .limit(MOST_SINGLE_POINTS)
                .forEach(group ->
                        table.add(groups.get(group).name(), singleFailure(groups.get(group)), odds[2 * group]));
        return table;
    }

    /** The one event that takes a subsystem down, or nothing if it survives any. */
    private String singleFailure(Group group) {
        int spares = group.count(design.genome) - group.required();
        if (spares == 0) {
            return group.required() == 1 ? "its only unit" : "any of its " + group.required() + " units";
        }
        for (int version = 0; version < group.units().size(); version++) {
            Unit unit = group.units().get(version);
            int count = group.count(version, design.genome);
            if (count > spares && unit.commonShare(count) > 0) {
                return "a common cause of " + count + " units";
            }
        }
        return "";
    }
}
