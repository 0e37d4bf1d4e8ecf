package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Optimizer;
import org.relopt.solve.Design;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;

/** Every installed model, on its example, with every optimizer that fits it. */
class CompatiblePairsTest {
    private static final Relopt RELOPT =
            Relopt.builder().plugin(new MixedVariablesModel()).build();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    static Stream<Arguments> pairs() {
        return RELOPT.models().stream().flatMap(model -> {
            Instance instance = RELOPT.parse(model.example());
            return RELOPT.optimizers(instance).stream()
                    .map(optimizer ->
                            Arguments.of(Named.of(model.id(), instance), Named.of(optimizer.id(), optimizer)));
        });
    }

    @ParameterizedTest(name = "{0} with {1}")
    @MethodSource("pairs")
    void givesOneResultOnAnyThreadsWithinTheBudget(Instance instance, Optimizer<?> optimizer) {
        boolean hasRuns = Stream.of(optimizer.parameterType().getRecordComponents())
                .anyMatch(parameter -> parameter.getName().equals("runs"));
        SolveOptions options =
                SolveOptions.defaults().withOptimizer(optimizer.id()).withSeed(5);
        // Budgets this small would not be split, and the second thread would have nothing to do.
        options = hasRuns ? options.withParameter("runs", 3) : options;
        for (long budget : new long[] {1, 8, 2500}) {
            Result one =
                    RELOPT.solve(instance, options.withMaxEvaluations(budget).withThreads(1));
            Result two =
                    RELOPT.solve(instance, options.withMaxEvaluations(budget).withThreads(2));

            assertThat(one.fault()).isEmpty();
            assertThat(one.evaluations()).isBetween(hasRuns ? budget : 0, budget);
            assertThat(two.evaluations()).isBetween(hasRuns ? budget : 0, budget);
            assertThat(two.status()).isEqualTo(one.status());
            assertThat(two.design().or(two::nearest).map(Design::rows))
                    .isEqualTo(one.design().or(one::nearest).map(Design::rows));
        }
    }

    static Stream<Named<Instance>> examples() {
        return RELOPT.models().stream().map(model -> Named.of(model.id(), RELOPT.parse(model.example())));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void genericOptimizersFitEveryModel(Instance instance) {
        assertThat(RELOPT.optimizers(instance))
                .map(Optimizer::id)
                .contains("genitor", "genetic", "tabu", "annealing", "vns", "nsga2");
    }
}
