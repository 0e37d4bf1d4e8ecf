package org.relopt.internal.cli;

import org.relopt.internal.report.DesignPage;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.ResultTrees;
import org.relopt.internal.solving.Solver;
import org.relopt.solve.Result;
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

    @Override
    int run(Session session) {
        OpenInstance<?> open = instance.open(session);
        output.check(open.instance().files());
        report.check(open.instance().files());
        Terminal terminal = session.terminal();
        Result result = session.service(Solver.class).solve(open, search.toSolveOptions(terminal));
        terminal.reportFault(result);
        output.deliver(
                terminal,
                () -> ResultText.of(open, result),
                ResultTrees.of(result),
                () -> result.design().map(design -> ResultText.csv(open, design)));
        report.write(session, () -> DesignPage.of(open, result));
        return ExitCode.of(result);
    }
}
