package org.relopt.optimizer.chainexact.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.optimizer.chainexact.ChainExact;
import org.relopt.optimizer.chainexact.RandomChain;
import org.relopt.solve.Design;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class ChainSearchTest {
    private static final int INSTANCES = Integer.getInteger("relopt.instances", 150);
    private static final double[] SCALES = {1, 1e-4, 1e-5, 1e-6, 1e-7};

    /** The search with its efforts scaled down. */
    private static final class Scaled implements Optimizer<ChainExact.Parameters> {
        volatile double scale;

        @Override
        public String id() {
            return "scaled";
        }

        @Override
        public String description() {
            return "For tests.";
        }

        @Override
        public Class<ChainExact.Parameters> parameterType() {
            return ChainExact.Parameters.class;
        }

        @Override
        public Fit accepts(Problem<?, ?> problem, Goal goal) {
            return new ChainExact().accepts(problem, goal);
        }

        @Override
        public <G> void run(Search<G> search, ChainExact.Parameters parameters) {
            new ChainSearch<>(search, scale).run();
        }
    }

    @Test
    void proofsAndBoundsAreTrueInEveryPhaseAndAtAnyCutOff() {
        Scaled optimizer = new Scaled();
        Set<Status> seen = EnumSet.noneOf(Status.class);
        try (Relopt relopt =
                Relopt.builder().plugin(optimizer).warnings(warning -> {}).build()) {
            for (int seed = 0; seed < INSTANCES; seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                RandomChain model = new RandomChain(random);
                Goal goal = model.goal(random);
                optimizer.scale = SCALES[seed % SCALES.length];
                Instance instance = relopt.instance(model, new RandomChain.Fields(), goal);
                SolveOptions options =
                        SolveOptions.defaults().withOptimizer("scaled").withThreads(1);
                String label = "seed " + seed + ", " + goal;

                Result proof = relopt.solve(instance, options);
                assertThat(proof.status()).as(label).isIn(Status.OPTIMAL, Status.INFEASIBLE);
                confirm(model, goal, proof, label);

                SolveOptions early = options.withMaxEvaluations(1L + random.nextInt(1 << random.nextInt(1, 8)));
                Result cut = relopt.solve(instance, early);
                confirm(model, goal, cut, label);
                Result shared = relopt.solve(instance, early.withThreads(2));
                assertThat(shared.bound()).as(label).isEqualTo(cut.bound());
                assertThat(shared.design().map(Design::table))
                        .as(label)
                        .isEqualTo(cut.design().map(Design::table));
                seen.add(proof.status());
                seen.add(cut.status());
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.values());
    }

    private static void confirm(RandomChain model, Goal goal, Result result, String label) {
        Ranking ranking = new Ranking(model.metrics(), goal);
        Optional<double[]> best = model.designs().stream()
                .filter(values -> ranking.violation(values) == 0)
                .min(Comparator.comparingDouble(ranking::score));
        assertThat(result.fault()).as(label).isEmpty();
        if (best.isEmpty()) {
            assertThat(result.status()).as(label).isIn(Status.INFEASIBLE, Status.UNKNOWN);
            return;
        }
        assertThat(result.status()).as(label).isNotEqualTo(Status.INFEASIBLE);
        if (result.status() == Status.OPTIMAL) {
            double[] found = model.metrics().stream()
                    .mapToDouble(metric -> result.design().orElseThrow().metric(metric.name()))
                    .toArray();
            double least = ranking.score(best.get());
            assertThat(ranking.score(found)).as(label).isCloseTo(least, within(1e-12 * Math.abs(least)));
        }
        double optimum = best.get()[ranking.indexOf(goal.objective())];
        result.bound()
                .ifPresent(bound -> assertThat(goal.maximizes() ? optimum - bound : bound - optimum)
                        .as(label)
                        .isLessThanOrEqualTo(1e-12 * optimum));
    }
}
