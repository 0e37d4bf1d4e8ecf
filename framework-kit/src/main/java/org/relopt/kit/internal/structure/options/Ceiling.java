package org.relopt.kit.internal.structure.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relopt.api.Evaluator;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Looks for any design that meets the limits of a goal that minimizes a resource. No better design uses more, and that
 * ceiling keeps the menus short and the tables of bounds fine.
 */
final class Ceiling<G> {
    /** What the limited resources weigh against the objective, in one try after another. */
    private static final double[] PRICES_OF_LIMITS = {0.1, 1, 10};

    private static final double WIDEST_LOG = 700;
    private static final double FINEST_LOG = 0.05;
    private static final int PASSES = 4;

    private final Menus<G> menus;
    private final Ranking ranking;
    private final Evaluator<G> evaluator;
    private final G genome;
    private final double[] values;
    private final double[] caps;
    private final double[] prices;

    /** By group, options that cost more and fail less from each to the next. */
    private final Option[][] ladders;

    private double least = Double.POSITIVE_INFINITY;

    Ceiling(Problem<G, ?> problem, Ranking ranking, Menus<G> menus) {
        this.menus = menus;
        this.ranking = ranking;
        evaluator = problem.evaluator(ranking.wanted());
        genome = problem.encoding().create();
        values = new double[problem.metrics().size()];
        caps = menus.caps();
        prices = new double[menus.criteria.resources.length];
        ladders = new Option[menus.options.length][];
    }

    /** With room for rounding; infinity if it finds no such design. */
    double find(Runnable checkpoint) {
        for (int attempt = 0; attempt < PRICES_OF_LIMITS.length && least == Double.POSITIVE_INFINITY; attempt++) {
            for (int resource = 0; resource < prices.length; resource++) {
                double typical = Double.MIN_NORMAL;
                for (Option[] menu : menus.options) {
                    typical += Option.mostUse(menu, resource);
                }
                prices[resource] = Math.min(1e100, (resource == 0 ? 1 : PRICES_OF_LIMITS[attempt]) / typical);
            }
            Arrays.setAll(ladders, group -> ladder(menus.options[group]));
            trim(bisect(checkpoint), checkpoint);
        }
        return Tolerances.above(least, Tolerances.PRUNING);
    }

    private double price(Option option) {
        return LagrangePrices.dot(prices, option.values);
    }

    private double failure(Option option) {
        double sum = 0;
        for (int level = 0; level < menus.criteria.levels.length; level++) {
            sum += option.failure(level);
        }
        return sum;
    }

    private Option[] ladder(Option[] menu) {
        Option[] sorted = menu.clone();
        Arrays.sort(sorted, Comparator.comparingDouble(this::price));
        List<Option> rungs = new ArrayList<>(List.of(sorted[0]));
        for (Option option : sorted) {
            if (failure(option) < failure(rungs.get(rungs.size() - 1))) {
                rungs.add(option);
            }
        }
        return rungs.toArray(new Option[0]);
    }

    /** Each group takes the least price + θ·failure, for about the least θ that meets the limits. */
    private int[] bisect(Runnable checkpoint) {
        int[] best = {};
        for (double low = -WIDEST_LOG, high = WIDEST_LOG; high - low > FINEST_LOG; ) {
            checkpoint.run();
            double middle = (low + high) / 2;
            double weight = Math.exp(middle);
            int[] rungs = new int[ladders.length];
            for (int group = 0; group < rungs.length; group++) {
                Option[] ladder = ladders[group];
                for (int rung = 1; rung < ladder.length; rung++) {
                    Option held = ladder[rungs[group]];
                    boolean pays = price(ladder[rung]) - price(held) < weight * (failure(held) - failure(ladder[rung]));
                    rungs[group] = pays ? rung : rungs[group];
                }
            }
            boolean feasible = isFeasible(rungs);
            best = feasible ? rungs : best;
            if (feasible || usesTooMuch()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return best;
    }

    private void trim(int[] rungs, Runnable checkpoint) {
        for (int pass = 0; pass < PASSES; pass++) {
            for (int group = rungs.length - 1; group >= 0; group--) {
                checkpoint.run();
                if (rungs[group] > 0) {
                    rungs[group]--;
                    if (!isFeasible(rungs)) {
                        rungs[group]++;
                    }
                }
            }
        }
    }

    private boolean isFeasible(int[] rungs) {
        for (int group = 0; group < rungs.length; group++) {
            ladders[group][rungs[group]].write(menus.structure, genome);
        }
        evaluator.evaluate(genome, values);
        boolean feasible = ranking.violation(values) == 0;
        least = feasible ? Math.min(least, menus.criteria.total(values, 0)) : least;
        return feasible;
    }

    private boolean usesTooMuch() {
        for (int resource = 0; resource < prices.length; resource++) {
            if (menus.criteria.total(values, resource) > caps[resource]) {
                return true;
            }
        }
        return false;
    }
}
