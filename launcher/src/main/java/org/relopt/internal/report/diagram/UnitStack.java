package org.relopt.internal.report.diagram;

import static org.relopt.internal.report.diagram.Lettering.LINE_HEIGHT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.report.diagram.Captions.Lot;

/** Draws a group of several units: its name, the units stacked between two rails, and how many must work. */
final class UnitStack {
    private static final int MOST_UNITS = 6;
    private static final int LETTERS = 24;
    private static final double UNIT_HEIGHT = 18;
    private static final double PITCH = 22;
    private static final double RAIL = 7;
    private static final double PADDING = 5;

    private record Unit(String label, Set<Role> roles) {}

    private UnitStack() {}

    static Piece of(Item item, Captions captions) {
        List<Unit> units = units(item.part, captions.lots(item.part));
        List<String> heading = Lettering.wrap(item.part.name(), Lettering.NAME_LETTERS + 3);
        List<String> remarks = captions.remarks(item.part).stream()
                .flatMap(remark -> Lettering.wrap(remark, LETTERS).stream())
                .toList();
        double unitWidth =
                Math.max(44, Lettering.widest(units.stream().map(Unit::label).toList()) + 6);
        double width = Math.max(
                unitWidth + 4 * RAIL, Math.max(Lettering.widest(heading), Lettering.widest(remarks)) + 2 * PADDING);
        double top = PADDING + heading.size() * LINE_HEIGHT + 2;
        double bottom = top + units.size() * PITCH;
        double height = bottom + remarks.size() * LINE_HEIGHT + PADDING;
        double port = (top + bottom) / 2;
        Set<Role> roles = EnumSet.of(Role.GROUP);
        roles.addAll(captions.roles(item));
        roles.removeAll(Set.of(Role.NEW, Role.INSTALLED));
        return new Piece(width, height, port, port, (canvas, x, y) -> {
            double middle = x + width / 2;
            List<Drawing.Line> lines = lines(heading, middle, y + PADDING, true);
            lines.addAll(lines(remarks, middle, y + bottom, false));
            canvas.box(roles, new Point(x, y), width, height, lines, captions.box(item).tooltip);
            double left = middle - unitWidth / 2 - RAIL;
            double right = middle + unitWidth / 2 + RAIL;
            canvas.wire(x, y + port, left, y + port);
            canvas.wire(right, y + port, x + width, y + port);
            for (double rail : List.of(left, right)) {
                canvas.wire(rail, y + top + PITCH / 2, rail, y + bottom - PITCH / 2);
            }
            double level = y + top + PITCH / 2;
            for (Unit unit : units) {
                canvas.wire(
                        unit.roles.contains(Role.STANDBY) ? Set.of(Role.STANDBY) : Set.of(), left, level, right, level);
                List<Drawing.Line> label = List.of(Canvas.line(middle, level + 4, unit.label, false));
                canvas.box(
                        unit.roles, new Point(left + RAIL, level - UNIT_HEIGHT / 2), unitWidth, UNIT_HEIGHT, label, "");
                level += PITCH;
            }
        });
    }

    private static List<Drawing.Line> lines(List<String> texts, double x, double top, boolean heading) {
        List<Drawing.Line> lines = new ArrayList<>();
        for (String text : texts) {
            lines.add(Canvas.line(x, top + lines.size() * LINE_HEIGHT + 11.5, text, heading));
        }
        return lines;
    }

    /** A box for each unit, or of many units one for each lot. */
    private static List<Unit> units(Part group, List<Lot> lots) {
        List<Unit> units = new ArrayList<>();
        if (group.units() > MOST_UNITS) {
            int shown = lots.size() > MOST_UNITS ? MOST_UNITS - 1 : lots.size();
            for (Lot lot : lots.subList(0, shown)) {
                units.add(new Unit(Lettering.cut(Captions.counted(lot), LETTERS), Set.of(lot.role())));
            }
            long rest = lots.stream().skip(shown).mapToLong(Lot::count).sum();
            if (rest > 0) {
                units.add(new Unit("and " + rest + " more", Set.of(Role.BARE)));
            }
            return units;
        }
        for (Lot lot : lots) {
            String label = Lettering.cut(lot.label(), LETTERS);
            for (int unit = 0; unit < lot.count(); unit++) {
                boolean waits =
                        group.group().standby() && units.size() >= group.group().required();
                units.add(
                        waits
                                ? new Unit(
                                        label.isEmpty() ? "standby" : label + ", standby",
                                        Set.of(lot.role(), Role.STANDBY))
                                : new Unit(label, Set.of(lot.role())));
            }
        }
        return units;
    }
}
