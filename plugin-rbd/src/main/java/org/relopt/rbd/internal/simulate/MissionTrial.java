package org.relopt.rbd.internal.simulate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.kit.internal.diagram.Inspector;
import org.relopt.rbd.internal.system.Plant;

/** Draws when each subsystem fails with no repair, and looks at the system. */
final class MissionTrial {
    private final Inspector inspector;
    private final MissionHistory[] histories;
    private final double[] ends;
    private final double[] inOrder;
    private final boolean[] working;

    MissionTrial(Plant plant, int[] genome) {
        inspector = new Inspector(plant.layout.system());
        histories = plant.groups.stream()
                .map(group -> new MissionHistory(group, genome))
                .toArray(MissionHistory[]::new);
        ends = new double[histories.length];
        inOrder = new double[histories.length];
        working = new boolean[histories.length];
    }

    /** How long a monotone system lasts if its subsystems fail at these times. */
    static double life(Plant plant, double[] ends) {
        MissionTrial trial = new MissionTrial(plant, new int[plant.catalog.versions.size()]);
        System.arraycopy(ends, 0, trial.ends, 0, ends.length);
        return trial.life();
    }

    void draw(RandomGenerator random) {
        for (int group = 0; group < ends.length; group++) {
            ends[group] = histories[group].draw(random);
        }
    }

    boolean worksAt(double time) {
        for (int group = 0; group < ends.length; group++) {
            working[group] = ends[group] > time;
        }
        return inspector.test(working);
    }

    /** When a monotone system fails, by bisection among the failures of its subsystems. */
    double life() {
        System.arraycopy(ends, 0, inOrder, 0, ends.length);
        Arrays.sort(inOrder);
        int low = 0;
        int high = inOrder.length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (worksAt(inOrder[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == inOrder.length) {
            return Double.POSITIVE_INFINITY;
        }
        return low == 0 && !worksAt(0) ? 0 : Math.max(0, inOrder[low]);
    }
}
