package org.relopt.rbd.internal.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.api.explain.Table;
import org.relopt.kit.internal.diagram.Importance;
import org.relopt.rbd.internal.evaluate.GaussLegendre;
import org.relopt.rbd.internal.redundancy.SubsystemOdds;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;

/**
 * Splits a monotone system's failure probability among its subsystems, by their Shapley values: ∫ q·B(θ·q) dθ from 0 to 1,
 * where q is a subsystem's failure probability and B its Birnbaum importance (Owen 1972). These add up to the whole,
 * and the members of a cut share it equally.
 */
final class Shares {
    private static final int POINTS = 10;
    private static final int MOST_ROWS = 30;

    private final DesignView design;
    private final List<Group> groups;
    private final double[] own;
    private final double[] common;

    Shares(DesignView design) {
        this.design = design;
        groups = design.plant.groups;
        own = new double[groups.size()];
        common = new double[groups.size()];
        Importance importance = design.analysis.logic().newImportance();
        List<SubsystemOdds> spared = groups.stream()
                .map(group -> new SubsystemOdds(group, design.instants).withoutCommonCauses())
                .toList();
        double[][] rule = GaussLegendre.rule(POINTS);
        for (int instant = 0; instant < design.instants.size(); instant++) {
            double[] odds = design.table.at(instant);
            double[] critical = meanCriticality(importance, odds, rule);
            for (int group = 0; group < own.length; group++) {
                if (design.isBuilt(groups.get(group))) {
                    int from = groups.get(group).subsystem().from();
                    double independent = spared.get(group).at(instant, design.genome, from).down;
                    own[group] += design.weight(instant) * critical[group] * odds[2 * group];
                    common[group] +=
                            design.weight(instant) * critical[group] * Math.max(0, odds[2 * group] - independent);
                }
            }
        }
    }

    /** A subsystem that is not built stays failed, as it is no part of the design. */
    private double[] meanCriticality(Importance importance, double[] odds, double[][] rule) {
        double[] scaled = odds.clone();
        double[] birnbaum = new double[own.length];
        double[] mean = new double[own.length];
        for (double[] point : rule) {
            for (int group = 0; group < own.length; group++) {
                if (design.isBuilt(groups.get(group))) {
                    scaled[2 * group] = point[0] * odds[2 * group];
                    scaled[2 * group + 1] = 1 - scaled[2 * group];
                }
            }
            importance.birnbaum(scaled, birnbaum);
            Arrays.setAll(mean, group -> mean[group] + point[1] * Math.max(0, birnbaum[group]));
        }
        return mean;
    }

    /** The share of each subsystem, and that of common causes if there are any; nothing if no subsystem has a share. */
    List<Table> tables() {
        double total = Arrays.stream(own).sum();
        if (total == 0) {
            return List.of();
        }
        boolean mission = design.instants.mission();
        String what = mission ? "the risk of failure" : "downtime";
        String amount = mission ? design.failure() : Figure.DOWNTIME.metric.name();
        double whole = design.systemFailure(groups) * (mission ? 1 : Figure.YEAR);
        Table bySubsystem = new Table(
                        "shares", "Share of " + what + " from each subsystem", "subsystem", "share", amount)
                .note("Subsystems that must fail together share that loss equally, so the shares add up to 1."
                        + (mission ? "" : " Downtime is in hours a year."));
        List<Integer> order = IntStream.range(0, own.length)
                .filter(group -> own[group] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> -own[group]))
                .toList();
        order.stream()
                .limit(MOST_ROWS)
                .forEach(group -> add(bySubsystem, groups.get(group).name(), own[group] / total, whole));
        if (order.size() > MOST_ROWS) {
            double rest = order.stream()
                    .skip(MOST_ROWS)
                    .mapToDouble(group -> own[group])
                    .sum();
            add(bySubsystem, "(" + (order.size() - MOST_ROWS) + " more)", rest / total, whole);
        }
        double fromCommon = Arrays.stream(common).sum();
        if (fromCommon == 0) {
            return List.of(bySubsystem);
        }
        Table byCause = new Table("commonCauses", "Share of " + what + " from common causes", "cause", "share", amount)
                .note("This counts commonCause alone. A cause that is a subsystem of its own is among the subsystems.");
        add(byCause, "all common causes", fromCommon / total, whole);
        order.stream()
                .filter(group -> common[group] > 0)
                .sorted(Comparator.comparingDouble(group -> -common[group]))
                .limit(MOST_ROWS)
                .forEach(
                        group -> add(byCause, "of which in " + groups.get(group).name(), common[group] / total, whole));
        add(byCause, "independent failures", Math.max(0, 1 - fromCommon / total), whole);
        return List.of(bySubsystem, byCause);
    }

    private static void add(Table table, String name, double share, double whole) {
        table.add(name, share, share * whole);
    }
}
