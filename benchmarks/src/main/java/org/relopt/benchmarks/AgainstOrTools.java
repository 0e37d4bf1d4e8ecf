package org.relopt.benchmarks;

import java.util.List;
import java.util.function.Function;
import org.relopt.Instance;
import org.relopt.solve.Result;
import org.relopt.solve.Status;

/** Proofs for series systems, beside the solvers of OR-Tools. */
final class AgainstOrTools {
    private static final double TARGET = 5;
    private static final double WARM_UP_SECONDS = 3;
    private static final int ROUNDS = 5;

    private record Peer(String name, Function<LogLinearModel, OrTools.Proof> solver) {}

    /** Zero workers means one for each core. Its full set of search strategies needs eight. */
    private static final List<Peer> PEERS = List.of(
            new Peer("CP-SAT", model -> OrTools.cpSat(model, 0)),
            new Peer("CP-SAT, 8 workers", model -> OrTools.cpSat(model, 8)),
            new Peer("SCIP", model -> OrTools.mip(model, "SCIP")),
            new Peer("CBC", model -> OrTools.mip(model, "CBC")));

    private AgainstOrTools() {}

    static void measure(Bench bench) {
        Table table = new Table("Against OR-Tools", "Instances", "Solver", "Its time", "relopt", "Ratio", "Target");
        bench.data()
                .ifPresentOrElse(
                        data -> compare(bench, table, "Fyffe, 33 weights together", Cases.fyffe(data)),
                        () -> table.skipped("Fyffe"));
        compare(bench, table, Cases.THREE_STATE_100.name(), List.of(Cases.THREE_STATE_100));
    }

    private static void compare(Bench bench, Table table, String name, List<Case> cases) {
        List<Instance> instances = cases.stream().map(bench::load).toList();
        double[] optima = new double[instances.size()];
        for (double spent = 0; spent < WARM_UP_SECONDS; ) {
            spent += prove(bench, instances, optima);
        }
        double ours = Timing.inTurns(ROUNDS, () -> prove(bench, instances, optima))[0];
        List<LogLinearModel> models =
                instances.stream().map(Subject::of).map(LogLinearModel::of).toList();
        for (Peer peer : PEERS) {
            double theirs = 0;
            int matched = 0;
            for (int index = 0; index < optima.length; index++) {
                OrTools.Proof proof = peer.solver.apply(models.get(index));
                theirs += proof.seconds();
                matched += Case.agree(proof.objective(), optima[index]) ? 1 : 0;
            }
            String remark = matched == optima.length ? "" : " (" + (optima.length - matched) + " without our optimum)";
            table.row(
                    name,
                    peer.name,
                    Table.time(theirs) + remark,
                    Table.time(ours),
                    Table.ratio(theirs / ours),
                    Table.atLeast(TARGET, theirs / ours));
        }
    }

    /** Times default solves from the instances' records on, so the listing of options is inside. */
    private static double prove(Bench bench, List<Instance> instances, double[] optima) {
        return Timing.of(() -> {
            for (int index = 0; index < optima.length; index++) {
                Instance instance = instances.get(index);
                Result result = bench.relopt().solve(instance.withGoal(instance.goal()));
                if (result.status() != Status.OPTIMAL) {
                    throw new IllegalStateException(instance.name() + " was not proved for " + instance.goal());
                }
                optima[index] =
                        result.design().orElseThrow().metric(instance.goal().objective());
            }
        });
    }
}
