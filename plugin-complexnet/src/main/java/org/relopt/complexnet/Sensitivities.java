package org.relopt.complexnet;

import org.relopt.complexnet.DecisionDiagram.Level;

/**
 * By subsystem, the probability that the system fails if that one surely fails, and if it never does. One pass up the
 * diagram and one pass down give them all.
 */
record Sensitivities(double[] ifFailed, double[] ifPerfect) {
    /** The diagram has a level for every subsystem, and {@code odds} is as in {@link SubsystemOdds#odds}. */
    static Sensitivities of(DecisionDiagram diagram, double[] odds) {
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
            int subsystem = level.subsystem();
            found.ifFailed[subsystem] = mean(arrivals, level.ifFailed(), failures[index + 1]);
            found.ifPerfect[subsystem] = mean(arrivals, level.ifWorking(), failures[index + 1]);
            double[] below = new double[diagram.width(index + 1)];
            level.push(odds[2 * subsystem], odds[2 * subsystem + 1], arrivals, below);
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

    double birnbaum(int subsystem) {
        return ifFailed[subsystem] - ifPerfect[subsystem];
    }
}
