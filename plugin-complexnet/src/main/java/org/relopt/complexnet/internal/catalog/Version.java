package org.relopt.complexnet.internal.catalog;

import java.util.Optional;

/** A component, with its resources by index. */
public final class Version {
    /** The most units of one component in any design. */
    public static final int MOST_UNITS = 1_000_000;

    /** Keeps every sum of uses finite. */
    public static final double MOST_USE = 1e100;

    /** Stands for a cap that the instance does not set. */
    public static final int UNCAPPED = Integer.MAX_VALUE;

    public final Optional<String> name;
    public final double reliability;

    /** The instance's own cap, whatever the goal. */
    public final int maxUnits;

    /** Its place in the instance's list. */
    public final int row;

    private final org.relopt.kit.internal.catalog.Version shared;

    Version(org.relopt.kit.internal.catalog.Version shared, double reliability) {
        this.shared = shared;
        this.reliability = reliability;
        name = shared.name();
        maxUnits = shared.maxUnits;
        row = shared.row;
    }

    public boolean isLinear(int resource) {
        return shared.isLinear(Catalog.FIRST_RESOURCE + resource);
    }

    public double use(int resource, int units) {
        return shared.use(Catalog.FIRST_RESOURCE + resource, units);
    }

    /** No number of units uses less than this for each. */
    public double leastUsePerUnit(int resource) {
        return shared.leastUsePerUnit(Catalog.FIRST_RESOURCE + resource);
    }

    /** The most units, up to the instance's cap, whose use is within an amount. */
    public int mostWithin(int resource, double amount) {
        boolean free = isLinear(resource) && use(resource, 1) == 0;
        return free
                ? maxUnits
                : shared.affordable(Catalog.FIRST_RESOURCE + resource, amount, 0, Math.min(maxUnits, UNCAPPED - 1));
    }
}
