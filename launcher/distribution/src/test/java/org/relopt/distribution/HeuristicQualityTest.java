package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.solve.Front;
import org.relopt.solve.SolveOptions;

/** The heuristics against known optima. */
class HeuristicQualityTest {
    private static final Relopt RELOPT =
            Relopt.builder().plugin(new MixedVariablesModel()).build();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    private static Instance example(String name, Double availability) {
        Instance instance = RELOPT.load(Path.of("../../examples", name + ".yaml"));
        return availability == null
                ? instance
                : instance.withGoal(instance.goal().atLeast("availability", availability));
    }

    private static double objective(Instance instance, SolveOptions options) {
        return RELOPT.solve(instance, options)
                .design()
                .orElseThrow()
                .metric(instance.goal().objective());
    }

    @ParameterizedTest
    @CsvSource({
        "annealing, lccs/pipeline, , 56.456968",
        "annealing, mss-rap/coal-transport, 0.975, 12.855",
        "annealing, mss-rap/coal-transport, 0.98, 14.77",
        "annealing, mss-rap/coal-transport, 0.99, 15.87",
        "annealing, threestate/six-subsystems, , 0.865991364",
        "annealing, complexnet/bridge-7, , 0.971495136",
        "vns, mss-rap/coal-transport, 0.99, 15.87",
        "tabu, mss-rap/coal-transport, 0.99, 15.87",
        "ant-colony, mss-rap/coal-transport, 0.99, 15.87",
        "ant-colony, lccs/pipeline, , 56.456968",
        "differential-evolution, complexnet/bridge-7, , 0.971495136",
        "differential-evolution, lccs/pipeline, , 56.456968",
        "particle-swarm, complexnet/bridge-7, , 0.971495136",
        "particle-swarm, lccs/pipeline, , 56.456968",
        "greedy, complexnet/bridge-7, , 0.971495136"
    })
    void reachesTheOptimumOnABudget(String optimizer, String name, Double availability, double optimum) {
        SolveOptions options = SolveOptions.defaults().withOptimizer(optimizer).withMaxEvaluations(200_000);
        assertThat(objective(example(name, availability), options)).isCloseTo(optimum, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "genitor, lccs/pipeline, , 56.456968",
        "sptg, mss-rap/lev4, 0.96, 7.009",
        "genetic, threestate/two-subsystems, , 0.868079463"
    })
    void eachPapersMethodSolvesItsExampleInOneOfTenSeeds(
            String optimizer, String name, Double availability, double optimum) {
        Instance instance = example(name, availability);
        SolveOptions options = SolveOptions.defaults().withOptimizer(optimizer);
        assertThat(LongStream.rangeClosed(1, 10)
                        .mapToDouble(seed -> objective(instance, options.withSeed(seed)))
                        .filter(found -> Math.abs(found - optimum) < 1e-8)
                        .findFirst())
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"annealing", "vns", "tabu", "genitor"})
    void solvesAnEncodingThatItHasNeverSeen(String optimizer) {
        Instance instance = RELOPT.parse(new MixedVariablesModel().example());
        assertThat(objective(instance, SolveOptions.defaults().withOptimizer(optimizer)))
                .isBetween(0.9316, 0.931683);
    }

    @Test
    void sptgSearchesEachSubspaceOnceUnlessItMayRevisit() {
        Instance instance = example("mss-rap/lev4", 0.96);
        SolveOptions once = SolveOptions.defaults()
                .withOptimizer("sptg")
                .withParameter("runs", "1")
                .withParameter("cycles", "5")
                .withParameter("patience", "10")
                .withParameter("penalty", "10000");
        SolveOptions again = once.withParameter("revisit", "true");
        assertThat(RELOPT.solve(instance, again).evaluations())
                .isGreaterThan(2 * RELOPT.solve(instance, once).evaluations());
        // Without a price on missing the target, the search heads for the cheapest designs, which miss it.
        assertThat(objective(instance, again.withParameter("penalty", "0"))).isGreaterThan(objective(instance, again));
    }

    @Test
    void nsga2FindsTheWholeFrontOfASmallProblem() {
        Instance instance = example("threestate/two-subsystems", null);
        assertThat(front(instance, "nsga2")).hasSizeGreaterThan(10).isEqualTo(front(instance, "exhaustive"));
    }

    @Test
    void nsga2FindsBothEndsAndNearlyAllOfAFrontWhoseBestEndIsHardToReach() {
        Instance plant = example("mss-rap/coal-transport", 0.99);
        Instance instance = plant.withGoal(plant.goal().atMost("cost", 16.5));
        SolveOptions options = SolveOptions.defaults();
        List<Double> exact = costs(RELOPT.front(instance, "cost", "availability", options));
        List<Double> found = costs(RELOPT.front(
                instance, "cost", "availability", options.withOptimizer("nsga2").withMaxEvaluations(2_000_000)));
        assertThat(exact).hasSizeGreaterThan(20);
        assertThat(found).startsWith(exact.get(0)).endsWith(exact.get(exact.size() - 1));
        assertThat(exact.stream().filter(found::contains).count()).isGreaterThanOrEqualTo(exact.size() * 95L / 100);
    }

    private static List<Double> costs(Front front) {
        return front.points().stream()
                .map(point -> Math.rint(point.metric("cost") * 1e6))
                .toList();
    }

    private static List<List<Double>> front(Instance instance, String optimizer) {
        Front front = RELOPT.front(
                instance, "cost", "reliability", SolveOptions.defaults().withOptimizer(optimizer));
        return front.points().stream()
                .map(point -> List.of(point.metric("cost"), point.metric("reliability")))
                .toList();
    }
}
