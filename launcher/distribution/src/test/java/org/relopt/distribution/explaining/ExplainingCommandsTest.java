package org.relopt.distribution.explaining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.relopt.distribution.explaining.Invocation.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.internal.output.Json;

class ExplainingCommandsTest {
    private static final Path WATER = example("complexnet/water-supply");

    @TempDir
    Path folder;

    private Path solved(Path instance) {
        Path design = folder.resolve("design.json");
        Invocation.of("solve", instance, "--optimizer", "annealing", "--max-evaluations", 3000, "--output", design)
                .succeeded();
        return design;
    }

    private static List<Map<?, ?>> maps(Object list) {
        return ((List<?>) list)
                .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }

    private static double number(Object map, String key) {
        return ((Number) ((Map<?, ?>) map).get(key)).doubleValue();
    }

    @ParameterizedTest
    @CsvSource({
        "lccs/pipeline, unreliability",
        "atn/valley-radio, unreliability",
        "mss-rap/coal-transport, unavailability",
        "threestate/two-subsystems, unreliability",
        "complexnet/water-supply, unreliability",
        "rbd/upgrade, unavailability"
    })
    void everyModelIsExplainedAndSimulatedInLineWithItsEvaluator(String name, String failure) throws IOException {
        Path instance = example(name);
        Path design = solved(instance);
        Map<?, ?> explained =
                Invocation.of("explain", instance, "--design", design, "--json").json();
        double risk = number(explained.get("metrics"), failure);
        assertThat((Map<?, ?>) explained.get("tables")).isNotEmpty();
        assertThat(maps(explained.get("importance")))
                .isNotEmpty()
                .allSatisfy(part -> assertThat(number(part, "criticality") * risk)
                        .isCloseTo(number(part, "birnbaum") * number(part, "failure"), withinPercentage(1e-6)));
        assertThat(maps(explained.get("changes"))).isNotEmpty();
        for (Map<?, ?> change : maps(explained.get("changes"))) {
            List<Object> rows = new ArrayList<>(maps(explained.get("design")));
            maps(change.get("removed")).forEach(rows::remove);
            rows.addAll(maps(change.get("added")));
            Path changed = Files.writeString(folder.resolve("changed.json"), Json.compact(rows));
            Map<?, ?> evaluated = Invocation.of("evaluate", instance, "--design", changed, "--json")
                    .json();
            assertThat(evaluated.get("feasible")).isEqualTo(change.get("feasible"));
            ((Map<?, ?>) change.get("metrics"))
                    .forEach((metric, value) -> assertThat(((Number) value).doubleValue())
                            .isCloseTo(number(evaluated.get("metrics"), metric.toString()), withinPercentage(1e-9)));
        }
        assertThat(Invocation.of("simulate", instance, "--design", design, "--samples", 40_000, "--confidence", 0.9999)
                        .succeeded()
                        .out())
                .contains(failure, "99.99% confidence", "Every exact value lies in its interval.", "40,000 samples");
    }

    @Test
    void aLongTableIsShortenedInTheTerminalAndWholeInJson() {
        Path instance = example("lccs/pipeline");
        Path design = solved(instance);
        Map<?, ?> tables = (Map<?, ?>) Invocation.of("explain", instance, "--design", design, "--json")
                .json()
                .get("tables");
        List<Map<?, ?>> rows = maps(((Map<?, ?>) tables.get("expenseDistribution")).get("rows"));
        assertThat(rows.stream().mapToDouble(row -> number(row, "probability")).sum())
                .isCloseTo(1, withinPercentage(1e-9));
        assertThat(Invocation.of("explain", instance, "--design", design).out())
                .contains("20 of " + rows.size() + " rows");
    }

    @Test
    void aDesignBeyondWhatTheLimitsAllowIsStillLedBack() {
        assertThat(Invocation.of("explain", WATER, "--design", solved(WATER), "--limit", "cost<=100")
                        .succeeded()
                        .out())
                .contains("The design misses a limit.", "Changes that do most for cost");
    }

    @ParameterizedTest
    @CsvSource({"--samples, 0", "--samples, many", "--confidence, 95", "--confidence, NaN", "--threads, 0"})
    void aBadOptionOfSimulateIsRefused(String option, String value) {
        Invocation refused = Invocation.of("simulate", WATER, "--design", solved(WATER), option, value);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(value, option.substring(2));
    }

    @ParameterizedTest
    @CsvSource({
        "solve, missing/report.html, its folder does not exist",
        "solve, report.pdf, end the name in .html",
        "front --trade=cost;reliability, missing/report.html, its folder does not exist",
        "tune --optimizer=genetic, missing/report.html, its folder does not exist"
    })
    void aBadReportPathIsRefusedBeforeTheSearch(String command, String path, String reason) {
        List<Object> arguments =
                new ArrayList<>(List.of(command.replace(';', ',').split(" ")));
        arguments.addAll(List.of(WATER, "--report", folder.resolve(path)));
        Invocation refused = Invocation.of(arguments.toArray());
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(reason);
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void aReportSaysWhetherItsAnswerIsProvedAndHowToRepeatIt() {
        Path report = folder.resolve("my report.html");
        Invocation.of("solve", WATER, "--report", report).succeeded();
        assertThat(report)
                .content()
                .containsSubsequence(
                        "The lowest cost is 141.", "Proved optimal", "class=\"diagram\"", "Bill of materials")
                .contains("relopt solve " + WATER + " --report '" + report + "'");
        Invocation.of("solve", WATER, "--optimizer", "annealing", "--report", report)
                .succeeded();
        assertThat(report).content().contains("Not proved optimal").doesNotContain("Proved optimal");
        assertThat(Invocation.of("solve", WATER, "--limit", "cost<=100", "--report", report)
                        .code())
                .isEqualTo(3);
        assertThat(report).content().contains("Proved infeasible");
    }
}
