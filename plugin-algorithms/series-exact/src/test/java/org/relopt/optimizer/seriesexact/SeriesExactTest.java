package org.relopt.optimizer.seriesexact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.api.Ranking;
import org.relopt.optimizer.seriesexact.Chain.Link;
import org.relopt.optimizer.seriesexact.internal.list.Sizes;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class SeriesExactTest {

    private static final SolveOptions OPTIONS =
            SolveOptions.defaults().withOptimizer("series-exact").withThreads(1).withTimeLimit(Duration.ofSeconds(60));
    private static final Sizes TINY = new Sizes(1, 2);

    static Stream<Sizes> scales() {
        return Stream.of(Sizes.USUAL, TINY);
    }

    private static Relopt host(Sizes scale) {
        return Relopt.builder().plugin(new SeriesExact(scale)).build();
    }

    private static Instance instance(Relopt relopt, Chain chain, Goal goal) {
        return relopt.instance(new ChainModel(chain), new ChainModel.Fields(), goal);
    }

    private static double[] values(Design design) {
        return Chain.METRICS.stream()
                .mapToDouble(metric -> design.metric(metric.name()))
                .toArray();
    }

    private static boolean isNoWorse(double score, double other) {
        return score <= other + 1e-12 * Math.abs(other);
    }

    private static Optional<double[]> optimum(RandomChain drawn) {
        return drawn.feasibleDesigns().stream().min(Comparator.comparingDouble(drawn.ranking()::score));
    }

    @ParameterizedTest
    @MethodSource("scales")
    void provesWhatEnumerationFinds(Sizes scale) {
        try (Relopt relopt = host(scale)) {
            for (int seed = 0; seed < 400; seed++) {
                RandomChain drawn = new RandomChain(seed);
                int[] start = drawn.chain.encoding().create();
                drawn.chain.encoding().randomize(start, new SplittableRandom(seed));
                SolveOptions options = seed % 3 == 0 ? OPTIONS.withStart(drawn.chain.rows(start)) : OPTIONS;

                Result result = relopt.solve(instance(relopt, drawn.chain, drawn.goal), options);

                Optional<double[]> optimum = optimum(drawn);
                assertThat(result.fault()).isEmpty();
                assertThat(result.status())
                        .as("seed %d", seed)
                        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                if (optimum.isPresent()) {
                    double best = drawn.ranking().score(optimum.get());
                    assertThat(drawn.ranking().score(values(result.design().orElseThrow())))
                            .as("seed %d, %s: %s", seed, drawn.goal, best)
                            .matches(score -> isNoWorse(score, best));
                }
            }
        }
    }

    @Test
    void aRunThatIsCutOffHasAValidBound() {
        int bounded = 0;
        try (Relopt relopt = host(TINY)) {
            for (int seed = 0; seed < 250; seed++) {
                RandomChain drawn = new RandomChain(-seed);
                Optional<double[]> optimum = optimum(drawn);
                for (int evaluations = 1; optimum.isPresent() && evaluations <= 3; evaluations++) {
                    Result result = relopt.solve(
                            instance(relopt, drawn.chain, drawn.goal), OPTIONS.withMaxEvaluations(evaluations));
                    assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
                    if (result.bound().isPresent()) {
                        double sign = drawn.goal.maximizes() ? -1 : 1;
                        double best = sign * optimum.get()[drawn.ranking().indexOf(drawn.goal.objective())];
                        assertThat(sign * result.bound().getAsDouble())
                                .as("seed %d: %s", seed, best)
                                .matches(bound -> isNoWorse(bound, best));
                        bounded += result.status() == Status.FEASIBLE ? 1 : 0;
                    }
                }
            }
        }
        assertThat(bounded).isGreaterThan(50);
    }

    @ParameterizedTest
    @MethodSource("scales")
    void aFrontMatchesEveryDesignAsFarAsItIsProved(Sizes scale) {
        Ranking risk = new Ranking(Chain.METRICS, Goal.maximize("success"));
        try (Relopt relopt = host(scale)) {
            for (int seed = 0; seed < 120; seed++) {
                RandomChain drawn = new RandomChain(1_000_000 + seed);
                boolean cutOff = seed % 3 == 0;
                boolean costFirst = seed % 3 != 1;
                Front front = relopt.front(
                        instance(relopt, drawn.chain, drawn.goal),
                        costFirst ? "cost" : "success",
                        costFirst ? "failure" : "cost",
                        cutOff ? OPTIONS.withMaxEvaluations(6) : OPTIONS);

                assertThat(front.fault()).isEmpty();
                List<double[]> points = front.points().stream()
                        .limit(front.provedPoints())
                        .map(SeriesExactTest::values)
                        .toList();
                boolean proved = front.status() == Status.OPTIMAL || front.status() == Status.INFEASIBLE;
                assertThat(proved || cutOff).as("seed %d", seed).isTrue();
                double reach = proved
                        ? Double.POSITIVE_INFINITY
                        : points.isEmpty() ? -1 : points.get(points.size() - 1)[Chain.COST];
                for (double[] design : drawn.feasibleDesigns()) {
                    if (design[Chain.COST] <= reach
                            && points.stream()
                                    .noneMatch(point -> isNoWorse(point[Chain.COST], design[Chain.COST])
                                            && isNoWorse(risk.score(point), risk.score(design)))) {
                        throw new AssertionError("The front of seed " + seed + " misses " + Arrays.toString(design));
                    }
                }
            }
        }
    }

    @Test
    void threadsDoNotChangeTheDesign() {
        try (Relopt relopt = host(TINY)) {
            for (int seed = 0; seed < 40; seed++) {
                RandomChain drawn = new RandomChain(seed);
                Instance instance = instance(relopt, drawn.chain, drawn.goal);
                assertThat(relopt.solve(instance, OPTIONS.withThreads(3))
                                .design()
                                .map(Design::rows))
                        .isEqualTo(relopt.solve(instance, OPTIONS).design().map(Design::rows));
            }
        }
    }

    @Test
    void aLimitWithinRoundingOfCertainFailureStillCounts() {
        Link hopeless = new Link(new double[] {0, 0, 0, 1, 0, 0, 0}, new double[] {0}, new double[] {1});
        Link poor = new Link(new double[] {0, 0, 0, 2, 0, 0, 0}, new double[] {0.25}, new double[] {0.75});
        Chain chain = new Chain(new double[] {1}, new Link[][] {{hopeless, poor}});
        try (Relopt relopt = host(Sizes.USUAL)) {
            Result result = relopt.solve(
                    instance(relopt, chain, Goal.minimize("cost").atMost("failure", 1 - 1.05e-12)), OPTIONS);
            assertThat(result.design().orElseThrow().metric("cost")).isEqualTo(2);
        }
    }

    /** There are 10^29 optimal designs, one for each way to choose the 50 stages that get the better link. */
    @Test
    void identicalStagesDoNotMultiplyTheWork() {
        Link[] links = {
            new Link(new double[] {0, 0, 0, 0.1, 0, 0, 0}, new double[] {0.999, 0.99}, new double[] {0.001, 0.01}),
            new Link(new double[] {0, 0, 0, 0.3, 0, 0, 0}, new double[] {0.9999, 0.999}, new double[] {0.0001, 0.001})
        };
        Link[][] stages = new Link[100][];
        Arrays.fill(stages, links);
        double target = (Math.pow(0.999 * 0.9999, 50) + Math.pow(0.99 * 0.999, 50)) / 2;
        try (Relopt relopt = host(Sizes.USUAL)) {
            Result result = relopt.solve(
                    instance(
                            relopt,
                            new Chain(new double[] {0.5, 0.5}, stages),
                            Goal.minimize("cost").atLeast("success", target)),
                    OPTIONS);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.design().orElseThrow().metric("cost")).isCloseTo(20, within(1e-9));
        }
    }

    @Test
    void refusesGoalsThatDominanceWouldGetWrong() {
        Chain chain = new RandomChain(0).chain;
        SeriesExact optimizer = new SeriesExact();
        Goal cheapest = Goal.minimize("cost");
        assertThat(List.of(
                        Goal.maximize("cost"),
                        Goal.minimize("success"),
                        Goal.maximize("downtime"),
                        Goal.minimize("noise"),
                        cheapest.atMost("noise", 1),
                        cheapest.atLeast("weight", 1),
                        cheapest.atMost("success", 0.9),
                        cheapest.atLeast("failure", 0.1)))
                .noneMatch(goal -> optimizer.accepts(chain, goal).fits());
        assertThat(optimizer
                        .accepts(chain, cheapest.atLeast("weight", 0).atMost("success", 1))
                        .isExact())
                .isTrue();
        assertThat(optimizer
                        .acceptsFront(chain, cheapest, Goal.minimize("weight"))
                        .fits())
                .isFalse();
    }
}
