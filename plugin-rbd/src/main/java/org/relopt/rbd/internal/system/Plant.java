package org.relopt.rbd.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.api.InputException;
import org.relopt.api.Warning;
import org.relopt.kit.internal.catalog.Catalog;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.UnitRule;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.rbd.RbdInstance;
import org.relopt.rbd.internal.unit.Life;
import org.relopt.rbd.internal.unit.Unit;
import org.relopt.rbd.internal.unit.Unit.Law;

/** An instance that keeps every rule. Its groups are numbered as the catalogue's subsystems are. Immutable. */
public final class Plant {
    /** Each further unit costs a numerical convolution. */
    private static final int MOST_WEIBULL_SPARES = 50;

    public final RbdInstance instance;
    public final Catalog catalog;
    public final List<Group> groups;
    public final Layout layout;
    public final Figures figures;

    /** 0 where the instance has none. */
    public final double missionTime;

    private final Rows rows;
    private final List<Warning> warnings = new ArrayList<>();

    public Plant(RbdInstance instance) {
        this.instance = instance;
        missionTime = instance.missionTime().orElse(0.0);
        rows = new Rows(instance);
        layout = new Layout(instance, rows, warnings);
        figures = new Figures(instance, rows, layout.system().isMonotone());
        List<UnitRule> rules = instance.subsystems().stream()
                .map(rule -> new UnitRule(rule.name(), rule.minUnits(), rule.maxUnits()))
                .toList();
        catalog = new Catalog(figures.metrics(), rows.offers, rules, new Catalog.Policy(instance.mixing(), 0, false));
        groups = catalog.subsystems.stream().map(this::group).toList();
        if (has(Law.REPAIRED) || has(Law.TESTED)) {
            figures.obstacle(Figure.AVAILABILITY).ifPresent(warnings::add);
        }
    }

    /** The units of all versions. */
    public List<Unit> units() {
        return rows.units;
    }

    /** Whether some version is of this kind. */
    public boolean has(Law law) {
        return rows.units.stream().anyMatch(unit -> unit.law() == law);
    }

    /** Whether all probabilities are fixed. */
    public boolean isTimeless() {
        return rows.units.stream().allMatch(unit -> unit.law() == Law.FIXED);
    }

    /** What is doubtful in the instance. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private Group group(Subsystem subsystem) {
        Optional<Integer> row = Optional.ofNullable(rows.ruleRows.get(subsystem.name()));
        Optional<RbdInstance.Subsystem> rule = row.map(instance.subsystems()::get);
        Group group = new Group(
                subsystem,
                subsystem.versions().stream()
                        .map(version -> rows.units.get(version.row))
                        .toList(),
                rule.map(RbdInstance.Subsystem::required).orElse(1),
                rule.flatMap(RbdInstance.Subsystem::crews).orElse(Group.UNLIMITED));
        String rulePath = "subsystems[" + row.orElse(0) + "]";
        for (int version = 0; version < group.units().size(); version++) {
            checkCrews(group, version, rulePath + ".crews");
            checkStandby(group, version);
        }
        if (group.crews() != Group.UNLIMITED && group.units().stream().allMatch(unit -> unit.law() == Law.UNREPAIRED)) {
            warnings.add(new Warning(
                    rulePath + ".crews",
                    "the crews of '" + group.name()
                            + "' repair nothing, as its units have no mttr; give them one, or remove crews"));
        }
        if (group.required() > 1 && group.most() < group.required()) {
            warnings.add(new Warning(
                    rulePath + ".required",
                    "'" + group.name() + "' requires " + group.required() + " units but can have only " + group.most()
                            + ", so it never works; raise installed or maxUnits, or lower required"));
        }
        return group;
    }

    private void checkCrews(Group group, int version, String path) {
        Unit unit = group.units().get(version);
        String label = rows.label(group.subsystem().versions().get(version).row);
        if (group.crews() == Group.UNLIMITED || unit.standby().waits()) {
            return;
        }
        if (unit.law() == Law.TESTED) {
            throw new InputException(
                    path,
                    label
                            + " has a testInterval, and there is no exact model of crews with failures that stay hidden; remove crews or testInterval");
        }
        if (!unit.hasConstantRate()) {
            throw new InputException(
                    path,
                    "crews need a constant failure rate, but " + label + " has "
                            + (unit.law() == Law.FIXED ? "a fixed probability" : "a life")
                            + "; give it mtbf or failureRate instead, or remove crews");
        }
    }

    private void checkStandby(Group group, int index) {
        Unit unit = group.units().get(index);
        Version version = group.subsystem().versions().get(index);
        String path = Rows.path(version.row);
        String label = rows.label(version.row);
        if (version.maxUnits < version.offer.maxUnits()) {
            warnings.add(new Warning(
                    path,
                    label + " cannot be bought: with standby or crews a subsystem holds one version, and another is"
                            + " installed; give it a subsystem of its own, in parallel, or delete the row"));
        }
        if (unit.standby().switchReliability() < 1 && !figures.has(Figure.RELIABILITY)) {
            warnings.add(new Warning(
                    path + ".switchReliability",
                    "the switchReliability of " + label + " counts only on a mission, and there is no missionTime;"
                            + " for the long run, give startProbability instead"));
        }
        if (!unit.standby().waits() || unit.hasConstantRate()) {
            return;
        }
        if (group.required() > 1) {
            throw new InputException(
                    path + ".standby",
                    label + " has a life, but standby with " + group.required()
                            + " units required needs a constant failure rate; give mtbf or failureRate in its place, or remove standby");
        }
        if (figures.has(Figure.AVAILABILITY)) {
            throw new InputException(
                    path + ".standby",
                    label + " has a life, but standby with repair needs a constant failure rate; give mtbf or"
                            + " failureRate in its place, or remove mttr and give a missionTime");
        }
        if (unit.life() instanceof Life.Weibull && group.most(index) > MOST_WEIBULL_SPARES) {
            throw new InputException(
                    path + ".standby",
                    label + " can have " + group.most(index)
                            + " units, but cold standby with a Weibull life takes at most " + MOST_WEIBULL_SPARES
                            + "; lower installed or maxUnits, or give a gamma life");
        }
    }
}
