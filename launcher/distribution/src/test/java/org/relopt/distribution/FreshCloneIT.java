package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's first command, in a clone of the last commit. */
class FreshCloneIT {
    @Test
    void theFirstRunBuildsAndTheSecondDoesNot(@TempDir Path folder) throws IOException {
        assumeTrue(Files.exists(Shell.ROOT.resolve(".git")), "the sources are not in a git repository");
        Path clone = folder.resolve("a clone");
        new Shell(folder)
                .run("git", "clone", "--quiet", Shell.ROOT.toUri(), clone)
                .ok();
        Shell shell = new Shell(clone);

        Shell.Done first =
                shell.run("./relopt", "solve", "examples/rbd/data-centre.yaml").ok();
        assertThat(first.err()).contains("building");
        ManualPage.Block sample =
                ManualPage.read(clone.resolve("README.md")).blocks().get(1);
        assertThat(first.out()).containsSubsequence(sample.excerpts());

        assertThat(shell.run("./relopt", "--version").ok().err()).isEmpty();
        assertThat(shell.run("git", "status", "--porcelain").ok().out()).isEmpty();
    }
}
