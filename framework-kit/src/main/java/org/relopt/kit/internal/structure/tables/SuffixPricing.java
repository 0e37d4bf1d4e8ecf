package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;
import java.util.Optional;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Multipliers;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.tables.SuffixSweep.Caps;
import org.relopt.kit.internal.structure.tables.SuffixSweep.Suffix;

/**
 * Finds the prices for {@link SuffixSets}, by narrow sweeps. Each sweep ends in a real design, which shows which prices
 * are too low and may lower the cap on the objective.
 */
public final class SuffixPricing {
    private static final int MOST_NODES = 4000;

    /** Of the candidates at one level. */
    private static final long MOST_WORDS = 10_000_000;

    private static final long ORDERING_EFFORT = 300_000;

    /** The sweeps that tune are so many times narrower than the last. */
    private static final int NARROWING = 4;

    private static final int LEAST_WIDTH = 12;
    private static final int MOST_SWEEPS = 24;
    private static final double ACCURACY = 0.03;

    /** Lets the ranges of a search, which are wider by rounding, lie within the caps. */
    private static final double WIDENING = 1e-9;

    private final Criteria criteria;
    private final DecisionDiagram diagram;
    private final Option[][] options;
    private final ArrivalBox box;
    private final Runnable checkpoint;

    /** By resource, for a whole design. */
    private final double[] least;

    private final double[] most;
    private final boolean[] binds;

    /** What the goal's limits allow. */
    private final double failureLimit;

    private double mostFailure;
    private double[] prices = {};

    /** Whether the goal has one probability and no oddities, and the diagram is small. */
    public static boolean suits(Criteria criteria, DecisionDiagram diagram) {
        return criteria.isRegular
                && criteria.measures.size() == 1
                && criteria.levels.length == 1
                && criteria.resources.length > 0
                && diagram.depth() > 0
                && diagram.size() <= MOST_NODES;
    }

    /** Some best design is within the caps. */
    public SuffixPricing(
            Criteria criteria, DecisionDiagram start, Option[][] options, double[] caps, Runnable checkpoint) {
        this.criteria = criteria;
        this.options = options;
        this.checkpoint = checkpoint;
        diagram = LevelOrder.improve(start, order -> narrowness(order, checkpoint), ORDERING_EFFORT)
                .withAllOf(options.length);
        box = new ArrivalBox(diagram, options, checkpoint);
        least = new double[criteria.resources.length];
        most = new double[least.length];
        binds = new boolean[least.length];
        for (int resource = 0; resource < least.length; resource++) {
            for (Option[] menu : options) {
                least[resource] += Option.leastUse(menu, resource);
                most[resource] += Option.mostUse(menu, resource);
            }
            binds[resource] = resource == criteria.objective || caps[resource] < most[resource];
            most[resource] = Math.min(caps[resource], Tolerances.above(most[resource], Tolerances.PRUNING));
        }
        failureLimit = -Math.expm1(-caps[least.length]);
        mostFailure = Math.min(1, Tolerances.above(failureLimit, WIDENING) + 10 * Tolerances.ROUNDING);
    }

    /** The suffixes of a level multiply with its nodes. */
    private static double narrowness(DecisionDiagram order, Runnable checkpoint) {
        checkpoint.run();
        double sum = 0;
        for (int level = 0; level < order.depth(); level++) {
            sum += Math.pow(order.width(level) - 2, 3);
        }
        return -Math.log(sum);
    }

    /** Lowers the cap on the objective to what a feasible design has at its place. */
    public void beat(double value) {
        if (criteria.isResource(criteria.objective)) {
            most[0] = Math.min(most[0], Tolerances.above(value, Tolerances.PRUNING));
        } else {
            mostFailure = Math.min(mostFailure, Tolerances.above(-Math.expm1(-value), WIDENING));
        }
    }

    /** The bound, with at most so many suffixes at a level; nothing if the caps leave failure as likely as success. */
    public Optional<SuffixSets> sets(int wanted) {
        long wordsEach = 0;
        for (int level = 0; level < diagram.depth(); level++) {
            long each = options[diagram.level(level).group()].length * (diagram.width(level) + 12L);
            wordsEach = Math.max(wordsEach, each);
        }
        int width = (int) Math.min(wanted, MOST_WORDS / wordsEach);
        if (width < Math.min(wanted, LEAST_WIDTH)) {
            return Optional.empty();
        }
        tune(Math.max(LEAST_WIDTH, width / NARROWING));
        if (mostFailure > 0.5) {
            return Optional.empty();
        }
        Suffix[][] suffixes = sweep(prices, width, true).suffixes;
        return Optional.of(new SuffixSets(criteria, diagram, suffixes, prices, least, most.clone(), mostFailure));
    }

    private SuffixSweep sweep(double[] at, int width, boolean isRelaxed) {
        double[] slack = new double[least.length];
        Arrays.setAll(slack, resource -> Tolerances.above(most[resource], Tolerances.PRUNING) - least[resource]);
        return new SuffixSweep(diagram, options, box, new Caps(mostFailure, slack), at, width, isRelaxed, checkpoint);
    }

    private void tune(int width) {
        boolean first = prices.length == 0;
        if (first) {
            prices = new double[least.length];
            double failure = Math.min(0.1, mostFailure);
            Arrays.setAll(prices, at -> binds[at] ? failure / Math.max(most[at] - least[at], 1e-3 * most[at]) : 0);
        }
        Multipliers multipliers = new Multipliers(prices, first ? 1 : 5 * ACCURACY);
        for (int round = 0; round < MOST_SWEEPS && !multipliers.areWithin(ACCURACY); round++) {
            Suffix[] designs = sweep(multipliers.prices, width, false).suffixes[0];
            if (designs.length == 0) {
                break;
            }
            double failure = designs[0].failures()[diagram.root()];
            boolean feasible = failure <= Tolerances.below(failureLimit, WIDENING) - 10 * Tolerances.ROUNDING;
            for (int resource = 0; resource < least.length; resource++) {
                double use = least[resource] + designs[0].uses()[resource];
                boolean exceeds = use > Tolerances.below(most[resource], Tolerances.PRUNING);
                feasible &= !exceeds || !binds[resource];
                multipliers.move(resource, resource == criteria.objective ? failure < failureLimit : exceeds);
            }
            if (feasible) {
                beat(
                        criteria.isResource(criteria.objective)
                                ? least[0] + designs[0].uses()[0]
                                : -Math.log1p(-failure));
            }
        }
        prices = multipliers.prices;
    }
}
