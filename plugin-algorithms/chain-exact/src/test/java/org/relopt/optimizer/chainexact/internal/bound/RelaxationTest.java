package org.relopt.optimizer.chainexact.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.Ranking;
import org.relopt.api.Team;
import org.relopt.kit.internal.chain.ChainCursor;
import org.relopt.kit.internal.chain.CompiledChain;
import org.relopt.kit.internal.chain.Criterion;
import org.relopt.kit.internal.chain.Trail;
import org.relopt.optimizer.chainexact.RandomChain;

/** Holds each bound, at each node of the tree, against every design below that node. */
class RelaxationTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Team ALONE = () -> false;

    @Test
    void gridsAndEnvelopesOfAnySizeLieBelowEveryDesign() {
        int tight = 0;
        for (int seed = 0; seed < 240; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            RandomChain model = new RandomChain(random);
            CompiledChain<int[]> chain = compiled(model, Goal.minimize("cost"));
            Criterion plain = chain.criterion(seed % 3, seed % 2 * 2 - 1, ALONE).orElseThrow();
            double best =
                    model.designs().stream().mapToDouble(plain::valueOf).min().orElseThrow();
            Lagrangian lagrangian = Lagrangian.of(plain, best, ALONE).orElseThrow();
            double effort = 1 << random.nextInt(14);
            for (Relaxation relaxation :
                    List.of(lagrangian.grid(effort, ALONE), lagrangian.envelopes(effort, best, ALONE))) {
                Criterion priced = lagrangian.priced();
                assertThat(leastBelow(
                                model, chain.newCursor(List.of()), priced, new Trail(priced), relaxation.newReader()))
                        .as("seed %d", seed)
                        .isCloseTo(best, within(1e-13 * Math.abs(best)));
                tight += lagrangian.root(relaxation) >= best - 0.01 * Math.abs(best) ? 1 : 0;
            }
        }
        assertThat(tight).as("roots within 1%% of the optimum").isGreaterThan(360);
    }

    private static CompiledChain<int[]> compiled(RandomChain model, Goal goal) {
        return new CompiledChain<>(model, model.metrics(), new Ranking(model.metrics(), goal));
    }

    private static double[] design(RandomChain model, ChainCursor<int[]> cursor) {
        int[] genome = new int[1];
        cursor.write(genome);
        return model.values(genome[0]);
    }

    private static double leastBelow(
            RandomChain model, ChainCursor<int[]> cursor, Criterion priced, Trail trail, Relaxation.Reader reader) {
        int depth = cursor.depth();
        double least = cursor.isComplete() ? priced.valueOf(design(model, cursor)) : NONE;
        for (int child = 0; !cursor.isComplete() && child < cursor.children(); child++) {
            trail.extend(depth, cursor.move(child));
            cursor.enter(child);
            least = Math.min(least, leastBelow(model, cursor, priced, trail, reader));
            cursor.leave();
        }
        if (least < NONE) {
            assertThat(reader.least(Objects.requireNonNull(trail.stage(depth)), trail.prefix(depth), NONE, -NONE))
                    .isLessThanOrEqualTo(least + priced.roundingAt(least));
        }
        return least;
    }

    @Test
    void tablesOfAnySizeHoldEveryDesignInTheirRanges() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            RandomChain model = new RandomChain(random);
            CompiledChain<int[]> chain = compiled(model, model.goal(random));
            List<double[]> found = below(model, chain.newCursor(chain.tables(100 << random.nextInt(12), ALONE)));
            assertThat(costs(found)).as("seed %d", seed).containsExactly(costs(model.designs()));
        }
    }

    private static double[] costs(List<double[]> designs) {
        return designs.stream()
                .mapToDouble(values -> (float) values[2])
                .distinct()
                .sorted()
                .toArray();
    }

    private static List<double[]> below(RandomChain model, ChainCursor<int[]> cursor) {
        List<double[]> designs = new ArrayList<>();
        if (cursor.isComplete()) {
            designs.add(design(model, cursor));
        }
        for (int child = 0; !cursor.isComplete() && child < cursor.children(); child++) {
            cursor.enter(child);
            designs.addAll(below(model, cursor));
            cursor.leave();
        }
        double[] low = {0, 0, 0};
        double[] high = {NONE, NONE, NONE};
        boolean open = cursor.narrow(low, high);
        for (double[] values : designs) {
            for (int metric = 0; metric < values.length; metric++) {
                if (!(open
                        && low[metric] <= values[metric] * (1 + 1e-13)
                        && values[metric] * (1 - 1e-13) <= high[metric])) {
                    throw new AssertionError(values[metric] + " is outside " + low[metric] + " to " + high[metric]);
                }
            }
        }
        return designs;
    }

    @Test
    void aPlaceIsTheWeightedMeanOfItsSimplex() {
        SplittableRandom random = new SplittableRandom(1);
        double[] knots = {0, 1e-12, 0.001, 0.25, 0.2501, 0.7, 1};
        Triangulation grid = new Triangulation(knots);
        Triangulation.Simplex simplex = grid.new Simplex();
        for (int run = 0; run < 2000; run++) {
            int coordinates = run % (Triangulation.MOST_COORDINATES + 1);
            double[] place = DoubleStream.generate(() -> random.nextBoolean()
                            ? knots[random.nextInt(knots.length)]
                            : Math.pow(random.nextInt(9) / 8.0, 9))
                    .limit(coordinates)
                    .sorted()
                    .toArray();
            simplex.surround(place, coordinates);
            double[] mean = new double[coordinates];
            double[] point = new double[coordinates];
            for (int corner = 0; corner <= coordinates; corner++) {
                double weight = simplex.weights[corner];
                assertThat(weight).isGreaterThanOrEqualTo(-1e-15);
                assertThat(simplex.points[corner]).isLessThan(grid.points(coordinates));
                grid.point(simplex.points[corner], coordinates, point);
                Arrays.setAll(mean, coordinate -> mean[coordinate] + weight * point[coordinate]);
            }
            assertThat(mean).containsExactly(place, within(1e-15));
        }
    }
}
