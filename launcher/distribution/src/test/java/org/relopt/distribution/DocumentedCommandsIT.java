package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.distribution.ManualPage.Block;
import org.relopt.distribution.explaining.Invocation;

/**
 * Follows the pages that a new user reads. It runs their {@code sh} and {@code python} blocks in order. A {@code text}
 * block must quote what the last of them printed, and a {@code yaml} or {@code csv} block must quote an example.
 */
class DocumentedCommandsIT {
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/how-to.md", ManualPage.ARCHIVE_README})
    void theCommandsPrintWhatThePageSays(String page) throws IOException {
        follow(page, this::runInThisProcess);
    }

    @Test
    void theScriptsPrintWhatThePageSays() throws IOException {
        Shell shell = new Shell(Shell.ROOT);
        assumeTrue(shell.run("sh", "-c", "command -v python3 && command -v jq").exit() == 0, "needs python3 and jq");
        String built = Shell.ROOT.relativize(Shell.HOME.resolve("bin/relopt")).toString();
        follow(
                "docs/scripting.md",
                block -> shell.run(
                                block.language().equals("sh") ? "sh" : "python3",
                                "-c",
                                block.text().replace("./relopt", built))
                        .ok()
                        .out());
    }

    @Test
    void theDistributionHasItsOwnReadme() {
        assertThat(Shell.HOME.resolve("README.md"))
                .hasSameBinaryContentAs(Shell.ROOT.resolve(ManualPage.ARCHIVE_README));
    }

    private static void follow(String page, Function<Block, String> runner) throws IOException {
        String examples = examples();
        String printed = "";
        for (Block block : ManualPage.read(Path.of(page)).blocks()) {
            switch (block.language()) {
                case "sh", "python" -> printed = runner.apply(block);
                case "text" -> assertThat(printed).containsSubsequence(block.excerpts());
                default -> assertThat(examples).containsSubsequence(block.excerpts());
            }
        }
        assertThat(printed).as("what the last command printed").isNotEmpty();
    }

    /** Starting Java for each command would take most of the time. */
    private String runInThisProcess(Block block) {
        StringBuilder printed = new StringBuilder();
        block.text().replace("\\\n", "").replace("mvn verify\n", "").lines().forEach(line -> {
            assertThat(line).matches("(\\.|bin)/relopt .*");
            Invocation done = Invocation.of(ARGUMENT.matcher(line)
                            .results()
                            .skip(1)
                            .map(word -> word.group(1) == null ? locate(word.group()) : word.group(1))
                            .toArray())
                    .succeeded();
            assertThat(done.err()).doesNotContain("warning");
            printed.append(done.out());
        });
        return printed.toString();
    }

    /** Examples are read from the checkout, and other files go to a folder of their own. */
    private String locate(String word) {
        return word.matches(".*\\.(yaml|json|csv|html)")
                ? (word.startsWith("examples/") ? Shell.ROOT : folder)
                        .resolve(word)
                        .toString()
                : word;
    }

    private static String examples() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Shell.ROOT.resolve("examples/rbd"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }
}
