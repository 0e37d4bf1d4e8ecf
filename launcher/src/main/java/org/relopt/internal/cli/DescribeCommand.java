package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.relopt.internal.describe.Description;
import org.relopt.internal.plugins.PluginCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Show a model's fields and metrics, or an optimizer's parameters.")
final class DescribeCommand extends HostCommand {
    @Parameters(paramLabel = "ID", description = "A plugin that `relopt list` shows.")
    private String id;

    @Mixin
    private OutputOptions output;

    @Inject
    PluginCatalog catalog;

    @Override
    int run(Session session) {
        output.check(List.of());
        Description description = Description.of(catalog.findAny(id));
        output.deliver(session.terminal(), description::text, description.tree(), Optional::empty);
        return ExitCode.RESULT;
    }
}
