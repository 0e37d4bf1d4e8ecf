package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Plugin;
import org.relopt.internal.input.JsonSchema;
import org.relopt.internal.output.Json;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Print the JSON Schema of a model's files, or of an optimizer's parameters.")
final class SchemaCommand extends HostCommand {
    @Parameters(paramLabel = "ID", description = "A model or an optimizer that `relopt list` shows.")
    private String id;

    @Mixin
    private OutputOptions output;

    @Inject
    PluginCatalog catalog;

    @Override
    int run(Session session) {
        output.check(List.of());
        Plugin plugin = catalog.findAny(id).plugin();
        Map<String, Object> schema = Blame.guard(plugin, () -> JsonSchema.of(plugin));
        output.deliver(session.terminal(), () -> Json.pretty(schema), schema, Optional::empty);
        return ExitCode.RESULT;
    }
}
