package org.relopt.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.distribution.study.Desk.Answer;

/** One study meets every mishap in turn, in real processes. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class DurabilityIT {
    private static final int RUNS = 600;

    private final List<Process> started = new ArrayList<>();
    private Desk desk;

    @BeforeEach
    void writeStudy(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.copy("lccs/pipeline.yaml", "pipeline.yaml");
        desk.write(
                "study.yaml",
                "instances: [pipeline.yaml]\noptimizers: [genitor, tabu]\nmaxEvaluations: 500\nproofTime: none\nseeds: "
                        + RUNS / 2);
    }

    @AfterEach
    void stopProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    /** Output goes through pipes, which a limit on the size of files does not touch. */
    private Process start(String shellPrefix, String output) throws IOException {
        Process process = new ProcessBuilder(
                        "sh",
                        "-c",
                        shellPrefix + "exec \"$0\" compare study.yaml --json --threads 2 --output " + output,
                        Path.of("target/relopt/bin/relopt").toAbsolutePath().toString())
                .directory(desk.folder().toFile())
                .start();
        started.add(process);
        return process;
    }

    private static Answer finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Answer(process.waitFor(), out, err);
    }

    private Process startAndAwaitProgress() throws Exception {
        long before = desk.records("out");
        Process process = start("", "out");
        while (desk.records("out") < before + 3) {
            assertThat(process.waitFor(5, TimeUnit.MILLISECONDS))
                    .as("the study ended early")
                    .isFalse();
        }
        return process;
    }

    @Test
    void nothingIsLostAndNothingIsDoneTwice() throws Exception {
        // A write that passes this limit is cut short and fails, as on a full disk.
        Answer full = finish(start("ulimit -f 40; ", "out"));
        assertThat(full.code()).isEqualTo(2);
        assertThat(full.err()).contains("cannot record runs in out").doesNotContain("\tat ");
        assertThat(desk.records("out")).isBetween(1L, RUNS / 2L);
        Path log = desk.folder().resolve("out/runs.log");
        List<String> early = Files.readAllLines(log).subList(0, 1 + (int) desk.records("out"));

        Process frozen = startAndAwaitProgress();
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + frozen.pid())
                        .start()
                        .waitFor())
                .isZero();
        Answer rival = finish(start("", "out"));
        assertThat(rival.code()).isEqualTo(2);
        assertThat(rival.err()).contains("in use by another relopt");
        frozen.destroyForcibly().waitFor();

        Process interrupted = startAndAwaitProgress();
        interrupted.toHandle().destroy();
        Answer partial = finish(interrupted);
        assertThat(partial.err()).contains("interrupted");
        assertThat(partial.runsWithoutTimes())
                .hasSize((int) desk.records("out"))
                .hasSizeLessThan(RUNS);

        Answer resumed = finish(start("", "out"));
        assertThat(resumed.err()).isEmpty();
        assertThat(Files.readAllLines(log)).hasSize(1 + RUNS).startsWith(early.toArray(String[]::new));
        assertThat(resumed.runsWithoutTimes())
                .hasSize(RUNS)
                .isEqualTo(finish(start("", "fresh")).runsWithoutTimes());
    }
}
