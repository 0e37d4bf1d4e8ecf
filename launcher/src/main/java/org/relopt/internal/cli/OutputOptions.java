package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.OutputFile;
import picocli.CommandLine.Option;

/** Where a command's answer goes: text or JSON on standard output, and a copy in a file. */
final class OutputOptions {
    @Option(names = "--json", order = 40, description = "Print JSON instead of text.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            order = 41,
            description = "Also save the answer: as JSON, or its main table if the name ends in .csv.")
    private @Nullable Path path;

    @Option(
            names = "--excel",
            order = 42,
            description = "Mark a .csv output as UTF-8, so that Excel shows its accents.")
    private boolean excel;

    private Optional<OutputFile> file = Optional.empty();

    boolean wantsJson() {
        return json;
    }

    /** Call it before the work starts, so that a path that cannot be written costs no time. */
    void check(List<Path> inputs) {
        file = Optional.ofNullable(path).map(wanted -> OutputFile.checked(wanted, inputs));
        for (String other : List.of(".xlsx", ".xls", ".ods", ".tsv", ".html", ".htm", ".pdf")) {
            if (file.isPresent() && file.get().endsWith(other)) {
                throw new BadInputException("--output " + path + ": it writes JSON or CSV, not " + other
                        + "; end the name in .json or .csv, or use --report for HTML");
            }
        }
    }

    /**
     * Prints and saves an answer. It is printed first, so that a failure to save does not lose it.
     *
     * @param csv its main table, if it has one
     */
    void deliver(Terminal terminal, Supplier<String> text, Object tree, Supplier<Optional<String>> csv) {
        terminal.print(json ? Json.pretty(tree) : text.get());
        file.ifPresent(target -> (target.endsWith(".csv")
                        ? csv.get().map(table -> excel ? Csv.forExcel(table) : table)
                        : Optional.of(Json.pretty(tree)))
                .ifPresentOrElse(
                        target::write, () -> terminal.accept(path + " is left as it was: there is no table to write")));
    }
}
