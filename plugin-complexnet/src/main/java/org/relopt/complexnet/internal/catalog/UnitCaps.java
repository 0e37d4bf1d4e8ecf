package org.relopt.complexnet.internal.catalog;

import org.relopt.api.InputException;
import org.relopt.kit.internal.catalog.Catalog;
import org.relopt.kit.internal.catalog.SearchSpace;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.proof.Tolerances;

/** The most units of each component that a search need try. */
public final class UnitCaps {
    private static final int WITHOUT_LIMITS = 30;

    private final Components components;
    private final Preferences preferences;

    private UnitCaps(Components components, Preferences preferences) {
        this.components = components;
        this.preferences = preferences;
    }

    /** The cap at each position of the genome. */
    public static int[] of(Components components, Preferences preferences) {
        return new UnitCaps(components, preferences).derive();
    }

    /** The search space up to some caps. */
    public static SearchSpace space(Components components, int[] caps) {
        int[] fewest = new int[caps.length];
        for (Subsystem subsystem : components.subsystems) {
            fewest[subsystem.from()] = subsystem.versions().size() == 1 ? subsystem.fewest() : 0;
        }
        return new SearchSpace(components.catalog, fewest, caps);
    }

    /** Mixes of equal total strength fail equally often in parallel. */
    public static double strength(double reliability) {
        return -Math.log1p(-Math.max(1e-6, Math.min(reliability, 1 - 1e-12)));
    }

    /** By subsystem and metric, the most of a resource that it can use while the others use their least. */
    public static double[][] room(Components components, Preferences preferences) {
        double[][] room = new double[components.subsystems.length][components.metrics.size()];
        components.catalog.resources().forEach(resource -> {
            double slack = preferences.mostUse(resource) * (1 + Tolerances.PRUNING);
            for (int index = 0; index < room.length; index++) {
                room[index][resource] = components.subsystems[index].leastUse(resource);
                slack -= room[index][resource];
            }
            for (double[] own : room) {
                own[resource] += slack;
            }
        });
        return room;
    }

    private int[] derive() {
        double[][] room = room(components, preferences);
        int[] caps = new int[components.catalog.versions.size()];
        for (Subsystem subsystem : components.subsystems) {
            for (Version version : subsystem.versions()) {
                int cap = Math.min(version.maxUnits, subsystem.most());
                for (int resource = Components.FIRST_RESOURCE; resource < components.metrics.size(); resource++) {
                    boolean free = version.isLinear(resource) && version.use(resource, 1) == 0;
                    if (!free && preferences.mostUse(resource) < Double.POSITIVE_INFINITY) {
                        int most = Math.min(version.maxUnits, Catalog.UNCAPPED - 1);
                        cap = Math.min(cap, version.affordable(resource, room[subsystem.index()][resource], 0, most));
                    }
                }
                // Even limits that allow no design leave one to evaluate.
                int toFill = Math.min(version.maxUnits, subsystem.fewest());
                cap = Math.max(toFill, cap == Catalog.UNCAPPED ? WITHOUT_LIMITS : cap);
                caps[version.position] = cap > Components.MOST_UNITS ? saturation(subsystem, version) : cap;
            }
        }
        return caps;
    }

    /** A number of units past which more change no probability that a double can hold. */
    private int saturation(Subsystem subsystem, Version version) {
        double[] working = new double[components.required(subsystem) + 1];
        int units = Math.max(1, subsystem.fewest());
        for (; preferences.isThrifty() && units <= Components.MOST_UNITS; units *= 2) {
            WorkingUnits.binomial(components.reliability(version), units, working);
            if (components.reliability(version) == 0 || WorkingUnits.failure(working) == 0) {
                return units;
            }
        }
        throw new InputException(
                "components[" + version.row + "]",
                "maxUnits and the goal allow more than the limit of 1,000,000 units of one component in subsystem '"
                        + subsystem.name() + "'; set a lower maxUnits, or limit a resource that it uses");
    }
}
