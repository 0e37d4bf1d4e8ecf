package org.relopt.mssrap.internal.capacity;

import java.util.Arrays;
import org.relopt.api.TooLargeException;

/** A random capacity: rising numbers of ticks, each with its probability. It is used again and again. */
public final class Distribution {
    public static final int MOST_STATES = 1_000_000;

    /** Not used in the dense form. */
    public long[] ticks = new long[4];

    public double[] mass = new double[4];
    public int size;
    /** Whether state i has capacity i. */
    boolean dense;

    public static Distribution certain(long capacity) {
        Distribution certain = new Distribution();
        certain.setCertain(capacity);
        return certain;
    }

    public void setCertain(long capacity) {
        clear();
        append(capacity, 1);
    }

    void clear() {
        size = 0;
        dense = false;
    }

    public long capacity(int state) {
        return dense ? state : ticks[state];
    }

    public long highest() {
        return capacity(size - 1);
    }

    /** Adds probability at or above the highest capacity so far. What underflows is dropped: it would be slow. */
    public void append(long capacity, double probability) {
        if (probability < Double.MIN_NORMAL) {
            return;
        }
        if (size > 0 && ticks[size - 1] == capacity) {
            mass[size - 1] += probability;
            return;
        }
        if (size >= ticks.length || size >= mass.length) {
            reserve(size + 1, false);
        }
        ticks[size] = capacity;
        mass[size++] = probability;
    }

    void reserve(int states, boolean denseForm) {
        if (states > MOST_STATES) {
            throw new TooLargeException(
                    "the capacity takes more than " + MOST_STATES
                            + " different values, which is the limit of an exact evaluation; round the capacities to fewer digits");
        }
        int room = Math.min(MOST_STATES, 2 * states);
        if (mass.length < states) {
            mass = Arrays.copyOf(mass, room);
        }
        if (!denseForm && ticks.length < states) {
            ticks = Arrays.copyOf(ticks, room);
        }
    }

    public void copyFrom(Distribution other) {
        reserve(other.size, other.dense);
        size = other.size;
        dense = other.dense;
        System.arraycopy(other.mass, 0, mass, 0, size);
        if (!dense) {
            System.arraycopy(other.ticks, 0, ticks, 0, size);
        }
    }

    public Distribution copy() {
        Distribution copy = new Distribution();
        copy.copyFrom(this);
        return copy;
    }

    /** Whether it is sure to reach a capacity, as far as doubles can tell. */
    public boolean surelyReaches(long capacity) {
        for (int state = size - 1; state >= 0; state--) {
            if (capacity(state) < capacity && mass[state] > 0) {
                return false;
            }
        }
        return true;
    }

    /** Writes the probability of reaching each of the rising thresholds, and that of missing it. */
    public void tails(long[] thresholds, double[] success, int successAt, double[] failure, int failureAt) {
        int level = 0;
        int state = 0;
        for (double below = 0; level < thresholds.length; level++) {
            while (state < size && capacity(state) < thresholds[level]) {
                below += mass[state++];
            }
            if (below > 0.5) {
                break;
            }
            failure[failureAt + level] = below;
            success[successAt + level] = 1 - below;
        }
        double above = 0;
        state = size - 1;
        for (int upper = thresholds.length - 1; upper >= level; upper--) {
            while (state >= 0 && capacity(state) >= thresholds[upper]) {
                above += mass[state--];
            }
            success[successAt + upper] = above;
            failure[failureAt + upper] = 1 - above;
        }
    }

    /** Becomes the lesser of two other capacities, which are independent: the capacity of the two in series. */
    public void setLesser(Distribution first, Distribution second) {
        clear();
        double firstAbove = 0;
        double secondAbove = 0;
        int i = first.size - 1;
        int j = second.size - 1;
        while (i >= 0 || j >= 0) {
            long capacity = Math.max(i >= 0 ? first.capacity(i) : -1, j >= 0 ? second.capacity(j) : -1);
            double firstHere = i >= 0 && first.capacity(i) == capacity ? first.mass[i--] : 0;
            double secondHere = j >= 0 && second.capacity(j) == capacity ? second.mass[j--] : 0;
            secondAbove += secondHere;
            append(capacity, firstHere * secondAbove + secondHere * firstAbove);
            firstAbove += firstHere;
        }
        for (int low = 0, high = size - 1; low < high; low++, high--) {
            long capacity = ticks[low];
            ticks[low] = ticks[high];
            ticks[high] = capacity;
            double probability = mass[low];
            mass[low] = mass[high];
            mass[high] = probability;
        }
    }

    /**
     * Whether it is as likely as another to reach each capacity up to a ceiling. Each is judged by its smaller tail.
     */
    public boolean isAtLeast(Distribution other, long ceiling) {
        double below = 0;
        double otherBelow = 0;
        int state = 0;
        int otherState = 0;
        for (; otherState < other.size && otherBelow <= 0.5; otherBelow += other.mass[otherState++]) {
            long capacity = Math.min(ceiling, other.capacity(otherState));
            for (; state < size && capacity(state) < capacity; state++) {
                below += mass[state];
            }
            if (below > otherBelow) {
                return false;
            }
        }
        double above = 0;
        double otherAbove = 0;
        state = size - 1;
        for (int upper = other.size - 1; upper >= otherState; upper--) {
            otherAbove += other.mass[upper];
            for (; state >= 0 && capacity(state) >= Math.min(ceiling, other.capacity(upper)); state--) {
                above += mass[state];
            }
            if (above < otherAbove) {
                return false;
            }
        }
        return true;
    }

    /** The probability of reaching a capacity. */
    double reaches(long capacity) {
        double above = 0;
        for (int state = size - 1; state >= 0 && capacity(state) >= capacity; state--) {
            above += mass[state];
        }
        return above;
    }

    /** The probability of missing a capacity. */
    public double misses(long capacity) {
        double below = 0;
        for (int state = 0; state < size && capacity(state) < capacity; state++) {
            below += mass[state];
        }
        return below;
    }
}
