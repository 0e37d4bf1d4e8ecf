package org.relopt.internal.cli;

import java.util.Optional;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.report.DesignPage;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.ResultTrees;
import org.relopt.solve.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Compute the metrics of one design.")
final class EvaluateCommand extends HostCommand {
    @Mixin
    private InstanceOptions instance;

    @Mixin
    private DesignOption design;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Override
    int run(Session session) {
        return evaluate(session, instance.open(session));
    }

    private <G> int evaluate(Session session, OpenInstance<G> open) {
        output.check(design.inputs(open));
        report.check(design.inputs(open));
        G genome = design.read(session, open);
        Design evaluated = open.evaluate(genome);
        output.deliver(
                session.terminal(),
                () -> ResultText.of(open, evaluated),
                ResultTrees.evaluation(open.model().id(), open.goal(), evaluated),
                () -> Optional.of(ResultText.csv(open, evaluated)));
        report.write(session, () -> DesignPage.of(open, genome, Explanation.of(open, genome, evaluated)));
        return ExitCode.RESULT;
    }
}
