package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.solve.Front;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** Weighted objectives against enumeration. */
class WeightedSumsTest {
    private static final Relopt RELOPT =
            Relopt.builder().warnings(ignored -> {}).build();
    private static final int SEEDS = 8;
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    /** Of the kinds of pump that it could offer, it keeps only those that its goal can tell apart. */
    private static final String PRUNING_MODEL = """
            package stranger;
            import java.util.*;
            import org.relopt.api.*;
            import org.relopt.api.encoding.IntegerVector;
            public class Pumps implements Model<Pumps.Fields, Pumps.Row> {
                public record Fields() {}
                public record Row(int kind) {}
                static final double[][] KINDS = {{1, 90}, {3, 70}, {10, 20}, {11, 19.5}, {30, 9}, {90, 1}};
                public String id() { return "pumps"; }
                public String description() { return "One pump."; }
                public Class<Fields> instanceType() { return Fields.class; }
                public Class<Row> rowType() { return Row.class; }
                public String example() { return "{model: pumps, goal: {minimize: cost}}"; }
                public Problem<int[], Row> open(Fields fields, Goal goal) {
                    int objective = List.of("cost", "outage").indexOf(goal.objective());
                    if (objective < 0) throw new IllegalStateException("unknown objective " + goal.objective());
                    double sign = goal.maximizes() ? -1 : 1;
                    int best = java.util.stream.IntStream.range(0, KINDS.length).boxed()
                            .filter(kind -> goal.limits().stream()
                                    .allMatch(limit -> limit.isMetBy(KINDS[kind][limit.metric().equals("cost") ? 0 : 1])))
                            .min(Comparator.comparingDouble(kind -> sign * KINDS[kind][objective])).orElse(0);
                    return new Problem<>() {
                        public List<Metric> metrics() { return List.of(Metric.resource("cost"), Metric.loss("outage", "Hours")); }
                        public Encoding<int[]> encoding() { return IntegerVector.builder().choice(0, 1, 2, 3, 4, 5).build(); }
                        public Evaluator<int[]> evaluator(Set<Metric> wanted) {
                            return (genome, values) -> System.arraycopy(KINDS[genome[0]], 0, values, 0, values.length);
                        }
                        public List<Row> rows(int[] genome) { return List.of(new Row(genome[0])); }
                        public int[] genome(List<Row> rows) { return new int[] {rows.get(0).kind()}; }
                        public Optional<Branching<int[]>> branching() {
                            return Optional.of(() -> new Branching.Cursor<>() {
                                boolean leaf;
                                public boolean isComplete() { return leaf; }
                                public void write(int[] genome) { genome[0] = best; }
                                public int children() { return 1; }
                                public void enter(int child) { leaf = true; }
                                public void leave() { leaf = false; }
                                public boolean narrow(double[] low, double[] high) { return true; }
                            });
                        }
                    };
                }
            }
            """;

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    static List<SmallInstances<?>> models() {
        return SmallInstances.ofEveryModel();
    }

    @ParameterizedTest
    @MethodSource("models")
    <I extends Record> void proofsAndBoundsAgreeWithEnumeration(SmallInstances<I> small) {
        int swept = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Model.Generated<I> made = small.get(seed);
            Problem<?, ?> problem = small.model().open(made.instance(), made.goal());
            List<Map<String, Double>> designs = Enumeration.feasible(problem, made.goal());
            Random random = new Random(seed);
            boolean maximize = random.nextBoolean();
            Map<String, Double> weights = weights(problem.metrics(), designs, maximize, random);
            String sum = weights.entrySet().stream()
                    .map(term -> term.getValue() + "*" + term.getKey())
                    .collect(Collectors.joining(" + "));
            Instance instance =
                    RELOPT.instance(small.model(), made.instance(), made.goal().withObjective(sum, maximize));
            double sign = maximize ? -1 : 1;
            double least = designs.stream()
                    .mapToDouble(metrics -> sign * sum(weights, metrics))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            double rounding = 1e-10
                    * designs.stream()
                            .flatMapToDouble(metrics -> weights.keySet().stream()
                                    .mapToDouble(name -> Math.abs(sum(Map.of(name, weights.get(name)), metrics))))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(1);
            for (Optimizer<?> optimizer : RELOPT.optimizers(instance)) {
                boolean direct = optimizer.accepts(problem, made.goal()).fits()
                        && Set.of("auto", "exhaustive").contains(optimizer.id());
                if (!direct
                        && !optimizer
                                .accepts(
                                        problem,
                                        Goal.minimize(
                                                weights.keySet().iterator().next()))
                                .isExact()
                        && !optimizer.accepts(problem, made.goal()).isExact()) {
                    continue;
                }
                String name = small + " " + seed + ", " + optimizer.id() + ": " + instance.goal();
                SolveOptions options = ONE_THREAD.withOptimizer(optimizer.id());
                Result result = RELOPT.solve(instance, options);
                swept += direct ? 0 : 1;
                assertThat(result.fault()).as(name).isEmpty();
                assertThat(result.status()).as(name).isEqualTo(designs.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
                result.design().ifPresent(design -> {
                    assertThat(sign * design.metric("objective")).as(name).isCloseTo(least, within(rounding));
                    assertThat(design.metric("objective"))
                            .as(name)
                            .isCloseTo(sum(weights, design.metrics()), within(rounding));
                });
                for (long budget : direct ? new long[0] : new long[] {2, 7}) {
                    Result cut = RELOPT.solve(instance, options.withMaxEvaluations(budget));
                    assertThat(cut.evaluations()).as(name).isLessThanOrEqualTo(budget);
                    assertThat(cut.status() == Status.INFEASIBLE && !designs.isEmpty())
                            .as(name)
                            .isFalse();
                    cut.bound()
                            .ifPresent(
                                    bound -> assertThat(sign * bound).as(name).isLessThanOrEqualTo(least + rounding));
                }
            }
        }
        assertThat(swept).isPositive();
    }

