package org.relopt.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.distribution.study.Desk.Answer;

class TuneTest {
    private Desk desk;

    @BeforeEach
    void furnish(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.installSampler("");
    }

    private Answer tune(String example, String options, String... more) {
        return desk.run(Stream.of(
                        Stream.of("tune", Desk.EXAMPLES.resolve(example).toString()),
                        Stream.of(options.split(" ")),
                        Stream.of(more))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    @Test
    void theThreeStateGaGetsThePapersDesignAndARecordLetsItGoOn() throws IOException {
        String options = "--optimizer genetic --max-evaluations 300 --confirm 2 --json";
        Answer answer = tune("threestate/six-subsystems.yaml", options, "--record", desk.path("out"));
        assertThat(answer.each("values", "runs"))
                .hasSize(19)
                .startsWith(List.of(50.0, 0.4, 0.1))
                .endsWith(List.of(75.0, 0.55, 0.2));
        assertThat(answer.each("seed", "runs")).doesNotHaveDuplicates().endsWith(19L);
        assertThat(answer.at("confirmation", "recommended", "firstSeed")).isEqualTo(20L);
        assertThat(tune("threestate/six-subsystems.yaml", options, "--record", desk.path("out")))
                .isEqualTo(answer);
        assertThat(desk.records("out")).isEqualTo(19 + 2 + 2);
    }

    @Test
    void aParameterThatMattersIsFoundAndConfirmed() {
        Answer answer = tune(
                "lccs/pipeline.yaml",
                "--optimizer sampler --factor samples=1..301 --factor idle=0..1 --replicates 3 --json");
        assertThat(answer.at("significant")).isEqualTo(true);
        assertThat((Double) answer.at("optimum", 0)).isGreaterThan(150);
        assertThat(answer.at("verdict")).asString().contains("are better than the defaults");
    }

    @Test
    void itSaysWhenThereIsNoEffect() {
        Answer answer = tune(
                "complexnet/bridge-5.yaml",
                "--optimizer greedy --param exchange=false --max-evaluations 1 --confirm 2");
        assertThat(answer.out()).contains("The fit is not significant", "--param balance=0.5 --param exchange=false");
    }

    @Test
    void noFeasibleDesignIsExitThree() {
        Answer answer =
                tune("lccs/pipeline.yaml", "--optimizer sampler --factor samples=1..3 --limit reliability>=0.99");
        assertThat(answer.code()).isEqualTo(3);
        assertThat(answer.err()).contains("no run found a feasible design");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sampler | name 1 to 8 of samples, idle
            sampler --factor sample=1..9 | did you mean
            sampler --factor samples | give its range
            sampler --factor samples=1..2 | three levels
            sampler --factor idle=1..0 | three levels
            sampler --factor samples=1.5..9 | whole ends
            sampler --factor samples=0..9 | out of range
            sampler --factor idle=a..b | --factor idle=a..b
            sampler --factor samples=1..9 --param samples=3 | given twice
            tabu --replicates 0 | at least 1
            tabu --replicates 2000000000 | more than the limit
            p-alg | does not fit
            """)
    void badOptionsAreRefused(String options, String message) {
        Answer answer = tune("lccs/pipeline.yaml", "--optimizer " + options);
        assertThat(answer.err()).contains(message);
        assertThat(answer.code()).isEqualTo(2);
    }
}
