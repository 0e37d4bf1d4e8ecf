package org.relopt.complexnet.internal.catalog;

import org.relopt.api.InputException;
import org.relopt.kit.internal.catalog.SearchSpace;

/** The most units of each component that a search need try. */
public final class UnitCaps {
    private static final int WITHOUT_LIMITS = 30;

    /** Keeps rounding from costing a unit that meets a limit exactly. */
    private static final double MARGIN = 1 + 1e-11;

    private final Catalog catalog;
    private final Preferences preferences;

    private UnitCaps(Catalog catalog, Preferences preferences) {
        this.catalog = catalog;
        this.preferences = preferences;
    }

    /** The cap at each position of the genome. */
    public static int[] of(Catalog catalog, Preferences preferences) {
        return new UnitCaps(catalog, preferences).derive();
    }

    /** The search space up to some caps. */
    public static SearchSpace space(Catalog catalog, int[] caps) {
        int[] fewest = new int[caps.length];
        for (Subsystem subsystem : catalog.subsystems) {
            fewest[subsystem.first()] = subsystem.versions().length == 1 ? subsystem.minUnits() : 0;
        }
        return new SearchSpace(catalog.shared, fewest, caps);
    }

    /** Mixes of equal total strength fail equally often in parallel. */
    public static double strength(double reliability) {
        return -Math.log1p(-Math.max(1e-6, Math.min(reliability, 1 - 1e-12)));
    }

    /** By subsystem and resource, the most that it can use while the others use their least. */
    public static double[][] room(Catalog catalog, double[] most) {
        double[][] room = new double[catalog.subsystems.length][most.length];
        for (int resource = 0; resource < most.length; resource++) {
            double slack = most[resource] * MARGIN;
            for (int index = 0; index < room.length; index++) {
                room[index][resource] =
                        catalog.shared.subsystems.get(index).leastUse(Catalog.FIRST_RESOURCE + resource);
                slack -= room[index][resource];
            }
            for (double[] own : room) {
                own[resource] += slack;
            }
        }
        return room;
    }

    private int[] derive() {
        int resources = catalog.resources.size();
        double[][] room = room(catalog, preferences.mostUses());
        int[] caps = new int[catalog.genomeLength];
        for (int index = 0; index < room.length; index++) {
            Subsystem subsystem = catalog.subsystems[index];
            int position = subsystem.first();
            for (Version version : subsystem.versions()) {
                int cap = Math.min(version.maxUnits, subsystem.maxUnits());
                for (int resource = 0; resource < resources; resource++) {
                    if (preferences.mostUse(resource) < Double.POSITIVE_INFINITY) {
                        cap = Math.min(cap, version.mostWithin(resource, room[index][resource]));
                    }
                }
                // Even limits that allow no design leave one to evaluate.
                int toFill = Math.min(version.maxUnits, subsystem.minUnits());
                cap = Math.max(toFill, cap == Version.UNCAPPED ? WITHOUT_LIMITS : cap);
                caps[position++] = cap > Version.MOST_UNITS ? saturation(subsystem, version) : cap;
            }
        }
        return caps;
    }

    /** A number of units past which more change no probability that a double can hold. */
    private int saturation(Subsystem subsystem, Version version) {
        double[] working = new double[subsystem.required() + 1];
        int units = Math.max(1, subsystem.minUnits());
        for (; preferences.isThrifty() && units <= Version.MOST_UNITS; units *= 2) {
            WorkingUnits.binomial(version.reliability, units, working);
            if (version.reliability == 0 || WorkingUnits.failure(working) == 0) {
                return units;
            }
        }
        throw new InputException(
                "components[" + version.row + "]",
                "maxUnits and the goal allow more than the limit of 1,000,000 units of one component in subsystem '"
                        + subsystem.name() + "'; set a lower maxUnits, or limit a resource that it uses");
    }
}
