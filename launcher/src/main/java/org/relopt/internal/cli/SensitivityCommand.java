package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.operations.GivenDesign;
import org.relopt.internal.operations.Load;
import org.relopt.internal.operations.Vary;
import org.relopt.internal.report.SensitivityPage;
import org.relopt.internal.results.Solution;
import org.relopt.internal.sensitivity.Question;
import org.relopt.internal.sensitivity.Sensitivity;
import org.relopt.internal.sensitivity.SensitivityTables;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.text.SensitivityText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find which inputs the decision rests on: what if they are off by a factor?")
final class SensitivityCommand extends HostCommand {
    @Mixin
    private InstanceOptions instance;

    @Option(
            names = "--vary",
            paramLabel = "FIELD",
            order = 7,
            description = "The field to vary, such as mtbf or cost, or its heading in a sheet. Repeatable.")
    private List<String> fields = new ArrayList<>();

    @Option(names = "--factor", paramLabel = "X", order = 8, description = "Divide and multiply by this (default: 2).")
    private double factor = 2;

    @Option(
            names = "--samples",
            paramLabel = "N",
            order = 9,
            description = "Also draw the inputs N times, with that error factor, for the chance that each limit holds.")
    private int samples;

    @Option(
            names = "--design",
            paramLabel = "FILE",
            order = 10,
            description = "The design to test: rows in JSON or YAML, a table, or a saved result (default: the best).")
    private @Nullable Path design;

    @Mixin
    private SearchOptions search;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Inject
    Load load;

    @Inject
    Vary vary;

    @Override
    int run(Session session) {
        Terminal terminal = session.terminal();
        Question question = new Question(fields, factor, samples, terminal::progress);
        OpenInstance<?> open = instance.open(load);
        Optional<Path> own = Optional.ofNullable(design);
        List<Path> inputs = new ArrayList<>(search.inputs(open));
        own.ifPresent(inputs::add);
        output.check(inputs);
        report.check(inputs);
        Sensitivity result = vary.run(open, own.map(GivenDesign::in), question, search.toSolveOptions(terminal));
        Optional<Solution> faulty =
                result.searches().filter(each -> each.fault().isPresent()).findFirst();
        faulty.ifPresent(terminal::reportFault);
        output.deliver(
                terminal,
                () -> SensitivityText.of(result),
                result.toMap(),
                () -> Optional.of(SensitivityTables.csv(result)));
        report.write(session, () -> SensitivityPage.of(result));
        if (result.interrupted()) {
            return ExitCode.INTERRUPTED;
        }
        return faulty.or(() -> result.solved().filter(solved -> own.isEmpty()))
                .map(ExitCode::of)
                .orElse(ExitCode.RESULT);
    }
}
