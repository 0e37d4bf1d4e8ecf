package org.relopt.kit.internal.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.relopt.api.Chain;
import org.relopt.api.Metric;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.api.Team;

/**
 * A chain with a goal: it makes the criteria, the tables without prices, and cursors. One thread prepares it.
 *
 * @param <G> the genome
 */
public final class CompiledChain<G> {
    /** The multiplications that all tables of a goal may take together. */
    public static final double MOST_WORK = 1.4e9;

    /** From this probability of the unwanted outcome on, the wanted one may be too small to follow from it. */
    private static final double LIKELY = 0.5;

    /** The low end of a metric (sign 1) or its high end (sign −1). */
    private record End(int metric, int sign) {}

    private final Chain<G> chain;
    private final List<Metric> metrics;
    private final Ranking ranking;
    private final Stock stock;
    private final Optional<StageGraph> graph;
    private final Map<String, Optional<Matrices>> matrices = new HashMap<>();

    public CompiledChain(Chain<G> chain, List<Metric> metrics, Ranking ranking) {
        this.chain = chain;
        this.metrics = metrics;
        this.ranking = ranking;
        this.stock = new Stock(chain);
        this.graph = StageGraph.of(stock);
    }

    /** The name under which a chain declares a metric. */
    public static String declaredName(Metric metric) {
        return metric.kind() == Metric.Kind.SUCCESS ? metric.complement().orElseThrow() : metric.name();
    }

    public Stock stock() {
        return stock;
    }

    public Ranking ranking() {
        return ranking;
    }

    /** A metric times a sign, unless the chain does not declare it or is too large. */
    public Optional<Criterion> criterion(int metric, int sign, Team team) {
        if (graph.isEmpty()) {
            return Optional.empty();
        }
        Metric measured = metrics.get(metric);
        int complement = measured.complement().map(ranking::indexOf).orElse(-1);
        boolean ofAmounts = measured.kind() != Metric.Kind.SUCCESS;
        return matrices.computeIfAbsent(
                        declaredName(measured),
                        name -> chain.transitions(name)
                                .flatMap(transitions -> Matrices.of(stock, transitions, complement >= 0, team)))
                .map(compiled -> new Criterion(graph.get(), compiled, metric, complement, sign, ofAmounts));
    }

    /** A bound for each end of a metric that the goal pulls towards, as far as so many multiplications allow. */
    public List<Supplier<ChainBound>> tables(double work, Team team) {
        List<End> ends = new ArrayList<>();
        IntStream.range(0, metrics.size()).forEach(metric -> addEnds(metric, ends));
        List<Supplier<ChainBound>> bounds = new ArrayList<>();
        for (End end : ends) {
            Optional<CompletionTable> table = table(end, work / ends.size(), team);
            table.ifPresent(built -> bounds.add(built::newBound));
            Optional<String> complement = metrics.get(end.metric).complement();
            if (complement.isPresent() && table.isPresent() && table.get().root() > LIKELY) {
                table(new End(ranking.indexOf(complement.get()), -1), work / ends.size(), team)
                        .ifPresent(built -> bounds.add(built::newBound));
            }
        }
        return bounds;
    }

    /** A pull up on a probability is a pull down on its complement, and is taken as that. */
    private void addEnds(int metric, List<End> ends) {
        boolean probability = metrics.get(metric).complement().isPresent();
        Pull pull = ranking.pull(metric, 0, probability ? 1 : Double.POSITIVE_INFINITY);
        if (pull.down()) {
            ends.add(new End(metric, 1));
        }
        if (pull.up() && !probability) {
            ends.add(new End(metric, -1));
        }
    }

    private Optional<CompletionTable> table(End end, double work, Team team) {
        return criterion(end.metric, end.sign, team).flatMap(criterion -> TablePlan.build(criterion, work, team));
    }

    /** A new cursor at the root. Any thread may ask. */
    public ChainCursor<G> newCursor(List<Supplier<ChainBound>> bounds) {
        return new ChainCursor<>(chain, stock, metrics, bounds);
    }
}
