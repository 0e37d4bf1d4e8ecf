package org.relopt.rbd.internal.system;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Warning;
import org.relopt.rbd.RbdInstance;
import org.relopt.rbd.internal.unit.Unit;
import org.relopt.rbd.internal.unit.Unit.Law;

/** Which figures an instance's data allow, and what stands in the way of each other one. */
public final class Figures {
    private final Map<Figure, Warning> obstacles = new EnumMap<>(Figure.class);
    private final List<Figure> given;
    private final Rows rows;

    Figures(RbdInstance instance, Rows rows, boolean monotone) {
        this.rows = rows;
        Optional<Warning> timeless = instance.missionTime().isPresent()
                ? Optional.empty()
                : Optional.of(new Warning("", "there is no missionTime; give one at the top of the file"));
        boolean allFixed = rows.units.stream().allMatch(unit -> unit.law() == Law.FIXED);
        withhold(allFixed ? Optional.empty() : timeless, Figure.RELIABILITY, Figure.UNRELIABILITY);
        Optional<Warning> lifeless = first(
                unit -> unit.law() == Law.FIXED, "has a fixed probability; give it mtbf, failureRate or life instead");
        withhold(lifeless.or(() -> timeless), Figure.MTTF);
        Optional<Warning> unrepaired =
                first(unit -> unit.law() == Law.UNREPAIRED, "has no repair time; give it an mttr");
        withhold(unrepaired, Figure.AVAILABILITY, Figure.UNAVAILABILITY, Figure.DOWNTIME);
        Optional<Warning> countless = unrepaired
                .or(() -> first(
                        unit -> unit.law() == Law.FIXED, "has a fixed probability; give it mtbf and mttr instead"))
                .or(() -> first(unit -> unit.law() == Law.TESTED, "has proof tests; ask for unavailability instead"))
                .or(() -> Optional.of(new Warning("gates", "a gate is a not or an xor; ask for unavailability instead"))
                        .filter(obstacle -> !monotone));
        withhold(countless, Figure.FAILURES_PER_YEAR, Figure.MTBF);
        given = Arrays.stream(Figure.values()).filter(this::has).toList();
        if (given.isEmpty()) {
            Warning obstacle = unrepaired.orElseThrow();
            throw new InputException(
                    obstacle.path(),
                    obstacle.message()
                            + " to get the availability, or give a missionTime at the top of the file to get the reliability");
        }
    }

    private Optional<Warning> first(Predicate<Unit> faulty, String fault) {
        for (int row = 0; row < rows.units.size(); row++) {
            if (faulty.test(rows.units.get(row))) {
                return Optional.of(new Warning(Rows.path(row), rows.label(row) + " " + fault));
            }
        }
        return Optional.empty();
    }

    private void withhold(Optional<Warning> obstacle, Figure... figures) {
        for (Figure figure : figures) {
            obstacle.ifPresent(found -> obstacles.put(figure, found));
        }
    }

    public boolean has(Figure figure) {
        return !obstacles.containsKey(figure);
    }

    /** Its index among the metrics, or -1. */
    public int indexOf(Figure figure) {
        return given.indexOf(figure);
    }

    /** Why the instance lacks a figure, with the remedy. */
    public Optional<Warning> obstacle(Figure figure) {
        return Optional.ofNullable(obstacles.get(figure))
                .map(found -> new Warning(
                        found.path(), "this system has no " + figure.metric.name() + ", because " + found.message()));
    }

    List<Metric> metrics() {
        return given.stream().map(figure -> figure.metric).toList();
    }
}
