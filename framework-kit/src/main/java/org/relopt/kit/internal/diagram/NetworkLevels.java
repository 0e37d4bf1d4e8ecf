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

    /**
     * Pushes the probabilities through each level and forgets it. Returns the failure, the success and, unless there
     * are no rates, the {@link Slope}.
     */
    static double[] pass(NetworkPlan plan, int[] groups, double[] odds, double[] rates) {
        FrontierSearch search = new FrontierSearch(plan, false);
        Flow arrivals = new Flow(search.width());
        Flow slopes = new Flow(search.width());
        arrivals.here[search.root()] = 1;
        Level level = Level.ofWidth(0, 2);
        for (int group : groups) {
            int width = search.width();
            level = level.width() < width ? Level.ofWidth(0, 2 * width) : level;
            search.advance(level.ifFailed(), level.ifWorking());
            if (rates.length > 0) {
                // (a·q)′ = a′·q + a·q′, and p′ = −q′.
                slopes.open(search.width());
                slopes.add(level, width, slopes.here, odds[2 * group], odds[2 * group + 1]);
                slopes.add(level, width, arrivals.here, rates[group], -rates[group]);
                slopes.descend();
            }
            arrivals.open(search.width());
            arrivals.add(level, width, arrivals.here, odds[2 * group], odds[2 * group + 1]);
            arrivals.descend();
        }
        double failure = arrivals.here[DecisionDiagram.FAILS];
        // The slope of the smaller one has lost fewer digits.
        double slope = failure <= 0.5 ? slopes.here[DecisionDiagram.FAILS] : -slopes.here[DecisionDiagram.WORKS];
        return new double[] {failure, arrivals.here[DecisionDiagram.WORKS], slope};
    }

    /** An amount at each node of one level and of the next, in arrays that may be longer. */
    private static final class Flow {
        double[] here;
        private double[] below = {};

        Flow(int width) {
            here = new double[width];
        }

        void open(int width) {
            below = below.length < width ? new double[2 * width] : below;
            Arrays.fill(below, 0, width, 0);
        }

        void add(Level level, int width, double[] amounts, double ifFailed, double ifWorking) {
            int[] failed = level.ifFailed();
            int[] working = level.ifWorking();
            for (int node = 2; node < width; node++) {
                below[failed[node]] += ifFailed * amounts[node];
                below[working[node]] += ifWorking * amounts[node];
            }
        }

        /** The outcomes' totals come last, since a large sum would swallow small terms. */
        void descend() {
            below[DecisionDiagram.FAILS] += here[DecisionDiagram.FAILS];
            below[DecisionDiagram.WORKS] += here[DecisionDiagram.WORKS];
            double[] done = here;
            here = below;
            below = done;
        }
    }
}
