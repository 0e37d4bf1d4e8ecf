package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.operations.Load;
import org.relopt.internal.operations.study.Tune;
import org.relopt.internal.output.TableFormat;
import org.relopt.internal.report.TuningPage;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.study.running.RunOptions;
import org.relopt.internal.study.tuning.TunedOptimizer;
import org.relopt.internal.study.tuning.Tuner;
import org.relopt.internal.study.tuning.TuningTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tune an optimizer's parameters by response-surface methodology.")
final class TuneCommand extends HostCommand {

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
    private int replicates = Tuner.USUAL_REPLICATES;

    @Option(
            names = "--confirm",
            paramLabel = "N",
            order = 29,
            description = "Fresh runs of the recommended values, and of the defaults (default: 10).")
    private int confirmations = Tuner.USUAL_CONFIRMATIONS;

    @Option(
            names = StudyOptions.RUNNER_PARAM,
            paramLabel = "NAME=VALUE",
            order = 31,
            description = "Set a parameter of the runner. Repeatable.")
    private Map<String, String> runnerParameters = new LinkedHashMap<>();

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

    @Inject
    Load load;

    @Inject
    Tune tune;

    @Override
    int run(Session session) {
        Terminal terminal = session.terminal();
        TableFormat format = options.format(output.wantsJson());
        OpenInstance<?> open = instance.open(load);
        output.check(open.instance().files());
        Tuner.Request request = new Tuner.Request(
                open,
                optimizer,
                factors,
                fixed,
                options.budget(),
                options.seed().orElse(1L),
                replicates,
                confirmations);
        RunOptions runs = options.toRunOptions(terminal, runnerParameters, true);
        Optional<TunedOptimizer> tuned = tune.run(
                request,
                Optional.ofNullable(record),
                runs,
                () -> report.check(open.instance().files()));
        if (tuned.isPresent()) {
            deliver(terminal, format, tuned.get());
            report.write(
                    session.masked(tune.secrets(runs), List.of(StudyOptions.RUNNER_PARAM)),
                    () -> TuningPage.of(tuned.get()));
            return ExitCode.RESULT;
        }
        if (runs.isCancelled()) {
            terminal.tell("relopt: interrupted. With --record DIR, the same command goes on where it stopped.");
            return ExitCode.INTERRUPTED;
        }
        terminal.tell(
                "relopt: no run found a feasible design, so there is nothing to fit; raise the budget or relax a limit");
        return ExitCode.NO_DESIGN;
    }

    private void deliver(Terminal terminal, TableFormat format, TunedOptimizer tuned) {
        TuningTables tables = new TuningTables(tuned.tuning());
        List<String> conclusion = new ArrayList<>(List.of("Recommended: " + tables.options()));
        conclusion.addAll(tuned.tuning().verdict());
        output.deliver(
                terminal,
                () -> format.write(tables.heading(), tables.tables()) + format.paragraphs(conclusion),
                tuned.toMap(),
                () -> Optional.of(TableFormat.CSV.write(tables.runs())));
    }
}
