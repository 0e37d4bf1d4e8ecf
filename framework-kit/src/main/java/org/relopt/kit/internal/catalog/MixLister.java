package org.relopt.kit.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lists the <em>mixes</em> of one subsystem, the ways to buy units for it, depth first by version. By default it lists
 * every mix that the encoding allows. A model that says more of its units is spared those that an exchange improves.
 *
 * <pre>{@code
 * int[] counted = catalog.resources().filter(menu::counts).toArray();
 * MixLister.list(space, subsystem, counted, menu::wants, (depth, units, uses) -> menu.add(units, uses, up(units), down(units)));
 * }</pre>
 */
public final class MixLister {
    /** Receives the mixes. A mix's <em>depth</em> is the number of versions that it buys. */
    public interface Visitor {
        /**
         * Takes a mix. The arrays are used again.
         *
         * @param units bought of each of the subsystem's versions
         * @param uses by metric; only the resources that count are set
         */
        void add(int depth, int[] units, double[] uses);

        /**
         * Lets a model build each mix from an earlier one. The mix at {@code depth + 1} becomes that at {@code depth}
         * with {@code units} of a version, of which it held {@code before}; at 0 it starts anew.
         */
        default void buy(int depth, Version version, int before, int units) {}

        /** Whether another unit never makes the subsystem worse. Then units that use nothing are always bought. */
        default boolean unitsNeverHarm() {
            return false;
        }

        /** Whether more units can make the mix at a depth no better. */
        default boolean isSaturated(int depth) {
            return false;
        }

        /** Whether units of a version can make any mix better. */
        default boolean helps(Version version) {
            return true;
        }

        /** Whether a unit of one version serves as well as one of another, in any mix. */
        default boolean isNoWorse(Version first, Version second) {
            return false;
        }

        /**
         * Orders the versions, the strongest first. Only an earlier version is asked to be no worse than a later one.
         */
        default double strength(Version version) {
            return 0;
        }
    }

    private final SearchSpace space;
    private final Subsystem subsystem;
    private final int[] counted;
    private final Predicate<double[]> wanted;
    private final Visitor visitor;
    private final int from;
    private final int[] units;

    /** The uses of the mix at each depth. */
    private final List<double[]> uses = new ArrayList<>();

    /** The versions to choose among. */
    private final Version[] order;

    /** For each place in the order, the earlier versions that are no worse in any way. */
    private final Version[][] better;

    /** For each place in the order, the units on offer from there on. */
    private final long[] unitsFrom;

    private final List<Version> free = new ArrayList<>();

    /**
     * Lists the mixes.
     *
     * @param counted the resources that matter, by metric
     * @param wanted says whether mixes that use at least so much are of interest
     */
    public static void list(
            SearchSpace space, Subsystem subsystem, int[] counted, Predicate<double[]> wanted, Visitor visitor) {
        new MixLister(space, subsystem, counted, wanted, visitor).start();
    }

    private MixLister(
            SearchSpace space, Subsystem subsystem, int[] counted, Predicate<double[]> wanted, Visitor visitor) {
        this.space = space;
        this.subsystem = subsystem;
        this.counted = counted;
        this.wanted = wanted;
        this.visitor = visitor;
        from = subsystem.from();
        units = new int[subsystem.versions().size()];
        boolean takesFree = visitor.unitsNeverHarm()
                && subsystem.versions().stream().allMatch(subsystem::mixes)
                && !subsystem.overflows(subsystem.mostTogether(space::most));
        List<Version> offered = new ArrayList<>();
        for (Version version : subsystem.versions()) {
            if (space.most(version) > 0) {
                (takesFree && isFree(version) ? free : offered).add(version);
            }
        }
        offered.sort(Comparator.comparingDouble(version -> -visitor.strength(version)));
        order = offered.toArray(Version[]::new);
        better = new Version[order.length][];
        unitsFrom = new long[order.length + 1];
        for (int place = order.length - 1; place >= 0; place--) {
            Version version = order[place];
            better[place] = Arrays.stream(order, 0, place)
                    .filter(other -> replaces(other, version))
                    .toArray(Version[]::new);
            unitsFrom[place] = unitsFrom[place + 1] + space.most(version);
        }
    }

    private boolean isFree(Version version) {
        return Arrays.stream(counted).allMatch(resource -> version.mostUse(resource, 0, space.most(version)) == 0);
    }

    private boolean replaces(Version first, Version second) {
        for (int resource : counted) {
            if (!first.isLinear(resource)
                    || !second.isLinear(resource)
                    || first.use(resource, 1) > second.use(resource, 1)) {
                return false;
            }
        }
        return subsystem.mixes(first) && subsystem.mixes(second) && visitor.isNoWorse(first, second);
    }

    private double[] uses(int depth) {
        while (depth >= uses.size()) {
            uses.add(new double[space.catalog.metrics.size()]);
        }
        return uses.get(depth);
    }

    private void start() {
        long total = 0;
        for (int depth = 0; depth < free.size(); depth++) {
            Version version = free.get(depth);
            units[version.position - from] = space.most(version);
            total += space.most(version);
            visitor.buy(depth, version, 0, space.most(version));
        }
        visit(free.size(), 0, total);
    }

    private void visit(int depth, int firstPlace, long total) {
        if (total >= subsystem.fewest()) {
            visitor.add(depth, units, uses(depth));
            if (visitor.isSaturated(depth)) {
                return;
            }
        }
        if (subsystem.overflows(total + 1)) {
            return;
        }
        for (int place = firstPlace; place < order.length && total + unitsFrom[place] >= subsystem.fewest(); place++) {
            if ((depth == 0 || subsystem.mixes(order[place])) && betterAreSoldOut(place)) {
                buy(depth, place, total);
            }
        }
    }

    private boolean betterAreSoldOut(int place) {
        for (Version version : better[place]) {
            if (units[version.position - from] < space.most(version)) {
                return false;
            }
        }
        return true;
    }

    /** Extends a mix by each useful number of units of one version. */
    private void buy(int depth, int place, long total) {
        double[] before = uses(depth);
        double[] after = uses(depth + 1);
        Version version = order[place];
        int index = version.position - from;
        int most = space.most(version);
        long count = 1;
        while (count <= most && !subsystem.overflows(total + count)) {
            for (int resource : counted) {
                after[resource] = before[resource] + version.leastUse(resource, (int) count, most);
            }
            if (!wanted.test(after)) {
                break;
            }
            for (int resource : counted) {
                after[resource] = before[resource] + version.use(resource, (int) count);
            }
            visitor.buy(depth, version, units[index], (int) count);
            units[index] = (int) count;
            visit(depth + 1, subsystem.mixes(version) ? place + 1 : order.length, total + count);
            boolean moreHelps =
                    total + count < subsystem.fewest() || (visitor.helps(version) && !visitor.isSaturated(depth + 1));
            count = moreHelps ? count + 1 : nextCheaper(version, (int) count);
        }
        units[index] = 0;
    }

    private long nextCheaper(Version version, int count) {
        long next = Long.MAX_VALUE;
        for (int resource : counted) {
            next = Math.min(next, version.nextBreak(resource, count));
        }
        return next;
    }
}
