package org.relopt.kit.internal.structure.cuts;

import java.util.Arrays;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Some cuts, each with a share h_C(s) of the system's hazard that depends on its own strength alone. By Janson's
 * inequality (1990), with the second sum over the pairs that share a built part,
 *
 * <pre>−ln R ≥ Σ P_C − Σ P_{C∪D}.</pre>
 *
 * <p>With P̄ the most that a cut's P can be, t = P/P̄, and t_C·t_D ≤ (t_C² + t_D²)/2, each cut of a pair is charged its own
 * half of one of these bounds:
 *
 * <pre>
 * P_{C∪D} = P_C·P_D / P_{C∩D}       ≤ P̄_C·P̄_D / min P_{C∩D} · (t_C² + t_D²)/2,
 * P_{C∪D} = √(P_C·P_D·P_{C△D})      ≤ √(P̄_C·P̄_D·max P_{C△D}) · (t_C + t_D)/2.</pre>
 *
 * <p>The second is good where C△D is itself a cut, as in any network whose nodes are all terminals.
 *
 * <p>Any subfamily gives a bound, so a share is never negative, and is 0 for a strong cut.
 */
final class CutFamily {
    static final int MOST_CUTS = Long.SIZE;

    /** The numbers of one point. */
    static final int POINT = 3;

    /** Cuts that are rarer than this share of the cap count as strong. */
    private static final double RAREST = 1.0 / 200;

    /** Between two tangents of e^−s. */
    private static final double STEP = 0.7;

    /** Keeps rounding from ruling out a cut that meets the cap exactly. */
    private static final double SLACK = 1e-9;

    /** Covers the share that is lost where a very short interval counts as a point. */
    private static final double LOSS = 1e-6;

    private static final double PREFERENCE = 3;

    private static final int CACHE_BITS = 12;

    /** Each cut as the tree has it, and its parts that may be built. */
    final long[] whole = new long[MOST_CUTS];

    final long[] cuts = new long[MOST_CUTS];

    int size;

    /** By cut, points (s, h, parts built) whose lower hull lies under h_C at every strength that the cut can have. */
    final double[][] points = new double[MOST_CUTS][4 * POINT];

    final int[] pointEnds = new int[MOST_CUTS];

    /** No cut of a design within the cap is weaker. */
    double leastStrength;

    /** From here on a cut has no share. */
    double strong;

    private final CutTree<?> tree;
    private final long[] tested = new long[1 << CACHE_BITS];
    private final boolean[] areCuts = new boolean[tested.length];

    /** By cut and part, what its neighbours through that part charge for t², and for t. */
    private final double[][] quadratic = new double[MOST_CUTS][Long.SIZE];

    private final double[][] linear = new double[MOST_CUTS][Long.SIZE];

    /** By cut, the least strength and P̄. */
    private final double[] forced = new double[MOST_CUTS];

    private final double[] likeliest = new double[MOST_CUTS];

    /** No cut of a design within the cap is likelier to fail. */
    private double mostChance;

    CutFamily(CutTree<?> tree) {
        this.tree = tree;
        Arrays.fill(areCuts, tree.isCut(0));
    }

    /** Empties it, for designs that fail at most so often. */
    void reset(double mostFailure) {
        size = 0;
        double least = -Math.log(mostFailure) - SLACK;
        leastStrength = Math.max(least, Tolerances.below(Math.ceil(least / tree.strongest) * tree.weakest, SLACK));
        mostChance = Math.exp(-Math.max(0, leastStrength));
        strong = least - Math.log(RAREST);
    }

    /** Takes a cut in, unless there is no room or it has one with the same parts that may be built. */
    boolean offer(long cut, long possible) {
        for (int index = 0; index < size; index++) {
            if (cuts[index] == (cut & possible)) {
                return false;
            }
        }
        if (size == MOST_CUTS) {
            return false;
        }
        whole[size] = cut;
        cuts[size++] = cut & possible;
        return true;
    }

    /** Finds the points of every cut. Returns false if some cut cannot be strong enough. */
    boolean shareOut(Node node, long built) {
        for (int index = 0; index < size; index++) {
            forced[index] = strength(cuts[index] & built, node.first);
            likeliest[index] = Math.min(mostChance, tree.failure(cuts[index] & built, node.first));
            for (long rest = cuts[index]; rest != 0; rest &= rest - 1) {
                quadratic[index][Long.numberOfTrailingZeros(rest)] = 0;
                linear[index][Long.numberOfTrailingZeros(rest)] = 0;
            }
            for (int other = 0; other < index && forced[index] < strong; other++) {
                if ((cuts[index] & cuts[other]) != 0 && forced[other] < strong) {
                    charge(index, other, node, built);
                }
            }
        }
        for (int index = 0; index < size; index++) {
            plot(index, node, built);
            if (pointEnds[index] == 0) {
                return false;
            }
        }
        return true;
    }

