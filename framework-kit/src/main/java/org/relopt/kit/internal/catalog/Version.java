package org.relopt.kit.internal.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Metric;
import org.relopt.api.Monotone.Trend;
import org.relopt.kit.internal.catalog.Offer.Tier;

/** One version of a unit, and what a number of them use. Resources go by the index of their metric. Immutable. */
public final class Version {
    private static final double[] NO_TOTALS = {};

    public final Offer offer;

    /** Its place in the instance's list of components. */
    public final int row;

    /** The gene that counts the units bought of it. */
    public final int position;

    /** The most units that the instance lets a design buy, whatever the goal; may be {@link Catalog#UNCAPPED}. */
    public final int maxUnits;

    private final double[] perUnit;

    /** By resource, its totals for 0, 1, 2… units where a table gives them. */
    private final double[][] totals;

    private final Tier[] tiers;
    private final int discounted;

    Version(Offer offer, int row, int position, boolean buyable, List<Metric> metrics) {
        this.offer = offer;
        this.row = row;
        this.position = position;
        perUnit = new double[metrics.size()];
        totals = new double[metrics.size()][];
        int cap = buyable ? offer.maxUnits() : 0;
        for (int resource = 0; resource < perUnit.length; resource++) {
            String name = metrics.get(resource).name();
            perUnit[resource] = offer.uses().getOrDefault(name, 0.0);
            totals[resource] = NO_TOTALS;
            List<Double> listed = offer.usesByUnits().get(name);
            if (listed != null) {
                totals[resource] = new double[listed.size() + 1];
                Arrays.setAll(totals[resource], units -> units == 0 ? 0 : listed.get(units - 1));
                cap = Math.min(cap, listed.size());
            }
        }
        maxUnits = cap;
        tiers = offer.discounts().toArray(Tier[]::new);
        Arrays.sort(tiers, Comparator.comparingInt(Tier::from));
        discounted = tiers.length == 0 ? -1 : metrics.indexOf(Metric.resource(Offer.COST));
    }

    /** Its name within the subsystem. */
    public Optional<String> name() {
        return offer.version();
    }

    /** The units that are there already. */
    public int installed() {
        return offer.installed();
    }

    /** How a message refers to it. */
    public String label() {
        return name().map(name -> "version '" + name + "' of ").orElse("") + "subsystem '" + offer.subsystem() + "'";
    }

    /** Whether n units use n times what one does. */
    public boolean isLinear(int resource) {
        return resource != discounted && totals[resource].length == 0;
    }

    /** What a number of bought units use together. */
    public double use(int resource, int units) {
        if (totals[resource].length > 0) {
            return totals[resource][units];
        }
        double listed = units * perUnit[resource];
        for (int tier = tiers.length - 1; resource == discounted && tier >= 0; tier--) {
            if (tiers[tier].from() <= units) {
                return listed * tiers[tier].factor();
            }
        }
        return listed;
    }

    /** The least use of any number of units in a range. A discount or a table can make more units use less. */
    public double leastUse(int resource, int fewest, int most) {
        double least = use(resource, fewest);
        for (long units = nextBreak(resource, fewest); units <= most; units = nextBreak(resource, (int) units)) {
            least = Math.min(least, use(resource, (int) units));
        }
        return least;
    }

    /** The greatest use of any number of units in a range. */
    public double mostUse(int resource, int fewest, int most) {
        double greatest = use(resource, most);
        for (long units = nextBreak(resource, fewest); units <= most; units = nextBreak(resource, (int) units)) {
            greatest = Math.max(greatest, use(resource, (int) units - 1));
        }
        return greatest;
    }

    /** The next number of units that may use less than one fewer does, or {@link Long#MAX_VALUE}. */
    public long nextBreak(int resource, int units) {
        if (totals[resource].length > 0) {
            return units + 1L;
        }
        for (int tier = 0; resource == discounted && tier < tiers.length; tier++) {
            if (tiers[tier].from() > units) {
                return tiers[tier].from();
            }
        }
        return Long.MAX_VALUE;
    }

    /** Whether more units always use more, as they may not under a discount or a table. */
    public Trend trend(int resource) {
        for (long units = nextBreak(resource, 0); units <= maxUnits; units = nextBreak(resource, (int) units)) {
            if (use(resource, (int) units) < use(resource, (int) units - 1)) {
                return Trend.UNKNOWN;
            }
        }
        return Trend.RISES;
    }

    /** No number of units uses less than this for each. */
    public double leastUsePerUnit(int resource) {
        if (maxUnits == 0 || isLinear(resource)) {
            return perUnit[resource];
        }
        double least = use(resource, 1);
        for (long units = nextBreak(resource, 1); units <= maxUnits; units = nextBreak(resource, (int) units)) {
            least = Math.min(least, use(resource, (int) units) / units);
        }
        return least;
    }

    /** The most units in a range whose use is within a budget, or the start of the range if there are none. */
    public int affordable(int resource, double budget, int fewest, int most) {
        int low = fewest;
        int high = most;
        while (low < high) {
            int middle = high - (high - low) / 2;
            if (leastUse(resource, middle, most) <= budget) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
