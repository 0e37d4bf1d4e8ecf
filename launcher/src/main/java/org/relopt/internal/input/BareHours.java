package org.relopt.internal.input;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.unit.Unit;

/** Where a model takes bare times as hours, finds those that may be meant as years, like a mission time of 5. */
final class BareHours {
    private static final double FEW = 100;

    private final Map<String, Figure> few = new LinkedHashMap<>();
    private @Nullable Figure longer;

    /** Takes in a figure of a field that has its own unit. */
    void add(Figure figure, Unit target) {
        Unit unit = figure.unit();
        if (unit == null) {
            // A repair does take a few hours.
            if (target.isSame(Unit.HOUR)
                    && !figure.name().equals(Conventions.MTTR)
                    && !few.containsKey(figure.name())) {
                double hours = Numbers.parse(figure.number());
                if (hours > 0 && hours < FEW) {
                    few.put(figure.name(), figure);
                }
            }
        } else if (longer == null) {
            Unit time = unit.isRate() ? unit.denominator() : unit;
            BigDecimal hours = time.isTime() ? time.convert(BigDecimal.ONE, Unit.HOUR) : BigDecimal.ONE;
            // FIT and the like count hours too.
            longer = hours.stripTrailingZeros().precision() > 1 && hours.doubleValue() > 1 ? figure : null;
        }
    }

    void close(Doubts doubts) {
        Figure other = longer;
        if (other != null) {
            few.values().forEach(bare -> doubts.warn(bare, TimeBase.inHoursDespite(other)));
        }
    }
}
