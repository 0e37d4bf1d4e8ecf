package org.relopt.optimizer.chainexact.internal.bound;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relopt.kit.internal.chain.Stock;

/**
 * Moves the prices λ towards the maximum of min over paths of (loss + Σ λ_k·(uses_k − stock_k)), for the paths seen so
 * far. It follows the gradient of the soft minimum, with momentum. Any prices give a valid bound.
 */
final class DualAscent {
    private static final int STEPS = 10;
    private static final double STRIDE = 0.1;
    private static final double MOMENTUM = 0.7;

    /** A gradient that is shorter than this, in uses for each item, is not stretched to a full stride. */
    private static final double SHORT_GRADIENT = 0.3;

    /** A path that lies so many temperatures above the best weighs nothing. */
    private static final double NEGLIGIBLE = 14;

    private static final class Path {
        final int[] uses;
        double loss = Double.POSITIVE_INFINITY;

        Path(int[] uses) {
            this.uses = uses;
        }
    }

    private final Stock stock;
    private final double[] prices;
    private final double[] direction;
    private final Map<IntBuffer, Path> pathByUses = new HashMap<>();
    private final List<Path> paths = new ArrayList<>();

    DualAscent(Stock stock) {
        this.stock = stock;
        prices = new double[stock.kinds()];
        direction = new double[prices.length];
    }

    /** They sum to 0 over the stock. Not a copy. */
    double[] prices() {
        return prices;
    }

    /** Takes note of a path, with its loss at the current prices. */
    void add(int[] uses, double pricedLoss) {
        if (Double.isFinite(pricedLoss)) {
            Path path = pathByUses.computeIfAbsent(IntBuffer.wrap(uses), absent -> {
                paths.add(new Path(uses));
                return paths.get(paths.size() - 1);
            });
            path.loss = Math.min(path.loss, pricedLoss - bill(uses));
        }
    }

    private double bill(int[] uses) {
        double bill = 0;
        for (int kind = 0; kind < prices.length; kind++) {
            bill += uses[kind] * prices[kind];
        }
        return bill;
    }

    /** Moves each price by a few times the temperature at most. */
    void climb(double temperature) {
        for (int step = 0; step < STEPS && !paths.isEmpty(); step++) {
            double[] excess = excessUse(temperature);
            double squares = 0;
            for (int kind = 0; kind < prices.length; kind++) {
                squares += stock.count(kind) * excess[kind] * excess[kind];
            }
            double length = Math.max(SHORT_GRADIENT, Math.sqrt(squares / stock.items()));
            double total = 0;
            for (int kind = 0; kind < prices.length; kind++) {
                direction[kind] = MOMENTUM * direction[kind] + excess[kind] / length;
                prices[kind] += STRIDE * temperature * direction[kind];
                total += stock.count(kind) * prices[kind];
            }
            double mean = total / stock.items();
            Arrays.setAll(prices, kind -> prices[kind] - mean);
        }
    }

    /** By kind, uses / stock − 1, averaged over the paths with the weights exp(−priced loss / temperature). */
    private double[] excessUse(double temperature) {
        double[] losses = new double[paths.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int path = 0; path < losses.length; path++) {
            losses[path] = paths.get(path).loss + bill(paths.get(path).uses);
            least = Math.min(least, losses[path]);
        }
        double[] excess = new double[prices.length];
        double total = 0;
        for (int path = 0; path < losses.length; path++) {
            double above = (losses[path] - least) / temperature;
            if (above < NEGLIGIBLE) {
                double weight = Math.exp(-above);
                total += weight;
                for (int kind = 0; kind < excess.length; kind++) {
                    excess[kind] += weight * paths.get(path).uses[kind];
                }
            }
        }
        for (int kind = 0; kind < excess.length; kind++) {
            excess[kind] = excess[kind] / total / stock.count(kind) - 1;
        }
        return excess;
    }
}
