package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.operations.study.Compare;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.report.ComparisonPage;
import org.relopt.internal.study.running.RunOptions;
import org.relopt.internal.study.running.Secrets;
import org.relopt.internal.study.summary.Comparison;
import org.relopt.internal.study.summary.Summary;
import org.relopt.internal.study.summary.SummaryTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare optimizers over instances and seeds.")
final class CompareCommand extends HostCommand {
    private static final List<String> RUNNER_OPTIONS = List.of("--param", StudyOptions.RUNNER_PARAM);

    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "The study, in YAML or JSON; or a study folder, to show what it holds.")
    private Path study;

    @Option(
            names = {"--param", StudyOptions.RUNNER_PARAM},
            paramLabel = "NAME=VALUE",
            order = 31,
            description = "Set a parameter of the runner. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Mixin
    private StudyOptions options;

    @Option(names = "--retry-failed", order = 36, description = "Repeat the runs that are recorded as failed.")
    private boolean retryFailed;

    @Option(names = "--json", order = 40, description = "Print JSON, with every run, instead of text.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            order = 41,
            description = "Record the runs and the tables in this folder, and go on from what it holds.")
    private @Nullable Path output;

    @Option(
            names = "--excel",
            order = 42,
            description = "Mark the CSV tables as UTF-8, so that Excel shows their accents.")
    private boolean excel;

    @Mixin
    private ReportOption report;

    @Inject
    Compare compare;

    @Override
    int run(Session session) {
        TableFormat format = options.format(json);
        return Files.isDirectory(study) ? review(session, format) : conduct(session, format);
    }

    private int review(Session session, TableFormat format) {
        if (output != null || retryFailed || options.changesRuns()) {
            throw new BadInputException(
                    study + " is a folder, so nothing is run; name the study file, or drop the options"
                            + " that concern runs: --output, --retry-failed, --seed and the budget");
        }
        report.check(List.of());
        Comparison comparison = compare.review(study, found -> show(session.terminal(), format, found));
        report.write(session.masked(Secrets.all(), RUNNER_OPTIONS), () -> ComparisonPage.of(comparison));
        return ExitCode.RESULT;
    }

    private int conduct(Session session, TableFormat format) {
        Terminal terminal = session.terminal();
        RunOptions runs = options.toRunOptions(terminal, parameters, retryFailed);
        Compare.Request request =
                new Compare.Request(study, options.budget(), options.seed(), Optional.ofNullable(output), runs, excel);
        // The report may go in the folder, so its path is checked only once that exists.
        Comparison comparison = compare.run(request, report::check, found -> show(terminal, format, found));
        report.write(session.masked(compare.secrets(runs), RUNNER_OPTIONS), () -> ComparisonPage.of(comparison));
        if (runs.isCancelled()) {
            terminal.tell(
                    output == null
                            ? "relopt: interrupted. With --output DIR, a study goes on where it stopped."
                            : "relopt: interrupted. The same command goes on from here.");
            return ExitCode.INTERRUPTED;
        }
        List<Summary.Failure> failures = comparison.summary().failures();
        failures.stream()
                .findFirst()
                .ifPresent(first -> terminal.tell("relopt: some runs failed; the first: " + first.message()));
        return failures.isEmpty() ? ExitCode.RESULT : ExitCode.FAULT;
    }

    private Comparison show(Terminal terminal, TableFormat format, Comparison comparison) {
        if (json) {
            terminal.clearProgress();
            Json.pretty(comparison.toMap(), terminal.out());
        } else {
            SummaryTables tables = new SummaryTables(comparison.summary());
            String text = format.write(tables.heading(), tables.forReading());
            terminal.print(excel && format == TableFormat.CSV ? Csv.forExcel(text) : text);
        }
        return comparison;
    }
}
