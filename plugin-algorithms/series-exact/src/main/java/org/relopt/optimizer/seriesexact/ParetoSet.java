package org.relopt.optimizer.seriesexact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that no other matches in every value, where less is better. Of equal ones it keeps the first. */
final class ParetoSet {
    private Option[] members = new Option[16];
    private int size;

    /** Whether a member is at least as good in every value. */
    private boolean covers(double[] values) {
        for (int member = size - 1; member >= 0; member--) {
            Option option = members[member];
            if (isNoWorse(option.values(), values)) {
                // Options arrive in related runs, so the one that covered this is likely to cover the next.
                members[member] = members[size - 1];
                members[size - 1] = option;
                return true;
            }
        }
        return false;
    }

    /** Keeps a copy of an option unless it is covered, and drops those that it covers. */
    void offer(int @Nullable [] choice, double[] values) {
        if (covers(values)) {
            return;
        }
        for (int member = size - 1; member >= 0; member--) {
            if (isNoWorse(values, members[member].values())) {
                members[member] = members[--size];
            }
        }
        if (size == members.length) {
            members = Arrays.copyOf(members, 2 * size);
        }
        members[size++] = new Option(choice == null ? null : choice.clone(), values.clone());
    }

    static boolean isNoWorse(double[] first, double[] second) {
        // The last value is a hazard and the first a resource, so most pairs differ in one of these two.
        int last = first.length - 1;
        if (last >= 0 && (first[0] > second[0] || first[last] > second[last])) {
            return false;
        }
        for (int i = 1; i < last; i++) {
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
