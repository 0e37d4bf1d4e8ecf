package org.relopt.rbd.internal.evaluate;

import static org.relopt.rbd.internal.system.Figure.AVAILABILITY;
import static org.relopt.rbd.internal.system.Figure.DOWNTIME;
import static org.relopt.rbd.internal.system.Figure.FAILURES_PER_YEAR;
import static org.relopt.rbd.internal.system.Figure.MTBF;
import static org.relopt.rbd.internal.system.Figure.MTTF;
import static org.relopt.rbd.internal.system.Figure.RELIABILITY;
import static org.relopt.rbd.internal.system.Figure.UNAVAILABILITY;
import static org.relopt.rbd.internal.system.Figure.UNRELIABILITY;
import static org.relopt.rbd.internal.system.Figure.YEAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.diagram.DiagramPass;
import org.relopt.kit.internal.diagram.Slope;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Plant;

/** Computes the wanted metrics and no others, each family of them by a step of its own. */
public final class RbdEvaluator implements Evaluator<int[]> {
    private final Analysis analysis;
    private final Plant plant;
    private final Set<Metric> wanted;
    private final List<Evaluator<int[]>> steps = new ArrayList<>();

    /** The system's success, then its failure. */
    private final double[] system = new double[2];

    /** With {@code oneOff}, it is made for one design or a few. */
    public RbdEvaluator(Analysis analysis, Set<Metric> wanted, boolean oneOff) {
        this.analysis = analysis;
        this.wanted = wanted;
        plant = analysis.plant;
        plant.catalog
                .resources()
                .filter(index -> wanted.contains(plant.catalog.metrics.get(index)))
                .forEach(this::addResource);
        if (!wants(Figure.values())) {
            return;
        }
        boolean longRun = wants(AVAILABILITY, UNAVAILABILITY, DOWNTIME, FAILURES_PER_YEAR, MTBF);
        boolean once = oneOff && !wants(MTTF) && (!longRun || analysis.longRun().size() == 1);
        DiagramPass pass =
                once ? analysis.logic().newOneOffPass() : analysis.logic().newPass();
        if (wants(RELIABILITY, UNRELIABILITY)) {
            addMean(new OddsTable(plant.groups, analysis.mission()), pass, RELIABILITY);
        }
        if (wants(MTTF)) {
            MeanLife life = new MeanLife(analysis, pass);
            int index = plant.figures.indexOf(MTTF);
            steps.add((genome, values) -> values[index] = life.of(genome));
        }
        if (longRun) {
            addLongRun(pass, once);
        }
    }

    private boolean wants(Figure... figures) {
        return Arrays.stream(figures).anyMatch(figure -> plant.figures.has(figure) && wanted.contains(figure.metric));
    }

    private void addResource(int resource) {
        Subsystem[] subsystems = plant.catalog.subsystems.toArray(Subsystem[]::new);
        steps.add((genome, values) -> {
            double total = 0;
            for (Subsystem subsystem : subsystems) {
                total += subsystem.use(resource, genome);
            }
            values[resource] = total;
        });
    }

    /** The mean over a table's instants of a probability of success, and of the failure that follows it in the metrics. */
    private void addMean(OddsTable table, DiagramPass pass, Figure success) {
        int index = plant.figures.indexOf(success);
        double[] weights = table.instants.weights();
        steps.add((genome, values) -> {
            table.select(genome);
            double up = 0;
            double down = 0;
            for (int instant = 0; instant < weights.length; instant++) {
                pass.writeProbabilities(table.at(instant), system);
                up += weights[instant] * system[0];
                down += weights[instant] * system[1];
            }
            values[index] = down < up ? 1 - down : up;
            values[index + 1] = down < up ? down : 1 - up;
        });
    }

    private void addLongRun(DiagramPass pass, boolean once) {
        OddsTable table = new OddsTable(plant.groups, analysis.longRun());
        int availability = plant.figures.indexOf(AVAILABILITY);
        int unavailability = plant.figures.indexOf(UNAVAILABILITY);
        int downtime = plant.figures.indexOf(DOWNTIME);
        if (plant.isTimeless() && wants(RELIABILITY, UNRELIABILITY)) {
            // Fixed probabilities are the same in both views, and a pass over a large diagram is worth saving.
            int reliability = plant.figures.indexOf(RELIABILITY);
            steps.add((genome, values) -> System.arraycopy(values, reliability, values, availability, 2));
        } else {
            addMean(table, pass, AVAILABILITY);
        }
        steps.add((genome, values) -> values[downtime] = YEAR * values[unavailability]);
        if (wants(FAILURES_PER_YEAR, MTBF)) {
            addFrequency(
                    table,
                    once ? analysis.logic().newOneOffSlope() : analysis.logic().newImportance(),
                    availability);
        }
    }

    /** The system fails at Σ (a subsystem's frequency) × (the probability that it is critical, its Birnbaum importance). */
    private void addFrequency(OddsTable table, Slope slope, int availability) {
        int perYear = plant.figures.indexOf(FAILURES_PER_YEAR);
        int mtbf = plant.figures.indexOf(MTBF);
        steps.add((genome, values) -> {
            double frequency = Math.max(0, slope.along(table.at(0), table.frequencies));
            values[perYear] = YEAR * frequency;
            values[mtbf] = values[availability] == 0 ? 0 : values[availability] / frequency;
        });
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        for (int step = 0; step < steps.size(); step++) {
            steps.get(step).evaluate(genome, values);
        }
    }
}
