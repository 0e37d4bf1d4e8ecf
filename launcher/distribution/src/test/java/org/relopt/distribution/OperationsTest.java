package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.distribution.explaining.Invocation;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Records;
import org.relopt.solve.Answer;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;

/** The command line and the facade, as two callers of the same operations. */
class OperationsTest {
    private static final String UPGRADE = """
            model: mss-rap
            demand: [{level: 100, duration: 1000}]
            components:
              - {subsystem: pump, version: old, availability: 0.9, capacity: 100, installed: 1, maxUnits: 0}
              - {subsystem: pump, version: new, availability: 0.95, capacity: 100, uses: {cost: 10}, maxUnits: 3}
            """;
    private static final String PRICED = "cost + 2000*unavailability";

    @TempDir
    Path folder;

    private Path upgrade;

    @BeforeEach
    void writeInstance() throws IOException {
        upgrade = write("upgrade.yaml", UPGRADE);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path buying(String name, int units) throws IOException {
        return write(name, "[{subsystem: pump, version: new, units: " + units + "}]");
    }

    private static Object at(Object tree, Object... path) {
        for (Object step : path) {
            tree = Objects.requireNonNull(
                    step instanceof Integer index ? ((List<?>) tree).get(index) : ((Map<?, ?>) tree).get(step),
                    step::toString);
        }
        return tree;
    }

    private static double number(Object tree, Object... path) {
        return ((Number) at(tree, path)).doubleValue();
    }

    private static Object json(Object... arguments) {
        Object[] all = Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray();
        return Records.parseTree(Invocation.of(all).succeeded().out());
    }

    @Test
    void withoutAGoalOrADesignTheSystemIsTakenAsItStands() {
        assertThat(number(json("evaluate", upgrade), "metrics", "availability")).isCloseTo(0.9, within(1e-15));
        assertThat(at(json("explain", upgrade), "importance", 0, "part").toString())
                .contains("pump");
        assertThat(number(json("simulate", upgrade, "--samples", 2000), "estimates", "availability", "estimate"))
                .isBetween(0.86, 0.94);
        assertThat((List<?>) at(json("front", upgrade, "--trade", "cost,availability"), "points"))
                .hasSize(4);
        Invocation solve = Invocation.of("solve", upgrade);
        assertThat(solve.code()).isEqualTo(2);
        assertThat(solve.err()).contains("upgrade.yaml", "has no objective", "--minimize");
    }

    @Test
    void theOnlyDesignStandsButALimitDoesNotMakeOne() throws IOException {
        String network =
                "{model: complexnet, paths: [[a]], components: [{subsystem: a, reliability: 0.9, uses: {cost: 1}%s}]}";
        assertThat(number(
                        json("evaluate", write("fixed.yaml", network.formatted(", maxUnits: 1"))),
                        "metrics",
                        "reliability"))
                .isEqualTo(0.9);
        Invocation open = Invocation.of("evaluate", write("open.yaml", network.formatted("")), "--limit", "cost<=1");
        assertThat(open.code()).isEqualTo(2);
        assertThat(open.err()).contains("--design");
    }

    @Test
    void solveShowsEachTermAndTheSystemAsItStands() throws IOException {
        Path report = folder.resolve("report.html");
        Object result = json("solve", upgrade, "--minimize", PRICED, "--report", report);
        assertThat(at(result, "goal", "minimize")).isEqualTo(PRICED);
        assertThat(number(result, "metrics", "objective")).isCloseTo(20, within(1e-12));
        assertThat(number(result, "terms", 1, "share")).isCloseTo(0.5, within(1e-12));
        assertThat(number(result, "before", "metrics", "objective")).isCloseTo(200, within(1e-12));
        assertThat(Files.readString(report)).contains("Before and after", "as it stands", "What each term adds");
        assertThat(Invocation.of("solve", upgrade, "--minimize", PRICED).out())
                .contains("Before and after", "as it stands", "50%");
        assertThat(Invocation.of("solve", Invocation.example("mss-rap/lev4"), "--json")
                        .out())
                .doesNotContain("\"before\"");
    }

    @Test
    void whatCannotWorkAloneIsNoBefore() {
        assertThat(Invocation.of("solve", Invocation.example("rbd/data-centre")).out())
                .contains("cannot do the job on its own")
                .doesNotContain("Before and after");
    }

    @Test
    void explainAndSimulateGiveTheUnits() throws IOException {
        Path file = write("euros.yaml", UPGRADE.replace("cost: 10", "cost: 10 EUR"));
        Object units = at(json("evaluate", file), "units");
        assertThat(at(json("explain", file), "units")).isEqualTo(units);
        assertThat(at(json("simulate", file, "--samples", 100), "units")).isEqualTo(units);
    }

    @Test
    void aFaultInASumNamesItsPlaceAndTheRemedy() throws IOException {
        Path file = write("typo.yaml", UPGRADE + "goal: {minimize: cost + 5*unavailabilty}");
        assertThat(Invocation.of("solve", file).err())
                .contains("typo.yaml", "goal.minimize", "did you mean unavailability");
        assertThat(Invocation.of("solve", upgrade, "--minimize", "cost + 5 unavailability")
                        .err())
                .contains("--minimize", "* after each weight");
    }

    @Test
    void aMetricWhoseNameLooksLikeASumIsStillAMetric() throws IOException {
        Path file = write("odd.yaml", UPGRADE.replace("cost", "capex+opex"));
        Object result = json("solve", file, "--minimize", "capex+opex", "--limit", "availability>=0.99");
        assertThat(number(result, "bound")).isEqualTo(10);
    }

    @Test
    void aModelOffersNoSavingThatThePricedLossOutweighs() throws IOException {
        Path network = write("network.yaml", """
                model: complexnet
                components:
                  - {subsystem: ab, reliability: 0.9, uses: {cost: 1}, maxUnits: 2}
                  - {subsystem: bc, reliability: 0.9, uses: {cost: 1}, maxUnits: 2}
                  - {subsystem: ca, reliability: 0.9, uses: {cost: 1}, maxUnits: 2}
                links: [{from: a, to: b, subsystem: ab}, {from: b, to: c, subsystem: bc}, {from: c, to: a, subsystem: ca}]
                terminals: [a, b, c]
                goal: {minimize: cost, subjectTo: {reliability: {min: 0.5}}}
                """);
        assertThat(at(json("solve", network), "warnings").toString()).contains("for less");
        assertThat(at(json("solve", network, "--minimize", "cost + 900*unreliability"), "warnings")
                        .toString())
                .doesNotContain("for less");
    }

    @Test
    void designsStandSideBySide() throws IOException {
        Path report = folder.resolve("report.html");
        Path table = folder.resolve("table.csv");
        Object[] command = {
            "evaluate",
            upgrade,
            "--minimize",
            PRICED,
            "--design",
            buying("N+1.yaml", 1),
            "--design",
            buying("N+2.yaml", 2),
            "--report",
            report,
            "--output",
            table
        };
        Object result = json(command);
        assertThat(at(result, "designs", 1, "name")).isEqualTo("N+2");
        assertThat(number(result, "designs", 1, "metrics", "objective")).isCloseTo(20.5, within(1e-12));
        assertThat(Invocation.of(command).out()).contains("N+2", "Lowest cost + 2,000 × unavailability: N+1.");
        assertThat(Files.readString(report)).contains("N+1", "N+2");
        assertThat(Files.readAllLines(table).get(0)).isEqualTo("metric,N+1,N+2,change");
    }

    @Test
    void warningsReachResultsReportsAndStudiesAndStrictRefusesThem() throws IOException {
        Path doubtful =
                write("doubtful.yaml", UPGRADE + "goal: {minimize: cost, subjectTo: {unavailability: {max: 2}}}");
        Path study =
                write("study.yaml", "{instances: [doubtful.yaml], optimizers: [tabu], seeds: 2, maxEvaluations: 20}");
        Path report = folder.resolve("report.html");
        for (List<Object> command : List.<List<Object>>of(
                List.of("solve", doubtful, "--report", report),
                List.of("evaluate", doubtful, "--report", report),
                List.of("explain", doubtful, "--report", report),
                List.of("simulate", doubtful, "--samples", 10),
                List.of("front", doubtful, "--trade", "cost,availability", "--report", report),
                List.of("compare", study, "--output", folder.resolve("runs"), "--report", report),
                List.of("compare", folder.resolve("runs"), "--report", report))) {
            Files.deleteIfExists(report);
            assertThat(at(json(command.toArray()), "warnings").toString())
                    .as("%s", command)
                    .containsOnlyOnce("write 2%");
            if (command.contains(report)) {
                assertThat(Files.readString(report)).as("%s", command).contains("write 2%");
            }
            Invocation strict = Invocation.of(
                    Stream.concat(command.stream(), Stream.of("--strict")).toArray());
            assertThat(strict.code()).as("%s", command).isEqualTo(2);
            assertThat(strict.err()).containsOnlyOnce("write 2%");
            assertThat(strict.out()).isEmpty();
        }
        assertThat((List<?>) at(json("evaluate", upgrade, "--strict"), "warnings"))
                .isEmpty();
    }

    @Test
    void theFacadeGivesWhatTheCommandLinePrints() throws IOException {
        try (Relopt relopt = Relopt.open()) {
            Instance plant = relopt.load(upgrade);
            List<? extends Record> rows =
                    plant.rows(List.of(Map.of("subsystem", "pump", "version", "new", "units", 1)));
            Answer explained = relopt.explain(plant, rows);
            assertThat(Records.parseTree(explained.toJson()))
                    .isEqualTo(json("explain", upgrade, "--design", buying("one.yaml", 1)));
            assertThat(at(
                            relopt.simulate(plant, plant.asItStands(), 500, SolveOptions.defaults())
                                    .toMap(),
                            "estimates",
                            "availability",
                            "estimate"))
                    .isEqualTo(
                            at(json("simulate", upgrade, "--samples", 500), "estimates", "availability", "estimate"));
            assertThatThrownBy(() -> plant.rows(List.of(Map.of("subsystem", "pump", "version", "new", "unit", 1))))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("did you mean units");

            Instance priced = plant.withGoal(Goal.minimize(PRICED));
            Result result = relopt.solve(priced);
            assertThat(result.before().orElseThrow().metric("cost")).isZero();
            Answer pair = relopt.evaluate(priced, Map.of("today", plant.asItStands(), "tomorrow", rows));
            assertThat(List.of(relopt.report(result), relopt.report(explained), relopt.report(pair)))
                    .allSatisfy(page ->
                            assertThat(page).startsWith("<!DOCTYPE html>").contains("pump"));
        }
    }

    @Test
    void theFacadeComparesAndTunesOnAWeightedSum() throws IOException {
        Path study = write(
                "study.yaml",
                "{instances: [{path: upgrade.yaml, minimize: " + PRICED
                        + "}], optimizers: [tabu, branch-and-bound], seeds: 2, maxEvaluations: 50}");
        try (Relopt relopt = Relopt.open()) {
            Answer compared = relopt.compare(study, SolveOptions.defaults());
            assertThat((List<?>) at(compared.toMap(), "runs")).hasSize(4);
            assertThat(number(compared.toMap(), "summary", "instances", 0, "reference"))
                    .isCloseTo(20, within(1e-12));
            Instance priced = relopt.load(upgrade).withGoal(Goal.minimize(PRICED));
            Answer tuned = relopt.tune(
                            priced,
                            SolveOptions.defaults().withOptimizer("tabu").withMaxEvaluations(20),
                            "tenure=2..8")
                    .orElseThrow();
            assertThat(at(tuned.toMap(), "response")).isEqualTo("objective");
            assertThat(relopt.report(compared)).contains("branch-and-bound");
            assertThat(relopt.report(tuned)).contains("tenure");
        }
    }

    @Test
    void aProgramHearsAWarningOnceAndFindsItInTheResult() {
        Goal doubtful = Goal.minimize("cost").atMost("unavailability", 2);
        List<String> heard = new ArrayList<>();
        try (Relopt relopt = Relopt.builder().warnings(heard::add).build();
                Relopt strict = Relopt.builder().strict().build()) {
            Instance plant = relopt.load(upgrade).withGoal(doubtful);
            assertThat(relopt.solve(plant).warnings())
                    .hasSize(1)
                    .isEqualTo(heard)
                    .isEqualTo(plant.warnings());
            assertThatThrownBy(() -> strict.load(upgrade).withGoal(doubtful))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("write 2%");
        }
    }
}
