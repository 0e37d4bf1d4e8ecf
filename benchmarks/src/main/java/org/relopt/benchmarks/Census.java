package org.relopt.benchmarks;

import java.util.List;
import org.relopt.benchmarks.Processes.Solved;

/** What the default solve makes of random instances of everyday size. */
final class Census {
    private Census() {}

    static void measure(Bench bench) {
        Table table = new Table("Census", "Instance", "Design", "Gap", "Search time");
        List<Case> cases = Cases.inFolder(Cases.ROOT.resolve("benchmarks/instances/census"), ".json");
        int proved = 0;
        for (Case problem : cases) {
            Solved solved = Processes.solve(bench, problem);
            proved += solved.proved() ? 1 : 0;
            String gap = Double.isNaN(solved.bound()) ? "no bound" : Table.percent(solved.gap());
            table.row(
                    problem.name(),
                    Table.digits(solved.objective(), 8),
                    solved.proved() ? "proved" : gap,
                    Table.time(solved.seconds()));
        }
        table.row("Proved", proved + " of " + cases.size());
    }
}
