package org.relopt.kit.internal.structure.cuts;

import java.util.Arrays;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Some cuts, each with a share h_C(s) of the system's hazard that depends on its own strength alone. By Janson's
 * inequality (1990), with the second sum over the pairs that share a built part,
 *
 * <pre>−ln R ≥ Σ P_C − Σ P_{C∪D}.</pre>
 *
 * <p>Each cut of a pair is charged a half of one of these bounds on P_{C∪D}:
 *
 * <ul>
 *   <li>(P_C² + P_D²) / 2q, if they can share just one part, whose failure is at least q;
 *   <li>(P_C + P_D)·√P̂ / 2, if C△D is a cut and so fails with at most P̂, for P_{C∪D}² = P_C·P_D·P_{C△D};
 *   <li>(P_C + P_D) / 2 otherwise.
 * </ul>
 *
 * <p>Any subfamily gives a bound, so a share is never negative, and is 0 for a strong cut.
 */
final class CutFamily {
    static final int MOST_CUTS = Long.SIZE;

    /** Cuts that are rarer than this share of the cap count as strong. */
    private static final double RAREST = 1.0 / 200;

    /** Between two tangents of e^−s. */
    private static final double STEP = 0.7;

    /** Keeps rounding from ruling out a cut that meets the cap exactly. */
    private static final double SLACK = 1e-9;

    /** Covers the share that is lost where a very short interval counts as a point. */
    private static final double LOSS = 1e-6;

    private static final int CACHE_BITS = 12;

    /** Each cut as the tree has it, and its parts that may be built. */
    final long[] whole = new long[MOST_CUTS];

    final long[] cuts = new long[MOST_CUTS];

    int size;

    /** By cut, points (s, h) whose lower hull lies under h_C at every strength that the cut can have. */
    final double[][] points = new double[MOST_CUTS][16];

    final int[] pointEnds = new int[MOST_CUTS];

    /** No cut of a design within the cap is weaker. */
    double leastStrength;

    /** From here on a cut has no share. */
    double strong;

    private final CutTree<?> tree;
    private final long[] tested = new long[1 << CACHE_BITS];
    private final boolean[] areCuts = new boolean[tested.length];

    /** By part, what the neighbours of one cut through it charge for P², and for P. */
    private final double[] quadratic = new double[Long.SIZE];

    private final double[] linear = new double[Long.SIZE];
    private final double[] forced = new double[MOST_CUTS];
    private double rootOfMostChance;

    CutFamily(CutTree<?> tree) {
        this.tree = tree;
        Arrays.fill(areCuts, tree.isCut(0));
    }

    /** Empties it, for designs that fail at most so often. */
    void reset(double mostFailure) {
        size = 0;
        double least = -Math.log(mostFailure) - SLACK;
        leastStrength = Math.max(least, Tolerances.below(Math.ceil(least / tree.strongest) * tree.weakest, SLACK));
        rootOfMostChance = Math.exp(-Math.max(0, leastStrength) / 2);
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
        }
        for (int index = 0; index < size; index++) {
            if (forced[index] < strong) {
                charge(index, node);
            }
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

    private void charge(int index, Node node) {
        for (long rest = cuts[index]; rest != 0; rest &= rest - 1) {
            quadratic[Long.numberOfTrailingZeros(rest)] = 0;
            linear[Long.numberOfTrailingZeros(rest)] = 0;
        }
        for (int other = 0; other < size; other++) {
            long both = cuts[index] & cuts[other];
            if (other == index || both == 0 || forced[other] >= strong) {
                continue;
            }
            int one = Long.numberOfTrailingZeros(both);
            double failure = tree.options[one][node.last[one]].failure(0);
            if (Long.bitCount(both) == 1 && failure >= rootOfMostChance / 2) {
                quadratic[one] += 0.5 / failure;
            } else {
                double share = isCut(whole[index] ^ whole[other]) ? rootOfMostChance / 2 : 0.5;
                for (long rest = both; rest != 0; rest &= rest - 1) {
                    linear[Long.numberOfTrailingZeros(rest)] += share;
                }
            }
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
            add(index, forced[index], 0);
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
                builtQuadratic += quadratic[part];
                builtLinear += linear[part];
            } else {
                openQuadratic = Math.max(openQuadratic, quadratic[part]);
                openLinear = Math.max(openLinear, linear[part]);
                weakest = Math.min(weakest, Math.max(tree.weakest, tree.strengths[part][node.first[part] + 1]));
                strongest = Math.max(strongest, tree.strengths[part][node.last[part]]);
            }
        }
        double builtAtMost = strength(cuts[index] & built, node.last);
        for (int more = 0; more <= Long.bitCount(cuts[index] & ~built); more++) {
            double from = Math.max(leastStrength, forced[index] + more * weakest);
            double to = builtAtMost + more * strongest;
            if (from <= to + SLACK) {
                double kept = 1
                        - (builtQuadratic + more * openQuadratic) * Math.exp(-from)
                        - (builtLinear + more * openLinear);
                if (kept <= 0 || from >= strong) {
                    add(index, from, 0);
                    return;
                }
                plotInterval(index, from, Math.min(to, strong), kept);
                if (to >= strong) {
                    add(index, strong, 0);
                    return;
                }
            }
        }
    }

    /** The corners of a polygon of tangents under kept·e^−s. */
    private void plotInterval(int index, double from, double to, double kept) {
        add(index, from, kept * Math.exp(-from));
        int pieces = to - from < 2 * SLACK * (1 + from) ? 0 : (int) Math.ceil((to - from) / STEP);
        for (int piece = 0; piece < pieces; piece++) {
            double step = (to - from) / pieces;
            double start = from + piece * step;
            double height = step / Math.expm1(step);
            add(index, start + 1 - height, kept * Math.exp(-start) * height);
        }
        if (pieces > 0) {
            add(index, to, kept * Math.exp(-to));
        }
    }

    private void add(int index, double strength, double share) {
        if (pointEnds[index] == points[index].length) {
            points[index] = Arrays.copyOf(points[index], 2 * pointEnds[index]);
        }
        points[index][pointEnds[index]++] = strength;
        points[index][pointEnds[index]++] = share * (1 - LOSS);
    }
}
