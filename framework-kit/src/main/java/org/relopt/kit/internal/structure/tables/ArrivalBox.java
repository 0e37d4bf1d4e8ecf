package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.structure.options.Option;

/**
 * For each node of a diagram, a range that holds the probability of arriving there under every design. Its ends are what
 * a designer could reach who chooses each part's option anew at every node. It takes time quadratic in the nodes.
 */
final class ArrivalBox {
    /** By level and node. */
    final double[][] least;

    final double[][] most;

    private final DecisionDiagram diagram;

    /** By part, the options that fail least and most. */
    private final Option[][] extremes;

    ArrivalBox(DecisionDiagram diagram, Option[][] options, Runnable checkpoint) {
        this.diagram = diagram;
        extremes = new Option[options.length][];
        Arrays.setAll(extremes, part -> extremes(options[part]));
        least = new double[diagram.depth() + 1][];
        most = new double[diagram.depth() + 1][];
        for (int level = 0; level <= diagram.depth(); level++) {
            int at = level;
            checkpoint.run();
            least[level] = new double[diagram.width(level)];
            most[level] = new double[diagram.width(level)];
            Arrays.setAll(least[level], node -> -greatest(at, node, -1));
            Arrays.setAll(most[level], node -> greatest(at, node, 1));
        }
    }

    private static Option[] extremes(Option[] menu) {
        Option[] ends = {menu[0], menu[0]};
        for (Option option : menu) {
            ends[0] = option.failure(0) < ends[0].failure(0) ? option : ends[0];
            ends[1] = option.failure(0) > ends[1].failure(0) ? option : ends[1];
        }
        return ends;
    }

    /** The greatest expected reward, where only arriving at one node gives any. */
    private double greatest(int from, int target, double reward) {
        double[] below = new double[diagram.width(from)];
        below[target] = reward;
        for (int index = from - 1; index >= 0; index--) {
            Level level = diagram.level(index);
            Option best = extremes[level.group()][0];
            Option worst = extremes[level.group()][1];
            double[] values = new double[level.width()];
            for (int node = 0; node < values.length; node++) {
                double ifFailed = below[level.ifFailed()[node]];
                double ifWorking = below[level.ifWorking()[node]];
                values[node] = Math.max(
                        best.failure(0) * ifFailed + best.success(0) * ifWorking,
                        worst.failure(0) * ifFailed + worst.success(0) * ifWorking);
            }
            below = values;
        }
        return below[diagram.root()];
    }
}
