package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.solve.Design;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** Holds the proofs and bounds of the exact optimizers against a plain listing of all designs. */
class ExactOptimizersTest {
    private static final int INSTANCES = Integer.getInteger("relopt.instances", 200);
    private static final List<String> OPTIMIZERS = List.of("branch-and-bound", "exhaustive");
    private static final double TOLERANCE = 1e-12;
    private static final Relopt RELOPT =
            Relopt.builder().warnings(warning -> {}).build();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @ParameterizedTest
    @MethodSource("org.relopt.distribution.SmallInstances#ofEveryModel")
    <I extends Record> void proofsAndBoundsAreTrue(SmallInstances<I> instances) {
        Model<I, ?> model = instances.model();
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < INSTANCES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model.Generated<I> small = instances.generator().apply(random);
            Truth truth = Truth.of(model.open(small.instance(), small.goal()), small.goal());
            Instance instance = RELOPT.instance(model, small.instance(), small.goal());
            List<String> optimizers = new ArrayList<>(OPTIMIZERS);
            RELOPT.optimizers(instance).stream()
                    .map(Optimizer::id)
                    .filter(id -> id.endsWith("-exact"))
                    .forEach(optimizers::add);
            for (String optimizer : optimizers) {
                SolveOptions whole =
                        SolveOptions.defaults().withOptimizer(optimizer).withSeed(seed);
                String label = optimizer + " on seed " + seed + ": " + small;
                Result proof = solveOnOneAndTwoThreads(instance, whole, label);
                assertThat(proof.status()).as(label).isIn(Status.OPTIMAL, Status.INFEASIBLE);
                truth.confirm(proof, label);

                long budget = 1L + random.nextInt(1 << random.nextInt(1, 7));
                Result cut = solveOnOneAndTwoThreads(instance, whole.withMaxEvaluations(budget), label);
                truth.confirm(cut, "after " + budget + " evaluations, " + label);
                seen.addAll(List.of(proof.status(), cut.status()));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.values());
    }

    private static Result solveOnOneAndTwoThreads(Instance instance, SolveOptions options, String label) {
        Result one = RELOPT.solve(instance, options.withThreads(1));
        Result two = RELOPT.solve(instance, options.withThreads(2));
        assertThat(one.fault()).as(label).isEmpty();
        assertThat(two.status()).as(label).isEqualTo(one.status());
        assertThat(two.bound()).as(label).isEqualTo(one.bound());
        assertThat(two.design().map(Design::table))
                .as(label)
                .isEqualTo(one.design().map(Design::table));
        return one;
    }

    /** The values of the best feasible design, if there is one. */
    private record Truth(Ranking ranking, List<Metric> metrics, Optional<double[]> best) {
        static <G> Truth of(Problem<G, ?> problem, Goal goal) {
            Ranking ranking = new Ranking(problem.metrics(), goal);
            Evaluator<G> evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
            Enumerable<G> listing = problem.encoding().enumerable().orElseThrow();
            G genome = problem.encoding().create();
            listing.first(genome);
            double[] best = null;
            do {
                double[] values = new double[problem.metrics().size()];
                evaluator.evaluate(genome, values);
                if (ranking.violation(values) == 0 && (best == null || ranking.score(values) < ranking.score(best))) {
                    best = values;
                }
            } while (listing.next(genome));
            return new Truth(ranking, problem.metrics(), Optional.ofNullable(best));
        }

        void confirm(Result result, String label) {
            if (best.isEmpty()) {
                assertThat(result.status()).as(label).isIn(Status.INFEASIBLE, Status.UNKNOWN);
                return;
            }
            assertThat(result.status()).as(label).isNotEqualTo(Status.INFEASIBLE);
            if (result.status() == Status.OPTIMAL) {
                Design design = result.design().orElseThrow();
                double score = ranking.score(metrics.stream()
                        .mapToDouble(metric -> design.metric(metric.name()))
                        .toArray());
                double least = ranking.score(best.get());
                assertThat(Math.abs(excess(score, least))).as(label).isLessThanOrEqualTo(TOLERANCE);
            }
            double optimum = best.get()[ranking.indexOf(ranking.goal().objective())];
            double sign = ranking.goal().maximizes() ? -1 : 1;
            result.bound()
                    .ifPresent(bound ->
                            assertThat(sign * excess(bound, optimum)).as(label).isLessThanOrEqualTo(TOLERANCE));
        }

        /** Relative to the true value, which may be 0 or infinite. */
        private static double excess(double value, double truth) {
            return value == truth ? 0 : Double.isInfinite(truth) ? -truth : (value - truth) / Math.abs(truth);
        }
    }
}
