package org.relopt.optimizer.chainexact.internal.bound;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.relopt.kit.internal.chain.Criterion;
import org.relopt.kit.internal.chain.Stage;

/**
 * The coordinates of a stage's prefixes: the cumulative probabilities of its states from the worst on, over their total.
 * If the two worst are <em>twins</em>, with the same transitions, they count as one, which saves a dimension.
 */
final class Chart {
    final int states;
    final int coordinates;
    final int worst;

    /** The worst state's twin, or that state itself. */
    final int twin;

    /** The states from the twin on. */
    private final int[] order;

    /** The sample suffixes tell which states are bad. */
    Chart(Criterion criterion, Stage stage, double[] suffixes) {
        states = criterion.states(stage);
        double[] sums = new double[states + 1];
        for (int at = 0; at < suffixes.length; at++) {
            sums[at % sums.length] += suffixes[at];
        }
        int[] worstFirst = IntStream.range(0, states)
                .boxed()
                .sorted(Comparator.comparingDouble(state -> -sums[state]))
                .mapToInt(Integer::intValue)
                .toArray();
        worst = worstFirst[0];
        boolean lumps = states > 1 && criterion.areLumpable(stage, worst, worstFirst[1]);
        order = IntStream.of(worstFirst).skip(lumps ? 1 : 0).toArray();
        twin = order[0];
        coordinates = order.length - 1;
    }

    /** The probability of the worst state and its twin. */
    double ofTwins(double[] prefixes, int at) {
        return prefixes[at + worst] + (twin == worst ? 0 : prefixes[at + twin]);
    }

    /** Writes the coordinates of the prefix at an offset, and returns its total probability. */
    double locate(double[] prefixes, int at, double[] rising) {
        double total = ofTwins(prefixes, at);
        for (int coordinate = 0; coordinate < coordinates; coordinate++) {
            rising[coordinate] = total;
            total += prefixes[at + order[coordinate + 1]];
        }
        double divisor = total > 0 ? total : 1;
        for (int coordinate = 0; coordinate < coordinates; coordinate++) {
            rising[coordinate] /= divisor;
        }
        return total;
    }

    /** Writes the prefix that has these coordinates, the value 0, and all of the twins' probability in {@link #twin}. */
    void prefixAt(double[] rising, double[] prefix) {
        prefix[worst] = 0;
        double below = 0;
        for (int coordinate = 0; coordinate < coordinates; coordinate++) {
            prefix[order[coordinate]] = rising[coordinate] - below;
            below = rising[coordinate];
        }
        prefix[order[coordinates]] = 1 - below;
        prefix[states] = 0;
    }
}
