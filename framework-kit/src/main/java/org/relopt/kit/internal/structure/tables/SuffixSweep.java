package org.relopt.kit.internal.structure.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Option;

/**
 * Solves min F + λ·use from the last level of a diagram up. A <em>suffix</em> fills the parts from one level on. It has a
 * probability of failure α_n from each node n there, so with arrivals b it is worth b·α + λ·use. A suffix is dropped if
 * another is worth no more for any b in the {@link ArrivalBox}, as α-vectors are pruned in partially observed decision
 * processes (Smallwood and Sondik 1973).
 *
 * <p>Where too many would remain, one is also dropped if another is worth at most ε more. That other one is then made
 * cheaper by the difference, so the least worth at each level is still a lower bound.
 *
 * <p>Uses are those above each part's least. The bound holds for the designs within the caps.
 */
final class SuffixSweep {
    private static final double FINEST = 1e-4;
    private static final double COARSENING = 3;

    /** The search for a better match ends at this share of ε. */
    private static final double NEGLIGIBLE = 0.01;

    /** The steps of comparison that a level may take, for each suffix that it may keep. */
    private static final long STEPS_PER_SUFFIX = 20_000;

    /** By level. */
    final Suffix[][] suffixes;

    private final ArrivalBox box;
    private final double[] prices;
    private final double mostFailure;
    private final double mostWorth;
    private final int width;
    private final Runnable checkpoint;

    static final class Suffix {
        /** α, by node. */
        final double[] failures;

        final double[] uses;

        /** λ·use, less what it was made cheaper by. */
        double price;

        /** Its worth where every node but the likeliest has its least arrival. */
        private double worth;

        Suffix(double[] failures, double[] uses, double price) {
            this.failures = failures;
            this.uses = uses;
            this.price = price;
        }
    }

    /** The designs of interest fail at most so often, and use at most so much. */
    record Caps(double failure, double[] slack) {}

    /** It keeps at most {@code width} suffixes at a level. */
    SuffixSweep(
            DecisionDiagram diagram,
            Option[][] options,
            ArrivalBox box,
            Caps caps,
            double[] prices,
            int width,
            Runnable checkpoint) {
        this.box = box;
        this.prices = prices;
        this.width = width;
        this.checkpoint = checkpoint;
        mostFailure = caps.failure;
        mostWorth = Tolerances.above(mostFailure + LagrangePrices.dot(prices, caps.slack), Tolerances.PRUNING);
        suffixes = new Suffix[diagram.depth() + 1][];
        suffixes[diagram.depth()] = new Suffix[] {new Suffix(Layer.FAILURE, new double[prices.length], 0)};
        double finest = Math.max(Double.MIN_NORMAL, FINEST * Math.min(mostFailure, mostWorth - mostFailure));
        double tolerance = finest;
        for (int level = diagram.depth() - 1; level >= 0; level--) {
            int likeliest = likeliest(level);
            Level own = diagram.level(level);
            List<Suffix> candidates = extend(own, options[own.group()], level, likeliest);
            tolerance = Math.max(finest, tolerance / COARSENING);
            while (!prune(candidates, level, likeliest, tolerance)) {
                tolerance *= COARSENING;
            }
        }
    }

    private int likeliest(int level) {
        double[] least = box.least[level];
        double[] most = box.most[level];
        int likeliest = DecisionDiagram.WORKS;
        for (int node = 2; node < least.length; node++) {
            likeliest = least[node] + most[node] > least[likeliest] + most[likeliest] ? node : likeliest;
        }
        return likeliest;
    }