    /** Two to four terms of like size. One in five pulls its metric the way that users normally do not. */
    private static Map<String, Double> weights(
            List<Metric> metrics, List<Map<String, Double>> designs, boolean maximize, Random random) {
        List<Metric> shuffled = new ArrayList<>(metrics);
        Collections.shuffle(shuffled, random);
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Metric metric : shuffled.subList(0, Math.min(metrics.size(), 2 + random.nextInt(3)))) {
            var range = designs.stream()
                    .mapToDouble(design -> design.getOrDefault(metric.name(), 0.0))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double width = range.getMax() - range.getMin();
            boolean raises = metric.higherIsBetter() == (random.nextInt(5) > 0);
            weights.put(
                    metric.name(),
                    (raises == maximize ? 1 : -1) * Math.exp(random.nextGaussian()) / (width > 1e-9 ? width : 1));
        }
        return weights;
    }

    private static double sum(Map<String, Double> weights, Map<String, Double> metrics) {
        return weights.entrySet().stream()
                .mapToDouble(term -> term.getValue() * metrics.getOrDefault(term.getKey(), Double.NaN))
                .sum();
    }

    @Test
    void aReleasedPluginThatPrunesByItsGoalGetsATrueProof(@TempDir Path folder) throws IOException {
        String released = Shell.ROOT
                .resolve("launcher/distribution/src/test/released/api.jar")
                .toString();
        Path jar = Jar.compileAgainst(released, folder, PRUNING_MODEL)
                .providing(Model.class, "stranger.Pumps")
                .write(folder.resolve("plugins/pumps.jar"));
        try (Relopt relopt =
                Relopt.builder().pluginFolder(jar).warnings(ignored -> {}).build()) {
            Map<String, Double> optima = Map.of(
                    "cost + outage",
                    30.0,
                    "cost + 3*outage",
                    57.0,
                    "outage*0.1 + cost",
                    10.0,
                    "-cost - 2*outage",
                    -181.0);
            optima.forEach((sum, optimum) -> {
                Instance pumps = relopt.parse("{model: pumps, goal: {minimize: '" + sum + "'}}");
                for (String optimizer : List.of("branch-and-bound", "auto")) {
                    Result result = relopt.solve(pumps, ONE_THREAD.withOptimizer(optimizer));
                    assertThat(result.status()).as(sum).isEqualTo(Status.OPTIMAL);
                    assertThat(result.design().orElseThrow().metric("objective"))
                            .as(sum)
                            .isEqualTo(optimum);
                }
            });
        }
    }

    @Test
    void aLargeSpaceIsProvedAlikeOnAnyThreadsAndAHeuristicClaimsNoProof() {
        Instance plant = RELOPT.load(Shell.ROOT.resolve("examples/mss-rap/coal-transport.yaml"))
                .withGoal(Goal.minimize("cost + 300*unavailability"));
        Result proved = RELOPT.solve(plant, ONE_THREAD.withTimeLimit(Duration.ofMinutes(5)));
        assertThat(proved.status()).isEqualTo(Status.OPTIMAL);
        assertThat(RELOPT.solve(plant, ONE_THREAD.withThreads(3).withTimeLimit(Duration.ofMinutes(5)))
                        .design())
                .isEqualTo(proved.design());
        Front front = RELOPT.front(
                plant.withGoal(Goal.none().atMost("cost", 20)),
                "cost",
                "availability",
                ONE_THREAD.withTimeLimit(Duration.ofMinutes(5)));
        double optimum = proved.design().orElseThrow().metric("objective");
        assertThat(optimum)
                .isLessThan(20)
                .isCloseTo(
                        front.points().stream()
                                .mapToDouble(point -> point.metric("cost") + 300 * point.metric("unavailability"))
                                .min()
                                .orElseThrow(),
                        within(1e-10));
        Result guessed = RELOPT.solve(plant, ONE_THREAD.withOptimizer("tabu").withMaxEvaluations(3000));
        assertThat(guessed.status()).isEqualTo(Status.FEASIBLE);
        assertThat(guessed.bound()).isEmpty();
        assertThat(guessed.design().orElseThrow().metric("objective")).isBetween(optimum - 1e-10, 1.2 * optimum);
    }
}
