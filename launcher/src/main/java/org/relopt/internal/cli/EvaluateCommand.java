package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.internal.operations.Evaluate;
import org.relopt.internal.operations.GivenDesign;
import org.relopt.internal.operations.Illustrate;
import org.relopt.internal.operations.Load;
import org.relopt.internal.report.DesignPage;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.text.ResultText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Compute the metrics of a design, or of several side by side.")
final class EvaluateCommand extends HostCommand {
    @Mixin
    private InstanceOptions instance;

    @Option(
            names = "--design",
            paramLabel = "FILE",
            order = 10,
            description = "A design. Repeatable. It is " + DesignOption.FORMS)
    private List<Path> designs = new ArrayList<>();

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Inject
    Load load;

    @Inject
    Evaluate evaluate;

    @Inject
    Illustrate illustrate;

    @Override
    int run(Session session) {
        OpenInstance<?> open = instance.open(load);
        List<Path> inputs = Stream.concat(open.instance().files().stream(), designs.stream())
                .toList();
        output.check(inputs);
        report.check(inputs);
        Evaluation evaluation = evaluate.run(open, GivenDesign.in(designs));
        output.deliver(
                session.terminal(),
                () -> ResultText.of(evaluation),
                evaluation.toMap(),
                () -> Optional.of(ResultText.csv(evaluation)));
        report.write(session, () -> DesignPage.of(illustrate.evaluation(open, evaluation)));
        return ExitCode.RESULT;
    }
}