    private List<Suffix> extend(Level level, Option[] options, int index, int likeliest) {
        List<Suffix> candidates = new ArrayList<>();
        double[] leanest = new double[prices.length];
        Arrays.setAll(leanest, resource -> Option.leastUse(options, resource));
        double[] least = box.least[index];
        for (Suffix rest : suffixes[index + 1]) {
            checkpoint.run();
            for (Option option : options) {
                Suffix suffix = new Suffix(new double[level.width()], rest.uses.clone(), rest.price);
                for (int resource = 0; resource < prices.length; resource++) {
                    suffix.uses[resource] += option.use(resource) - leanest[resource];
                    suffix.price += prices[resource] * (option.use(resource) - leanest[resource]);
                }
                double atLeast = suffix.price;
                double unplaced = 1;
                for (int node = 0; node < least.length; node++) {
                    suffix.failures[node] = option.failure(0) * rest.failures[level.ifFailed()[node]]
                            + option.success(0) * rest.failures[level.ifWorking()[node]];
                    atLeast += least[node] * suffix.failures[node];
                    unplaced -= least[node];
                }
                suffix.worth = atLeast + unplaced * suffix.failures[likeliest];
                if (atLeast <= mostWorth) {
                    candidates.add(suffix);
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(suffix -> suffix.worth));
        return candidates;
    }

    /**
     * With r the likeliest node and Σ b = 1, b·α = α_r + Σ b_n·(α_n − α_r). So one suffix is worth at most
     * Δworth + Σ max(0, Δ(α_n − α_r))·(most_n − least_n) more than another. Returns false if too many remain.
     */
    private boolean prune(List<Suffix> candidates, int level, int likeliest, double tolerance) {
        int nodes = box.least[level].length;
        Suffix[] kept = new Suffix[Math.min(width, candidates.size())];
        double[] rebates = new double[kept.length];

        // For each kept suffix its worth, in the likeliest node's place, and α_n − α_r in the others.
        double[] rows = new double[kept.length * nodes];
        double[] own = new double[nodes];
        double[] spans = new double[nodes];
        int count = 0;
        long steps = 0;
        for (Suffix candidate : candidates) {
            checkpoint.run();
            describe(candidate, level, likeliest, own, spans);
            int match = -1;
            double leastExcess = tolerance;
            double worth = Tolerances.below(candidate.worth, Tolerances.REORDERING);
            int rival = 0;
            for (; rival < count && leastExcess > NEGLIGIBLE * tolerance; rival++) {
                double excess = rows[rival * nodes + likeliest] - worth;
                for (int node = 0; node < nodes; node++) {
                    double more = rows[rival * nodes + node] - own[node];
                    excess += (more + Math.abs(more)) * spans[node];
                }
                if (excess <= leastExcess) {
                    leastExcess = excess;
                    match = rival;
                }
            }
            steps += (long) rival * nodes;
            if (match < 0) {
                if (count == kept.length || (count > 0 && steps > STEPS_PER_SUFFIX * width && tolerance < 1)) {
                    return false;
                }
                own[likeliest] = candidate.worth;
                System.arraycopy(own, 0, rows, count * nodes, nodes);
                kept[count++] = candidate;
            } else if (leastExcess > 0) {
                rebates[match] += leastExcess;
                rows[match * nodes + likeliest] -= leastExcess;
            }
        }
        for (int index = 0; index < count; index++) {
            kept[index].price -= rebates[index];
        }
        suffixes[level] = Arrays.copyOf(kept, count);
        return true;
    }

    /** Each span is halved, for x + |x| = 2·max(0, x). Arrivals that would make the suffix worth too much do not count. */
    private void describe(Suffix suffix, int level, int likeliest, double[] differences, double[] spans) {
        for (int node = 0; node < spans.length; node++) {
            double most = box.most[level][node];
            most = node == DecisionDiagram.FAILS ? Math.min(most, mostFailure) : most;
            most = suffix.failures[node] > 0
                    ? Math.min(most, (mostWorth - suffix.price) / suffix.failures[node])
                    : most;
            differences[node] = suffix.failures[node] - suffix.failures[likeliest];
            spans[node] = node == likeliest ? 0 : Math.max(0, most - box.least[level][node]) / 2;
        }
    }
}
