package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Picks, among linear functions on boxes, a few whose least is nowhere much above the least of all. A function that no
 * {@link Mixture} of those picked comes near shows a point, and the best function there is picked next (Lark's filter;
 * White 1991). The tolerance shrinks from pass to pass, for as long as the limits on size and work allow.
 */
final class Envelope {
    private static final double COARSEST = 1;
    private static final double FINEST = 3e-4;
    private static final double REFINEMENT = 4;

    /** The multiplications allowed for each function that may be picked. */
    private static final long STEPS_PER_PICK = 100_000;

    /** The numbers of the functions picked. */
    final int[] picked;

    /** With each one lowered by so much, the least of them is nowhere above any function on that function's box. */
    final double[] rebates;

    int count;

    private final double[] rows;
    private final double[][] spans;
    private final int stride;
    private final Mixture mixture;
    private final double[] pickedRows;
    private final boolean[] isPicked;

    /** By function, the best mixture so far and how far it is above. */
    private final int[][] members;

    private final double[] excesses;
    private long steps;

    /**
     * Picks at most {@code most} functions.
     *
     * @param rows as in {@link Mixture}, in units of the largest error that is of any use
     * @param spans by function, of which there is at least one
     */
    Envelope(double[] rows, double[][] spans, int most, Runnable checkpoint) {
        this.rows = rows;
        this.spans = spans;
        stride = spans[0].length + 1;
        mixture = new Mixture(stride - 1);
        picked = new int[Math.min(most, spans.length)];
        pickedRows = new double[picked.length * stride];
        isPicked = new boolean[spans.length];
        members = new int[spans.length][0];
        excesses = new double[spans.length];
        Arrays.fill(excesses, Double.POSITIVE_INFINITY);
        pick(mixture.lowestAtWitness(rows, spans.length));
        boolean refines = true;
        for (double tolerance = COARSEST; refines && tolerance * REFINEMENT > FINEST; tolerance /= REFINEMENT) {
            for (int function = 0; function < spans.length; function++) {
                checkpoint.run();
                cover(function, tolerance);
            }
            refines = count < most && steps + mixture.steps() < STEPS_PER_PICK * most;
        }
        rebates = new double[count];
        for (int function = 0; function < spans.length; function++) {
            for (int member : members[function]) {
                // The second term covers the rounding of the differences.
                double rounding = Tolerances.REORDERING * Math.abs(rows[(function + 1) * stride - 1]);
                rebates[member] = Math.max(rebates[member], excesses[function] + rounding);
            }
        }
    }

    private void cover(int function, double tolerance) {
        while (excesses[function] > tolerance) {
            double[] own = Arrays.copyOfRange(rows, function * stride, (function + 1) * stride);
            double excess = mixture.leastExcess(pickedRows, count, own, spans[function], FINEST / REFINEMENT);
            if (excess < excesses[function]) {
                excesses[function] = excess;
                members[function] = mixture.members;
            }
            if (excesses[function] <= tolerance || count == picked.length) {
                return;
            }
            int best = mixture.lowestAtWitness(rows, spans.length);
            steps += rows.length;
            pick(isPicked[best] ? function : best);
        }
    }

    private void pick(int function) {
        isPicked[function] = true;
        excesses[function] = 0;
        members[function] = new int[0];
        System.arraycopy(rows, function * stride, pickedRows, count * stride, stride);
        picked[count++] = function;
    }
}
