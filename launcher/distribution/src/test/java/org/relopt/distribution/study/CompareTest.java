package org.relopt.distribution.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.distribution.study.Desk.Answer;

class CompareTest {
    private static final String SMALL = "seeds: 2\nmaxEvaluations: 200\nproofTime: none\n";

    private Desk desk;

    @BeforeEach
    void furnish(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.copy("mss-rap/lev4.yaml", "lev4.yaml");
        desk.copy("lccs/pipeline.yaml", "pipeline.yaml");
        desk.installSampler("first");
    }

    private Answer compare(String study, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of("compare", desk.write("study.yaml", study), "--json"));
        command.addAll(List.of(options));
        return desk.run(command.toArray(String[]::new));
    }

    private Answer record(String study) throws IOException {
        return compare(study + SMALL, "--output", desk.path("out"));
    }

    @Test
    void aRunIsWhatSolveGivesForItsSeedOnAnyNumberOfThreads() throws IOException {
        String study =
                "instances: [pipeline.yaml]\noptimizers: [{id: tabu, params: {tenure: 7}}]\nfirstSeed: 4\n" + SMALL;
        Answer answer = compare(study, "--threads", "2");
        Answer solved = desk.run(
                "solve",
                desk.path("pipeline.yaml"),
                "--optimizer",
                "tabu",
                "--param",
                "tenure=7",
                "--seed",
                "5",
                "--max-evaluations",
                "200",
                "--json");
        assertThat(answer.at("runs", 1, "design")).isNotNull().isEqualTo(solved.at("design"));
        assertThat(answer.each("evaluations", "runs")).containsExactly(200L, 200L);
        assertThat(answer.at("runs", 0, "inputs", "parameters", "tenure")).isEqualTo(7L);
        assertThat(compare(study, "--threads", "1").runsWithoutTimes()).isEqualTo(answer.runsWithoutTimes());
    }

    @Test
    void variantsOfAGoalAreJudgedAgainstTheirProvedOptima() throws IOException {
        Answer answer = compare("""
                instances: [{path: lev4.yaml, vary: {availability: {min: [0.9, 0.96..0.99 by 0.03]}}}]
                optimizers: [sampler]
                seeds: 1
                proofTime: 5m
                """);
        assertThat(answer.each("instance", "runs"))
                .containsExactly("lev4 availability>=0.9", "lev4 availability>=0.96", "lev4 availability>=0.99");
        assertThat(answer.each("proved", "summary", "instances")).containsOnly(true);
        assertThat(answer.each("reference", "summary", "instances").stream()
                        .mapToDouble(Double.class::cast)
                        .toArray())
                .containsExactly(new double[] {5.423, 7.009, 8.18}, within(1e-9));
    }

    @Test
    void aPublishedValueIsTheReferenceToTheDigitsThatItHas() throws IOException {
        // The optima are 5.423, 7.009 and 8.18.
        Answer answer = compare("""
                instances:
                  - {path: lev4.yaml, vary: {availability: {min: [0.9, 0.96, 0.99]}}, references: [5.42, 7.000, 8.195]}
                  - {path: lev4.yaml, reference: 8}
                optimizers: [series-exact]
                seeds: 1
                proofTime: none
                """, "--output", desk.path("out"));
        assertThat(answer.each("reference", "summary", "instances")).containsExactly(5.42, 7.0, 8.195, 8.0);
        assertThat(answer.each("proved", "summary", "instances")).containsExactly(true, false, false, false);
        assertThat(answer.at("summary", "standings", 0, "optimalityRate")).isEqualTo(0.5);
        assertThat((Double) answer.at("summary", "standings", 0, "maximumError"))
                .isCloseTo(0.18 / 8, within(1e-9));
        assertThat(desk.folder().resolve("out/tables/published.csv"))
                .content()
                .containsSubsequence(",reached", ",better than the proved optimum", ",beaten");
        assertThat(desk.run("compare", desk.path("out"), "--json").out()).isEqualTo(answer.out());
    }

    @Test
    void excelGetsItsMarkOnEveryTable() throws IOException {
        compare("instances: [lev4.yaml]\noptimizers: [tabu]\n" + SMALL, "--output", desk.path("out"), "--excel");
        assertThat(desk.folder().resolve("out/tables/runs.csv")).content(UTF_8).startsWith("\uFEFF");
        assertThat(desk.folder().resolve("out/tables/standings.csv"))
                .content(UTF_8)
                .startsWith("\uFEFFoptimizer");
        assertThat(desk.run("compare", desk.path("out"), "--format", "csv", "--excel")
                        .out())
                .startsWith("\uFEFFinstance");
        assertThat(desk.run("compare", desk.path("out"), "--format", "csv").out())
                .startsWith("instance");
    }

    @Test
    void foldersAndGeneratedSetsAreExpandedAndMisfitsSkipped() throws IOException {
        desk.copy("complexnet/bridge-5.yaml", "more/pipeline.yml");
        desk.write("more/notes.txt", "not an instance");
        Answer answer = record(
                "instances: [pipeline.yaml, more, {generate: complexnet, size: 5, count: 2, seed: 8}]\noptimizers: [p-alg, sampler]\n");
        assertThat(answer.code()).isZero();
        assertThat(answer.each("name", "summary", "instances"))
                .containsExactly("pipeline.yaml", "more/pipeline.yml", "complexnet-5 #8", "complexnet-5 #9");
        assertThat(answer.each("instance", "summary", "skipped")).containsExactly("pipeline.yaml");
        assertThat(desk.records("out")).isEqualTo(14);
        assertThat(desk.folder().resolve("out/tables/runs.csv")).content().hasLineCount(15);
        assertThat(desk.folder().resolve("out/tables/summary.tex")).content().contains("complexnet-5 \\#8", "p-alg & ");
        assertThat(desk.run("compare", desk.path("out"), "--json").out()).isEqualTo(answer.out());
        assertThat(desk.run("compare", desk.path("out"), "--format", "markdown").out())
                .isEqualTo(Files.readString(desk.folder().resolve("out/tables/summary.md")));
    }

    @Test
    void aFailedRunIsRecordedAndTheRestGoOn() throws IOException {
        String fuse = desk.write("fuse", "");
        String study =
                "instances: [pipeline.yaml]\noptimizers: [{id: sampler, params: {fuse: '" + fuse + "'}}, genitor]\n";
        Answer failed = record(study);
        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.each("feasible", "summary", "standings")).containsExactly(0L, 2L);
        assertThat(failed.at("summary", "failures", 0, "message")).asString().contains("sampler.jar", "the fuse blew");
        Files.delete(Path.of(fuse));
        assertThat(record(study).out()).isEqualTo(failed.out());
        assertThat(compare(study + SMALL, "--output", desk.path("out"), "--retry-failed")
                        .code())
                .isZero();
        assertThat(desk.records("out")).isEqualTo(6);
    }

    @Test
    void onlyWhatChangedIsRunAgainAndNothingIsMixedIn() throws IOException {
        for (String name : List.of("pump-station.yaml", "pump-station-load.csv", "pump-station-quotes.csv")) {
            desk.copy("mss-rap/" + name, name);
        }
        String study = "instances: [pipeline.yaml, pump-station.yaml]\noptimizers: [genitor, sampler]\n";
        Answer first = record(study);
        desk.write(
                "pipeline.yaml",
                Files.readString(desk.folder().resolve("pipeline.yaml")) + "# a remark\ndescription: new\n");
        assertThat(record(study)).isEqualTo(first);

        Path table = desk.folder().resolve("pump-station-load.csv");
        List<String> rows = Files.readAllLines(table);
        Files.write(table, rows.subList(0, rows.size() - 1));
        Answer changed = record(study);
        assertThat(changed.err()).contains("changed since the recorded runs: instance", "pump-station");
        assertThat(desk.records("out")).isEqualTo(8 + 4);
        assertThat(changed.runsWithoutTimes())
                .isEqualTo(compare(study + SMALL).runsWithoutTimes())
                .isNotEqualTo(first.runsWithoutTimes());

        desk.installSampler("rebuilt");
        assertThat(record(study).err()).contains("runs: plugins", "sampler on");
        assertThat(record(study.replace("sampler", "{id: sampler, params: {samples: 3}}"))
                        .err())
                .contains("runs: parameters");
        assertThat(desk.records("out")).isEqualTo(8 + 4 + 4 + 4);
        assertThat(compare(study + SMALL.replace("2\n", "3\n"), "--output", desk.path("out"))
                        .each("seed", "runs"))
                .hasSize(12);
        assertThat(desk.records("out")).isEqualTo(8 + 4 + 4 + 4 + 4);
        assertThat(compare(study + SMALL, "--output", desk.path("out"), "--max-evaluations", "99")
                        .err())
                .contains("budget");
    }

    @Test
    void aFolderOfFormatOneStillOpens() {
        Answer answer = desk.run("compare", "src/test/released/format-1/study", "--json");
        assertThat(answer.err()).isEmpty();
        assertThat(answer.each("label", "runs")).containsExactly("genitor", "genitor", "long tabu", "long tabu");
        assertThat(answer.each("optimizer", "summary", "skipped")).containsExactly("p-alg");
        assertThat((Double) answer.at("summary", "instances", 0, "reference")).isCloseTo(56.457, within(1e-3));
        assertThat(answer.at("summary", "instances", 0, "proved")).isEqualTo(true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [lev4.yaml] | [tabu] | seed: 3 | line 3, column 7: unknown field 'seed'
            [lev4.yaml] | [tabu] | seeds: 0 | seeds: 0 is out of range
            [lev4.yaml] | [tabu] | timeLimit: soon | timeLimit: 'soon' is not a time
            [lev4.yaml] | [tabu] | baseline: tabo | unknown label 'tabo'
            [lev4.yaml] | [tabu] | format: 2 | install a newer
            [lev4.yaml] | [tabu, vns] | seeds: 600000 | 1,200,000 runs are more than the limit
            [lev4.yaml] | [tabu, tabu] | seeds: 1 | 'tabu' is listed twice
            [lev4.yaml] | [vns, tabo] | seeds: 1 | optimizers[1]: unknown optimizer 'tabo'
            [lev4.yaml] | [vns, climber] | seeds: 1 | --plugins adds a jar or a folder
            [lev4.yaml] | [{id: tabu, params: {tenur: 3}}] | seeds: 1 | no parameter 'tenur'
            [pipeline.yaml] | [p-alg] | seeds: 1 | no optimizer fits any instance
            [] | [tabu] | seeds: 1 | instances: is empty
            [lev4.yaml, lev4.yaml] | [tabu] | seeds: 1 | two instances are called 'lev4'
            [lev5.yaml] | [tabu] | seeds: 1 | lev5.yaml
            [plugins] | [tabu] | seeds: 1 | holds no .yaml
            [{path: lev4.yaml, reference: best}] | [tabu] | seeds: 1 | 'best' is not a number
            [{path: lev4.yaml, references: [1, 2]}] | [tabu] | seeds: 1 | 2 references for 1 instance
            [{generate: lccs}] | [tabu] | seeds: 1 | size: is missing
            [{path: lev4.yaml, vary: {cost: {max: [9..3]}}}] | [tabu] | seeds: 1 | the range '9..3' takes no step
            [{path: lev4.yaml, vary: {cost: {max: [1..1e12]}}}] | [tabu] | seeds: 1 | passes the limit
            [{path: lev4.yaml, vary: {cots: {max: [9]}}}] | [tabu] | seeds: 1 | unknown metric 'cots'
            """)
    void aBadStudyIsRefusedBeforeAnyRun(String instances, String optimizers, String more, String message)
            throws IOException {
        Answer answer = compare(
                "instances: " + instances + "\noptimizers: " + optimizers + "\n" + more, "--output", desk.path("out"));
        assertThat(answer.err()).contains("study.yaml", message);
        assertThat(answer.code()).isEqualTo(2);
        assertThat(desk.folder().resolve("out")).doesNotExist();
    }

    @Test
    void runnersAreListedAndChecked() throws IOException {
        assertThat(desk.run("list", "--json").each("id", "runners")).containsExactly("local");
        assertThat(desk.run("describe", "local").out()).contains("local (runner)");
        String study = "instances: [lev4.yaml]\noptimizers: [tabu]\n" + SMALL;
        assertThat(compare(study, "--runner", "spark").err()).contains("unknown runner 'spark'");
        assertThat(compare(study, "--param", "tenure=3").err()).contains("the runner local has no parameter 'tenure'");
    }
}
