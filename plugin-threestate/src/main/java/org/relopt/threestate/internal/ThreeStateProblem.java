package org.relopt.threestate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Branching;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Preparation;
import org.relopt.api.Problem;
import org.relopt.api.Series;
import org.relopt.api.Simulator;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.kit.internal.branching.SeriesBranching;
import org.relopt.threestate.Provision;
import org.relopt.threestate.ThreeStateInstance;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.internal.bound.ThreeStateSeries;
import org.relopt.threestate.internal.evaluate.Metrics;
import org.relopt.threestate.internal.evaluate.Stage;
import org.relopt.threestate.internal.evaluate.ThreeStateEvaluator;
import org.relopt.threestate.internal.explain.ThreeStateExplainer;
import org.relopt.threestate.internal.explain.ThreeStateSimulator;

/** An instance ready for search. The genome holds the genes of one {@link Stage} after another. */
public final class ThreeStateProblem implements Problem<int[], Provision> {
    private final List<Stage> stages;
    private final IntegerVector encoding;
    private final Preparation<Optional<Branching<int[]>>> branching;

    public ThreeStateProblem(ThreeStateInstance instance, Goal goal) {
        if (instance.subsystems().isEmpty()) {
            throw new InputException("subsystems", "the list is empty; give at least one subsystem");
        }
        stages = Stage.of(instance, goal);
        IntegerVector.Builder genes = IntegerVector.builder();
        for (Stage stage : stages) {
            genes.count(1, stage.maxUnits);
            for (int activity = 0; activity < stage.activities.length; activity++) {
                genes.choice(0, 1);
            }
        }
        encoding = genes.build();
        branching = new Preparation<>(team -> SeriesBranching.of(this, goal));
    }

    @Override
    public List<Metric> metrics() {
        return Metrics.ALL;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return new ThreeStateEvaluator(
                stages,
                wanted.contains(Metrics.ALL.get(Metrics.RELIABILITY))
                        || wanted.contains(Metrics.ALL.get(Metrics.UNRELIABILITY)));
    }

    @Override
    public List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(List.of(
                "Units degrade and fail independently, at constant rates.",
                "Every unit starts the mission at full output, runs throughout, and is not repaired.",
                "A subsystem works while its units score its required points, 2 at full output and 1 at half, and the"
                        + " system works while every subsystem does."));
        if (stages.stream().anyMatch(stage -> stage.activities.length > 0)) {
            assumptions.add("An activity acts on all the units of its subsystem, and the cuts of several multiply.");
        }
        return assumptions;
    }

    @Override
    public Optional<Series<int[]>> series() {
        return Optional.of(new ThreeStateSeries(stages));
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return branching.get();
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new ThreeStateExplainer(stages));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new ThreeStateSimulator(stages));
    }

    @Override
    public List<Provision> rows(int[] genome) {
        return stages.stream()
                .map(stage -> new Provision(stage.subsystem.name(), genome[stage.offset], stage.chosenNames(genome)))
                .toList();
    }

    @Override
    public int[] genome(List<Provision> rows) {
        Map<String, Stage> byName = new LinkedHashMap<>();
        stages.forEach(stage -> byName.put(stage.subsystem.name(), stage));
        int[] genome = new int[encoding.length()];
        for (int index = 0; index < rows.size(); index++) {
            Provision row = rows.get(index);
            String path = "[" + index + "]";
            Stage stage = byName.get(row.subsystem());
            if (stage == null) {
                throw InputException.unknown(path + ".subsystem", "subsystem", row.subsystem(), byName.keySet());
            }
            if (genome[stage.offset] != 0) {
                throw new InputException(
                        path + ".subsystem", "'" + row.subsystem() + "' has two rows; give each subsystem one");
            }
            writeUnits(stage, row.units(), genome, path + ".units");
            writeActivities(stage, row.activities(), genome, path + ".activities");
        }
        for (Stage stage : stages) {
            if (genome[stage.offset] == 0) {
                throw new InputException(
                        "", "subsystem '" + stage.subsystem.name() + "' has no row; give it at least one unit");
            }
        }
        return genome;
    }

    private static void writeUnits(Stage stage, int units, int[] genome, String path) {
        int most = Math.min(stage.subsystem.maxUnits(), Stage.MOST_UNITS);
        if (units < 1 || units > most) {
            throw new InputException(
                    path, units + " units do not fit subsystem '" + stage.subsystem.name() + "'; give it 1 to " + most);
        }
        stage.checkCost(path, units);
        genome[stage.offset] = units;
    }

    private static void writeActivities(Stage stage, List<String> chosen, int[] genome, String path) {
        List<String> known = Arrays.stream(stage.activities).map(Activity::name).toList();
        for (int index = 0; index < chosen.size(); index++) {
            String name = chosen.get(index);
            int activity = known.indexOf(name);
            if (activity < 0) {
                throw InputException.unknown(path + "[" + index + "]", "activity", name, known);
            }
            if (stage.isChosen(genome, activity)) {
                throw new InputException(path + "[" + index + "]", "'" + name + "' is listed twice; list it once");
            }
            genome[stage.offset + 1 + activity] = 1;
        }
    }
}
