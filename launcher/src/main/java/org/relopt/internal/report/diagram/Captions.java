package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.Schematic;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.explain.parts.PartGraph;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.diagram.Item.State;

/** What a box says about its part, and how it is set off, in every kind of drawing. */
final class Captions {
    private static final int LETTERS = 18;

    private final Map<Part, List<Part>> groups = new HashMap<>();

    /** Whether the system has both new and installed units, so that it is worth saying which a unit is. */
    private final boolean mixed;

    /** Units of one version that are all new or all installed. */
    record Lot(String label, int count, Role role) {}

    Captions(PartGraph graph) {
        List<Part> all = groupsOf(graph.top());
        mixed = all.stream().anyMatch(group -> group.installed() > 0)
                && all.stream().anyMatch(group -> group.bought() > 0);
    }

    private List<Part> groupsOf(Part part) {
        return groups.computeIfAbsent(part, Part::groups);
    }

    /** Those that are installed come first. */
    List<Lot> lots(Part group) {
        List<Lot> lots = new ArrayList<>();
        for (Role role : List.of(Role.INSTALLED, Role.NEW)) {
            for (Schematic.Units units : group.group().units()) {
                int count = role == Role.NEW ? units.bought() : units.installed();
                String age = mixed ? role.meaning() : "";
                // "2 × 3" would not read as two units of version 3.
                String version = (units.version().matches("[0-9]+|.") ? "version " : "") + units.version();
                String label = version.isEmpty() || age.isEmpty() ? version + age : version + ", " + age;
                if (count > 0) {
                    lots.add(new Lot(label, count, role));
                }
            }
        }
        return lots;
    }

    static String counted(Lot lot) {
        return lot.label.isEmpty() ? Words.count(lot.count, "unit") : lot.count + " × " + lot.label;
    }

    /** A group's units, where there is more to say than that it has one. */
    List<String> units(Part group) {
        return lots(group).stream()
                .map(lot -> group.units() == 1 ? lot.label : counted(lot))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** How many units must work, the model's notes, and whether the group is shared. */
    List<String> remarks(Part part) {
        Schematic.Group group = part.group();
        long units = part.units();
        List<String> lines = new ArrayList<>();
        if (units == 0) {
            lines.add("not built");
        } else if (units < group.required()) {
            lines.add("needs " + group.required() + ", has " + units);
        } else if (units > 1) {
            lines.add(group.required() + " of " + units + " needed");
        }
        if (group.standby() && units > group.required()) {
            lines.add((units - group.required()) + " on standby");
        }
        if (units > 0) {
            lines.addAll(group.notes());
        }
        lines.addAll(sharing(part));
        return lines;
    }

    static List<String> sharing(Part part) {
        return part.uses() > 1 ? List.of("used in " + part.uses() + " places") : List.of();
    }

    /** The lines under an item's name. */
    List<String> lines(Item item) {
        Part part = item.part;
        List<String> lines = new ArrayList<>();
        if (item.state == State.REPEAT) {
            lines.add("the same block");
        } else if (part.isGroup()) {
            lines.addAll(units(part));
            lines.addAll(remarks(part));
        } else if (part.isConstant()) {
            lines.add(part.works() ? "never fails" : "never works");
        } else {
            if (item.state == State.FOLDED) {
                lines.add(Words.count(groupsOf(part).size(), "subsystem"));
                if (singlePoints(part) > 0) {
                    lines.add(Words.count(singlePoints(part), "single point"));
                }
                lines.add(item.sheet > 0 ? "see sheet " + item.sheet : "not drawn");
            }
            lines.addAll(sharing(part));
        }
        return lines;
    }

    NodeShape box(Item item) {
        return NodeShape.of(new Diagram.Node(item.part.name(), lines(item), false), LETTERS);
    }

    static NodeShape omitted(Item item) {
        return NodeShape.label("and " + Words.count(item.omitted, "more input"));
    }

    Set<Role> roles(Item item) {
        Part part = item.part;
        Set<Role> roles = EnumSet.noneOf(Role.class);
        if (part.isGroup()) {
            roles.add(
                    !part.works() || part.units() == 0 ? Role.UNBUILT : part.bought() > 0 ? Role.NEW : Role.INSTALLED);
        } else {
            roles.add(item.state == State.FOLDED ? Role.FOLDED : Role.GATE);
        }
        if (item.state != State.OPEN && singlePoints(part) > 0) {
            roles.add(Role.CRITICAL);
        }
        if (part.uses() > 1) {
            roles.add(Role.SHARED);
        }
        return roles;
    }

    private long singlePoints(Part part) {
        return groupsOf(part).stream().filter(Part::isSinglePoint).count();
    }
}
