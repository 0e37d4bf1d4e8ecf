package org.relopt.optimizer.seriesexact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that no other matches in every value, where less is better. Of equal ones it keeps the first.
 *
 * <p>Members are sorted by their first value, a use, and their last, a hazard, tends to fall in that order. So an offer
 * is compared with its neighbours only, as far as the extremes of the last value leave any doubt.
 */
final class ParetoSet {
    // Three values of each member settle most comparisons without a branch.
    private static final int FIRST = 0;
    private static final int MIDDLE = 1;
    private static final int LAST = 2;

    /** At most the last value of this member and of all before it. */
    private static final int FLOOR = 3;

    /** At least the last value of this member and of all after it. */
    private static final int CEILING = 4;

    private static final int KEYS = 5;

    private Option[] members = new Option[16];
    private double[] keys = new double[KEYS * members.length];
    private int size;

    /** Options arrive in related runs, so the values that matched the last offer are the likeliest to match again. */
    private double @Nullable [] lastMatch;

    /** Keeps a copy of an option unless a member is as good, and drops the members that are no better than it. */
    void offer(int @Nullable [] choice, double[] values) {
        if (lastMatch != null && isNoWorse(lastMatch, values)) {
            return;
        }
        boolean empty = values.length == 0;
        double first = empty ? 0 : values[0];
        double middle = empty ? 0 : values[values.length / 2];
        double last = empty ? 0 : values[values.length - 1];
        int place = countUpTo(first);
        for (int at = KEYS * (place - 1); at >= 0 && keys[at + FLOOR] <= last; at -= KEYS) {
            int better = (keys[at + MIDDLE] <= middle ? 1 : 0) + (keys[at + LAST] <= last ? 1 : 0);
            if (better == 2 && isNoWorse(members[at / KEYS].values(), values)) {
                lastMatch = members[at / KEYS].values();
                return;
            }
        }
        while (place > 0 && keys[KEYS * (place - 1) + FIRST] == first) {
            place--;
        }
        dropMatched(place, values, middle, last);
        insert(place, new Option(choice == null ? null : choice.clone(), values.clone()));
        keys[KEYS * place + FIRST] = first;
        keys[KEYS * place + MIDDLE] = middle;
        keys[KEYS * place + LAST] = last;
        spreadExtremes(place, last);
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
            if (worse < 2 || !isNoWorse(values, members[member].values())) {
                move(member, kept++, 1);
            }
        }
        move(member, kept, size - member);
        size -= member - kept;
    }

    private void insert(int place, Option option) {
        if (size == members.length) {
            members = Arrays.copyOf(members, 2 * size);
            keys = Arrays.copyOf(keys, KEYS * members.length);
        }
        move(place, place + 1, size++ - place);
        members[place] = option;
    }

    private void move(int from, int to, int count) {
        if (from != to) {
            System.arraycopy(members, from, members, to, count);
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
    static boolean isNoWorse(double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            if (first[i] > second[i]) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return size;
    }

    List<Option> members() {
        return Arrays.asList(members).subList(0, size);
    }
}
