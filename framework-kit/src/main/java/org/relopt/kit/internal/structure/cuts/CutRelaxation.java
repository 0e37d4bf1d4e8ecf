package org.relopt.kit.internal.structure.cuts;

import java.util.Arrays;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * The Lagrangian relaxation of a {@link CutFamily}. For any multipliers λ, μ, π ≥ 0, a design within the caps has
 *
 * <pre>Σ_i min_o (λ·use_io − y_io·Σ_{C∋i} π_C) + Σ_C min_s (μ·h_C(s) + π_C·s) − λ·caps − μ·H ≤ 0,</pre>
 *
 * <p>where H is the cap on the hazard. Subgradient steps raise the left side (Held, Wolfe and Crowder 1974), from the
 * parent's multipliers. The first resource's λ stays at 1. Cuts that the relaxed designs leave weak join the family.
 */
final class CutRelaxation {
    private static final int STEPS = 16;
    private static final int STEPS_AT_ROOT = 1000;
    private static final int STEPS_PER_SEPARATION = 12;
    private static final int CUTS_PER_SEPARATION = 3;

    /** A part that the relaxed designs build so often counts as built in the search for weak cuts. */
    private static final double OFTEN = 0.3;

    /** Each step aims this share of the first cap beyond a refutation, but no further than the next share ahead. */
    private static final double OVERSHOOT = 0.01;

    private static final double FURTHEST = 0.1;
    private static final double DECAY = 0.7;

    /** The hazard's cap counts as so many parts in the length of a subgradient. */
    private static final double PARTS_PER_HAZARD = 5;

    private final CutTree<?> tree;
    private final CutFamily family;
    private final int resources;
    private final double typicalStrength;

    /** λ and μ, then π. */
    private final double[] prices;

    private final double[] best;
    private final double[] slopes;

    /** By multiplier, the amount that counts as one part. */
    private final double[] units;

    /** By part: Σ π, the relaxed design's option, and in how many steps it was built. */
    private final double[] rewards;

    private final byte[] choice;
    private final int[] timesBuilt;

    /** The caps of the resources and of the hazard. */
    private final double[] caps;

    CutRelaxation(CutTree<?> tree) {
        this.tree = tree;
        family = new CutFamily(tree);
        resources = tree.most.length;
        typicalStrength = Math.sqrt(tree.weakest * tree.strongest);
        prices = new double[resources + 1 + CutFamily.MOST_CUTS];
        best = new double[prices.length];
        slopes = new double[prices.length];
        units = new double[prices.length];
        rewards = new double[tree.options.length];
        choice = new byte[rewards.length];
        timesBuilt = new int[rewards.length];
        caps = new double[resources + 1];
    }

    /** Bounds a node, and narrows its ranges by reduced costs. Returns false if no design is within its caps. */
    boolean bound(Node node) {
        long built = Node.built(tree.strengths, node.first);
        long possible = Node.built(tree.strengths, node.last);
        int steps = node.prices.length == 0 ? STEPS_AT_ROOT : STEPS;
        if (!start(node, possible) || !family.shareOut(node, built)) {
            return false;
        }
        double bestValue = Double.NEGATIVE_INFINITY;
        double stride = 1;
        int stalled = 0;
        for (int step = 1; step <= steps; step++) {
            double value = solve(node);
            if (value > 0) {
                return false;
            }
            if (value > bestValue) {
                bestValue = value;
                System.arraycopy(prices, 0, best, 0, prices.length);
                stalled = 0;
            } else if (++stalled > steps / 20 + 1) {
                stride *= DECAY;
                stalled = 0;
            }
            climb(stride * Math.min(OVERSHOOT * caps[0] - value, FURTHEST * caps[0]));
            if (step % STEPS_PER_SEPARATION == STEPS_PER_SEPARATION / 2 && separate(step, possible)) {
                // More neighbours lower the shares, so the best value so far is not one of this family.
                bestValue = Double.NEGATIVE_INFINITY;
                if (!family.shareOut(node, built)) {
                    return false;
                }
            }
        }
        System.arraycopy(best, 0, prices, 0, prices.length);
        double value = solve(node);
        if (value <= 0) {
            conclude(node, value);
        }
        return value <= 0;
    }

    private boolean start(Node node, long possible) {
        double mostFailure = node.caps[resources];
        System.arraycopy(node.caps, 0, caps, 0, resources);
        // Where any failure is of interest, the relaxation bounds the resources alone.
        caps[resources] = mostFailure < 1 ? -Math.log1p(-mostFailure) : 0;
        Arrays.fill(prices, 0);
        System.arraycopy(node.prices, 0, prices, 0, node.prices.length);
        prices[0] = 1;
        Arrays.fill(timesBuilt, 0);
        Arrays.fill(units, typicalStrength);
        for (int resource = 0; resource < resources; resource++) {
            units[resource] = caps[resource] > 0 ? 2 * caps[resource] / rewards.length : 1;
        }
        units[resources] = mostFailure < 1 ? caps[resources] / PARTS_PER_HAZARD : 1;
        if (mostFailure <= 0) {
            // No part is sure to work.
            family.size = 0;
            units[resources] = 1;
            return tree.cuts.length == 0;
        }
        family.reset(mostFailure);
        for (int index = 0; index < node.family.length && mostFailure < 1; index++) {
            if (family.offer(node.family[index], possible)) {
                prices[resources + family.size] = node.cutPrices[index];
            }
        }
        return true;
    }

