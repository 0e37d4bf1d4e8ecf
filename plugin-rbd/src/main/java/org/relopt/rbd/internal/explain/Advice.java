package org.relopt.rbd.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.relopt.api.Goal;
import org.relopt.api.TooLargeException;
import org.relopt.api.Warning;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.Inspector;
import org.relopt.rbd.internal.evaluate.Analysis;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Unit;
import org.relopt.rbd.internal.unit.Unit.Law;

/** What an engineer should know before signing: the model's assumptions, and the doubts about one design. */
public final class Advice {
    /** A low beta factor. If even this multiplies the risk by {@link #DECISIVE}, independence decides the answer. */
    private static final double LOW_BETA = 0.02;

    private static final double DECISIVE = 5;

    private Advice() {}

    /** The sentences that apply to an instance. */
    public static List<String> assumptions(Plant plant) {
        List<String> said = new ArrayList<>();
        said.add("Subsystems fail independently; a shared cause, such as a flood, counts only if it is one of them.");
        if (any(plant, unit -> unit.commonCause() > 0)) {
            said.add("A common cause strikes only the units of one version in one subsystem.");
        } else if (plant.groups.stream().anyMatch(group -> group.most() > 1)) {
            said.add("The units of a subsystem never fail from a common cause.");
        }
        if (plant.has(Law.FIXED)) {
            said.add("A fixed probability holds at every time, on a mission and in the long run.");
        }
        if (any(plant, Unit::hasConstantRate)) {
            said.add("Units with an MTBF or a failure rate do not wear out.");
        }
        if (plant.figures.has(Figure.RELIABILITY) && !plant.isTimeless()) {
            said.add("On a mission all units start new, the installed ones too, and none is repaired.");
        }
        if (plant.figures.has(Figure.AVAILABILITY) && plant.has(Law.REPAIRED)) {
            boolean crews = plant.groups.stream().anyMatch(group -> group.crews() != Group.UNLIMITED);
            said.add(
                    crews
                            ? "Repair waits only for the subsystem's own crews, and makes a unit as good as new."
                            : "Repair starts at once, with no wait for a crew, and makes a unit as good as new.");
            said.add("Units go on failing while the system is down. Planned maintenance is not counted.");
        }
        if (any(plant, unit -> unit.standby().waits())) {
            said.add("A waiting unit takes over in no time, and a failure while it waits is noticed at once.");
            said.add("Only the units that a subsystem has beyond those required wait, and can fail to start.");
        }
        if (plant.figures.has(Figure.AVAILABILITY) && plant.has(Law.TESTED)) {
            said.add("Proof tests are perfect, instant and not staggered. This is no certified SIL calculation.");
            said.add("For a safety function, the unavailability is its PFDavg.");
        }
        if (plant.figures.has(Figure.MTTF) && !plant.layout.system().isMonotone()) {
            said.add(
                    "With a not or an xor gate the system can work again after failing, so mttf is its whole working time.");
        }
        plant.layout
                .mesh()
                .ifPresent(mesh -> said.add("The network works while '"
                        + mesh.names().get(0) + "' reaches "
                        + (mesh.terminals().size() == mesh.names().size() ? "every other node" : "the other terminals")
                        + ". Links have no limit on capacity"
                        + (mesh.failing().isEmpty() ? ", and nodes never fail." : ".")));
        return said;
    }

    private static boolean any(Plant plant, Predicate<Unit> test) {
        return plant.units().stream().anyMatch(test);
    }

    /** That a design can never work, escapes a stated risk, or rests on like units never failing together. */
    public static List<Warning> warnings(Analysis analysis, Goal goal, int[] genome) {
        Plant plant = analysis.plant;
        if (!plant.layout.system().isMonotone()) {
            return List.of();
        }
        if (!new Inspector(plant.layout.system()).test(DesignView.built(plant, genome))) {
            return List.of(neverWorks(plant, genome));
        }
        List<Warning> warnings = new ArrayList<>(Loopholes.of(plant, genome));
        List<Group> shared = plant.groups.stream()
                .map(group -> withLowBeta(plant, group, genome))
                .toList();
        try {
            if (!shared.equals(plant.groups)) {
                independence(new DesignView(analysis, goal, genome), shared).ifPresent(warnings::add);
            }
        } catch (TooLargeException refused) {
            // A simulation needs no diagram, and must not fail for want of this advice.
        }
        return warnings;
    }

    private static Warning neverWorks(Plant plant, int[] genome) {
        boolean[] possible = new boolean[plant.groups.size()];
        plant.groups.forEach(group -> possible[group.subsystem().index()] = group.most() >= group.required());
        if (!new Inspector(plant.layout.system()).test(possible)) {
            return new Warning(
                    "",
                    "the system never works, even with no unit failed; "
                            + (plant.layout.mesh().isPresent()
                                    ? "check that the links join the terminals"
                                    : "check installed, maxUnits and required"));
        }
        List<String> lacking = plant.groups.stream()
                .filter(group -> group.count(genome) < group.required())
                .map(group -> "'" + group.name() + "'")
                .toList();
        return new Warning(
                "",
                "this design never works, as it has too few units of "
                        + String.join(", ", lacking.subList(0, Math.min(3, lacking.size())))
                        + (lacking.size() > 3 ? " and " + (lacking.size() - 3) + " more" : "")
                        + "; buy some in a design, or set installed or minUnits");
    }

    /** Gives a beta factor to each version that has spare units and says nothing of common causes. */
    private static Group withLowBeta(Plant plant, Group group, int[] genome) {
        List<Unit> units = new ArrayList<>(group.units());
        for (int version = 0; version < units.size() && group.count(genome) > group.required(); version++) {
            Unit unit = units.get(version);
            Version held = group.subsystem().versions().get(version);
            if (group.count(version, genome) > 1
                    && plant.instance.components().get(held.row).commonCause().isEmpty()
                    && (unit.hasConstantRate() || !unit.standby().waits())) {
                units.set(version, unit.withCommonCause(LOW_BETA));
            }
        }
        return new Group(group.subsystem(), units, group.required(), group.crews());
    }

    private static Optional<Warning> independence(DesignView design, List<Group> shared) {
        List<Group> groups = design.plant.groups;
        double stated = design.systemFailure(groups);
        double doubted = design.systemFailure(shared);
        if (!(doubted > DECISIVE * stated)) {
            return Optional.empty();
        }
        List<Group> doubtful = groups.stream()
                .filter(group -> !group.equals(shared.get(group.subsystem().index())))
                .toList();
        Group first = doubtful.get(0);
        int version = 0;
        while (first.units()
                .get(version)
                .equals(shared.get(first.subsystem().index()).units().get(version))) {
            version++;
        }
        return Optional.of(new Warning(
                "components[" + first.subsystem().versions().get(version).row + "]",
                String.format(
                        Locale.ROOT,
                        "the %s of %.2g rests on like units never failing together, in '%s'%s; a commonCause of only 2%% would"
                                + " make it %.2g. Give commonCause, or set it to 0 if there is none",
                        design.failure(),
                        stated,
                        first.name(),
                        doubtful.size() > 1 ? " and " + (doubtful.size() - 1) + " more" : "",
                        doubted)));
    }
}
