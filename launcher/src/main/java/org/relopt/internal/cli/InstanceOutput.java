package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.OutputFile;
import picocli.CommandLine.Option;

/** Where an instance file goes: YAML or JSON on standard output, and a copy in a file. */
final class InstanceOutput {
    @Option(names = "--json", order = 40, description = "Print JSON instead of YAML.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            order = 41,
            description = "Also save the instance: as JSON if the name ends in .json, or else as printed.")
    private @Nullable Path path;

    void deliver(Terminal terminal, Supplier<String> yaml, Supplier<Map<String, Object>> tree) {
        deliver(terminal, List.of(), yaml, tree);
    }

    /** The same, where the instance was made from files that it must not replace. */
    void deliver(Terminal terminal, List<Path> inputs, Supplier<String> yaml, Supplier<Map<String, Object>> tree) {
        Optional<OutputFile> file = Optional.ofNullable(path).map(wanted -> OutputFile.checked(wanted, inputs));
        if (file.isPresent() && List.of(".csv", ".tsv", ".xlsx").stream().anyMatch(file.get()::endsWith)) {
            throw new BadInputException(
                    "--output " + path + ": an instance is not a table; end the name in .yaml or .json");
        }
        String printed = json ? Json.pretty(tree.get()) : yaml.get();
        terminal.print(printed);
        file.ifPresent(target -> target.write(target.endsWith(".json") ? Json.pretty(tree.get()) : printed));
    }
}