    /** The left side, less what rounding may have added. Also finds the relaxed design and the subgradient. */
    private double solve(Node node) {
        Arrays.fill(rewards, 0);
        double value = 0;
        slopes[resources] = -caps[resources];
        for (int index = 0; index < family.size; index++) {
            double price = prices[resources + 1 + index];
            for (long rest = price > 0 ? family.cuts[index] : 0; rest != 0; rest &= rest - 1) {
                rewards[Long.numberOfTrailingZeros(rest)] += price;
            }
            double[] points = family.points[index];
            double least = Double.POSITIVE_INFINITY;
            int chosen = 0;
            for (int at = 0; at < family.pointEnds[index]; at += 2) {
                double term = price * points[at] + prices[resources] * points[at + 1];
                if (term < least) {
                    least = term;
                    chosen = at;
                }
            }
            value += least;
            slopes[resources] += points[chosen + 1];
            slopes[resources + 1 + index] = points[chosen];
        }
        double magnitude = value + LagrangePrices.dot(caps, prices);
        for (int resource = 0; resource < resources; resource++) {
            slopes[resource] = -caps[resource];
        }
        long chosenBuilt = 0;
        for (int part = 0; part < rewards.length; part++) {
            choice[part] = node.first[part];
            double least = term(part, choice[part]);
            for (int option = choice[part] + 1; option <= node.last[part]; option++) {
                double term = term(part, option);
                if (term < least) {
                    least = term;
                    choice[part] = (byte) option;
                }
            }
            value += least;
            magnitude += Math.abs(least);
            for (int resource = 1; resource < resources; resource++) {
                slopes[resource] += tree.options[part][choice[part]].use(resource);
            }
            if (tree.strengths[part][choice[part]] > 0) {
                chosenBuilt |= 1L << part;
                timesBuilt[part]++;
            }
        }
        for (int index = 0; index < family.size; index++) {
            slopes[resources + 1 + index] -= family.strength(family.cuts[index] & chosenBuilt, choice);
        }
        return value - LagrangePrices.dot(caps, prices) - Tolerances.PRUNING * magnitude;
    }

    private double term(int part, int option) {
        double[] uses = tree.options[part][option].values;
        double term = uses[0] - rewards[part] * tree.strengths[part][option];
        for (int resource = 1; resource < resources; resource++) {
            term += prices[resource] * uses[resource];
        }
        return term;
    }

    /** A step that would gain so much if the left side were linear (Polyak 1969). */
    private void climb(double gain) {
        int end = resources + 1 + family.size;
        double length = 0;
        for (int at = 1; at < end; at++) {
            slopes[at] = prices[at] == 0 && slopes[at] < 0 ? 0 : slopes[at] / units[at];
            length += slopes[at] * slopes[at];
        }
        for (int at = 1; at < end && length > 1e-6; at++) {
            prices[at] = Math.max(0, prices[at] + gain / Math.max(1, length) * slopes[at] / units[at]);
        }
    }

    /** Adds cuts that the relaxed designs so far leave about as weak as a cut may be, and says whether there were any. */
    private boolean separate(int steps, long possible) {
        if (caps[resources] == 0) {
            return false;
        }
        long often = 0;
        for (int part = 0; part < choice.length; part++) {
            often |= timesBuilt[part] > OFTEN * steps || tree.strengths[part][choice[part]] > 0 ? 1L << part : 0;
        }
        int longest = (int) (family.leastStrength / typicalStrength + 0.5);
        int added = 0;
        for (int index = 0; index < tree.cuts.length && added < CUTS_PER_SEPARATION; index++) {
            if (Long.bitCount(tree.cuts[index] & often) <= longest && family.offer(tree.cuts[index], possible)) {
                added++;
            }
        }
        return added > 0;
    }

    private void conclude(Node node, double value) {
        node.leastUse = caps[0] + value;
        if (prices[resources] > 0 && caps[resources] > 0) {
            double hazard = Math.max(0, caps[resources] + value / prices[resources]);
            node.leastFailure = Math.max(node.leastFailure, -Math.expm1(-hazard));
        }
        int kept = 0;
        node.family = new long[family.size];
        node.cutPrices = new double[family.size];
        for (int index = 0; index < family.size; index++) {
            if (prices[resources + 1 + index] > 0) {
                node.family[kept] = family.whole[index];
                node.cutPrices[kept++] = prices[resources + 1 + index];
            }
        }
        node.family = Arrays.copyOf(node.family, kept);
        node.prices = Arrays.copyOf(prices, resources + 1);
        for (int part = 0; part < choice.length; part++) {
            double most = term(part, choice[part]) - value;
            while (term(part, node.first[part]) > most) {
                node.first[part]++;
            }
            while (term(part, node.last[part]) > most) {
                node.last[part]--;
            }
        }
    }
}
