package org.relopt.optimizer.chainexact.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.relopt.api.Search;
import org.relopt.api.Team;
import org.relopt.kit.internal.chain.Stock;
import org.relopt.kit.internal.search.SearchTeam;
import org.relopt.optimizer.chainexact.internal.search.Explorer.Node;

/** Three ways through a tree: for good designs, for its size, and for all that it holds. */
final class Sweeps<G> {
    private static final int TASKS_OF_A_ROUND = 64;
    private static final int ROUNDS = 8;
    private static final int SUBTREES_OF_A_TASK = 8;

    /** A beam or an estimate follows fewer nodes where it would bound more children than this. */
    private static final long MOST_CHILDREN_SAMPLED = 300_000;

    private final double leastShared;
    private final Search<G> search;
    private final SearchTeam team;

    /** Few designs are evaluated, so a limit on evaluations would not end the run unless it held for bounds too. */
    private long budget;

    /** A tree of less effort than {@code leastShared} is left to one task. */
    Sweeps(Search<G> search, double leastShared) {
        this.leastShared = leastShared;
        this.search = search;
        this.team = new SearchTeam(search);
        this.budget = search.evaluationsLeft();
    }

    /** How many more children may be bounded in {@link #exhaust}. */
    long budget() {
        return budget;
    }

    /** Has one explorer work out a number. Like all here, it gives up at a {@link Team#checkpoint}. */
    double alone(Bounds<G> bounds, double threshold, ToDoubleFunction<Explorer<G>> task) {
        double[] result = new double[1];
        search.parallel(
                1,
                worker -> team.unlessOver(() ->
                        result[0] = task.applyAsDouble(new Explorer<>(search, worker, bounds, threshold, budget))));
        team.checkpoint();
        return result[0];
    }

    /** Beam search: follows the nodes with the lowest bounds at each depth, and evaluates the best that it reaches. */
    void beam(Bounds<G> bounds, int most) {
        int width = affordable(bounds, most);
        alone(bounds, Double.POSITIVE_INFINITY, explorer -> {
            List<Node> layer = List.of(explorer.root());
            while (!layer.isEmpty()) {
                layer = children(explorer, layer, true);
                layer.stream()
                        .filter(Node::complete)
                        .min(Comparator.comparingDouble(Node::bound))
                        .ifPresent(explorer::exhaust);
                layer = layer.stream()
                        .filter(node -> !node.complete())
                        .sorted(Comparator.comparingDouble(Node::bound))
                        .limit(width)
                        .sorted(Comparator.comparing(Node::path, Arrays::compare))
                        .toList();
            }
            return 0;
        });
    }

    /**
     * About how many children {@link #exhaust} would bound. It follows an even sample of each depth, which is Knuth's
     * (1975) estimate with a population in place of one path.
     */
    double size(Bounds<G> bounds, double threshold, int most) {
        int population = affordable(bounds, most);
        SplittableRandom random = new SplittableRandom(1);
        return alone(bounds, threshold, explorer -> {
            double size = 0;
            double weight = 1;
            List<Node> layer = List.of(explorer.root());
            while (!layer.isEmpty()) {
                long before = explorer.bounded();
                List<Node> all = children(explorer, layer, false);
                size += weight * (explorer.bounded() - before);
                double stride = Math.max(1, (double) all.size() / population);
                weight *= stride;
                layer = new ArrayList<>();
                for (int stratum = 0; stratum < Math.min(population, all.size()); stratum++) {
                    layer.add(all.get(Math.min(all.size() - 1, (int) ((stratum + random.nextDouble()) * stride))));
                }
            }
            return size;
        });
    }

    private static int affordable(Bounds<?> bounds, int nodes) {
        Stock stock = bounds.chain().stock();
        return (int) Math.min(nodes, 1 + MOST_CHILDREN_SAMPLED / (1 + (long) stock.items() * stock.kinds()));
    }

    private List<Node> children(Explorer<G> explorer, List<Node> layer, boolean ranked) {
        List<Node> children = new ArrayList<>();
        for (Node node : layer) {
            team.checkpoint();
            if (!node.complete()) {
                explorer.expand(node, ranked, children);
            }
        }
        return children;
    }

    /**
     * Evaluates every design that may beat the best one and has a priced value below a threshold.
     *
     * @param size the estimate of {@link #size}
     * @param most how many children it may bound
     * @return whether it got through
     */
    boolean exhaust(Bounds<G> bounds, double threshold, double size, double most) {
        boolean small = size * bounds.effortOfAChild() < leastShared;
        int tasks = small ? 1 : (int) Math.max(1, Math.min(TASKS_OF_A_ROUND, search.evaluationsLeft() / 4));
        int lanes = small ? 1 : tasks * ROUNDS;
        List<Node> subtrees = split(bounds, threshold, small ? 1 : lanes * SUBTREES_OF_A_TASK);
        AtomicBoolean finished = new AtomicBoolean(true);
        AtomicLong bounded = new AtomicLong();
        long allowed = Math.min(budget, (long) most);
        // Tasks learn of each other's designs only between rounds, so the run does not depend on the threads.
        for (int round = 0; round * tasks < lanes && finished.get(); round++) {
            int first = round * tasks;
            long quota = (allowed - bounded.get()) / (allowed == budget ? tasks : Math.min(tasks, 4));
            search.parallel(tasks, worker -> {
                Explorer<G> explorer = new Explorer<>(search, worker, bounds, threshold, quota);
                for (int index = first + worker.index(); index < subtrees.size(); index += lanes) {
                    if (!explorer.exhaust(subtrees.get(index))) {
                        finished.set(false);
                        break;
                    }
                }
                bounded.addAndGet(explorer.bounded());
            });
        }
        budget -= budget == Long.MAX_VALUE ? 0 : bounded.get();
        return finished.get();
    }

    /** Nodes that hold the whole open tree between them: at least so many, unless it has fewer. */
    private List<Node> split(Bounds<G> bounds, double threshold, int count) {
        List<Node> subtrees = new ArrayList<>();
        alone(bounds, threshold, explorer -> {
            List<Node> layer = List.of(explorer.root());
            while (!layer.isEmpty() && subtrees.size() + layer.size() < count) {
                layer.stream().filter(Node::complete).forEach(subtrees::add);
                layer = children(explorer, layer, false);
            }
            subtrees.addAll(layer);
            return 0;
        });
        return subtrees;
    }
}
