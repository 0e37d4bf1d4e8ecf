package org.relopt.distribution.shapes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.relopt.api.Additive;
import org.relopt.api.Metric;
import org.relopt.api.encoding.IntegerVector;

/** The stock of each spare part that leaves the fewest expected back-orders, under Poisson demand. */
class SpareParts extends VectorModel implements Additive<int[]> {
    static final int MOST_STOCK = 20;

    /** By part: its whole price, and the mean number away for repair. */
    final int[] price;

    private final double[] away;

    SpareParts(int parts, int budget) {
        super("{minimize: backorders, subjectTo: {cost: {max: " + budget + "}}}");
        SplittableRandom random = new SplittableRandom(parts);
        price = random.ints(parts, 5, 400).toArray();
        away = random.doubles(parts, 0.2, 8).toArray();
    }

    @Override
    public List<Metric> metrics() {
        return List.of(Metric.loss("backorders", "Expected back-orders"), Metric.resource("cost"));
    }

    @Override
    public IntegerVector encoding() {
        return counts(price.length, 0, MOST_STOCK);
    }

    /** E[max(0, X − stock)]. */
    double backorders(int part, int stock) {
        double total = 0;
        double chance = Math.exp(-away[part]);
        for (int demand = 1; demand < 80; demand++) {
            chance *= away[part] / demand;
            total += chance * Math.max(0, demand - stock);
        }
        return total;
    }

    @Override
    void evaluate(int[] stock, double[] values) {
        values[0] = IntStream.range(0, stock.length)
                .mapToDouble(part -> backorders(part, stock[part]))
                .sum();
        values[1] = IntStream.range(0, stock.length)
                .map(part -> price[part] * stock[part])
                .sum();
    }

    // All that follows is the declaration of its shape.

    @Override
    public Optional<Additive<int[]>> additive() {
        return Optional.of(this);
    }

    @Override
    public Set<String> sums() {
        return Set.of("backorders", "cost");
    }

    @Override
    public int stages() {
        return price.length;
    }

    @Override
    public int options(int part) {
        return MOST_STOCK + 1;
    }

    @Override
    public void terms(int part, int stock, double[] terms) {
        terms[0] = backorders(part, stock);
        terms[1] = price[part] * stock;
    }

    @Override
    public void write(int part, int stock, int[] genome) {
        genome[part] = stock;
    }
}
