package org.relopt.internal.cli;

import com.google.inject.Guice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.error.BadInputException;
import org.relopt.internal.plugins.PluginSources;
import org.relopt.internal.wiring.HostModule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A command that runs with the plugins loaded. Picocli fills its options, and then Guice its {@code @Inject} fields: the
 * options say where the plugins are, so the command has to exist before its operations can.
 */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class HostCommand {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 90,
            description = "Also load the plugins in this folder. Repeatable.")
    private List<Path> pluginFolders = new ArrayList<>();

    @Option(names = "--strict", order = 89, description = "Refuse input that would cause a warning.")
    private boolean strict;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    /** Does the command's work and returns its exit code. */
    abstract int run(Session session);

    final int execute(Terminal terminal, List<Path> installedFolders, List<String> arguments) {
        if (pluginFolders.contains(Path.of(""))) {
            throw new BadInputException("--plugins is empty; name a folder that holds plugin jars");
        }
        List<Path> folders = new ArrayList<>(installedFolders);
        folders.addAll(pluginFolders);
        PluginSources sources =
                new PluginSources(folders, Optional.of(getClass().getClassLoader()), List.of());
        HostModule host = HostModule.load(sources, terminal, strict);
        try {
            Guice.createInjector(host).injectMembers(this);
            return run(new Session(terminal, arguments));
        } finally {
            host.catalog().close();
        }
    }
}
