package org.relopt.rbd.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.relopt.kit.internal.diagram.DiagramPass;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.system.Group;

/** MTTF, by the stages of a {@link LifeIntegral} until two agree. For one thread. */
final class MeanLife {
    private static final double AGREEMENT = 1e-12;

    private final List<Group> groups;
    private final LifeIntegral rule;
    private final DiagramPass pass;
    private final OddsTable forever;
    private final List<OddsTable> stages = new ArrayList<>();
    private final double[] system = new double[2];

    MeanLife(Analysis analysis, DiagramPass pass) {
        this.pass = pass;
        groups = analysis.plant.groups;
        rule = analysis.lifeIntegral();
        forever = new OddsTable(groups, Instants.ofMission(Double.POSITIVE_INFINITY));
    }

    /** Infinite if the system may work when every unit that can fail has. */
    double of(int[] genome) {
        if (sum(forever, genome) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double integral = 0;
        for (int stage = 0; stage < rule.stages(); stage++) {
            if (stage == stages.size()) {
                stages.add(new OddsTable(groups, rule.stage(stage)));
            }
            double before = integral;
            integral = before / 2 + sum(stages.get(stage), genome);
            if (stage > 0 && Math.abs(integral - before) <= AGREEMENT * integral) {
                break;
            }
        }
        return integral;
    }

    private double sum(OddsTable table, int[] genome) {
        table.select(genome);
        double sum = 0;
        for (int instant = 0; instant < table.instants.size(); instant++) {
            pass.writeProbabilities(table.at(instant), system);
            sum += table.instants.weights()[instant] * system[0];
        }
        return sum;
    }
}
