package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;

/**
 * Figures from a data sheet that users may give in place of a probability.
 *
 * @param field the name of the probability
 * @param needs the figures that give it
 * @param keys those of the figures that are not fields of the record anyway
 */
public record StandIn(String field, List<String> needs, List<String> keys) {
    /** The one figure that may also stand at the top of a file, for all rows. */
    public static final String MISSION_TIME = "missionTime";

    private static final String AVAILABILITY = "availability";
    private static final String RELIABILITY = "reliability";

    /** The stand-ins of a record with these fields. A plugin that declares such figures itself keeps them. */
    public static List<StandIn> of(List<Field> fields) {
        Set<String> names = new HashSet<>();
        for (Field field : fields) {
            names.add(field.name());
        }
        List<StandIn> standIns = new ArrayList<>();
        for (Field field : fields) {
            if (field.type().kind() != ValueType.Kind.DOUBLE) {
                continue;
            }
            if (field.name().equals(AVAILABILITY) && !names.contains("mtbf") && !names.contains("mttr")) {
                standIns.add(new StandIn(AVAILABILITY, List.of("mtbf", "mttr"), List.of("mtbf", "mttr")));
            } else if (field.name().equals(RELIABILITY) && !names.contains("failureRate")) {
                List<String> needs = List.of("failureRate", MISSION_TIME);
                standIns.add(
                        new StandIn(RELIABILITY, needs, names.contains(MISSION_TIME) ? needs.subList(0, 1) : needs));
            }
        }
        return standIns;
    }

    /** Whether a mission time at the top of a file would serve some row of this record. */
    public static boolean takesMissionTime(Class<? extends Record> type) {
        return takesMissionTime(type, new HashSet<>());
    }

    private static boolean takesMissionTime(Class<? extends Record> type, Set<Class<?>> seen) {
        RecordShape shape = RecordShape.of(type);
        boolean takes = shape.standInFor(RELIABILITY) != null;
        for (Field field : shape.fields()) {
            Optional<Class<? extends Record>> inner = field.type().innerRecord();
            takes |= inner.isPresent() && seen.add(inner.get()) && takesMissionTime(inner.get(), seen);
        }
        return takes;
    }

    /** What to say of a name such as unavailability, which looks like a slip for a key but whose figures differ. */
    static Optional<String> complementAdvice(String name, Collection<String> keys) {
        String typed = Scalars.fold(name);
        for (String key : List.of(AVAILABILITY, RELIABILITY)) {
            if (keys.contains(key) && typed.equals("un" + key)) {
                return Optional.of("give " + key + " instead, which is 1 minus this");
            }
        }
        return Optional.empty();
    }

    /** The figures in words, as in "mtbf and mttr". */
    public String phrase() {
        return String.join(" and ", needs);
    }

    /** The probability from a row's figures, or null if the row does not use them. */
    @Nullable
    Double probability(Node.Mapping row, @Nullable Node sharedMissionTime) {
        boolean repairable = field.equals(AVAILABILITY);
        Node first = row.get(needs.get(0));
        Node second = row.get(needs.get(1));
        if (first == null && (second == null || !repairable)) {
            return null;
        }
        if (row.get(field) != null) {
            throw new InputException(field, "give either " + field + " or " + phrase() + ", not both");
        }
        if (second == null && !repairable) {
            second = sharedMissionTime;
        }
        if (first == null || second == null) {
            String where = repairable ? "" : ", in the row or at the top of the file";
            throw new InputException(
                    needs.get(first == null ? 0 : 1), "is missing; give " + phrase() + " together" + where);
        }
        double one = figure(first, needs.get(0));
        double other = figure(second, needs.get(1));
        if (!repairable) {
            return StrictMath.exp(-one * other);
        }
        if (one == 0) {
            throw new InputException(needs.get(0), "0 is out of range; it must be above 0");
        }
        // Halving is exact, and keeps the sum finite.
        return one > 1 ? (one / 2) / (one / 2 + other / 2) : one / (one + other);
    }

    /** A time or a rate. */
    static double figure(Node node, String name) {
        double value;
        try {
            value = Scalars.number(node);
        } catch (InputException e) {
            throw new InputException(name, Places.message(e));
        }
        if (value < 0) {
            throw new InputException(name, Numbers.format(value) + " is out of range; it must be at least 0");
        }
        return value;
    }
}
