package org.relopt.rbd.internal.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.kit.internal.diagram.DiagramPass;
import org.relopt.rbd.internal.evaluate.Analysis;
import org.relopt.rbd.internal.evaluate.OddsTable;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;

/** One design as it is explained: in the long run, unless the instance or the goal speaks only of a mission. */
final class DesignView {
    final Analysis analysis;
    final Plant plant;
    final int[] genome;
    final Instants instants;
    final OddsTable table;

    DesignView(Analysis analysis, Goal goal, int[] genome) {
        this.analysis = analysis;
        this.genome = genome;
        plant = analysis.plant;
        List<String> named = Stream.concat(
                        Stream.of(goal.objective()), goal.limits().stream().map(Limit::metric))
                .toList();
        List<Figure> asked = Arrays.stream(Figure.values())
                .filter(figure -> plant.figures.has(figure) && named.contains(figure.metric.name()))
                .toList();
        boolean mission = !plant.figures.has(Figure.AVAILABILITY)
                || (asked.isEmpty() ? givesOnlyChances() : asked.stream().allMatch(Figure::isOfMission));
        instants = mission ? analysis.mission() : analysis.longRun();
        table = new OddsTable(plant.groups, instants).select(genome);
    }

    private boolean givesOnlyChances() {
        return plant.isTimeless()
                && plant.instance.components().stream()
                        .allMatch(row -> row.availability().isEmpty());
    }

    /** The name of the probability that is explained. */
    String failure() {
        return (instants.mission() ? Figure.UNRELIABILITY : Figure.UNAVAILABILITY).metric.name();
    }

    double weight(int instant) {
        return instants.weights()[instant];
    }

    /** Whether the design gives a subsystem the units that it requires. */
    boolean isBuilt(Group group) {
        return group.count(genome) >= group.required();
    }

    /** By group, whether it {@link #isBuilt}. */
    static boolean[] built(Plant plant, int[] genome) {
        boolean[] built = new boolean[plant.groups.size()];
        for (Group group : plant.groups) {
            built[group.subsystem().index()] = group.count(genome) >= group.required();
        }
        return built;
    }

    /** Each group's failure and success, averaged over the instants. */
    double[] meanOdds() {
        double[] mean = new double[2 * plant.groups.size()];
        for (int instant = 0; instant < instants.size(); instant++) {
            double[] odds = table.at(instant);
            for (int index = 0; index < mean.length; index++) {
                mean[index] = Math.min(1, mean[index] + weight(instant) * odds[index]);
            }
        }
        return mean;
    }

    /** The system's failure probability, were its subsystems these. */
    double systemFailure(List<Group> groups) {
        OddsTable odds = new OddsTable(groups, instants).select(genome);
        DiagramPass pass = analysis.logic().newPass();
        double[] system = new double[2];
        double failure = 0;
        for (int instant = 0; instant < instants.size(); instant++) {
            pass.writeProbabilities(odds.at(instant), system);
            failure += weight(instant) * system[1];
        }
        return failure;
    }
}
