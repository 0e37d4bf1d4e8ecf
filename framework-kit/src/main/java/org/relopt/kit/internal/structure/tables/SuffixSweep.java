package org.relopt.kit.internal.structure.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Option;

/**
 * Solves min F + λ·use from the last level of a diagram up. A <em>suffix</em> fills the parts from one level on. It has a
 * probability of failure α_n from each node n there, so with arrivals b it is worth b·α + λ·use. Each level keeps the
 * {@link Envelope} of its suffixes over the {@link ArrivalBox}, as α-vectors are pruned in partially observed decision
 * processes (Smallwood and Sondik 1973). Less the envelope's rebates, the least worth is a lower bound.
 *
 * <p>Uses are those above each part's least. The bound holds for the designs within the caps.
 */
final class SuffixSweep {
    /** Keeps the envelope's numbers finite. */
    private static final double LEAST_UNIT = 1e-200;

    /** By level. */
    final Suffix[][] suffixes;

    private final ArrivalBox box;
    private final double[] prices;
    private final double mostFailure;
    private final double mostWorth;
    private final Runnable checkpoint;

    /**
     * One way to fill the parts from a level on.
     *
     * @param failures α, by node
     * @param price λ·use, less the rebates
     */
    record Suffix(double[] failures, double[] uses, double price) {}

    /** The designs of interest fail at most so often, and use at most so much. */
    record Caps(double failure, double[] slack) {}

    /**
     * Sweeps.
     *
     * @param width the most suffixes at a level
     * @param isRelaxed if not, there are no rebates. That gives a better design, and no bound.
     */
    SuffixSweep(
            DecisionDiagram diagram,
            Option[][] options,
            ArrivalBox box,
            Caps caps,
            double[] prices,
            int width,
            boolean isRelaxed,
            Runnable checkpoint) {
        this.box = box;
        this.prices = prices;
        this.checkpoint = checkpoint;
        mostFailure = caps.failure;
        double pricedSlack = LagrangePrices.dot(prices, caps.slack);
        mostWorth = Tolerances.above(mostFailure + pricedSlack, Tolerances.PRUNING);
        double unit = Math.max(LEAST_UNIT, pricedSlack > 0 ? Math.min(mostFailure, pricedSlack) : mostFailure);
        suffixes = new Suffix[diagram.depth() + 1][];
        suffixes[diagram.depth()] = new Suffix[] {new Suffix(Layer.FAILURE, new double[prices.length], 0)};
        for (int level = diagram.depth() - 1; level >= 0; level--) {
            Level own = diagram.level(level);
            List<Suffix> candidates = extend(own, options[own.group()], level);
            suffixes[level] = new Suffix[0];
            if (!candidates.isEmpty()) {
                Envelope envelope = envelope(candidates, level, unit, width);
                suffixes[level] = new Suffix[envelope.count];
                Arrays.setAll(suffixes[level], index -> {
                    Suffix suffix = candidates.get(envelope.picked[index]);
                    double rebate = isRelaxed ? envelope.rebates[index] * unit : 0;
                    return new Suffix(suffix.failures, suffix.uses, suffix.price - rebate);
                });
            }
        }
    }

    private List<Suffix> extend(Level level, Option[] options, int index) {
        List<Suffix> candidates = new ArrayList<>();
        double[] leanest = new double[prices.length];
        Arrays.setAll(leanest, resource -> Option.leastUse(options, resource));
        for (Suffix rest : suffixes[index + 1]) {
            checkpoint.run();
            for (Option option : options) {
                double[] uses = rest.uses.clone();
                double price = rest.price;
                for (int resource = 0; resource < prices.length; resource++) {
                    uses[resource] += option.use(resource) - leanest[resource];
                    price += prices[resource] * (option.use(resource) - leanest[resource]);
                }
                double[] failures = new double[level.width()];
                for (int node = 0; node < failures.length; node++) {
                    failures[node] = option.failure(0) * rest.failures[level.ifFailed()[node]]
                            + option.success(0) * rest.failures[level.ifWorking()[node]];
                }
                if (price + LagrangePrices.dot(box.least[index], failures) <= mostWorth) {
                    candidates.add(new Suffix(failures, uses, price));
                }
            }
        }
        return candidates;
    }

    /**
     * With r the likeliest node and Σ b = 1, b·α is linear in the other nodes' b_n − least_n, with the slopes α_n − α_r. A
     * suffix's own box ends where it would be worth too much.
     */
    private Envelope envelope(List<Suffix> candidates, int level, double unit, int width) {
        double[] least = box.least[level];
        double[] most = box.most[level].clone();
        most[DecisionDiagram.FAILS] = Math.min(most[DecisionDiagram.FAILS], mostFailure);
        int likeliest = DecisionDiagram.WORKS;
        for (int node = 2; node < least.length; node++) {
            likeliest = least[node] + most[node] > least[likeliest] + most[likeliest] ? node : likeliest;
        }
        int reference = likeliest;
        int[] free = IntStream.range(0, least.length)
                .filter(node -> node != reference && most[node] > least[node])
                .toArray();
        double unplaced = 1 - Arrays.stream(least).sum();
        double[] rows = new double[candidates.size() * (free.length + 1)];
        double[][] spans = new double[candidates.size()][free.length];
        for (int index = 0, at = 0; index < spans.length; index++) {
            double[] failures = candidates.get(index).failures;
            double price = candidates.get(index).price;
            for (int place = 0; place < free.length; place++) {
                int node = free[place];
                double end =
                        failures[node] > 0 ? Math.min(most[node], (mostWorth - price) / failures[node]) : most[node];
                spans[index][place] = Math.max(0, end - least[node]);
                rows[at++] = (failures[node] - failures[reference]) / unit;
            }
            rows[at++] = (price + LagrangePrices.dot(least, failures) + unplaced * failures[reference]) / unit;
        }
        return new Envelope(rows, spans, width, checkpoint);
    }
}
