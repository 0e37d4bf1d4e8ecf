package org.relopt.internal.input;

import static org.relopt.internal.input.Conventions.AVAILABILITY;
import static org.relopt.internal.input.Conventions.FAILURE_RATE;
import static org.relopt.internal.input.Conventions.MISSION_TIME;
import static org.relopt.internal.input.Conventions.MTBF;
import static org.relopt.internal.input.Conventions.MTTR;
import static org.relopt.internal.input.Conventions.RELIABILITY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Figures from a data sheet that users may give in place of a probability. {@link DataSheet} does the sums.
 *
 * @param field the name of the probability
 * @param ways the pairs of figures that give it
 * @param keys those of the figures that are not fields of the record anyway
 */
public record StandIn(String field, List<List<String>> ways, List<String> keys) {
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
            if (field.name().equals(AVAILABILITY) && !names.contains(MTBF) && !names.contains(MTTR)) {
                List<String> means = List.of(MTBF, MTTR);
                standIns.add(
                        names.contains(FAILURE_RATE)
                                ? new StandIn(AVAILABILITY, List.of(means), means)
                                : new StandIn(
                                        AVAILABILITY,
                                        List.of(means, List.of(FAILURE_RATE, MTTR)),
                                        List.of(MTBF, MTTR, FAILURE_RATE)));
            } else if (field.name().equals(RELIABILITY) && !names.contains(FAILURE_RATE)) {
                List<String> needs = List.of(FAILURE_RATE, MISSION_TIME);
                standIns.add(new StandIn(
                        RELIABILITY, List.of(needs), names.contains(MISSION_TIME) ? needs.subList(0, 1) : needs));
            }
        }
        return standIns;
    }

    /** Whether a mission time at the top of a file would serve some row of this record. */
    static boolean takesMissionTime(Class<? extends Record> type) {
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

    /** The figures in words, as in "mtbf and mttr, or failureRate and mttr". */
    public String phrase() {
        return ways.stream().map(way -> String.join(" and ", way)).collect(Collectors.joining(", or "));
    }
}
