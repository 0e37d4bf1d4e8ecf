package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.unit.Unit;

/**
 * Brings figures that meet, such as capacities and demands, into the first unit that any of them names. Bare numbers
 * pass unchanged, and {@link #close} judges whether that was safe.
 */
final class CommonUnit {
    private static final int MOST_COMPARED = 50;

    private final Doubts doubts;
    /** A figure for each unit that was named. */
    private final List<Figure> named = new ArrayList<>();

    private final Map<String, Figure> bare = new LinkedHashMap<>();
    private @Nullable Figure converted;

    CommonUnit(Doubts doubts) {
        this.doubts = doubts;
    }

    /** Null if no figure names one. */
    @Nullable
    Unit unit() {
        return named.isEmpty() ? null : unitOf(named.get(0));
    }

    /** Whether some figure is in another unit than it was written in. */
    boolean converted() {
        return converted != null;
    }

    String add(Figure figure) {
        Unit unit = figure.unit();
        if (unit == null) {
            bare.putIfAbsent(figure.name(), figure);
            return figure.number();
        }
        if (figure.heading() != null && !unit.equals(figure.heading())) {
            target(figure.asHeading());
        }
        Unit target = target(figure);
        converted = converted == null && !unit.isSame(target) ? figure : converted;
        return figure.in(target);
    }

    private Unit target(Figure figure) {
        Unit unit = unitOf(figure);
        Unit target = null;
        for (Figure other : named) {
            target = target == null && unitOf(other).isLike(unit) ? unitOf(other) : target;
            if (target != null && unitOf(other).symbol().equals(unit.symbol())) {
                return target;
            }
        }
        for (Figure other : named) {
            if (!unitOf(other).isLike(unit)) {
                if (Intervals.wouldFit(other, figure) || Intervals.wouldFit(figure, other)) {
                    throw new Intervals.Needed();
                }
                // Brackets in a heading also hold remarks, such as (peak), which are no reason to refuse.
                if (isMeant(figure) && isMeant(other)) {
                    throw figure.unlike(other);
                }
                doubts.warn(
                        figure,
                        "is in " + unit + ", but " + other.described() + "; one of the two is not a known"
                                + " unit, so the figures are taken as they stand. If they differ in scale, give both in one");
            }
        }
        if (named.size() < MOST_COMPARED) {
            named.add(figure);
        }
        return target == null ? unit : target;
    }

    private static boolean isMeant(Figure figure) {
        return figure.own() || unitOf(figure).known() || unitOf(figure).isMoney();
    }

    private static Unit unitOf(Figure figure) {
        return Objects.requireNonNull(figure.unit());
    }

    /** Warns of each bare field among others with a unit, or refuses it if more than one unit could be meant. */
    void close() {
        Unit unit = unit();
        for (Figure figure : bare.values()) {
            if (converted != null) {
                throw figure.refusal(TimeBase.needsUnit(figure, converted));
            }
            if (unit != null && !unit.isPlainMoney() && !unit.equals(Unit.SHARE) && isMeant(named.get(0))) {
                doubts.warn(
                        figure,
                        "names no unit, so it is taken to be in " + unit + ", as "
                                + named.get(0).name() + " is; write its unit to be sure");
            }
        }
    }
}
