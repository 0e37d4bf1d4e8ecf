package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the process itself adds: exit codes, the locale and the files that it writes. */
class CommandLineIT {
    private static final Path PLANT = Shell.ROOT.resolve("examples/mss-rap/lev4.yaml");

    @TempDir
    Path folder;

    @Test
    void anInfeasibleGoalExitsThreeAndItsResultIsNoDesign() {
        Shell shell = new Shell(folder);
        assertThat(shell.relopt("solve", PLANT, "--limit", "cost<=5", "--output", "none.json")
                        .exited(3)
                        .out())
                .contains("cost must be at most 5, but the best attainable within the other limits is 8.18.");
        assertThat(shell.relopt("evaluate", PLANT, "--design", "none.json")
                        .exited(2)
                        .err())
                .contains("found no design");
    }

    @Test
    void aSavedDesignServesAsAStartAndAFrontDoesNotReplaceIt() {
        Shell shell = new Shell(folder);
        shell.relopt("solve", PLANT, "--output", "best.csv").ok();
        assertThat(shell.relopt("solve", PLANT, "--start", "best.csv", "--max-evaluations", "1e0", "--json")
                        .ok()
                        .metric("cost"))
                .isBetween(8.1799, 8.1801);
        assertThat(shell.relopt(
                                "front",
                                PLANT,
                                "--trade",
                                "cost,availability",
                                "--start",
                                "best.csv",
                                "--output",
                                "best.csv")
                        .exited(2)
                        .err())
                .contains("is an input");
        assertThat(shell.relopt("evaluate", PLANT, "--design", "best.csv", "--limit", "cost<=5", "--json")
                        .ok()
                        .json()
                        .get("feasible"))
                .isEqualTo(false);
    }

    @Test
    void misuseExitsTwoWithARemedy() {
        Shell shell = new Shell(folder);
        assertThat(shell.relopt("solv").exited(2).err()).contains("did you mean solve?");
        assertThat(shell.relopt("solve", PLANT, "--seed", "1.5").exited(2).err())
                .contains("--seed", "whole number");
        assertThat(shell.relopt("help", "front").ok().out()).contains("--trade");
    }

    @Test
    void pathsNeedNotBeAsciiInTheCLocale() {
        String script =
                "name=$(printf 'pl\\303\\244n.yaml') && cp \"$1\" \"$name\" && \"$0\" solve \"$name\" && rm \"$name\"";
        new Shell(folder, Map.of("LC_ALL", "C"))
                .run("sh", "-c", script, Shell.HOME.resolve("bin/relopt"), PLANT)
                .ok();
    }
}
