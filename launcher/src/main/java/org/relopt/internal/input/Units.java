package org.relopt.internal.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Metric;
import org.relopt.api.Quantity;
import org.relopt.internal.input.unit.Unit;

/** The units that an instance's numbers are in, for display. What has none is left out. */
public final class Units {
    static final Units NONE = new Units(Map.of(), Map.of(), Map.of());

    /** A unit, and whether the file has figures in others too. */
    record Choice(Unit unit, boolean amongSeveral) {}

    private final Map<Quantity, Choice> byQuantity;
    private final Map<String, Choice> byResource;
    private final Map<String, String> byField;

    Units(Map<Quantity, Choice> byQuantity, Map<String, Choice> byResource, Map<String, String> byField) {
        this.byQuantity = byQuantity;
        this.byResource = byResource;
        this.byField = Collections.unmodifiableMap(byField);
    }

    /** As in cost: EUR and unservedDemand: kWh, in the order of the metrics. */
    public Map<String, String> ofMetrics(List<Metric> metrics) {
        Map<String, String> units = new LinkedHashMap<>();
        for (Metric metric : metrics) {
            metric.unit()
                    .or(() -> of(metric).map(choice -> choice.unit().symbol()))
                    .ifPresent(symbol -> units.put(metric.name(), symbol));
        }
        return units;
    }

    /** By a field's path without indices, as in components.capacity: kW. */
    public Map<String, String> ofFields() {
        return byField;
    }

    boolean anyAmongSeveral() {
        return byQuantity.values().stream().anyMatch(Choice::amongSeveral)
                || byResource.values().stream().anyMatch(Choice::amongSeveral);
    }

    Optional<Choice> of(Metric metric) {
        if (metric.unit().isPresent()) {
            return Optional.of(new Choice(Unit.of(metric.unit().get()), false));
        }
        if (metric.quantities().isEmpty()) {
            return Optional.ofNullable(metric.kind() == Metric.Kind.RESOURCE ? byResource.get(metric.name()) : null);
        }
        Choice product = null;
        for (Quantity quantity : metric.quantities()) {
            Choice factor = byQuantity.get(quantity);
            if (factor == null) {
                return Optional.empty();
            }
            product = product == null
                    ? factor
                    : new Choice(product.unit().times(factor.unit()), product.amongSeveral() || factor.amongSeveral());
        }
        return Optional.ofNullable(product);
    }
}
