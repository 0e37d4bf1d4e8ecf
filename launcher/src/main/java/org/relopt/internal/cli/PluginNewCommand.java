package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.ShellWords;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginKind;
import org.relopt.internal.scaffold.Scaffold;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small Maven project with a working plugin and its contract tests.")
final class PluginNewCommand extends HostCommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Option(names = "--kind", required = true, paramLabel = "KIND", description = "model or optimizer.")
    private String kind;

    @Option(names = "--id", required = true, paramLabel = "ID", description = "The name that users will type.")
    private String id;

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Inject
    PluginCatalog catalog;

    @Override
    int run(Session session) {
        PluginKind chosen = switch (kind) {
            case "model" -> PluginKind.MODEL;
            case "optimizer" -> PluginKind.OPTIMIZER;
            default -> throw new BadInputException("--kind " + kind + ": choose model or optimizer");
        };
        if (catalog.installed().stream().anyMatch(entry -> entry.id().equals(id))) {
            throw new BadInputException("--id " + id + ": an installed plugin has that id; choose another");
        }
        Optional<Path> home =
                Optional.ofNullable(System.getProperty(Main.HOME_PROPERTY)).map(Path::of);
        List<String> files = new Scaffold(chosen, id, home)
                .write(folder).stream().map(Path::toString).toList();
        session.terminal()
                .print(
                        json
                                ? Json.pretty(Map.of("files", files))
                                : "Wrote\n  " + String.join("\n  ", files) + "\n\nNext:\n  mvn -f " + quoted(folder)
                                        + " verify\n  relopt list --plugins " + quoted(folder.resolve("target"))
                                        + "\n");
        return ExitCode.RESULT;
    }

    /** As one word of the user's shell. */
    private static String quoted(Path path) {
        return File.separatorChar == '/' ? ShellWords.quoted(path.toString()) : "\"" + path + "\"";
    }
}
