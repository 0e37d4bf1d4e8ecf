package org.relopt.internal.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.unit.Remarks;
import org.relopt.internal.input.unit.Unit;

/**
 * Brings times that meet into one unit, and rates into events per that unit. It is that of the first time's column, or
 * else the hour. Bare numbers pass unchanged, and {@link #close} judges whether that was safe.
 */
final class TimeBase {
    private final Doubts doubts;
    private final Map<String, Figure> bareTimes = new LinkedHashMap<>();
    private final Map<String, Figure> bareRates = new LinkedHashMap<>();
    private @Nullable Unit base;
    private @Nullable Figure first;
    private @Nullable Figure firstTime;
    private @Nullable Figure firstRate;
    private @Nullable Figure convertedTime;
    private @Nullable Figure convertedRate;

    TimeBase(Doubts doubts) {
        this.doubts = doubts;
    }

    /** The unit of the times; null if no figure names one. */
    @Nullable
    Unit unit() {
        return base;
    }

    /** Whether some time is in another unit than it was written in. */
    boolean converted() {
        return convertedTime != null;
    }

    String time(Figure figure) {
        Unit unit = figure.unit();
        if (unit == null || (!unit.known() && !figure.own() && isRemark(unit))) {
            bareTimes.putIfAbsent(figure.name(), figure);
            return figure.number();
        }
        if (base == null) {
            Unit heading = figure.heading();
            base = heading != null && heading.isLike(unit) ? heading : unit.isTime() && figure.own() ? Unit.HOUR : unit;
            first = figure;
        }
        if (!unit.isLike(base)) {
            throw figure.unlike(Objects.requireNonNull(first));
        }
        firstTime = firstTime == null ? figure : firstTime;
        convertedTime = convertedTime == null && !unit.isSame(base) ? figure : convertedTime;
        return figure.in(base);
    }

    private boolean isRemark(Unit unit) {
        return (base == null || !base.isLike(unit)) && Remarks.isOnlyRemark(unit);
    }

    String rate(Figure figure) {
        Unit unit = figure.unit();
        if (unit == null) {
            bareRates.putIfAbsent(figure.name(), figure);
            return figure.number();
        }
        if (!unit.isRate()) {
            String remedy = "name one such as per year, per million hours or FIT";
            if (unit.known() || unit.size().compareTo(BigDecimal.ONE) != 0) {
                throw figure.refusal(unit + " is not the unit of a rate; " + remedy);
            }
            doubts.warn(figure, unit + " is not a known unit of a rate, so the figures are not converted; " + remedy);
            return figure.number();
        }
        if (base == null) {
            base = unit.isPerTime() ? Unit.HOUR : unit.denominator();
            first = figure;
        }
        Unit target = base.rate();
        if (!unit.isLike(target)) {
            throw figure.unlike(Objects.requireNonNull(first));
        }
        firstRate = firstRate == null ? figure : firstRate;
        convertedRate = convertedRate == null && !unit.isSame(target) ? figure : convertedRate;
        return figure.in(target);
    }

    /** Warns of each bare field among others with units, or refuses it if more than one unit could be meant. */
    void close() {
        compareRemarks();
        if (base == null || first == null) {
            return;
        }
        for (Figure bare : bareTimes.values()) {
            if (firstRate != null && base.isTime()) {
                besideRate(bare, firstRate, base);
            } else {
                takes(bare, base, first, convertedTime != null ? convertedTime : ownAndNotHours(first, base));
            }
        }
        for (Figure bare : bareRates.values()) {
            Figure rival = convertedRate != null ? convertedRate : convertedTime;
            takes(bare, base.rate(), first, rival != null ? rival : ownAndNotHours(first, base));
        }
    }

    /** A word in brackets may be a unit that is not known, so it must not meet a time in another. */
    private void compareRemarks() {
        Figure other = firstTime;
        for (Figure figure : bareTimes.values()) {
            Unit word = figure.unit();
            if (word != null && other != null && !word.isLike(Objects.requireNonNull(other.unit()))) {
                throw figure.unlike(other);
            }
            other = other == null && word != null ? figure : other;
        }
    }

    private static @Nullable Figure ownAndNotHours(Figure figure, Unit base) {
        return figure.own() && !base.isSame(Unit.HOUR) ? figure : null;
    }

    private void besideRate(Figure bare, Figure rate, Unit unit) {
        if (!unit.isSame(Unit.HOUR)) {
            throw bare.refusal(needsUnit(bare, Objects.requireNonNull(first)));
        }
        BigDecimal hours = Objects.requireNonNull(rate.unit()).denominator().convert(BigDecimal.ONE, Unit.HOUR);
        if (bare.unit() != null) {
            takes(bare, unit, rate, null);
        } else if (!hours.stripTrailingZeros().unscaledValue().equals(BigInteger.ONE)) {
            doubts.warn(bare, inHoursDespite(rate));
        }
    }

    static String inHoursDespite(Figure other) {
        return "names no unit, so it is in hours, though " + other.name() + " is in " + other.unit()
                + "; write the unit that is meant, as in 48 h or 2 years";
    }

    private void takes(Figure bare, Unit unit, Figure source, @Nullable Figure rival) {
        if (rival != null) {
            throw bare.refusal(needsUnit(bare, rival));
        }
        doubts.warn(
                bare,
                (bare.unit() == null ? "names no unit" : bare.unit() + " is not a known unit")
                        + ", so it is taken to be in " + unit + ", to go with " + source.name()
                        + "; write its unit to be sure");
    }

    static String needsUnit(Figure bare, Figure other) {
        return bare.node().shown() + " names no unit, while " + other.described()
                + "; write its unit after it, or in the heading of its column";
    }
}
