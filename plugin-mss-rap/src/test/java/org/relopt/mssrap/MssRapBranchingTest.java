package org.relopt.mssrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relopt.mssrap.MssRapFixtures.agree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.Branching;
import org.relopt.api.Branching.Cursor;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Model.Generated;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.kit.internal.branching.SeriesBranching;

class MssRapBranchingTest {
    private final SplittableRandom random = new SplittableRandom(2);
    private Problem<int[], Purchase> problem;
    private Evaluator<int[]> evaluator;
    private Ranking ranking;
    private double[] low;
    private double[] high;
    private int pruned;

    /** With short shortlists, tiny subsystems take the path of large ones. */
    @ParameterizedTest
    @ValueSource(ints = {0, 4, 1000})
    void holdsTheOptimumAndNoBoundCutsOffADesignOfInterest(int mostMixes) {
        for (int trial = 0; trial < 100; trial++) {
            Generated<MssRapInstance> drawn = RandomMssRap.small(random.split());
            Goal goal = drawn.goal();
            problem = MssRapFixtures.open(drawn.instance(), goal);
            evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
            ranking = new Ranking(problem.metrics(), goal);
            List<double[]> all =
                    MssRapFixtures.designs(problem).stream().map(this::evaluate).toList();
            chooseRanges(all.get(random.nextInt(all.size())));

            List<double[]> leaves = walk(SeriesBranching.of(problem, goal, mostMixes)
                    .or(problem::branching)
                    .orElseThrow()
                    .newCursor());

            double best = bestScore(all);
            assertThat(bestScore(leaves)).as("%s", drawn).matches(score -> score == best || agree(score, best));
        }
        assertThat(pruned).isPositive();
    }

    @Test
    void preparationStopsWhenToldAndIsKeptOnceDone() {
        Generated<MssRapInstance> drawn = RandomMssRap.small(random);
        Branching<int[]> branching =
                MssRapFixtures.open(drawn.instance(), drawn.goal()).branching().orElseThrow();
        AtomicInteger asked = new AtomicInteger();
        branching.prepare(() -> asked.incrementAndGet() > 0);
        assertThat(asked).hasValue(1);
        branching.newCursor();
        branching.prepare(() -> asked.incrementAndGet() > 0);
        assertThat(asked).hasValue(1);
    }

    private double[] evaluate(int[] genome) {
        double[] values = new double[problem.metrics().size()];
        evaluator.evaluate(genome, values);
        return values;
    }

    private double bestScore(List<double[]> designs) {
        return designs.stream()
                .filter(values -> ranking.violation(values) == 0)
                .mapToDouble(ranking::score)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Ranges that one design meets exactly, within the limits. */
    private void chooseRanges(double[] values) {
        low = new double[values.length];
        high = new double[values.length];
        for (int index = 0; index < values.length; index++) {
            boolean wanted = ranking.wanted().contains(problem.metrics().get(index));
            boolean gain = problem.metrics().get(index).higherIsBetter();
            low[index] = wanted && random.nextInt(10) < (gain ? 7 : 1) ? values[index] : Double.NEGATIVE_INFINITY;
            high[index] = wanted && random.nextInt(10) < (gain ? 1 : 7) ? values[index] : Double.POSITIVE_INFINITY;
            Optional<Limit> limit =
                    ranking.goal().limit(problem.metrics().get(index).name());
            low[index] = Math.max(low[index], limit.map(Limit::lowest).orElse(low[index]));
            high[index] = Math.min(high[index], limit.map(Limit::highest).orElse(high[index]));
        }
    }

    /** Checks the bounds of a node and all below it, and returns the values of its designs. */
    private List<double[]> walk(Cursor<int[]> cursor) {
        double[] least = low.clone();
        double[] most = high.clone();
        boolean interesting = cursor.narrow(least, most);
        List<double[]> leaves = new ArrayList<>();
        if (cursor.isComplete()) {
            int[] genome = problem.encoding().create();
            cursor.write(genome);
            assertThat(problem.encoding().isValid(genome)).isTrue();
            leaves.add(evaluate(genome));
        } else {
            pruned += interesting ? 0 : 1;
            for (int child = 0, children = cursor.children(); child < children; child++) {
                cursor.enter(child);
                leaves.addAll(walk(cursor));
                cursor.leave();
            }
        }
        for (double[] values : leaves) {
            if (ranking.violation(values) == 0
                    && liesIn(values, low, high, 0)
                    && !(interesting && liesIn(values, least, most, 1e-13))) {
                throw new AssertionError(Arrays.toString(values) + " is cut off by " + interesting
                        + Arrays.toString(least) + Arrays.toString(most) + " for " + ranking.goal());
            }
        }
        return leaves;
    }

    private static boolean liesIn(double[] values, double[] least, double[] most, double tolerance) {
        for (int index = 0; index < values.length; index++) {
            if (values[index] * (1 + tolerance) < least[index] || values[index] * (1 - tolerance) > most[index]) {
                return false;
            }
        }
        return true;
    }
}
