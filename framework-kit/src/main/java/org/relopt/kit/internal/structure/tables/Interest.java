package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;
import org.relopt.kit.internal.structure.options.Measure;

/** What is still of interest at one node of a {@link DiagramTree}: the most of each resource, and each measure's range. */
final class Interest {
    /** By resource. */
    final double[] most;

    private final DiagramTree<?> tree;
    private final Measure[] measures;
    private final double[] mostFailure;
    private final double[] leastSuccess;

    Interest(DiagramTree<?> tree) {
        this.tree = tree;
        measures = tree.criteria.measures.toArray(new Measure[0]);
        most = new double[tree.most.length];
        mostFailure = new double[measures.length];
        leastSuccess = new double[measures.length];
        reset();
    }

    /** Takes in every design of the tree. */
    void reset() {
        System.arraycopy(tree.most, 0, most, 0, most.length);
        Arrays.fill(mostFailure, Double.POSITIVE_INFINITY);
        Arrays.fill(leastSuccess, 0);
    }

    void read(double[] low, double[] high) {
        for (int resource = 0; resource < most.length; resource++) {
            most[resource] = Math.min(tree.most[resource], high[tree.criteria.resources[resource]]);
        }
        for (int index = 0; index < measures.length; index++) {
            mostFailure[index] = measures[index].mostFailure(high);
            leastSuccess[index] = measures[index].leastSuccess(low);
        }
    }

    /** Whether designs with at least these losses, by layer, can be of interest. */
    boolean admits(double[] losses) {
        for (int index = 0; index < measures.length; index++) {
            if (leastFailure(measures[index], losses) > mostFailure[index]
                    || mostSuccess(measures[index], losses) < leastSuccess[index]) {
                return false;
            }
        }
        return true;
    }

    /** Narrows the measures' ranges to what these losses allow. */
    void narrow(double[] losses, double[] low, double[] high) {
        for (Measure measure : measures) {
            measure.narrow(leastFailure(measure, losses), mostSuccess(measure, losses), low, high);
        }
    }

    private double leastFailure(Measure measure, double[] losses) {
        double sum = 0;
        for (int index = 0; index < measure.levels().length; index++) {
            int layer = measure.levels()[index];
            sum += measure.weights()[index] * tree.layers[layer].leastFailure(losses[layer]);
        }
        return sum;
    }

    private double mostSuccess(Measure measure, double[] losses) {
        double sum = 0;
        for (int index = 0; index < measure.levels().length; index++) {
            int layer = measure.levels()[index];
            sum += measure.weights()[index] * tree.layers[layer].mostSuccess(losses[layer]);
        }
        return sum;
    }
}
