package org.relopt.distribution.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.distribution.sensitivity.Trees.at;
import static org.relopt.distribution.sensitivity.Trees.caseOf;
import static org.relopt.distribution.sensitivity.Trees.cases;
import static org.relopt.distribution.sensitivity.Trees.json;
import static org.relopt.distribution.sensitivity.Trees.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.distribution.explaining.Invocation;
import org.relopt.internal.input.Records;

/** The command, where things are not straightforward. */
class SensitivityTest {
    private static final String TWO_PUMPS = """
            model: rbd
            components:
              - {subsystem: pump, version: a, availability: 0.99, uses: {cost: 10}, maxUnits: 2}
              - {subsystem: pump, version: b, availability: 0.99, uses: {cost: 20}, maxUnits: 2}
            goal: {minimize: cost, subjectTo: {availability: {min: 0.9}}}
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theFirstSentenceNamesWhatTheDecisionRestsOn() throws IOException {
        Path csv = folder.resolve("cases.csv");
        Path file = write("pumps.yaml", TWO_PUMPS);
        String text = Invocation.of("sensitivity", file, "--vary", "availability", "--factor", 20, "--output", csv)
                .succeeded()
                .out();
        assertThat(text)
                .startsWith("The decision rests on the availability of pump (a): with that off by a factor of 20,"
                        + " the design misses a limit.\n")
                .contains("NOT MET", "B, with cost 20", "on its failure side");
        assertThat(Files.readAllLines(csv))
                .hasSize(7)
                .anyMatch(
                        line -> line.matches("components\\[0].availability,.*,20.0,.*,false,replaced,,optimal,20.0,"));
    }

    @Test
    void aTieDoesNotTurnTheDecision() throws IOException {
        Map<?, ?> result = json("sensitivity", write("pumps.yaml", TWO_PUMPS), "--vary", "cost");
        assertThat(List.of(
                        caseOf(result, "components[0].uses.cost", 2), caseOf(result, "components[1].uses.cost", 0.5)))
                .allSatisfy(each -> assertThat(number(each, "loss")).isZero());
        assertThat(at(result, "summary").toString()).contains("none of these inputs", "no other design is better");

        Path equal = write("equal.yaml", TWO_PUMPS.replace("cost: 20", "cost: 10"));
        String other = at(json("solve", equal), "design").toString().contains("version=a") ? "b" : "a";
        Path design = write("design.yaml", "[{subsystem: pump, version: " + other + ", units: 1}]");
        assertThat(cases(json("sensitivity", equal, "--vary", "availability", "--design", design)))
                .extracting(each -> at(each, "standing"))
                .contains("tied")
                .doesNotContain("beaten");
    }

    @Test
    void anOwnDesignIsJudgedAgainstHowItStoodAtFirst() throws IOException {
        Path design = write("design.yaml", "[{subsystem: pump, version: b, units: 1}]");
        Map<?, ?> result =
                json("sensitivity", write("pumps.yaml", TWO_PUMPS), "--vary", "availability", "--design", design);
        assertThat(number(result, "metrics", "cost")).isEqualTo(20);
        assertThat(number(result, "best", "metrics", "cost")).isEqualTo(10);
        assertThat(cases(result)).hasSize(6).allMatch(each -> number(each, "loss") == 10);
        assertThat(at(result, "summary").toString()).contains("none of these", "another design is still better");
    }

    @Test
    void withoutAGoalTheSystemIsTakenAsItStands() throws IOException {
        Path file = write("fixed.yaml", """
                model: rbd
                components:
                  - {subsystem: grid, availability: 0.999}
                  - {subsystem: pump, availability: 0.4}
                  - {subsystem: fan, failureProbability: 0.01}
                """);
        Map<?, ?> result = json("sensitivity", file, "--vary", "availability");
        assertThat(at(result, "summary").toString()).contains("rests most on the availability of pump and");
        assertThat(at(result, "notes").toString()).contains("1 row of components gives no availability");
        Map<?, ?> capped = caseOf(result, "components[1].availability", 2);
        assertThat(capped.get("capped")).isEqualTo(true);
        assertThat(capped.get("best")).isNull();
        assertThat(number(capped, "metrics", "availability")).isZero();
    }

    @Test
    void aValueOutOfRangeIsRefusedAndTheOtherCasesStand() throws IOException {
        Path file = write("worn.yaml", """
                model: rbd
                missionTime: 900
                components: [{subsystem: seal, life: weibull, shape: 60, scale: 1000}]
                """);
        Map<?, ?> result = json("sensitivity", file, "--vary", "components[0].shape");
        assertThat(cases(result)).hasSize(2);
        assertThat(number(cases(result).get(0), "metrics", "reliability"))
                .isCloseTo(Math.exp(-Math.pow(0.9, 30)), within(1e-12));
        assertThat(at(cases(result).get(1), "refused").toString()).contains("worn.yaml", "120", "out of range");
    }

    @Test
    void noFeasibleDesignExitsAsSolveDoes() throws IOException {
        Invocation run =
                Invocation.of("sensitivity", write("pumps.yaml", TWO_PUMPS), "--vary", "cost", "--limit", "cost<=6");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("no design meets the limits");
    }

    @Test
    void aCaseWithoutAProofSaysSo() throws IOException {
        Path file = write("pumps.yaml", TWO_PUMPS);
        assertThat(Invocation.of("sensitivity", file, "--vary", "cost", "--optimizer", "tabu", "--max-evaluations", 200)
                        .succeeded()
                        .out())
                .contains("no better design was found", "(not proved)", "without a proof");
    }

    @ParameterizedTest
    @CsvSource({
        "--vary=availabilty, did you mean availability?",
        "--vary=maxUnits, 'choose from availability, cost'",
        "--vary=components[2].availability, rows count from 0",
        "--factor=0.5, give one above 1",
        "--samples=-1, give 1 to",
        "--seed=1, name a field to vary"
    })
    void badUsageGetsARemedy(String option, String remedy) throws IOException {
        Invocation run = Invocation.of("sensitivity", write("pumps.yaml", TWO_PUMPS), option);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
    }

    @Test
    void statesKeepTheirSumOfOne() throws IOException {
        Path file = write("states.yaml", """
                model: mss-rap
                demand: [{level: 100, duration: 1}]
                components:
                  - subsystem: pump
                    version: a
                    installed: 1
                    maxUnits: 0
                    states: [{capacity: 0, probability: 0.02}, {capacity: 50, probability: 0.08}, {capacity: 100, probability: 0.9}]
                """);
        Map<?, ?> result = json("sensitivity", file, "--vary", "probability");
        assertThat(number(caseOf(result, "components[0].states[*].probability", 2), "metrics", "availability"))
                .isCloseTo(0.8, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"lccs/pipeline, reach", "atn/valley-radio, links", "threestate/two-subsystems, failRate"})
    void theOtherModelsTakeEveryCase(String example, String field) {
        Path file = Invocation.example(example);
        Map<?, ?> result = json("sensitivity", file, "--vary", field, "--optimizer", "tabu", "--max-evaluations", 20);
        assertThat(cases(result))
                .allMatch(each -> each.containsKey("best") && !each.containsKey("refused"))
                .anyMatch(each -> number(each, "metrics", "reliability") < number(result, "metrics", "reliability"));
    }

    /** The limit lies at the 95th percentile of one input, so it holds with a chance of 0.95. */
    @Test
    void drawsHaveTheErrorFactorAndDoNotDependOnThreads() throws IOException {
        Path file = write("one.yaml", """
                model: rbd
                components: [{subsystem: pump, availability: 0.999}]
                goal: {minimize: unavailability, subjectTo: {unavailability: {max: 0.003}}}
                """);
        List<String> runs = List.of(1, 3).stream()
                .map(threads -> Invocation.of(
                                "sensitivity",
                                file,
                                "--vary=availability",
                                "--factor=3",
                                "--samples=2000",
                                "--json",
                                "--threads",
                                threads)
                        .succeeded()
                        .out()
                        .replaceAll("\"seconds\": [^,]+", "\"seconds\": 0"))
                .toList();
        assertThat(runs.get(1)).isEqualTo(runs.get(0));
        Object drawn = at(Records.parseTree(runs.get(0)), "uncertainty");
        assertThat(number(drawn, "limits", "unavailability", "low")).isBetween(0.93, 0.95);
        assertThat(number(drawn, "limits", "unavailability", "high")).isBetween(0.95, 0.97);
        assertThat(number(drawn, "metrics", "unavailability", "median")).isCloseTo(0.001, within(6e-5));
    }
}
