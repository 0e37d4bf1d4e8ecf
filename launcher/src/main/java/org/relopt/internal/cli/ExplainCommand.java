package org.relopt.internal.cli;

import jakarta.inject.Inject;
import org.relopt.internal.explain.ExplainedDesign;
import org.relopt.internal.operations.Explain;
import org.relopt.internal.operations.Illustrate;
import org.relopt.internal.operations.Load;
import org.relopt.internal.report.DesignPage;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.text.ExplanationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Show the distributions, the importance of each part and the best changes of one design.")
final class ExplainCommand extends HostCommand {
    @Mixin
    private InstanceOptions instance;

    @Mixin
    private DesignOption design;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Inject
    Load load;

    @Inject
    Explain explain;

    @Inject
    Illustrate illustrate;

    @Override
    int run(Session session) {
        OpenInstance<?> open = instance.open(load);
        output.check(design.inputs(open));
        report.check(design.inputs(open));
        ExplainedDesign explained = explain.run(open, design.given());
        output.deliver(
                session.terminal(),
                () -> ExplanationText.of(explained),
                explained.toMap(),
                () -> ExplanationText.csv(explained));
        report.write(session, () -> DesignPage.of(illustrate.explanation(open, explained)));
        return ExitCode.RESULT;
    }
}
