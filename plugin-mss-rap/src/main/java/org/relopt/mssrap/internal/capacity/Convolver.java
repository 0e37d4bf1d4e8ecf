package org.relopt.mssrap.internal.capacity;

import java.util.Arrays;
import org.relopt.api.TooLargeException;

/** Adds units in parallel to a distribution, for one thread. Capacity above a ceiling counts as the ceiling. */
public final class Convolver {
    /** The most multiplications for the units of one version: a second or two. */
    static final long MOST_STEPS = 1_000_000_000;

    /** A step of a merge takes about as long as this many steps of the vectorised loop. */
    private static final int MERGE_COST = 8;

    private static final int LEAST_DENSE_SIZE = 32;

    private final long ceiling;
    private final Distribution shifted = new Distribution();
    private Distribution sum = new Distribution();
    private Distribution spare = new Distribution();

    public Convolver(long ceiling) {
        this.ceiling = ceiling;
    }

    /** Adds a number of independent units. Once the ceiling is sure to be reached, the rest change nothing. */
    public void add(Distribution target, Distribution unit, long units) {
        if (unit.highest() == 0) {
            return;
        }
        long steps = 0;
        for (long added = 0; added < units && !target.surelyReaches(ceiling); added++) {
            long reach = Math.min(ceiling, target.highest() + unit.highest());
            if (target.size >= LEAST_DENSE_SIZE
                    && reach < Math.min(Distribution.MOST_STATES, MERGE_COST * target.size)) {
                addDense(target, unit, (int) reach);
            } else {
                addSparse(target, unit);
            }
            steps += (long) unit.size * (target.size + MERGE_COST) * (target.dense ? 1 : MERGE_COST);
            if (steps > MOST_STEPS) {
                throw new TooLargeException(
                        "adding up " + units + " units of one version takes more than " + MOST_STEPS
                                + " steps, which is the limit of an exact evaluation; allow fewer units, or round the capacities to fewer digits");
            }
        }
    }

    private void addSparse(Distribution target, Distribution unit) {
        sum.clear();
        for (int state = 0; state < unit.size; state++) {
            long shift = unit.ticks[state];
            double probability = unit.mass[state];
            Distribution merged = spare;
            merged.clear();
            int earlier = 0;
            for (int from = 0; from < target.size; from++) {
                long capacity = Math.min(ceiling, target.capacity(from) + shift);
                for (; earlier < sum.size && sum.ticks[earlier] <= capacity; earlier++) {
                    merged.append(sum.ticks[earlier], sum.mass[earlier]);
                }
                merged.append(capacity, target.mass[from] * probability);
            }
            spare = sum;
            sum = merged;
        }
        target.copyFrom(sum);
    }

    private void addDense(Distribution target, Distribution unit, int reach) {
        int size = reach + 1;
        spare.reserve(size, true);
        shifted.reserve(size, true);
        double[] before = spare.mass;
        int known = (int) target.highest() + 1;
        spread(target, before, known);
        target.reserve(size, true);
        double[] after = target.mass;
        Arrays.fill(after, 0, size, 0);
        for (int state = 0; state < unit.size; state++) {
            int shift = (int) Math.min(reach, unit.ticks[state]);
            int fitting = Math.min(known, reach - shift);
            // The JIT vectorises a loop only if all its arrays have the same index, hence the shifted copy.
            System.arraycopy(before, 0, shifted.mass, shift, fitting);
            addScaled(after, shifted.mass, unit.mass[state], shift, shift + fitting);
            double overflow = 0;
            for (int from = fitting; from < known; from++) {
                overflow += before[from];
            }
            after[reach] += overflow * unit.mass[state];
        }
        for (int low = 0; low < reach && after[low] < Double.MIN_NORMAL; low++) {
            after[low] = 0;
        }
        target.size = size;
        target.dense = true;
    }

    private static void spread(Distribution source, double[] byCapacity, int length) {
        if (source.dense) {
            System.arraycopy(source.mass, 0, byCapacity, 0, length);
            return;
        }
        Arrays.fill(byCapacity, 0, length, 0);
        for (int state = 0; state < source.size; state++) {
            byCapacity[(int) source.ticks[state]] = source.mass[state];
        }
    }

    private static void addScaled(double[] total, double[] terms, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            total[i] += factor * terms[i];
        }
    }
}
