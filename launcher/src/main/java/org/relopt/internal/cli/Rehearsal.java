package org.relopt.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.Model;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginSources;

/**
 * Runs the everyday commands on the example of each installed model, and shows nothing. The launcher script has the JVM
 * save the classes that this loads in an archive, from which later runs start faster.
 */
public final class Rehearsal {
    private static final String TIME_LIMIT = "--time-limit=1s";

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> plugins = List.of(Path.of(System.getProperty(Main.HOME_PROPERTY), "plugins"));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        CommandLineApp app = new CommandLineApp(new Terminal(nowhere, nowhere, false), plugins);
        Path folder = Files.createTempDirectory("relopt");
        String yaml = folder.resolve("instance.yaml").toString();
        String json = folder.resolve("instance.json").toString();
        String result = folder.resolve("result.json").toString();
        try (PluginCatalog catalog =
                PluginCatalog.load(new PluginSources(plugins, Optional.empty(), List.of()), warning -> {})) {
            for (Model<?, ?> model : catalog.models()) {
                app.run("example", model.id(), "--output", yaml);
                app.run("solve", yaml, TIME_LIMIT);
            }
            catalog.models().stream().findFirst().ifPresent(model -> app.run("example", model.id(), "--output", json));
            app.run("solve", json, TIME_LIMIT, "--json", "--output", result);
            app.run("evaluate", json, "--design", result);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
        // A plugin may have left a thread running.
        System.exit(ExitCode.RESULT);
    }
}
