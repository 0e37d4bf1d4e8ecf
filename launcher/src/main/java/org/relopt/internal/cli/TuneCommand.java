package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.report.TuningPage;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.ResultTrees;
import org.relopt.internal.study.running.Budget;
import org.relopt.internal.study.running.LocalRunner;
import org.relopt.internal.study.running.Venue;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.internal.study.tuning.Tuner;
import org.relopt.internal.study.tuning.Tuning;
import org.relopt.internal.study.tuning.TuningTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tune an optimizer's parameters by response-surface methodology.")
final class TuneCommand extends HostCommand {
    private static final long DEFAULT_EVALUATIONS = 10_000;

    @Mixin
    private InstanceOptions instance;

    @Option(
            names = "--optimizer",
            required = true,
            paramLabel = "ID",
            order = 25,
            description = "The optimizer to tune.")
    private String optimizer;

    @Option(
            names = "--factor",
            paramLabel = "NAME=LOW..HIGH",
            order = 26,
            description = "Vary this parameter. Repeatable (default: those that the optimizer suggests).")
    private List<String> factors = new ArrayList<>();

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            order = 27,
            description = "Keep a parameter at this value. Repeatable.")
    private Map<String, String> fixed = new LinkedHashMap<>();

    @Option(
            names = "--replicates",
            paramLabel = "N",
            order = 28,
            description = "Run the design so many times (default: 1).")
    private int replicates = 1;

    @Option(
            names = "--confirm",
            paramLabel = "N",
            order = 29,
            description = "Fresh runs of the recommended values, and of the defaults (default: 10).")
    private int confirmations = 10;

    @Mixin
    private StudyOptions options;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Option(
            names = "--record",
            paramLabel = "DIR",
            order = 43,
            description = "Record the runs in this folder, and go on from what it holds.")
    private @Nullable Path record;

    @Override
    int run(Session session) {
        Terminal terminal = session.terminal();
        TableFormat format = options.format(output.wantsJson());
        OpenInstance<?> open = instance.open(session);
        output.check(open.instance().files());
        Budget given = options.budget();
        Budget budget = given.time().isPresent()
                ? given
                : given.or(new Budget(Optional.of(DEFAULT_EVALUATIONS), Optional.empty()));
        Tuner.Request request = new Tuner.Request(
                open, optimizer, factors, fixed, budget, options.seed().orElse(1L), replicates, confirmations);
        Venue venue = options.venue(terminal, LocalRunner.ID, Map.of(), true);
        Optional<Tuning> tuning;
        try (StudyFolder folder = StudyFolder.open(Optional.ofNullable(record), terminal)) {
            report.check(open.instance().files());
            tuning = session.service(Tuner.class).tune(request, folder, venue);
        }
        if (tuning.isPresent()) {
            deliver(session, format, tuning.get());
            report.write(session, () -> TuningPage.of(tuning.get()));
            return ExitCode.RESULT;
        }
        if (venue.cancellation().isCancelled()) {
            terminal.tell("relopt: interrupted. With --record DIR, the same command goes on where it stopped.");
            return ExitCode.INTERRUPTED;
        }
        terminal.tell(
                "relopt: no run found a feasible design, so there is nothing to fit; raise the budget or relax a limit");
        return ExitCode.NO_DESIGN;
    }

    private void deliver(Session session, TableFormat format, Tuning tuning) {
        TuningTables tables = new TuningTables(tuning);
        Map<Object, Object> tree = new LinkedHashMap<>(ResultTrees.head(tuning.model()));
        tree.putAll((Map<?, ?>) Records.toTree(tuning));
        List<String> conclusion = new ArrayList<>(List.of("Recommended: " + tables.options()));
        conclusion.addAll(tuning.verdict());
        output.deliver(
                session.terminal(),
                () -> format.write(tables.heading(), tables.tables()) + format.paragraphs(conclusion),
                tree,
                () -> Optional.of(TableFormat.CSV.write(tables.runs())));
    }
}
