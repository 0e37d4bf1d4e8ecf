package org.relopt.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.report.ComparisonPage;
import org.relopt.internal.solving.ResultTrees;
import org.relopt.internal.study.Exports;
import org.relopt.internal.study.Planner;
import org.relopt.internal.study.running.Campaign;
import org.relopt.internal.study.running.LocalRunner;
import org.relopt.internal.study.running.Venue;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.internal.study.summary.RunListing;
import org.relopt.internal.study.summary.Summarizer;
import org.relopt.internal.study.summary.Summary;
import org.relopt.internal.study.summary.SummaryTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare optimizers over instances and seeds.")
final class CompareCommand extends HostCommand {
    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "The study, in YAML or JSON; or a study folder, to show what it holds.")
    private Path study;

    @Option(
            names = "--runner",
            paramLabel = "ID",
            order = 30,
            description = "Where the runs take place (default: local).")
    private String runner = LocalRunner.ID;

    @Option(
            names = "--param",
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

    @Mixin
    private ReportOption report;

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
        try (StudyFolder folder = StudyFolder.read(study, session.terminal())) {
            report.check(List.of());
            Summary summary = show(session, format, folder.plan(session.terminal()), folder);
            report.write(session, () -> ComparisonPage.of(summary));
            return ExitCode.RESULT;
        }
    }

    private int conduct(Session session, TableFormat format) {
        Terminal terminal = session.terminal();
        Planner.Planned planned = session.service(Planner.class).plan(study, options.budget(), options.seed());
        Venue venue = options.venue(terminal, runner, parameters, retryFailed);
        Campaign campaign = session.service(Campaign.class);
        campaign.check(venue);
        try (StudyFolder folder = StudyFolder.open(Optional.ofNullable(output), terminal)) {
            // The report may go in the folder, which exists only now.
            report.check(planned.files());
            folder.save(planned.plan());
            campaign.complete(planned.tasks(), planned.setups(), folder, venue);
            Summary summary = show(session, format, planned.plan(), folder);
            if (output != null) {
                Exports.save(summary, planned.plan(), folder);
            }
            report.write(session, () -> ComparisonPage.of(summary));
            if (venue.cancellation().isCancelled()) {
                terminal.tell(
                        output == null
                                ? "relopt: interrupted. With --output DIR, a study goes on where it stopped."
                                : "relopt: interrupted. The same command goes on from here.");
                return ExitCode.INTERRUPTED;
            }
            summary.failures().stream()
                    .findFirst()
                    .ifPresent(first -> terminal.tell("relopt: some runs failed; the first: " + first.message()));
            return summary.failures().isEmpty() ? ExitCode.RESULT : ExitCode.FAULT;
        }
    }

    private Summary show(Session session, TableFormat format, Plan plan, StudyFolder folder) {
        Summary summary = Summarizer.summarize(plan, folder);
        if (json) {
            Map<String, Object> tree = new LinkedHashMap<>();
            tree.put("format", ResultTrees.FORMAT);
            tree.put("runs", RunListing.results(plan, folder));
            tree.put("summary", Records.toTree(summary));
            session.terminal().clearProgress();
            Json.pretty(tree, session.terminal().out());
        } else {
            SummaryTables tables = new SummaryTables(summary);
            session.terminal().print(format.write(tables.heading(), tables.forReading()));
        }
        return summary;
    }
}
