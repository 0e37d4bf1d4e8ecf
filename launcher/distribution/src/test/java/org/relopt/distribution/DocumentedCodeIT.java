package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;

/** Compiles and runs the Java in the manual. */
class DocumentedCodeIT {
    @TempDir
    Path folder;

    private static List<String> blocks(String page) {
        List<String> blocks = ManualPage.read(Path.of("docs", page)).blocks().stream()
                .filter(block -> block.language().equals("java"))
                .map(ManualPage.Block::text)
                .toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @Test
    void thePluginsKeepTheirContracts() throws IOException {
        for (String source : blocks("plugins.md")) {
            Class<?> service = source.contains("implements Model<") ? Model.class : Optimizer.class;
            Path jar = Jar.compile(folder, source)
                    .providing(service, "com.example." + Jar.typeOf(source))
                    .write(folder.resolve(Jar.typeOf(source) + ".jar"));
            assertThat(new Shell(folder).relopt("plugin", "check", jar).ok().out())
                    .contains("checks passed");
        }
    }

    @Test
    void theProgramsPrintWhatTheManualSays() throws IOException {
        String manual = Files.readString(Shell.ROOT.resolve("docs/library.md"));
        for (String source : blocks("library.md")) {
            Path program = Files.writeString(folder.resolve(Jar.typeOf(source) + ".java"), source);
            String classPath = Shell.HOME + "/lib/*" + File.pathSeparator + Shell.HOME + "/plugins/*";
            Path java = Path.of(System.getProperty("java.home"), "bin", "java");
            String printed = new Shell(Shell.ROOT)
                    .run(java, "-cp", classPath, program)
                    .ok()
                    .out();
            assertThat(manual).contains("```text\n" + printed + "```");
        }
    }
}
