package org.relopt.optimizer.structureexact.internal.modules;

import java.util.Arrays;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Option;

/**
 * A relaxed dynamic programme for one cap on a hazard and one on spending. It passes {@link Staircase}s up the modules and
 * back down, so that each place in the tree knows what the rest of the system can do at best. Whatever even that cannot
 * complete is dropped. The staircases then span less, so the next round's are finer.
 *
 * <p>A staircase of "the rest" has the loss allowed subtracted, so a design is within the caps if its total is at most 0.
 */
final class Sieve {
    /** A loss allowed that nothing can pass. */
    private static final double ANY = 1e30;

    /** The rest of the system, as a module sees it, has so many times fewer steps on either side. */
    private static final int COARSER = 4;

    private static final int BISECTIONS = 24;
    private static final double WIDEST_LOG = 16;

    final int level;
    final double budget;

    private final Module root;
    private final double[] prices;
    private final double mostHazard;
    private final int steps;
    private final Runnable checkpoint;

    /** By leaf, shared with other sieves. */
    private final Option[][] alive;

    /** By module and part: the part itself, the parts before it, and the rest of the system from it on. */
    private final Staircase[][] own;

    private final Staircase[][] before;
    private final Staircase[][] after;

    Sieve(Probe probe, int level, double mostHazard) {
        this.level = level;
        this.mostHazard =
                mostHazard >= Hazards.CERTAIN_FAILURE ? ANY : Tolerances.above(mostHazard, Tolerances.PRUNING);
        root = probe.root;
        prices = probe.prices;
        budget = Tolerances.above(LagrangePrices.dot(prices, probe.caps), Tolerances.PRUNING);
        steps = probe.steps;
        checkpoint = probe.checkpoint;
        alive = probe.alive;
        own = new Staircase[alive.length][];
        before = new Staircase[alive.length][];
        after = new Staircase[alive.length][0];
    }

    /** One round. Returns the whole system's staircase, which is empty if no design is within the caps. */
    Staircase narrow() {
        Staircase allowed = Staircase.ofOne(0, -mostHazard);
        Staircase whole = up(root).within(allowed, budget);
        if (whole.size() > 0) {
            down(root, allowed);
        }
        return whole;
    }

    /** The rest of the system, after a module's parts up to one. */
    Staircase rest(Module module, int part) {
        return after[module.index][part + 1];
    }

    double spending(Option option) {
        return LagrangePrices.dot(prices, option.values);
    }

    private Staircase up(Module module) {
        Staircase[] parts = new Staircase[module.parts.length];
        for (int index = 0; index < parts.length; index++) {
            Module part = module.parts[index];
            parts[index] = part.isLeaf() ? ofLeaf(module, part) : up(part);
            if (!part.isLeaf() && part.inSeries != module.inSeries) {
                parts[index] = parts[index].rescaled(loss -> converted(loss, part.inSeries));
            }
        }
        if (module.index == root.index) {
            dropByReducedCost(parts);
        }
        Staircase[] sums = new Staircase[parts.length + 1];
        sums[0] = Staircase.ofOne(0, 0);
        for (int index = 0; index < parts.length; index++) {
            checkpoint.run();
            sums[index + 1] = sums[index].plus(parts[index], budget, steps);
            if (after[module.index].length > 0) {
                sums[index + 1] = sums[index + 1].within(rest(module, index), budget);
            }
        }
        own[module.index] = parts;
        before[module.index] = sums;
        return sums[parts.length];
    }

    private Staircase ofLeaf(Module parent, Module leaf) {
        Option[] options = alive[leaf.index];
        double[] spending = new double[options.length];
        double[] loss = new double[options.length];
        for (int index = 0; index < options.length; index++) {
            spending[index] = spending(options[index]);
            loss[index] = parent.loss(options[index], level);
        }
        return Staircase.of(spending, loss, steps);
    }

    private void down(Module module, Staircase outside) {
        Staircase[] rest = new Staircase[module.parts.length + 1];
        rest[module.parts.length] = outside;
        for (int index = module.parts.length - 1; index >= 0; index--) {
            checkpoint.run();
            Module part = module.parts[index];
            Staircase earlier = before[module.index][index];
            Staircase later = rest[index + 1];
            Staircase itself;
            if (part.isLeaf()) {
                alive[part.index] = Arrays.stream(alive[part.index])
                        .filter(option -> earlier.meets(later, budget - spending(option), -module.loss(option, level)))
                        .toArray(Option[]::new);
                itself = ofLeaf(module, part);
            } else {
                int few = Math.max(2, steps / COARSER);
                Staircase others = earlier.thinned(few).plus(later.thinned(few), budget, steps);
                itself = own[module.index][index].within(others, budget);
                down(
                        part,
                        part.inSeries == module.inSeries
                                ? others
                                : others.rescaled(loss -> -allowed(-loss, module.inSeries)));
            }
            rest[index] = later.plus(itself, budget, steps).within(earlier, budget);
        }
        after[module.index] = rest;
    }

    /** −ln S as ln F, or the other way. */
    private static double converted(double loss, boolean fromSeries) {
        double minusLog = Math.abs(loss);
        double complement = Hazards.of(-Math.expm1(-minusLog), Math.exp(-minusLog));
        return fromSeries ? -complement : complement;
    }

    /** A loss allowed, on the other scale and with room for rounding; NaN if nothing is allowed. */
    private static double allowed(double loss, boolean fromSeries) {
        if (loss >= (fromSeries ? Hazards.CERTAIN_FAILURE : 0)) {
            return ANY;
        }
        double converted = fromSeries && loss < 0 ? Double.NaN : converted(loss, fromSeries);
        return converted >= Hazards.CERTAIN_FAILURE ? ANY : Tolerances.above(converted, Tolerances.PRUNING);
    }

    /**
     * For any slope σ ≥ 0, a design within the caps has Σ (loss + σ·spending) ≤ hazard + σ·budget. So no step is further
     * above its part's least of that sum than the gap between the two sides. The best σ is found by bisection.
     */
    private void dropByReducedCost(Staircase[] parts) {
        double scale = mostHazard / budget;
        if (mostHazard == ANY
                || !(scale > 1e-280 && scale < 1e280)
                || Arrays.stream(parts).anyMatch(part -> part.size() == 0)) {
            return;
        }
        double[] least = new double[parts.length];
        double low = -WIDEST_LOG;
        double high = WIDEST_LOG;
        double slope = 0;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (low + high) / 2;
            slope = scale * Math.exp(middle);
            if (spendingAt(slope, parts, least) > budget) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double gap = Tolerances.above(mostHazard + slope * budget, Tolerances.PRUNING)
                - Arrays.stream(least).sum();
        for (int index = 0; index < parts.length; index++) {
            parts[index] = parts[index].below(slope, least[index] + gap);
        }
    }

    /** Writes each part's least loss + slope·spending, and returns what those steps spend. */
    private static double spendingAt(double slope, Staircase[] parts, double[] least) {
        double total = 0;
        for (int index = 0; index < parts.length; index++) {
            Staircase part = parts[index];
            int best = 0;
            for (int step = 1; step < part.size(); step++) {
                if (part.loss[step] + slope * part.spending[step] < part.loss[best] + slope * part.spending[best]) {
                    best = step;
                }
            }
            least[index] = part.loss[best] + slope * part.spending[best];
            total += part.spending[best];
        }
        return total;
    }
}
