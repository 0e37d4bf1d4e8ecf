package org.relopt.benchmarks;

import java.util.List;
import org.relopt.benchmarks.Processes.Solved;

/** What the default optimizer returns after its ten seconds, where no proof is in reach. */
final class Bounds {
    /** The best value that long runs of an independent annealer found on lccs/generated-50. */
    private static final double BEST_KNOWN = 54.0231;

    private Bounds() {}

    static void measure(Bench bench) {
        Table table = new Table("Without a proof", "Instance", "Design", "Bound", "Gap", "Search time", "Target");
        for (Case problem : List.of(Cases.LCCS_50, Cases.LCCS_500)) {
            Solved solved = Processes.solve(bench, problem);
            boolean bounded = bench.load(problem).goal().maximizes()
                    ? solved.bound() >= solved.objective()
                    : solved.bound() <= solved.objective();
            table.row(
                    problem.name(),
                    Table.digits(solved.objective(), 7),
                    bounded ? Table.digits(solved.bound(), 7) : "none",
                    bounded ? Table.percent(solved.gap()) : "",
                    Table.time(solved.seconds()),
                    problem.equals(Cases.LCCS_50)
                            ? Table.verdict(BEST_KNOWN + " or less", solved.objective() <= BEST_KNOWN)
                            : Table.verdict("a design and a bound", bounded));
        }
    }
}
