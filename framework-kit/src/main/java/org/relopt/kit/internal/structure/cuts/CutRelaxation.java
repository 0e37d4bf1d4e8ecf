package org.relopt.kit.internal.structure.cuts;

import java.util.Arrays;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * The Lagrangian relaxation of a {@link CutFamily}. Let x be 1 for an option that is built, and k the number of a cut's
 * parts that are. For any multipliers λ, μ, π, ρ ≥ 0, a design within the caps has
 *
 * <pre>
 * Σ_i min_o (λ·use_io − Σ_{C∋i} (π_C·y_io + ρ_C·x_io)) + Σ_C min_{s,k} (μ·h_C + π_C·s + ρ_C·k) − λ·caps − μ·H ≤ 0,</pre>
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

    /** A lower cap on the failure is raised to this, so that no product of probabilities underflows. */
    private static final double LEAST_CAP = 1e-60;

    private final CutTree<?> tree;
    private final CutFamily family;
    private final int resources;
    private final double typicalStrength;

    /** λ and μ, then π and ρ for one cut after another. */
    private final double[] prices;

    private final double[] best;
    private final double[] slopes;

    /** By multiplier, the amount that counts as one part. */
    private final double[] units;

    /** By part: Σ π, Σ ρ, the relaxed design's option, and in how many steps it was built. */
    private final double[] rewards;

    private final double[] bonuses;
    private final byte[] choice;
    private final int[] timesBuilt;

    /** The caps of the resources and of the hazard. */
    private final double[] caps;

    /** By cut, h in the relaxed solution. */
    private final double[] shares;

    CutRelaxation(CutTree<?> tree) {
        this.tree = tree;
        family = new CutFamily(tree);
        resources = tree.most.length;
        typicalStrength = Math.sqrt(tree.weakest * tree.strongest);
        prices = new double[resources + 1 + 2 * CutFamily.MOST_CUTS];
        best = new double[prices.length];
        slopes = new double[prices.length];
        units = new double[prices.length];
        rewards = new double[tree.options.length];
        bonuses = new double[rewards.length];
        choice = new byte[rewards.length];
        timesBuilt = new int[rewards.length];
        caps = new double[resources + 1];
        shares = new double[CutFamily.MOST_CUTS];
        // Where all parts are equally strong, k says nothing that s does not.
        for (int index = 0; index < CutFamily.MOST_CUTS; index++) {
            units[placeOf(index)] = typicalStrength;
            units[placeOf(index) + 1] = tree.weakest < tree.strongest ? 1 : Double.POSITIVE_INFINITY;
        }
    }

    private int placeOf(int cut) {
        return resources + 1 + 2 * cut;
    }

    /** Bounds a node, and narrows its ranges by reduced costs. Returns false if no design is within its caps. */
    boolean bound(Node node) {
        long built = Node.built(tree.strengths, node.first);
        long possible = Node.built(tree.strengths, node.last);
        int steps = node.prices.length == 0 ? STEPS_AT_ROOT : STEPS;
        start(node, possible);
        if (!family.shareOut(node, built)) {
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

    private void start(Node node, long possible) {
        double mostFailure = Math.max(LEAST_CAP, node.caps[resources]);
        System.arraycopy(node.caps, 0, caps, 0, resources);
        // Where any failure is of interest, the relaxation bounds the resources alone.
        caps[resources] = mostFailure < 1 ? -Math.log1p(-mostFailure) : 0;
        Arrays.fill(prices, 0);
        System.arraycopy(node.prices, 0, prices, 0, node.prices.length);
        prices[0] = 1;
        Arrays.fill(timesBuilt, 0);
        for (int resource = 0; resource < resources; resource++) {
            units[resource] = caps[resource] > 0 ? 2 * caps[resource] / rewards.length : 1;
        }
        units[resources] = mostFailure < 1 ? caps[resources] / PARTS_PER_HAZARD : 1;
        family.reset(mostFailure);
        for (int index = 0; index < node.family.length && mostFailure < 1; index++) {
            if (family.offer(node.family[index], possible)) {
                System.arraycopy(node.cutPrices, 2 * index, prices, placeOf(family.size - 1), 2);
            }
        }
    }

    /** The left side, less what rounding may have added. Also finds the relaxed design and the subgradient. */
    private double solve(Node node) {
        double value = solveCuts();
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
            slopes[placeOf(index)] -= family.strength(family.cuts[index] & chosenBuilt, choice);
            slopes[placeOf(index) + 1] -= Long.bitCount(family.cuts[index] & chosenBuilt);
        }
        return value - LagrangePrices.dot(caps, prices) - Tolerances.PRUNING * magnitude;
    }

    /** The second sum of the left side. */
    private double solveCuts() {
        Arrays.fill(rewards, 0);
        Arrays.fill(bonuses, 0);
        double value = 0;
        slopes[resources] = -caps[resources];
        for (int index = 0; index < family.size; index++) {
            double reward = prices[placeOf(index)];
            double bonus = prices[placeOf(index) + 1];
            for (long rest = reward + bonus > 0 ? family.cuts[index] : 0; rest != 0; rest &= rest - 1) {
                rewards[Long.numberOfTrailingZeros(rest)] += reward;
                bonuses[Long.numberOfTrailingZeros(rest)] += bonus;
            }
            double[] points = family.points[index];
            double least = Double.POSITIVE_INFINITY;
            int chosen = 0;
            for (int at = 0; at < family.pointEnds[index]; at += CutFamily.POINT) {
                double term = reward * points[at] + prices[resources] * points[at + 1] + bonus * points[at + 2];
                if (term < least) {
                    least = term;
                    chosen = at;
                }
            }
            value += least;
            shares[index] = points[chosen + 1];
            slopes[resources] += shares[index];
            slopes[placeOf(index)] = points[chosen];
            slopes[placeOf(index) + 1] = points[chosen + 2];
        }
        return value;
    }

    private double term(int part, int option) {
        double[] uses = tree.options[part][option].values;
        double strength = tree.strengths[part][option];
        double term = uses[0] - (strength > 0 ? rewards[part] * strength + bonuses[part] : 0);
        for (int resource = 1; resource < resources; resource++) {
            term += prices[resource] * uses[resource];
        }
        return term;
    }

    /** A step that would gain so much if the left side were linear (Polyak 1969). */
    private void climb(double gain) {
        int end = placeOf(family.size);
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
        node.cutPrices = new double[2 * family.size];
        for (int index = 0; index < family.size; index++) {
            if (prices[placeOf(index)] + prices[placeOf(index) + 1] + shares[index] > 0) {
                System.arraycopy(prices, placeOf(index), node.cutPrices, 2 * kept, 2);
                node.family[kept++] = family.whole[index];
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
