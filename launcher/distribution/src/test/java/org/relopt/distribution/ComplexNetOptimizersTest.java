package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.complexnet.Allocation;
import org.relopt.complexnet.ComplexNetModel;
import org.relopt.optimizer.branchandbound.BranchAndBound;
import org.relopt.optimizer.palg.PathPriority;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** The complexnet examples with the two optimizers that use the model's own structure. */
class ComplexNetOptimizersTest {
    private static final SolveOptions P_ALG = SolveOptions.defaults().withOptimizer("p-alg");
    private static final SolveOptions EXACT = SolveOptions.defaults().withOptimizer("branch-and-bound");

    private final Relopt relopt = Relopt.builder()
            .plugin(new ComplexNetModel())
            .plugin(new PathPriority())
            .plugin(new BranchAndBound())
            .build();

    @AfterEach
    void close() {
        relopt.close();
    }

    private Instance example(String name) {
        return relopt.load(Path.of("../../examples/complexnet", name + ".yaml"));
    }

    private static List<Integer> units(Result result) {
        return result.design().orElseThrow().rows(Allocation.class).stream()
                .map(Allocation::units)
                .toList();
    }

    @Test
    void bothFindThePapersDesigns() {
        for (SolveOptions options : List.of(P_ALG, P_ALG.withMaxEvaluations(1), EXACT)) {
            assertThat(units(relopt.solve(example("bridge-5"), options))).containsExactly(4, 11, 1, 1, 1);
            assertThat(units(relopt.solve(example("bridge-7"), options))).containsExactly(3, 1, 1, 4, 1, 3, 3);
        }
    }

    @Test
    void pathPriorityRunsOnLinksVersionsAndRequiredUnits() {
        Instance water =
                example("water-supply").withGoal(Goal.maximize("reliability").atMost("cost", 150));
        Result result = relopt.solve(water, P_ALG);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.design().orElseThrow().metric("cost"))
                .as("what is left buys not even the cheapest unit")
                .isGreaterThan(150 - 9);
    }

    @Test
    void pathPriorityRefusesGoalsThatThePaperDoesNotCover() {
        Instance bridge = example("bridge-5");
        assertThatThrownBy(() -> relopt.solve(bridge.withGoal(Goal.minimize("cost")), P_ALG))
                .hasMessageContaining("only maximize reliability");
        assertThatThrownBy(() -> relopt.solve(bridge.withGoal(Goal.maximize("reliability")), P_ALG))
                .hasMessageContaining("upper limit");
    }

    @Test
    void aLimitBelowTheLeanestDesignIsProvedInfeasible() {
        Instance bridge =
                example("bridge-5").withGoal(Goal.maximize("reliability").atMost("cost", 144));
        assertThat(relopt.solve(bridge, EXACT).status()).isEqualTo(Status.INFEASIBLE);
    }
}
