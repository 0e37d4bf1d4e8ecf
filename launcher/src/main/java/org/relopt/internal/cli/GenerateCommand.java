package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.util.Map;
import org.relopt.internal.describe.InstanceFile;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.output.Yaml;
import org.relopt.internal.plugins.PluginCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a random instance.")
final class GenerateCommand extends HostCommand {
    @Parameters(paramLabel = "MODEL", description = "A model that `relopt list` shows.")
    private String id;

    @Option(
            names = "--size",
            paramLabel = "N",
            order = 1,
            description = "How many main parts it has, such as nodes or subsystems (default: 8).")
    private int size = 8;

    @Option(names = "--seed", paramLabel = "N", order = 2, description = "Seed of the random stream (default: 1).")
    private long seed = 1;

    @Mixin
    private InstanceOutput output;

    @Inject
    PluginCatalog catalog;

    @Override
    int run(Session session) {
        LoadedInstance instance = InstanceFile.generate(catalog.model(id), size, seed);
        Map<String, Object> tree = InstanceFile.tree(instance, "random " + id + ", size " + size + ", seed " + seed);
        output.deliver(session.terminal(), () -> Yaml.text(tree), () -> tree);
        return ExitCode.RESULT;
    }
}
