package org.relopt.internal.cli;

import jakarta.inject.Inject;
import org.relopt.internal.operations.Illustrate;
import org.relopt.internal.operations.Load;
import org.relopt.internal.operations.Solve;
import org.relopt.internal.report.DesignPage;
import org.relopt.internal.results.Solution;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.text.ResultText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Find the best design.")
final class SolveCommand extends HostCommand {
    @Mixin
    private InstanceOptions instance;

    @Mixin
    private SearchOptions search;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Inject
    Load load;

    @Inject
    Solve solve;

    @Inject
    Illustrate illustrate;

    @Override
    int run(Session session) {
        OpenInstance<?> open = instance.open(load);
        output.check(open.instance().files());
        report.check(open.instance().files());
        Terminal terminal = session.terminal();
        Solution solution = solve.run(open, search.toSolveOptions(terminal));
        terminal.reportFault(solution);
        output.deliver(terminal, () -> ResultText.of(solution), solution.toMap(), () -> ResultText.csv(solution));
        report.write(session, () -> DesignPage.of(illustrate.solution(open, solution)));
        return ExitCode.of(solution);
    }
}
