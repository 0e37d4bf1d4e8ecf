package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.operations.Import;
import org.relopt.internal.output.Yaml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a fault tree or a graph of another tool as an instance.")
final class ImportCommand extends HostCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files of one system, in one format.")
    private List<Path> files;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            order = 1,
            description = "A parameter of the importer; `relopt describe ID` lists them. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--importer",
            paramLabel = "ID",
            order = 2,
            description = "The format (default: as the first file shows).")
    private @Nullable String importer;

    @Mixin
    private InstanceOutput output;

    @Inject
    Import operation;

    @Override
    int run(Session session) {
        Map<String, Object> tree = operation.run(files, Optional.ofNullable(importer), parameters);
        output.deliver(session.terminal(), files, () -> Yaml.text(tree), () -> tree);
        return ExitCode.RESULT;
    }
}
