package org.relopt.internal.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Quantity;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.unit.Amount;
import org.relopt.internal.input.unit.Unit;

/** Limits such as 50k, $1.2M or 30 min. They are read before the tables, and converted once the units are known. */
final class LimitAmounts {
    private record End(String metric, boolean upper) {}

    private record Written(
            Node.Scalar node, BigDecimal number, @Nullable Amount amount) {}

    private final Map<End, Written> written = new LinkedHashMap<>();

    /** The number of one end of a limit, in the unit that it is written in; an {@code InputException} if it is none. */
    double read(String metric, boolean upper, Node.Scalar node) {
        Amount amount = Amount.of(node.text());
        Unit unit = amount == null ? null : amount.unit();
        boolean plain = amount == null
                || amount.isBare()
                || (unit != null && !unit.known() && !unit.symbol().matches("\\p{L}[\\p{L}/ ]*"));
        String number = plain || amount == null ? node.text() : Figure.number(node, amount);
        double value = Numbers.parse(number);
        written.put(new End(metric, upper), new Written(node, Numbers.exact(number), plain ? null : amount));
        return value;
    }

    /**
     * The goal with its limits in the units of their metrics.
     *
     * @param metrics has the model say what its metrics are, under a goal; asked only if some unit matters
     */
    Goal convert(Goal goal, Units units, Function<Goal, List<Metric>> metrics, Consumer<String> warnings) {
        if (written.values().stream().allMatch(end -> end.amount() == null) && !units.anyAmongSeveral()) {
            return goal;
        }
        Goal sure = Goal.none();
        for (Limit limit : goal.limits()) {
            sure = hasUnit(limit.metric(), true) || hasUnit(limit.metric(), false) ? sure : sure.with(limit);
        }
        Map<String, Metric> byName = new HashMap<>();
        metrics.apply(sure.withObjective(goal.objective(), goal.maximizes()))
                .forEach(metric -> byName.put(metric.name(), metric));
        WeightedSum.parseIfSound(goal.objective()).stream()
                .flatMap(sum -> sum.terms().stream())
                .map(term -> byName.get(term.metric()))
                .filter(Objects::nonNull)
                .forEach(metric -> units.of(metric)
                        .filter(Units.Choice::amongSeveral)
                        .ifPresent(choice -> warnings.accept(
                                "goal: the weight of " + metric + " is taken to be for each " + choice.unit()
                                        + ", though the file has other units too; scale it if it is not")));
        Goal converted = goal;
        for (Map.Entry<End, Written> entry : written.entrySet()) {
            Metric metric = byName.get(entry.getKey().metric());
            if (metric != null) {
                double bound = bound(entry.getValue(), metric, units.of(metric).orElse(null), warnings);
                converted = entry.getKey().upper()
                        ? converted.atMost(metric.name(), bound)
                        : converted.atLeast(metric.name(), bound);
            }
        }
        return converted;
    }

    private boolean hasUnit(String metric, boolean upper) {
        Written end = written.get(new End(metric, upper));
        return end != null && end.amount() != null;
    }

    private static double bound(
            Written limit, Metric metric, Units.@Nullable Choice choice, Consumer<String> warnings) {
        Amount amount = limit.amount();
        Unit unit = amount == null ? null : amount.unit();
        String start = limit.node().place() + ": " + limit.node().shown();
        if (unit == null) {
            if (choice != null
                    && amount != null
                    && choice.unit().isMoney()
                    && !choice.unit().isPlainMoney()) {
                throw new BadInputException(start + " is unclear, since " + metric + " is in " + choice.unit()
                        + "; write a plain number of " + choice.unit() + ", or add the currency");
            }
            if (choice != null && choice.amongSeveral()) {
                warnings.accept(start + " is taken to be in " + choice.unit() + ", the unit of " + metric
                        + ", though the file has others too; write its unit to be sure");
            }
            return limit.number().doubleValue() + 0.0;
        }
        if (choice == null) {
            return withoutTarget(limit, unit, metric, start, warnings);
        }
        Unit target = choice.unit();
        // A model's downtime is for a year, whether its unit or the limit says so or not.
        boolean yearly = metric.unit().isPresent() && (isYearly(unit) ? target.isTime() : isYearly(target));
        Unit given = yearly ? unit.per(target) : unit;
        if (!given.isLike(target)) {
            throw new BadInputException(start + " cannot be converted to " + target + ", the unit of " + metric
                    + "; give the limit in " + target);
        }
        return given.convert(limit.number(), target).doubleValue();
    }

    private static boolean isYearly(Unit unit) {
        return unit.isPerTime() && unit.denominator().isSame(Unit.of("yr"));
    }

    private static double withoutTarget(
            Written limit, Unit unit, Metric metric, String start, Consumer<String> warnings) {
        if (metric.complement().isPresent()) {
            throw new BadInputException(
                    start + " has a unit, but " + metric + " is a probability; write one such as" + " 0.999 or 99.9%");
        }
        if (unit.isMoney()
                && (metric.kind() == Metric.Kind.RESOURCE || metric.quantities().contains(Quantity.MONEY))) {
            return limit.number().multiply(unit.size()).doubleValue();
        }
        String remedy = "give the figures behind " + metric + " their unit, or write the limit as a plain number";
        if (!unit.known() || unit.symbol().equals("m") || (unit.isTime() && !unit.isSame(Unit.HOUR))) {
            throw new BadInputException(start + " cannot be converted, since " + metric + " has no unit; " + remedy);
        }
        warnings.accept(start + ": " + metric + " has no unit, so it is taken to be in " + unit + "; " + remedy);
        return limit.number().doubleValue();
    }
}
