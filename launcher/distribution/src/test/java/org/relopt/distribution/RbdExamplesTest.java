package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.solve.Front;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** The rbd examples, from their files to their optima. */
class RbdExamplesTest {
    private static final Path FOLDER = Path.of("../../examples/rbd");

    private final List<String> warnings = new ArrayList<>();
    private final Relopt relopt = Relopt.builder().warnings(warnings::add).build();

    @AfterEach
    void close() {
        relopt.close();
    }

    private Instance example(String name) {
        return relopt.load(FOLDER.resolve(name + ".yaml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"data-centre", "pump-station", "fibre-ring", "safety-loop", "upgrade"})
    void autoProvesWhatEnumerationFinds(String name) {
        Instance instance = example(name);
        String objective = instance.goal().objective();
        Result proved = relopt.solve(instance);
        Result listed = relopt.solve(instance, SolveOptions.defaults().withOptimizer("exhaustive"));
        assertThat(proved.status()).isEqualTo(Status.OPTIMAL);
        assertThat(proved.design().orElseThrow().metric(objective))
                .isEqualTo(listed.design().orElseThrow().metric(objective));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "cold-standby, 0.9863431726159223",
        "choice-of-strategy, 0.9875197975111091",
        "k-out-of-n, 0.44658116615230015"
    })
    void autoProvesCoitsOptima(String name, double reliability) {
        Result result = relopt.solve(example("coit/" + name));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.design().orElseThrow().metric("reliability")).isCloseTo(reliability, within(1e-12));
    }

    /** The empty design keeps the budget, and no single unit improves on it. */
    @ParameterizedTest
    @ValueSource(strings = {"greedy", "genetic", "tabu"})
    void heuristicsFindADesignThatWorks(String optimizer) {
        Result result =
                relopt.solve(example("coit/k-out-of-n"), SolveOptions.defaults().withOptimizer(optimizer));
        assertThat(result.design().orElseThrow().metric("reliability")).isGreaterThan(0.1);
    }

    @Test
    void onlyTwoPathsMeetTheDataCentresTarget() {
        Instance hall = example("data-centre");
        assertThat(relopt.evaluate(hall, FOLDER.resolve("data-centre-n-plus-1.csv"))
                        .metric("availability"))
                .isLessThan(0.99998);
        assertThat(relopt.evaluate(hall, FOLDER.resolve("data-centre-2n.csv")).metric("availability"))
                .isGreaterThan(0.99998);
    }

    @Test
    void theFaultTreeCountsEachRepeatedEventOnce() {
        double trip = 1 - (1 - (3 * 0.02 * 0.02 - 2 * 0.02 * 0.02 * 0.02)) * 0.995;
        double shared = 1 - 0.99 * 0.996;
        double withoutAir = shared + (1 - shared) * 0.1;
        double withAir = (shared + (1 - shared) * 0.1 * 0.002) * trip;
        assertThat(relopt.evaluate(example("fault-tree"), List.of()).metric("unreliability"))
                .isCloseTo(1e-4 * withoutAir + (1 - 1e-4) * withAir, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "branch-and-bound, cost, mttf",
        "branch-and-bound, mttf, cost",
        "auto, cost, mttf",
        "auto, mttf, cost",
        "auto, cost, mtbf"
    })
    void aFrontEndsAtADesignThatNeverFails(String optimizer, String first, String second) {
        Instance instance = relopt.parse("""
                model: rbd
                missionTime: 10
                components:
                  - {subsystem: link, version: radio, mtbf: 100, mttr: 1, commonCause: 0, uses: {cost: 1}, maxUnits: 2}
                  - {subsystem: link, version: ideal, failureRate: 0, mttr: 1, uses: {cost: 5}, maxUnits: 1}
                goal: {minimize: cost}
                """);
        Front front =
                relopt.front(instance, first, second, SolveOptions.defaults().withOptimizer(optimizer));
        assertThat(front.status()).isEqualTo(Status.OPTIMAL);
        assertThat(front.points())
                .extracting(point -> point.metric("cost"))
                .containsExactlyInAnyOrder(0.0, 1.0, 2.0, 5.0);
    }
}
