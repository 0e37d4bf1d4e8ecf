package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.util.Optional;
import org.relopt.error.BadInputException;
import org.relopt.internal.operations.Illustrate;
import org.relopt.internal.operations.Load;
import org.relopt.internal.operations.TraceFront;
import org.relopt.internal.report.FrontPage;
import org.relopt.internal.results.TradeOff;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.text.FrontText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Trace the trade-off between two metrics, with a design at each point.")
final class FrontCommand extends HostCommand {

    @Mixin
    private InstanceOptions instance;

    @Option(
            names = "--trade",
            required = true,
            paramLabel = "A,B",
            order = 10,
            description = "The two metrics. The front is traced from the best A onwards.")
    private String trade;

    @Mixin
    private SearchOptions search;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Inject
    Load load;

    @Inject
    TraceFront traceFront;

    @Inject
    Illustrate illustrate;

    @Override
    int run(Session session) {
        String[] metrics = trade.split(",", -1);
        if (metrics.length != 2) {
            throw new BadInputException("--trade " + trade + ": name two metrics, as in --trade cost,availability");
        }
        OpenInstance<?> open = instance.open(load);
        output.check(search.inputs(open));
        report.check(open.instance().files());
        Terminal terminal = session.terminal();
        TradeOff front = traceFront.run(open, metrics[0].strip(), metrics[1].strip(), search.toSolveOptions(terminal));
        terminal.reportFault(front);
        output.deliver(terminal, () -> FrontText.of(front), front.toMap(), () -> Optional.of(FrontText.csv(front)));
        report.write(session, () -> FrontPage.of(illustrate.front(open, front)));
        return ExitCode.of(front);
    }
}
