package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.diagram.network.FrontierSearch;
import org.relopt.kit.internal.diagram.network.NetworkPlan;

/** The two uses of a frontier search, given the group of each of its levels. */
final class NetworkLevels {
    private NetworkLevels() {}

    static DecisionDiagram store(NetworkPlan plan, int[] groups) {
        FrontierSearch search = new FrontierSearch(plan, true);
        List<Level> levels = new ArrayList<>();
        for (int group : groups) {
            Level level = Level.ofWidth(group, search.width());
            search.advance(level.ifFailed(), level.ifWorking());
            levels.add(level);
        }
        return DecisionDiagram.reduce(levels, search.root());
    }

    /** Pushes the probabilities through each level and forgets it. Returns the failure and the success. */
    static double[] pass(NetworkPlan plan, int[] groups, double[] odds) {
        FrontierSearch search = new FrontierSearch(plan, false);
        double[] arrivals = new double[search.width()];
        arrivals[search.root()] = 1;
        double[] below = new double[0];
        int[] ifFailed = new int[0];
        int[] ifWorking = new int[0];
        for (int group : groups) {
            int width = search.width();
            if (ifFailed.length < width) {
                ifFailed = new int[2 * width];
                ifWorking = new int[2 * width];
            }
            search.advance(ifFailed, ifWorking);
            if (below.length < search.width()) {
                below = new double[2 * search.width()];
            }
            Arrays.fill(below, 0, search.width(), 0);
            double failure = odds[2 * group];
            double success = odds[2 * group + 1];
            for (int node = 2; node < width; node++) {
                below[ifFailed[node]] += failure * arrivals[node];
                below[ifWorking[node]] += success * arrivals[node];
            }
            below[DecisionDiagram.FAILS] += arrivals[DecisionDiagram.FAILS];
            below[DecisionDiagram.WORKS] += arrivals[DecisionDiagram.WORKS];
            double[] done = arrivals;
            arrivals = below;
            below = done;
        }
        return Arrays.copyOf(arrivals, 2);
    }
}
