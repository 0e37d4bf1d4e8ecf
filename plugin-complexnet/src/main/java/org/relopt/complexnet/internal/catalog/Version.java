package org.relopt.complexnet.internal.catalog;

import java.util.List;
import java.util.Optional;
import org.relopt.complexnet.ComplexNetInstance.Component;

/** A component, with its resources by index. */
public final class Version {
    /** The most units of one component in any design. */
    public static final int MOST_UNITS = 1_000_000;

    /** Keeps every sum of uses finite. */
    public static final double MOST_USE = 1e100;

    /** Stands for a cap that the instance does not set. */
    public static final int UNCAPPED = Integer.MAX_VALUE;

    private static final double[] LINEAR = {};

    public final Optional<String> name;
    public final double reliability;

    /** The instance's own cap, whatever the goal. */
    public final int maxUnits;

    /** Its place in the instance's list. */
    final int row;

    private final double[] perUnit;
    private final double[][] totals;

    public Version(Component component, int row, List<String> resources) {
        this.name = component.version();
        this.reliability = component.reliability();
        this.row = row;
        this.perUnit = new double[resources.size()];
        this.totals = new double[resources.size()][];
        int cap =
                component.maxUnits().isPresent() ? Math.min(component.maxUnits().get(), UNCAPPED - 1) : UNCAPPED;
        for (int resource = 0; resource < perUnit.length; resource++) {
            perUnit[resource] = component.uses().getOrDefault(resources.get(resource), 0.0);
            List<Double> listed = component.usesByUnits().get(resources.get(resource));
            totals[resource] = LINEAR;
            if (listed != null) {
                totals[resource] = new double[listed.size() + 1];
                for (int units = 1; units <= listed.size(); units++) {
                    totals[resource][units] = listed.get(units - 1);
                }
                cap = Math.min(cap, listed.size());
            }
        }
        this.maxUnits = cap;
    }

    public boolean isLinear(int resource) {
        return totals[resource].length == 0;
    }

    public double use(int resource, int units) {
        return isLinear(resource) ? perUnit[resource] * units : totals[resource][units];
    }

    /** No number of units uses less than this for each. */
    public double leastUsePerUnit(int resource) {
        double least = isLinear(resource) || maxUnits == 0 ? perUnit[resource] : Double.POSITIVE_INFINITY;
        for (int units = 1; units < totals[resource].length; units++) {
            least = Math.min(least, totals[resource][units] / units);
        }
        return least;
    }

    /** The most units, up to the instance's cap, whose use is within an amount. */
    public int mostWithin(int resource, double amount) {
        if (isLinear(resource)) {
            double fitting = perUnit[resource] == 0 ? maxUnits : Math.min(amount / perUnit[resource], UNCAPPED - 1);
            return (int) Math.max(0, Math.min(maxUnits, fitting));
        }
        int units = maxUnits;
        while (units > 0 && totals[resource][units] > amount) {
            units--;
        }
        return units;
    }

    /** The least use, or the greatest, of any number of units in a range. */
    public double extremeUse(int resource, int fewest, int most, boolean greatest) {
        double extreme = use(resource, greatest ? most : fewest);
        for (int units = fewest; units <= most && !isLinear(resource); units++) {
            double use = totals[resource][units];
            extreme = greatest ? Math.max(extreme, use) : Math.min(extreme, use);
        }
        return extreme;
    }
}
