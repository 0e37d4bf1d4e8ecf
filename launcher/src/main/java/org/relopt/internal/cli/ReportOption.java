package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.OutputFile;
import org.relopt.internal.report.Html;
import org.relopt.internal.report.Page;
import picocli.CommandLine.Option;

/** Where a command's HTML report goes, if one is wanted. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 42,
            description = "Also write a report: one page that needs no other file and no network.")
    private @Nullable Path path;

    private Optional<OutputFile> file = Optional.empty();

    /** Call it before the work starts, so that a path that cannot be written costs no time. */
    void check(List<Path> inputs) {
        if (path != null) {
            OutputFile checked = OutputFile.checked(path, inputs);
            if (!checked.endsWith(".html") && !checked.endsWith(".htm")) {
                throw new BadInputException("--report " + path
                        + ": a report is a web page, so end the name in .html; a browser can print it to PDF");
            }
            file = Optional.of(checked);
        }
    }

    /** Call it after the answer is delivered, so that a failure here does not lose that. */
    void write(Session session, Supplier<Page> page) {
        if (file.isPresent()) {
            file.get().write(Html.render(page.get(), session.arguments()));
        }
    }
}
