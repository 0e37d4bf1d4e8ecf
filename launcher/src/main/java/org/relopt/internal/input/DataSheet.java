package org.relopt.internal.input;

import static org.relopt.internal.input.Conventions.FAILURE_RATE;
import static org.relopt.internal.input.Conventions.MISSION_TIME;
import static org.relopt.internal.input.Conventions.MTBF;
import static org.relopt.internal.input.Conventions.MTTR;
import static org.relopt.internal.input.Conventions.RELIABILITY;

import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Quantity;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;

/** Turns the figures of a {@link StandIn} into its probability. Only the two figures of one row need fit together. */
final class DataSheet {
    private final @Nullable Node sharedMissionTime;
    private final Doubts doubts;

    DataSheet(@Nullable Node sharedMissionTime, Doubts doubts) {
        this.sharedMissionTime = sharedMissionTime;
        this.doubts = doubts;
    }

    boolean isShared(Figure figure) {
        return figure.node() == sharedMissionTime;
    }

    /**
     * The probability from a row's figures, or null if the row does not use them.
     *
     * @param varied gives the value to use for a figure, from the one that was read
     */
    @Nullable
    Double probability(
            Node.Mapping row, StandIn standIn, RecordShape shape, ToDoubleBiFunction<Figure, Double> varied) {
        boolean repairable = !standIn.field().equals(RELIABILITY);
        Node mtbf = repairable ? row.get(MTBF) : null;
        Node rate = standIn.keys().contains(FAILURE_RATE) ? row.get(FAILURE_RATE) : null;
        String timeName = repairable ? MTTR : MISSION_TIME;
        Node time = row.get(timeName);
        if (repairable && shape.standInFor(RELIABILITY) != null && (mtbf != null || time == null)) {
            // The rate is there for the row's reliability.
            rate = null;
        }
        if (mtbf == null && rate == null && (time == null || !repairable)) {
            return null;
        }
        String pair = rate == null
                ? MTBF + " and " + MTTR
                : repairable ? FAILURE_RATE + " and " + MTTR : FAILURE_RATE + " and " + MISSION_TIME;
        if (row.get(standIn.field()) != null) {
            throw new InputException(standIn.field(), "give either " + standIn.field() + " or " + pair + ", not both");
        }
        if (mtbf != null && rate != null) {
            throw new InputException(FAILURE_RATE, "give either " + MTBF + " or " + FAILURE_RATE + ", not both");
        }
        time = time == null && !repairable ? sharedMissionTime : time;
        Node life = rate == null ? mtbf : rate;
        if (life == null || time == null) {
            String where = repairable ? "" : ", in the row or at the top of the file";
            throw new InputException(life == null ? MTBF : timeName, "is missing; give " + pair + " together" + where);
        }
        Figure first = figure(life, rate == null ? MTBF : FAILURE_RATE);
        Figure second = figure(time, timeName);
        if (rate == null
                && !first.own()
                && !second.own()
                && Objects.equals(first.unit(), second.unit())
                && Objects.equals(first.unit(), first.heading())) {
            // The usual row, with nothing to convert.
            return availability(
                    varied.applyAsDouble(first, number(first, first.number())),
                    varied.applyAsDouble(second, number(second, second.number())));
        }
        TimeBase base = new TimeBase(doubts);
        double up = rate == null ? varied.applyAsDouble(first, number(first, base.time(first))) : 0;
        double span = varied.applyAsDouble(second, number(second, base.time(second)));
        double failures = rate == null ? 0 : span * varied.applyAsDouble(first, number(first, base.rate(first)));
        base.close();
        if (rate != null) {
            return repairable ? 1 / (1 + failures) : StrictMath.exp(-failures);
        }
        return availability(up, span);
    }

    private static double availability(double up, double span) {
        if (up == 0) {
            throw new InputException(MTBF, "0 is out of range; it must be above 0");
        }
        // Halving is exact, and keeps the sum finite.
        return up > 1 ? (up / 2) / (up / 2 + span / 2) : up / (up + span);
    }

    /** A time or a rate that is not negative. */
    static Figure figure(Node node, String name) {
        try {
            Figure figure = Figure.read(node, name, name.equals(FAILURE_RATE) ? Quantity.RATE : Quantity.TIME);
            double value = Numbers.parse(figure.number());
            if (value < 0) {
                throw new InputException("", Numbers.format(value) + " is out of range; it must be at least 0");
            }
            return figure;
        } catch (InputException e) {
            throw new InputException(name, Places.message(e));
        }
    }

    private static double number(Figure figure, String converted) {
        try {
            return Numbers.parse(converted);
        } catch (InputException e) {
            throw new InputException(figure.name(), Places.message(e));
        }
    }
}
