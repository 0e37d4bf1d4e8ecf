package org.relopt.rbd.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.relopt.api.explain.Table;
import org.relopt.kit.internal.diagram.DiagramPass;
import org.relopt.rbd.internal.evaluate.OddsTable;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.unit.Unit;

/** How a design's failure probability goes with time. */
final class Curves {
    private static final int STEPS = 50;
    private static final int MOST_TESTS = 60;

    private final DesignView design;
    private final DiagramPass pass;
    private final List<Unit> present = new ArrayList<>();

    Curves(DesignView design) {
        this.design = design;
        pass = design.analysis.logic().newPass();
        for (Group group : design.plant.groups) {
            IntStream.range(0, group.units().size())
                    .filter(version -> group.count(version, design.genome) > 0)
                    .forEach(version -> present.add(group.units().get(version)));
        }
    }

    /** The saw-tooth between proof tests, and the decline with no repair, as far as the design has each. */
    List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        double[] intervals = present.stream()
                .mapToDouble(Unit::testInterval)
                .filter(each -> each > 0)
                .distinct()
                .sorted()
                .toArray();
        boolean tested = intervals.length > 0 && design.plant.figures.has(Figure.AVAILABILITY);
        if (tested) {
            tables.add(sawTooth(intervals));
        }
        double shortestLife =
                present.stream().mapToDouble(unit -> unit.life().mean()).min().orElse(Double.POSITIVE_INFINITY);
        if (Double.isFinite(shortestLife) && (design.plant.missionTime > 0 || !tested)) {
            tables.add(decline(design.plant.missionTime > 0 ? design.plant.missionTime : horizon(shortestLife)));
        }
        return tables;
    }

    private Table decline(double end) {
        double[] times = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> end * step / STEPS)
                .toArray();
        Table table = new Table(
                        "overTime", "Reliability over time, with no repair", "hours", "reliability", "unreliability")
                .chart(Table.Chart.LINE)
                .note("All units start new, and none is repaired.");
        double[][] system = system(true, times);
        IntStream.range(0, times.length).forEach(at -> table.add(times[at], system[at][0], system[at][1]));
        return table;
    }

    /** A round number of hours, by which the system has most likely failed. */
    private double horizon(double shortestLife) {
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(shortestLife)) - 2);
        double[] times = IntStream.range(0, 18)
                .mapToDouble(step ->
                        decade * StrictMath.pow(10, Math.floorDiv(step, 3)) * (step % 3 == 2 ? 5 : step % 3 + 1))
                .toArray();
        double[][] system = system(true, times);
        double last = system[times.length - 1][0];
        return IntStream.range(0, times.length)
                .filter(at -> Math.abs(system[at][0] - last) <= 0.1 * Math.abs(system[0][0] - last))
                .mapToDouble(at -> times[at])
                .findFirst()
                .orElse(shortestLife);
    }

    private Table sawTooth(double[] intervals) {
        double end = Math.min(intervals[intervals.length - 1], MOST_TESTS * intervals[0]);
        TreeSet<Double> hours = new TreeSet<>();
        IntStream.rangeClosed(0, STEPS).forEach(step -> hours.add(end * step / STEPS));
        for (double interval : intervals) {
            for (int test = 1; test * interval <= end; test++) {
                double time = test * interval;
                double moment = interval < 100 ? interval / 1000 : 0.1;
                hours.subSet(time - 1.5 * moment, time + 1.5 * moment).clear();
                hours.addAll(List.of(time - moment, time + moment));
            }
        }
        double[] times = hours.stream().mapToDouble(each -> each).toArray();
        Table table = new Table("betweenTests", "Unavailability between proof tests", "hours", "unavailability")
                .chart(Table.Chart.LINE)
                .note(
                        "Hidden failures build up until a proof test finds them. The long-run mean of this curve is PFDavg.");
        double[][] system = system(false, times);
        IntStream.range(0, times.length).forEach(at -> table.add(times[at], system[at][1]));
        return table;
    }

    /** The system's success and failure at each time. */
    private double[][] system(boolean mission, double[] times) {
        Instants instants = new Instants(mission, times, new double[times.length]);
        OddsTable odds = new OddsTable(design.plant.groups, instants).select(design.genome);
        double[][] system = new double[times.length][2];
        for (int instant = 0; instant < times.length; instant++) {
            pass.writeProbabilities(odds.at(instant), system[instant]);
        }
        return system;
    }
}