    double strength(long parts, byte[] choice) {
        double sum = 0;
        for (long rest = parts; rest != 0; rest &= rest - 1) {
            int part = Long.numberOfTrailingZeros(rest);
            sum += tree.strengths[part][choice[part]];
        }
        return sum;
    }

    private void charge(int one, int other, Node node, long built) {
        long both = cuts[one] & cuts[other];
        double product = likeliest[one] * likeliest[other];
        double byQuotient = product / tree.failure(both, node.last);
        double apart = tree.failure((cuts[one] ^ cuts[other]) & built, node.first);
        apart = apart > mostChance && isCut(whole[one] ^ whole[other]) ? mostChance : apart;
        double byRoot = Math.sqrt(product * apart);
        // The first bound falls faster as the cuts grow stronger.
        boolean isQuadratic = byQuotient <= PREFERENCE * byRoot;
        double[][] charges = isQuadratic ? quadratic : linear;
        double half = (isQuadratic ? byQuotient : byRoot) / 2;
        // The pair counts if any part that it shares is built.
        for (long rest = (both & built) != 0 ? Long.lowestOneBit(both & built) : both; rest != 0; rest &= rest - 1) {
            charges[one][Long.numberOfTrailingZeros(rest)] += half;
            charges[other][Long.numberOfTrailingZeros(rest)] += half;
        }
    }

    private boolean isCut(long parts) {
        int slot = (int) ((parts * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
        if (tested[slot] != parts) {
            tested[slot] = parts;
            areCuts[slot] = tree.isCut(parts);
        }
        return areCuts[slot];
    }

    /** With k more of its parts built, a cut's strength lies in an interval, and at most k more parts charge it. */
    private void plot(int index, Node node, long built) {
        pointEnds[index] = 0;
        if (forced[index] >= strong) {
            add(index, forced[index], 0, Long.bitCount(cuts[index] & built));
            return;
        }
        double builtQuadratic = 0;
        double builtLinear = 0;
        double openQuadratic = 0;
        double openLinear = 0;
        double weakest = tree.strongest;
        double strongest = 0;
        for (long rest = cuts[index]; rest != 0; rest &= rest - 1) {
            int part = Long.numberOfTrailingZeros(rest);
            if ((built >>> part & 1) != 0) {
                builtQuadratic += quadratic[index][part];
                builtLinear += linear[index][part];
            } else {
                openQuadratic = Math.max(openQuadratic, quadratic[index][part]);
                openLinear = Math.max(openLinear, linear[index][part]);
                weakest = Math.min(weakest, Math.max(tree.weakest, tree.strengths[part][node.first[part] + 1]));
                strongest = Math.max(strongest, tree.strengths[part][node.last[part]]);
            }
        }
        double builtAtMost = strength(cuts[index] & built, node.last);
        for (int more = 0; more <= Long.bitCount(cuts[index] & ~built); more++) {
            double from = Math.max(leastStrength, forced[index] + more * weakest);
            double to = builtAtMost + more * strongest;
            int count = Long.bitCount(cuts[index] & built) + more;
            if (from <= to + SLACK) {
                if (from >= strong) {
                    add(index, from, 0, count);
                    return;
                }
                double perSquare = (builtQuadratic + more * openQuadratic) / likeliest[index] / likeliest[index];
                double kept = 1 - (builtLinear + more * openLinear) / likeliest[index];
                plotInterval(index, from, Math.min(to, strong), kept, perSquare, count);
                if (to >= strong) {
                    add(index, strong, 0, count);
                }
            }
        }
    }

    /** The corners of a polygon of tangents under h = kept·P − perSquare·P², which is at least κ·P on each piece. */
    private void plotInterval(int index, double from, double to, double kept, double perSquare, int count) {
        double chance = Math.exp(-from);
        add(index, from, (kept - perSquare * chance) * chance, count);
        int pieces = to - from < 2 * SLACK * (1 + from) ? 0 : (int) Math.ceil((to - from) / STEP);
        double step = (to - from) / Math.max(1, pieces);
        double growth = Math.expm1(step);
        for (int piece = 0; piece < pieces; piece++) {
            double share = (kept - perSquare * chance) * chance;
            double start = from + piece * step;
            add(index, start + 1 - step / growth, share * step / growth, count);
            add(index, start + step, share / (1 + growth), count);
            chance /= 1 + growth;
        }
    }

    private void add(int index, double strength, double share, int count) {
        if (pointEnds[index] == points[index].length) {
            points[index] = Arrays.copyOf(points[index], 2 * pointEnds[index]);
        }
        points[index][pointEnds[index]++] = strength;
        points[index][pointEnds[index]++] = Math.max(0, share) * (1 - LOSS);
        points[index][pointEnds[index]++] = count;
    }
}
