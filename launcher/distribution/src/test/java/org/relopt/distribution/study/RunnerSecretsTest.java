package org.relopt.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.runner.Runner;
import org.relopt.distribution.study.Desk.Answer;

class RunnerSecretsTest {
    private static final String CONF =
            "conf={my.secret: hush1, options: '-Dx=1 -DkeyPassword=hush2', licence: hush3, url: 'h://u:hush4@x', cores: 16}";

    private Desk desk;
    private String study;

    @BeforeEach
    void furnish(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.copy("mss-rap/lev4.yaml", "lev4.yaml");
        desk.install("guarded.jar", Runner.class, GuardedRunner.class, "");
        study = desk.write(
                "study.yaml",
                "{instances: [lev4.yaml], optimizers: [tabu], seeds: 1, maxEvaluations: 99, proofTime: none}");
    }

    private Answer run(String words) {
        return desk.run(words.split("\\|", -1));
    }

    private void assertNothingHoldsASecret(Answer answer) throws IOException {
        assertThat(answer.code()).as(answer.err()).isZero();
        assertThat(answer.out() + answer.err()).doesNotContain("hush");
        assertThat(desk.folder().resolve("out/page.html")).content().contains("(redacted)", "cores: ", "16");
        try (Stream<Path> files = Files.walk(desk.folder().resolve("out"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(file -> assertThat(file).content().doesNotContainPattern("hush\\d"));
        }
    }

    @Test
    void aStudyWritesNone() throws IOException {
        assertNothingHoldsASecret(run(
                "compare|" + study + "|--runner|guarded|--param|" + CONF + "|--param=password=hush5|--json|--output|"
                        + desk.path("out") + "|--report|" + desk.path("out/page.html")));
    }

    @Test
    void tuningUsesTheRunnerAndWritesNone() throws IOException {
        String tune = "tune|" + desk.path("lev4.yaml") + "|--optimizer|tabu|--factor|tenure=5..9|--confirm|2"
                + "|--max-evaluations|300|--runner|guarded|--runner-param|";
        assertThat(run(tune + "conf={}").err()).contains("access denied");
        assertNothingHoldsASecret(
                run(tune + CONF + "|--record|" + desk.path("out") + "|--report|" + desk.path("out/page.html")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--param|conf={my.secret: hush1",
                "--param|conf={my.secret: [hush1]}",
                "--param|conf=my.secret=hush1",
                "--param|conf={my.secret:|hush1}",
                "--param|my.secret:hush1",
                "--conf=my.secret=hush1"
            })
    void norDoesARefusal(String words) {
        Answer answer = run("compare|" + study + "|--runner|guarded|" + words);
        assertThat(answer.code()).isEqualTo(2);
        assertThat(answer.err()).contains("quotes").doesNotContain("hush");
    }
}
