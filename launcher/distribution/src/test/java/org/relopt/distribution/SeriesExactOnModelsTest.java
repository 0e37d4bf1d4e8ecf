package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.mssrap.MssRapInstance;
import org.relopt.mssrap.MssRapModel;
import org.relopt.mssrap.RandomMssRap;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;
import org.relopt.threestate.RandomThreeState;
import org.relopt.threestate.ThreeStateModel;

/** The fronts of series-exact on the real models, and its optima at sizes that cannot be listed. */
class SeriesExactOnModelsTest {
    private static final int INSTANCES = Integer.getInteger("relopt.instances", 200);
    private static final double SLACK = 1 + 1e-12;
    private static final SolveOptions SERIES = SolveOptions.defaults().withOptimizer("series-exact");
    private static final Relopt RELOPT =
            Relopt.builder().warnings(warning -> {}).build();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @ParameterizedTest
    @CsvSource({
        "lev4, 0.9, 5.423",
        "lev4, 0.96, 7.009",
        "lev4, 0.99, 8.18",
        "coal-transport, 0.975, 12.855",
        "coal-transport, 0.98, 14.77",
        "coal-transport, 0.99, 15.87"
    })
    void provesThePublishedDesignsOptimal(String example, double availability, double cost) {
        Instance plant = RELOPT.load(Path.of("../../examples/mss-rap", example + ".yaml"));
        Result result = RELOPT.solve(plant.withGoal(plant.goal().atLeast("availability", availability)), SERIES);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.design().orElseThrow().metric("cost")).isCloseTo(cost, withinPercentage(1e-10));
    }

    @Test
    void agreesWithBranchAndBoundOnPlantsWithTooManyDesignsToList() {
        MssRapModel model = new MssRapModel();
        for (int seed = 0; seed < INSTANCES / 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            MssRapInstance fields =
                    model.generate(random.nextInt(2, 5), random).orElseThrow().instance();
            double risk = Math.pow(0.1, random.nextDouble(0.1, 4));
            Goal goal = switch (seed % 5) {
                case 0 -> Goal.minimize("cost").atMost("unavailability", risk);
                case 1 -> Goal.minimize("unavailability").atMost("cost", random.nextDouble(3, 10));
                case 2 -> Goal.minimize("unservedDemand").atMost("cost", random.nextDouble(3, 10));
                case 3 ->
                    Goal.minimize("cost").atMost("unservedDemand", 2e5 * risk).atMost("unavailability", risk);
                default ->
                    Goal.minimize("unservedDemand")
                            .atMost("unavailability", risk)
                            .atMost("cost", 8);
            };
            Instance plant = RELOPT.instance(model, fields, goal);
            Result series = RELOPT.solve(plant, SERIES);
            Result tree = RELOPT.solve(plant, SolveOptions.defaults().withOptimizer("branch-and-bound"));
            assertThat(series.status()).isEqualTo(tree.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            tree.design()
                    .ifPresent(
                            design -> assertThat(series.design().orElseThrow().metric(goal.objective()))
                                    .isCloseTo(design.metric(goal.objective()), withinPercentage(1e-10)));
        }
    }

    @Test
    void tracesTheFrontsOfMssRap() {
        checkFronts(new MssRapModel(), RandomMssRap::small, "availability", "unavailability");
    }

    @Test
    void tracesTheFrontsOfUnservedDemand() {
        checkFronts(new MssRapModel(), RandomMssRap::small, "unservedDemand", "unservedDemand");
    }

    @Test
    void tracesTheFrontsOfThreeState() {
        checkFronts(new ThreeStateModel(), RandomThreeState::small, "reliability", "unreliability");
    }

    private static <I extends Record> void checkFronts(
            Model<I, ?> model,
            Function<RandomGenerator, Model.Generated<I>> generator,
            String success,
            String failure) {
        int points = 0;
        for (int seed = 0; seed < INSTANCES; seed++) {
            Model.Generated<I> small = generator.apply(new SplittableRandom(seed));
            Instance instance =
                    RELOPT.instance(model, small.instance(), small.goal().withObjective("cost", false));
            if (RELOPT.optimizers(instance).stream()
                    .noneMatch(optimizer -> optimizer.id().equals(SERIES.optimizer()))) {
                continue;
            }
            // With no demand at all, the unserved demand has no weights.
            if (RELOPT.optimizers(instance.withGoal(instance.goal().withObjective(failure, false))).stream()
                    .noneMatch(optimizer -> optimizer.id().equals(SERIES.optimizer()))) {
                continue;
            }
            Front front = RELOPT.front(instance, "cost", success, SERIES);
            List<Design> listed = RELOPT.front(instance, "cost", success, SERIES.withOptimizer("exhaustive"))
                    .points();
            assertThat(front.status()).as("%s", small).isEqualTo(listed.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            for (Design wanted : listed) {
                assertThat(front.points())
                        .as("%s in %s", wanted.metrics(), small)
                        .anyMatch(point -> point.metric("cost") <= SLACK * wanted.metric("cost")
                                && point.metric(failure) <= SLACK * wanted.metric(failure)
                                && (success.equals(failure)
                                        || SLACK * point.metric(success) >= wanted.metric(success)));
            }
            points += listed.size();
        }
        assertThat(points).isGreaterThan(INSTANCES);
    }
}
