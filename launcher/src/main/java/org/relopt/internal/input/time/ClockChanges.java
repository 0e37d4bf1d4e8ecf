package org.relopt.internal.input.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** When the clocks of any country skip or repeat an hour, since a file of local times does not name its zone. */
final class ClockChanges {
    static final long HOUR = 3_600_000;

    /** The local times at which such hours start, in milliseconds since 1970. */
    private record Year(NavigableSet<Long> skipped, NavigableSet<Long> repeated) {}

    private final Map<Integer, Year> years = new HashMap<>();

    /** Whether some clock skips an hour that lies between these local times. */
    boolean skipsBetween(long from, long to) {
        Long start = year(from).skipped().ceiling(from);
        return start != null && start + HOUR <= to;
    }

    /** Whether some clock shows this local time twice. A meter may stamp the end of an interval, so ends count. */
    boolean repeats(long local) {
        Long start = year(local).repeated().floor(local);
        return start != null && local <= start + HOUR;
    }

    private Year year(long local) {
        int year = LocalDate.ofEpochDay(Math.floorDiv(local, Stamp.DAY)).getYear();
        return years.computeIfAbsent(year, ClockChanges::load);
    }

    private static Year load(int number) {
        Year year = new Year(new TreeSet<>(), new TreeSet<>());
        Instant start = LocalDate.of(number, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
        for (String zone : ZoneId.getAvailableZoneIds()) {
            ZoneRules rules = ZoneId.of(zone).getRules();
            ZoneOffsetTransition change = rules.nextTransition(start);
            while (change != null && change.getDateTimeBefore().getYear() <= number) {
                if (change.getDuration().abs().toMillis() == HOUR) {
                    long before = change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC) * 1000;
                    (change.isGap() ? year.skipped() : year.repeated()).add(change.isGap() ? before : before - HOUR);
                }
                change = rules.nextTransition(change.getInstant());
            }
        }
        return year;
    }
}
