package org.relopt.distribution;

import java.io.IOException;
import java.nio.file.Path;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;

/** A stranger's plugins, compiled against the API of the last release. Fields of an instance switch their faults on. */
final class ReleasedPlugins {
    /** Stages of 1 to 6 units. It computes failure as 1 − success, which loses digits but is no false claim. */
    private static final String MODEL = """
            package stranger;
            import java.util.*;
            import org.relopt.api.*;
            import org.relopt.api.encoding.*;
            public class Line implements Model<Line.Plant, Line.Row> {
                public record Plant(
                        int stages,
                        @Default("0.3") double failure,
                        @Default("6") int listed,
                        @Default("0") int skipped,
                        @Default("1") double flattery,
                        @Default("6") int branches,
                        @Default("true") boolean complement) {}
                public record Row(int units) {}
                private final ClassLoader atLoad = Thread.currentThread().getContextClassLoader();
                static void requireContext() {
                    if (Thread.currentThread().getContextClassLoader() != Line.class.getClassLoader()) {
                        throw new IllegalStateException("a foreign context loader");
                    }
                }
                public String id() { return "line"; }
                public String description() { return "Own context: " + (atLoad == getClass().getClassLoader()); }
                public Class<Plant> instanceType() { return Plant.class; }
                public Class<Row> rowType() { return Row.class; }
                public String example() {
                    return "{model: line, stages: 3, goal: {maximize: reliability, subjectTo: {cost: {max: 24}}}}";
                }
                public Problem<int[], Row> open(Plant plant, Goal goal) { requireContext(); return new Stages(plant); }

                record Stages(Plant plant) implements Problem<int[], Row>, Series<int[]> {
                    double fails(int stage, int units) { return Math.pow(plant.failure * (1 - 0.1 * (stage % 3)), units); }
                    double price(int stage) { return 1 + stage % 3; }
                    public List<Metric> metrics() {
                        List<Metric> pair = Metric.probabilities("reliability", "unreliability", "all work");
                        return List.of(pair.get(0), pair.get(1), Metric.resource("cost"));
                    }
                    public Encoding<int[]> encoding() {
                        IntegerVector.Builder builder = IntegerVector.builder();
                        for (int stage = 0; stage < plant.stages; stage++) builder.count(1, 6);
                        return builder.build();
                    }
                    public List<Row> rows(int[] genome) { return Arrays.stream(genome).mapToObj(Row::new).toList(); }
                    public int[] genome(List<Row> rows) { return rows.stream().mapToInt(Row::units).toArray(); }
                    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
                        return (genome, values) -> { requireContext(); prefix(genome, genome.length, values); };
                    }
                    void prefix(int[] genome, int length, double[] values) {
                        values[0] = 1;
                        values[2] = 0;
                        for (int stage = 0; stage < length; stage++) {
                            values[0] *= 1 - fails(stage, genome[stage]);
                            values[2] += genome[stage] * price(stage);
                        }
                        values[1] = 1 - values[0];
                    }
                    public Optional<Series<int[]>> series() { return Optional.of(this); }
                    public int stages() { return plant.stages; }
                    public void list(int stage, Menu menu) {
                        for (int units = 1; units <= plant.listed; units++) {
                            double failure = fails(stage, units) * (stage == 0 ? plant.flattery : 1);
                            if (units != plant.skipped) {
                                menu.add(new int[] {units}, new double[] {0, 0, units * price(stage)},
                                        new double[] {1 - failure}, new double[] {failure});
                            }
                        }
                    }
                    public void write(int stage, int[] choice, int[] genome) { genome[stage] = choice[0]; }
                    public Optional<Branching<int[]>> branching() {
                        return Optional.of(() -> new Branching.Cursor<int[]>() {
                            final int[] units = new int[plant.stages];
                            int depth;
                            public boolean isComplete() { return depth == units.length; }
                            public void write(int[] genome) { System.arraycopy(units, 0, genome, 0, depth); }
                            public int children() { return plant.branches; }
                            public void enter(int child) { units[depth++] = child + 1; }
                            public void leave() { depth--; }
                            public boolean narrow(double[] low, double[] high) {
                                double[] values = new double[3];
                                prefix(units, depth, values);
                                high[0] = Math.min(high[0], values[0]);
                                if (plant.complement) low[1] = Math.max(low[1], values[1]);
                                low[2] = Math.max(low[2], values[2]);
                                return true;
                            }
                        });
                    }
                }
            }
            """;

    /** Lists every design from a thread of its own, one call at a time. */
    private static final String OPTIMIZER = """
            package other;
            import java.util.concurrent.*;
            import org.relopt.api.*;
            public class Lister implements Optimizer<Lister.None> {
                public record None() {}
                public String id() { return "lister"; }
                public String description() { return "Lists designs."; }
                public Class<None> parameterType() { return None.class; }
                public Fit accepts(Problem<?, ?> problem, Goal goal) {
                    return problem.encoding().enumerable().isPresent() ? Fit.exact(-1) : Fit.no("it needs a listing");
                }
                public <G> void run(Search<G> search, None none) {
                    Enumerable<G> all = search.problem().encoding().enumerable().get();
                    search.parallel(1, worker -> CompletableFuture.runAsync(() -> {
                        if (Thread.currentThread().getContextClassLoader() != Lister.class.getClassLoader()) {
                            throw new IllegalStateException("a foreign context loader");
                        }
                        Candidate<G> trial = search.newCandidate();
                        all.first(trial.genome());
                        while (worker.evaluate(trial)) {
                            if (!all.next(trial.genome())) search.prove();
                        }
                    }, task -> new Thread(task).start()).join());
                }
            }
            """;

    private ReleasedPlugins() {}

    /** Writes line.jar and lister.jar into a new folder, and returns that. */
    static Path build(Path scratch) throws IOException {
        String api = Shell.ROOT
                .resolve("launcher/distribution/src/test/released/api.jar")
                .toString();
        Path folder = scratch.resolve("plugins");
        Jar.compileAgainst(api, scratch, MODEL)
                .providing(Model.class, "stranger.Line")
                .write(folder.resolve("line.jar"));
        Jar.compileAgainst(api, scratch, OPTIMIZER)
                .providing(Optimizer.class, "other.Lister")
                .write(folder.resolve("lister.jar"));
        return folder;
    }
}
