package org.relopt.internal.cli;

import java.util.Optional;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.ExplanationTree;
import org.relopt.internal.output.Csv;
import org.relopt.internal.report.DesignPage;
import org.relopt.internal.solving.OpenInstance;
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

    @Override
    int run(Session session) {
        return explain(session, instance.open(session));
    }

    private <G> int explain(Session session, OpenInstance<G> open) {
        output.check(design.inputs(open));
        report.check(design.inputs(open));
        G genome = design.read(session, open);
        Explanation explanation = Explanation.of(open, genome, open.evaluate(genome));
        Table importance = explanation.importanceTable();
        output.deliver(
                session.terminal(),
                () -> ExplanationText.of(open, explanation),
                ExplanationTree.of(open, explanation),
                () -> importance.rows().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Csv.text(importance.columns(), importance.rows())));
        report.write(session, () -> DesignPage.of(open, genome, explanation));
        return ExitCode.RESULT;
    }
}
