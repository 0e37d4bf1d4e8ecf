package org.relopt.rbd.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.InputException;
import org.relopt.kit.internal.catalog.Offer;
import org.relopt.rbd.Component;
import org.relopt.rbd.RbdInstance;
import org.relopt.rbd.internal.unit.Unit;
import org.relopt.rbd.internal.unit.UnitReader;

/** The rows of {@code components} with their defaults filled in: what each offers, and how its units fail. */
final class Rows {
    private static final int USUAL_MAX_UNITS = 6;

    final List<Offer> offers = new ArrayList<>();
    final List<Unit> units = new ArrayList<>();

    /** The first rule of each subsystem that has one. */
    final Map<String, Integer> ruleRows = new HashMap<>();

    Rows(RbdInstance instance) {
        for (int row = 0; row < instance.subsystems().size(); row++) {
            ruleRows.putIfAbsent(instance.subsystems().get(row).name(), row);
        }
        boolean fixed = instance.components().stream().noneMatch(Rows::isOnOffer);
        UnitReader reader = new UnitReader();
        for (Component component : instance.components()) {
            int row = offers.size();
            String subsystem = subsystem(component, row);
            Integer rule = ruleRows.get(subsystem);
            boolean hasCrews =
                    rule != null && instance.subsystems().get(rule).crews().isPresent();
            List<Offer.Tier> tiers = component.discounts().stream()
                    .map(discount -> new Offer.Tier(discount.from(), discount.factor()))
                    .toList();
            offers.add(new Offer(
                    subsystem,
                    component.version(),
                    component.uses(),
                    Map.of(),
                    tiers,
                    component.installed().orElse(fixed ? 1 : 0),
                    component.maxUnits().orElse(isOnOffer(component) ? USUAL_MAX_UNITS : 0),
                    hasCrews || component.standby().isPresent()));
            if (!fixed && !isOnOffer(component) && component.installed().isEmpty()) {
                throw new InputException(
                        path(row),
                        label(row) + " has no price, though other rows are on offer; give it uses, such as a cost,"
                                + " if it can be bought, or installed if it is there already");
            }
            units.add(reader.read(component, path(row), label(row)));
        }
    }

    private static boolean isOnOffer(Component component) {
        return !component.uses().isEmpty() || component.maxUnits().isPresent();
    }

    private static String subsystem(Component component, int row) {
        Optional<String> from = component.from();
        Optional<String> to = component.to();
        if (from.isPresent() != to.isPresent()) {
            throw new InputException(
                    path(row) + (from.isPresent() ? ".from" : ".to"),
                    "the link at '" + from.or(() -> to).orElseThrow() + "' has only one end; give both from and to");
        }
        return component
                .subsystem()
                .or(() -> from.map(start -> start + "-" + to.orElseThrow()))
                .orElseThrow(() -> new InputException(
                        path(row), "the row names no subsystem; give subsystem, or from and to if it is a link"));
    }

    static String path(int row) {
        return "components[" + row + "]";
    }

    /** How a message names a row. */
    String label(int row) {
        Offer offer = offers.get(row);
        return offer.version().map(name -> "version '" + name + "' of ").orElse("") + "'" + offer.subsystem() + "'";
    }
}
