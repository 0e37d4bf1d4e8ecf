package org.relopt.optimizer.seriesexact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that no other matches in every value, where less is better. Of equal ones it keeps the first. */
final class ParetoSet {
    private static final int KEYS = 3;

    private Option[] members = new Option[16];
    /** The first, middle and last value of each member. They settle most comparisons without a branch. */
    private double[] keys = new double[KEYS * members.length];

    private int size;

    /** Keeps a copy of an option unless a member is as good, and drops the members that are no better than it. */
    void offer(int @Nullable [] choice, double[] values) {
        boolean empty = values.length == 0;
        double first = empty ? 0 : values[0];
        double middle = empty ? 0 : values[values.length / 2];
        double last = empty ? 0 : values[values.length - 1];
        // Options arrive in related runs, so the latest members are the likeliest to match.
        for (int member = size - 1, at = KEYS * member; member >= 0; member--, at -= KEYS) {
            int better =
                    (keys[at] <= first ? 1 : 0) + (keys[at + 1] <= middle ? 1 : 0) + (keys[at + 2] <= last ? 1 : 0);
            if (better == KEYS && isNoWorse(members[member].values(), values)) {
                swap(member, size - 1);
                return;
            }
        }
        for (int member = size - 1, at = KEYS * member; member >= 0; member--, at -= KEYS) {
            int worse = (keys[at] >= first ? 1 : 0) + (keys[at + 1] >= middle ? 1 : 0) + (keys[at + 2] >= last ? 1 : 0);
            if (worse == KEYS && isNoWorse(values, members[member].values())) {
                swap(member, --size);
            }
        }
        if (size == members.length) {
            members = Arrays.copyOf(members, 2 * size);
            keys = Arrays.copyOf(keys, KEYS * members.length);
        }
        keys[KEYS * size] = first;
        keys[KEYS * size + 1] = middle;
        keys[KEYS * size + 2] = last;
        members[size++] = new Option(choice == null ? null : choice.clone(), values.clone());
    }

    private void swap(int one, int other) {
        Option option = members[one];
        members[one] = members[other];
        members[other] = option;
        for (int key = 0; key < KEYS; key++) {
            double value = keys[KEYS * one + key];
            keys[KEYS * one + key] = keys[KEYS * other + key];
            keys[KEYS * other + key] = value;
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
