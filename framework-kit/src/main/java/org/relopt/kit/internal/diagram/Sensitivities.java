package org.relopt.kit.internal.diagram;

import org.relopt.kit.internal.diagram.DecisionDiagram.Level;

/**
 * By group, the probability that the system fails if that one surely fails, and if it never does. One pass up the
 * diagram and one pass down give them all.
 */
public record Sensitivities(double[] ifFailed, double[] ifPerfect) {
    /** The diagram has a level for every group, and {@code odds} is each group's failure, then its success. */
    public static Sensitivities of(DecisionDiagram diagram, double[] odds) {
        int depth = diagram.depth();
        double[][] failures = new double[depth + 1][];
        for (int index = depth; index >= 0; index--) {
            failures[index] = new double[diagram.width(index)];
            failures[index][DecisionDiagram.FAILS] = 1;
            if (index < depth) {
                diagram.level(index).pull(odds, failures[index + 1], failures[index]);
            }
        }
        Sensitivities found = new Sensitivities(new double[depth], new double[depth]);
        double[] arrivals = new double[diagram.width(0)];
        arrivals[diagram.root()] = 1;
        for (int index = 0; index < depth; index++) {
            Level level = diagram.level(index);
            int group = level.group();
            found.ifFailed[group] = mean(arrivals, level.ifFailed(), failures[index + 1]);
            found.ifPerfect[group] = mean(arrivals, level.ifWorking(), failures[index + 1]);
            double[] below = new double[diagram.width(index + 1)];
            level.push(odds[2 * group], odds[2 * group + 1], arrivals, below);
            arrivals = below;
        }
        return found;
    }

    private static double mean(double[] arrivals, int[] children, double[] failures) {
        double total = 0;
        for (int node = 0; node < arrivals.length; node++) {
            total += arrivals[node] * failures[children[node]];
        }
        return Math.min(1, total);
    }

    public double birnbaum(int group) {
        return ifFailed[group] - ifPerfect[group];
    }
}
