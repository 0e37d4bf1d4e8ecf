package org.relopt.benchmarks;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.relopt.benchmarks.Processes.Solved;
import org.relopt.solve.Result;
import org.relopt.solve.Status;

/** The time that the default optimizer takes to prove an optimum. */
final class Proofs {
    private static final double LONG_PROOF = 60;

    private final Bench bench;
    private final Table table =
            new Table("Proofs", "Instances", "Search time", "Slowest", "Target", "Against the baseline");

    private Proofs(Bench bench) {
        this.bench = bench;
    }

    static void measure(Bench bench) {
        new Proofs(bench).measure();
    }

    private void measure() {
        each("mss-rap/lev4, three targets", Cases.LEV4, 0.5);
        each("mss-rap/lev5, three targets", Cases.LEV5, 0.5);
        each("threestate/two, three and six", Cases.THREE_STATE, 0.5);
        each("complexnet/composite-4, bridge-5 and bridge-7", Cases.NETWORKS, 0.5);
        each("lccs/pipeline, expected expense", List.of(Cases.PIPELINE), 0.5);
        each("lccs/pipeline, the other three goals", Cases.PIPELINE_CRITERIA, 5);
        List.of(Cases.ATN_PIPELINE, Cases.MSS_RAP_50, Cases.THREE_STATE_100)
                .forEach(problem -> each(problem.name(), List.of(problem), 5));
        List.of(Cases.ATN_12, Cases.LCCS_14, Cases.MSS_RAP_100)
                .forEach(problem -> each(problem.name(), List.of(problem), LONG_PROOF));
        each("rbd, Coit's three standby problems", Cases.COIT, 0.5, false);
        each(Cases.CAMPUS.name(), List.of(Cases.CAMPUS), 1, false);
        Path large = Processes.SCRATCH.resolve("rbd-480.json");
        Processes.run("", List.of(Processes.RELOPT, "generate", "rbd", "--size=480", "--output", large.toString()));
        each("rbd, 480 random subsystems", List.of(Case.of("rbd-480", large)), 10, false);
        each("Four weighted objectives", Cases.PRICED, 2, false);
        bench.data()
                .ifPresentOrElse(
                        data -> {
                            each("RTS-79, two expansions", Cases.expansions(data), 5);
                            each("Fyffe, 33 weights", Cases.fyffe(data), 0.3);
                            inOneJvm(Cases.inFolder(data.resolve("mixed-networks"), ".json"));
                        },
                        () -> table.skipped("RTS-79, Fyffe and the mixed networks"));
    }

    private void each(String name, List<Case> cases, double target) {
        each(name, cases, target, true);
    }

    /** The baseline is left out where it may not know the model or the goal. */
    private void each(String name, List<Case> cases, double target, boolean withBaseline) {
        double before = 0;
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        for (Case problem : cases) {
            Solved solved = Processes.solve(bench, problem, "--time-limit=" + Math.max(10, (int) target) + "s");
            if (!solved.proved()) {
                table.row(
                        name,
                        "not proved",
                        "gap " + Table.percent(solved.gap()),
                        Table.verdict(Table.time(target), false));
                return;
            }
            if (problem.optimum().isPresent() && !problem.isOptimum(solved.objective())) {
                throw new IllegalStateException(problem.name() + " has the false optimum " + solved.objective());
            }
            times.accept(solved.seconds());
            if (withBaseline && bench.baseline().isPresent()) {
                before +=
                        Processes.solve(bench.baseline().get(), bench, problem).seconds();
            }
        }
        table.row(
                name,
                Table.time(times.getAverage()) + (cases.size() > 1 ? " on average" : ""),
                cases.size() > 1 ? Table.time(times.getMax()) : "",
                Table.verdict(Table.time(target), times.getMax() <= target),
                before > 0 ? Table.ratio(times.getSum() / before) : "");
    }

    private void inOneJvm(List<Case> cases) {
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        int proved = 0;
        for (Case problem : cases) {
            Result result = bench.relopt().solve(bench.load(problem));
            times.accept(result.seconds());
            proved += result.status() == Status.OPTIMAL ? 1 : 0;
        }
        table.row(
                "Mixed networks in one JVM, " + proved + " of " + cases.size() + " proved",
                Table.time(times.getSum()) + " together",
                Table.time(times.getMax()),
                Table.verdict(
                        "3 s, and 20 s together",
                        proved == cases.size() && times.getMax() <= 3 && times.getSum() <= 20));
    }
}
