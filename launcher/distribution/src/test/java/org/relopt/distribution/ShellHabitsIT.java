package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Redirections, pipes and environments, which only a real process has. */
class ShellHabitsIT {
    @TempDir
    Path scratch;

    @BeforeEach
    void writeAnInstance() throws IOException {
        Files.writeString(scratch.resolve("plant.yaml"), """
                model: mss-rap
                demand: [{level: 1, duration: 1}]
                goal: {minimize: cost}
                components: [{subsystem: "#N/A", version: "'-é;", availability: 0.9, capacity: 1, uses: {cost: 5}}]
                """);
    }

    private Shell.Done run(String script) {
        return new Shell(
                        scratch,
                        Map.of("relopt", Shell.HOME.resolve("bin/relopt").toString()))
                .run(Path.of("/bin/sh"), "-ec", script)
                .ok();
    }

    @Test
    void aLogKeepsWhatCameBeforeAndAfter() {
        run("""
                echo before >log
                { "$relopt" solve - --output /dev/stdout <plant.yaml; echo after; } >>log""");
        assertThat(scratch.resolve("log"))
                .content()
                .startsWith("before\n")
                .contains("\"status\"")
                .endsWith("}\nafter\n");
    }

    @Test
    void aDesignForExcelReadsBack() throws IOException {
        Shell.Done done = run("""
                "$relopt" solve plant.yaml --limit availability.min=95% --limit cost.max=10 --output d.csv --excel >log
                "$relopt" evaluate plant.yaml --design d.csv --json""");
        assertThat(Files.readString(scratch.resolve("d.csv"))).startsWith("\uFEFFsubsystem,");
        assertThat(done.json().get("design")).asString().contains("#N/A", "'-é;", "units=2");
    }

    @Test
    void startsWithAnotherCollectorAndAMissingLocale() {
        Shell.Done done = run("""
                unset LC_ALL LC_CTYPE
                name=$(printf 'caf\\303\\251.yaml')
                trap 'rm "$name"' EXIT
                cp plant.yaml "$name"
                LANG=xx_XX.UTF-8 JAVA_TOOL_OPTIONS=-XX:+UseParallelGC "$relopt" solve "$name" --json""");
        assertThat(done.json().get("status")).isEqualTo("optimal");
    }
}
