package org.relopt.threestate.internal.explain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.relopt.api.Explainer;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Schematic;
import org.relopt.api.explain.Table;
import org.relopt.threestate.internal.evaluate.Rates;
import org.relopt.threestate.internal.evaluate.Stage;
import org.relopt.threestate.internal.evaluate.Survival;

/** Reliability over time, mean times to failure, state probabilities and each subsystem's share of the risk. */
public final class ThreeStateExplainer implements Explainer<int[]> {
    /** The curve runs to twice the mission time. */
    private static final int STEPS_IN_A_MISSION = 10;

    /** After so many mean times of the slowest transition, nothing is left that could still change. */
    private static final double SETTLED = 100;

    private static final double LONGEST_TIME = 1e200;

    private final List<Stage> stages;

    public ThreeStateExplainer(List<Stage> stages) {
        this.stages = stages;
    }

    @Override
    public List<Table> tables(int[] genome) {
        return List.of(subsystems(genome), overTime(genome), lifetime(genome), StateTable.of(stages, genome));
    }

    private Table subsystems(int[] genome) {
        Table table = new Table(
                        "subsystems", "Subsystems", "subsystem", "reliability", "unreliability", "meanTimeToFailure")
                .inUnitOf("meanTimeToFailure", "missionTime");
        for (Stage stage : stages) {
            double hazard = hazard(List.of(stage), genome, stage.missionTime);
            table.add(stage.subsystem.name(), Math.exp(-hazard), failure(hazard), meanLife(List.of(stage), genome));
        }
        return table;
    }

    private Table overTime(int[] genome) {
        double mission = stages.get(0).missionTime;
        Table table = new Table("reliabilityOverTime", "Reliability over time", "time", "reliability")
                .inUnitOf("time", "missionTime")
                .chart(Table.Chart.LINE)
                .note("From the start to twice the mission time.");
        for (int step = 0; step <= (mission > 0 ? 2 * STEPS_IN_A_MISSION : 0); step++) {
            double time = mission / STEPS_IN_A_MISSION * step;
            table.add(time, Math.exp(-hazard(stages, genome, time)));
        }
        return table;
    }

    private Table lifetime(int[] genome) {
        Table table = new Table("mttf", "Mean time to failure (MTTF)", "meanTimeToFailure")
                .inUnitOf("meanTimeToFailure", "missionTime")
                .note("Of the whole system, in the unit of the mission time.");
        table.add(meanLife(stages, genome));
        return table;
    }

    private static double hazard(List<Stage> series, int[] genome, double time) {
        Survival survival = new Survival();
        double hazard = 0;
        for (Stage stage : series) {
            survival.solve(stage, genome, time);
            hazard += survival.hazard();
        }
        return hazard;
    }

    private static double failure(double hazard) {
        return -Math.expm1(-hazard);
    }

    /** A number, or the word "infinite" if the series may work for ever. */
    private static Object meanLife(List<Stage> series, int[] genome) {
        if (series.stream().allMatch(stage -> mayLastForEver(stage, genome))) {
            return "infinite";
        }
        if (series.stream().anyMatch(stage -> stage.subsystem.requiredPoints() > 2 * genome[stage.offset])) {
            return 0.0;
        }
        DoubleSummaryStatistics rates = series.stream()
                .map(stage -> stage.rates(genome, new Rates()))
                .flatMapToDouble(own -> DoubleStream.of(own.degrade, own.fail, own.degradedFail))
                .filter(rate -> rate > 0)
                .summaryStatistics();
        double units =
                series.stream().mapToDouble(stage -> genome[stage.offset]).sum();
        double last = Math.min(LONGEST_TIME, SETTLED / rates.getMin());
        return Lifetime.mean(
                time -> Math.exp(-hazard(series, genome, time)), Math.min(last, 1 / (rates.getMax() * units)), last);
    }

    private static boolean mayLastForEver(Stage stage, int[] genome) {
        Rates rates = stage.rates(genome, new Rates());
        int points = rates.degrade + rates.fail == 0 ? 2 : rates.degrade > 0 && rates.degradedFail == 0 ? 1 : 0;
        return points * genome[stage.offset] >= stage.subsystem.requiredPoints();
    }

    @Override
    public List<PartRisk> parts(int[] genome) {
        double[] hazards = stages.stream()
                .mapToDouble(stage -> hazard(List.of(stage), genome, stage.missionTime))
                .toArray();
        double[] after = new double[hazards.length + 1];
        for (int index = hazards.length - 1; index >= 0; index--) {
            after[index] = hazards[index] + after[index + 1];
        }
        List<PartRisk> parts = new ArrayList<>();
        double before = 0;
        for (int index = 0; index < hazards.length; index++) {
            String name = stages.get(index).subsystem.name();
            parts.add(new PartRisk(name, failure(hazards[index]), 1, failure(before + after[index + 1])));
            before += hazards[index];
        }
        return parts;
    }

    @Override
    public Optional<Diagram> diagram(int[] genome) {
        List<Diagram.Node> nodes = new ArrayList<>();
        List<Diagram.Link> links = new ArrayList<>();
        for (Stage stage : stages) {
            int units = genome[stage.offset];
            List<String> contents = new ArrayList<>(List.of(units + (units == 1 ? " unit" : " units")));
            contents.addAll(stage.chosenNames(genome));
            if (!nodes.isEmpty()) {
                links.add(new Diagram.Link(nodes.size() - 1, nodes.size(), "", true));
            }
            nodes.add(new Diagram.Node(stage.subsystem.name(), contents, false));
        }
        return Optional.of(new Diagram(nodes, links));
    }

    @Override
    public Optional<Schematic> schematic(int[] genome) {
        return Optional.of(StageSchematic.of(stages, genome));
    }

    @Override
    public Optional<Table> billOfMaterials(int[] genome) {
        Table table = new Table("billOfMaterials", "Bill of materials", "subsystem", "item", "quantity", "cost");
        for (Stage stage : stages) {
            String name = stage.subsystem.name();
            int units = genome[stage.offset];
            table.add(name, "units", units, units * stage.subsystem.unitCost());
            if (stage.subsystem.connection().isPresent()) {
                table.add(name, "connection", 1, stage.connectionCost(units));
            }
            for (int activity = 0; activity < stage.activities.length; activity++) {
                if (stage.isChosen(genome, activity)) {
                    table.add(name, stage.activities[activity].name(), 1, stage.activityCost(activity, units));
                }
            }
        }
        return Optional.of(table);
    }
}
