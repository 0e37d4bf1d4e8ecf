package org.relopt.distribution.explaining;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportLoadingIT {
    @Test
    void theTemplateEngineIsLoadedOnlyForAReport(@TempDir Path folder) throws Exception {
        assertThat(loadedClasses()).contains("SolveCommand").doesNotContain("gg.jte.");
        assertThat(loadedClasses("--report", folder.resolve("report.html").toString()))
                .contains("gg.jte.");
    }

    private static String loadedClasses(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "target/relopt/bin/relopt",
                "solve",
                Invocation.example("complexnet/water-supply").toString()));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("RELOPT_JAVA_OPTS", "-Xlog:class+load");
        Process process = builder.start();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return log;
    }
}
