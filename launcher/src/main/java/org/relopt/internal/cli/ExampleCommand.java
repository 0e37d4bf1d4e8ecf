package org.relopt.internal.cli;

import jakarta.inject.Inject;
import org.relopt.api.Model;
import org.relopt.internal.describe.InstanceFile;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.solving.Examples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Print a small instance file to start from.")
final class ExampleCommand extends HostCommand {
    @Parameters(paramLabel = "MODEL", description = "A model that `relopt list` shows.")
    private String id;

    @Mixin
    private InstanceOutput output;

    @Inject
    PluginCatalog catalog;

    @Override
    int run(Session session) {
        Model<?, ?> model = catalog.model(id);
        LoadedInstance example = Examples.open(model).instance();
        output.deliver(session.terminal(), model::example, () -> InstanceFile.tree(example, example.name()));
        return ExitCode.RESULT;
    }
}
