package org.relopt.kit.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dominance filter: it keeps the items that no other matches in every value, where less is better. Of equal ones it
 * keeps the first.
 *
 * <pre>{@code
 * if (!set.covers(values)) set.add(values, new Option(units.clone())); // allocates only for what is kept
 * }</pre>
 *
 * <p>Members are sorted by their first value. Put a use first and a loss last: the loss then tends to fall in that
 * order, and an offer is compared only with the neighbours that the extremes of the last value leave in doubt. With two
 * values that is a binary search. Offers are quickest by rising first value.
 *
 * @param <T> the item
 */
public final class ParetoSet<T> {
    // Three values of each member settle most comparisons without a branch.
    private static final int FIRST = 0;
    private static final int MIDDLE = 1;
    private static final int LAST = 2;

    /** At most the last value of this member and of all before it. */
    private static final int FLOOR = 3;

    /** At least the last value of this member and of all after it. */
    private static final int CEILING = 4;

    private static final int KEYS = 5;

    private Object[] items = new Object[16];
    private double[][] vectors = new double[items.length][];
    private double[] keys = new double[KEYS * items.length];
    private int size;
    private long comparisons;

    /** Offers arrive in related runs, so the values that matched the last one are the likeliest to match again. */
    private double @Nullable [] lastMatch;

    /** Adds an item unless the set {@linkplain #covers covers} its values, and says whether it did. */
    public boolean offer(double[] values, T item) {
        if (covers(values)) {
            return false;
        }
        add(values, item);
        return true;
    }

    /** Whether some member is as good in every value. */
    public boolean covers(double[] values) {
        if (lastMatch != null && isNoWorse(lastMatch, values)) {
            return true;
        }
        double middle = key(values, values.length / 2);
        double last = key(values, values.length - 1);
        int start = KEYS * (countUpTo(key(values, 0)) - 1);
        int at = start;
        for (; at >= 0 && keys[at + FLOOR] <= last; at -= KEYS) {
            int better = (keys[at + MIDDLE] <= middle ? 1 : 0) + (keys[at + LAST] <= last ? 1 : 0);
            if (better == 2 && isNoWorse(vectors[at / KEYS], values)) {
                lastMatch = vectors[at / KEYS];
                comparisons += (start - at) / KEYS;
                return true;
            }
        }
        comparisons += (start - at) / KEYS;
        return false;
    }

    /**
     * Adds an item that the set does not cover, with a copy of its values, and drops the members that are no better.
     */
    public void add(double[] values, T item) {
        double first = key(values, 0);
        double middle = key(values, values.length / 2);
        double last = key(values, values.length - 1);
        int place = first == Double.NEGATIVE_INFINITY ? 0 : countUpTo(Math.nextDown(first));
        dropMatched(place, values, middle, last);
        makeRoom(place);
        items[place] = item;
        vectors[place] = values.clone();
        keys[KEYS * place + FIRST] = first;
        keys[KEYS * place + MIDDLE] = middle;
        keys[KEYS * place + LAST] = last;
        spreadExtremes(place, last);
    }

    private static double key(double[] values, int index) {
        return values.length == 0 ? 0 : values[index];
    }

    /** The number of members whose first value is at most this. */
    private int countUpTo(double first) {
        int low = 0;
        for (int high = size; low < high; ) {
            int half = (low + high) >>> 1;
            if (keys[KEYS * half + FIRST] <= first) {
                low = half + 1;
            } else {
                high = half;
            }
        }
        return low;
    }

    private void dropMatched(int from, double[] values, double middle, double last) {
        int kept = from;
        int member = from;
        for (int at = KEYS * from; member < size && keys[at + CEILING] >= last; member++, at += KEYS) {
            int worse = (keys[at + MIDDLE] >= middle ? 1 : 0) + (keys[at + LAST] >= last ? 1 : 0);
            if (worse < 2 || !isNoWorse(values, vectors[member])) {
                move(member, kept++, 1);
            }
        }
        comparisons += member - from;
        move(member, kept, size - member);
        size -= member - kept;
    }

    private void makeRoom(int place) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            vectors = Arrays.copyOf(vectors, 2 * size);
            keys = Arrays.copyOf(keys, KEYS * items.length);
        }
        move(place, place + 1, size++ - place);
    }

    private void move(int from, int to, int count) {
        if (from != to) {
            System.arraycopy(items, from, items, to, count);
            System.arraycopy(vectors, from, vectors, to, count);
            System.arraycopy(keys, KEYS * from, keys, KEYS * to, KEYS * count);
        }
    }

    private void spreadExtremes(int place, double last) {
        int own = KEYS * place;
        keys[own + FLOOR] = place == 0 ? last : Math.min(last, keys[own - KEYS + FLOOR]);
        keys[own + CEILING] = place == size - 1 ? last : Math.max(last, keys[own + KEYS + CEILING]);
        for (int at = own + KEYS; at < KEYS * size && keys[at + FLOOR] > last; at += KEYS) {
            keys[at + FLOOR] = last;
        }
        for (int at = own - KEYS; at >= 0 && keys[at + CEILING] < last; at -= KEYS) {
            keys[at + CEILING] = last;
        }
    }

    /** Whether no entry of the first vector is above the second's. */
    public static boolean isNoWorse(double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            if (first[i] > second[i]) {
                return false;
            }
        }
        return true;
    }

    /** With two values: the least second one of the members whose first is at most this, or infinity. */
    public double leastLast(double first) {
        int count = countUpTo(first);
        return count == 0 ? Double.POSITIVE_INFINITY : keys[KEYS * (count - 1) + LAST];
    }

    /** The number of members. */
    public int size() {
        return size;
    }

    /** The member at a place, by rising first value. */
    @SuppressWarnings("unchecked") // Only add writes the array.
    public T item(int place) {
        return (T) items[place];
    }

    /** The values of the member at a place. They must stay as they are while offers go on. */
    public double[] values(int place) {
        return vectors[place];
    }

    /** A new list of the members, by rising first value. */
    public List<T> items() {
        List<T> all = new ArrayList<>(size);
        for (int place = 0; place < size; place++) {
            all.add(item(place));
        }
        return all;
    }

    /** How many members it has looked at so far: a measure of work that does not depend on the clock. */
    public long comparisons() {
        return comparisons;
    }
}
