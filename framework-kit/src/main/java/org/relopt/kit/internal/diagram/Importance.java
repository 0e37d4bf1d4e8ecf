package org.relopt.kit.internal.diagram;

import java.util.Arrays;

/**
 * How the system's failure depends on each group, for one thread and without allocating. One pass up each module's
 * diagram and one pass down give it for the module's parts, and the chain rule carries it to the top (Dutuit and Rauzy
 * 2001). The odds are as in {@link DiagramPass}.
 */
public final class Importance implements Slope {
    private final ModuleDiagram[] modules;
    private final PartImportance[] locals;
    private final double[] moduleOdds;

    /** By module and by group: Birnbaum's measure, the system's failure if that one has failed, and if it works. */
    private final double[][] ofModules;

    private final double[][] ofGroups;

    Importance(ModuleDiagram[] modules, int groups) {
        this.modules = modules;
        locals = new PartImportance[modules.length];
        Arrays.setAll(locals, index -> new PartImportance(modules[index].bdd(), modules[index].parts.length));
        moduleOdds = new double[2 * modules.length];
        ofModules = new double[3][modules.length];
        ofGroups = new double[3][groups];
    }

    /** Writes ∂F/∂q for each group, which is F(it has failed) − F(it works), and returns the system's failure F. */
    public double birnbaum(double[] odds, double[] measures) {
        compute(odds, false);
        Arrays.fill(measures, 0);
        System.arraycopy(ofGroups[0], 0, measures, 0, ofGroups[0].length);
        return failure();
    }

    @Override
    public double along(double[] odds, double[] rates) {
        compute(odds, false);
        double slope = 0;
        for (int group = 0; group < ofGroups[0].length; group++) {
            slope += rates[group] * ofGroups[0][group];
        }
        return slope;
    }

    /** Computes all that the methods below return. */
    public void update(double[] odds) {
        compute(odds, true);
    }

    /** The probability that the system fails. */
    public double failure() {
        return moduleOdds[moduleOdds.length - 2];
    }

    public double birnbaum(int group) {
        return group < ofGroups[0].length ? ofGroups[0][group] : 0;
    }

    /** The system's failure if this group has surely failed. */
    public double ifFailed(int group) {
        return group < ofGroups[1].length ? ofGroups[1][group] : failure();
    }

    /** The system's failure if this group never fails. */
    public double ifPerfect(int group) {
        return group < ofGroups[2].length ? ofGroups[2][group] : failure();
    }

    private void compute(double[] odds, boolean conditionals) {
        for (int index = 0; index < modules.length; index++) {
            PartImportance local = locals[index];
            ModularPass.gather(modules[index].parts, odds, moduleOdds, local.odds);
            local.compute(conditionals);
            moduleOdds[2 * index] = Math.min(1, local.values[2 * local.bdd.root]);
            moduleOdds[2 * index + 1] = Math.min(1, local.values[2 * local.bdd.root + 1]);
        }
        Arrays.fill(ofGroups[1], failure());
        Arrays.fill(ofGroups[2], failure());
        ofModules[0][modules.length - 1] = 1;
        ofModules[1][modules.length - 1] = 1;
        for (int index = modules.length - 1; index >= 0; index--) {
            int[] parts = modules[index].parts;
            for (int place = 0; place < parts.length; place++) {
                double[][] target = parts[place] >= 0 ? ofGroups : ofModules;
                int at = parts[place] >= 0 ? parts[place] : ~parts[place];
                target[0][at] = ofModules[0][index] * locals[index].birnbaum[place];
                for (int state = 0; state < 2 && conditionals; state++) {
                    double[] given = locals[index].given[state];
                    target[1 + state][at] = Math.min(
                            1, ofModules[1][index] * given[2 * place] + ofModules[2][index] * given[2 * place + 1]);
                }
            }
        }
    }
}
