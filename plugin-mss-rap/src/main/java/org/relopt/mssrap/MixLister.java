package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Lists the mixes of versions for one bank, depth first, at the price of one convolution each. It leaves out mixes that
 * a simple exchange improves: those that skip a free unit, buy a version while a better one is still on offer, or add
 * units once the peak is sure to be met.
 */
final class MixLister {
    /** Receives the mixes. The arguments are used again. */
    interface Sink {
        void add(int[] units, double[] uses, Distribution capacity);
    }

    /** A mix under way, with as many versions as its depth. */
    private record Frame(Distribution capacity, double[] uses) {}

    private final Plant plant;
    private final Bank bank;
    private final int[] counted;
    private final boolean mixing;
    private final Convolver convolver;
    private final List<Frame> frames = new ArrayList<>();

    /** The units of each of the bank's versions in the current mix. */
    private final int[] units;
    /** The versions to choose among, the strongest first. */
    private final int[] order;
    /** For each place in the order, the earlier versions that are no worse in any way. */
    private final int[][] betterVersions;
    /** For each place in the order, the units on offer from there on. */
    private final long[] unitsFrom;

    private final long freeUnits;

    /** Prepares to list, for a search in which only the given resources count. */
    MixLister(Plant plant, Bank bank, int[] counted) {
        this.plant = plant;
        this.bank = bank;
        this.counted = counted;
        mixing = plant.instance.mixing();
        convolver = plant.newConvolver();
        units = new int[bank.to() - bank.from()];
        Distribution start = frame(0).capacity;
        start.copyFrom(plant.installed()[bank.index()]);
        long offered = Catalogue.mostTogether(IntStream.range(0, units.length).map(this::most), mixing);
        long free = 0;
        for (int version = 0; mixing && !bank.overflows(offered) && version < units.length; version++) {
            if (isFree(version(version))) {
                units[version] = most(version);
                free += units[version];
                convolver.add(start, version(version).unit, units[version]);
            }
        }
        freeUnits = free;
        order = IntStream.range(0, units.length)
                .filter(version -> units[version] < most(version))
                .boxed()
                .sorted(Comparator.comparingDouble(version -> -version(version).meanCapacity))
                .mapToInt(Integer::intValue)
                .toArray();
        betterVersions = new int[order.length][];
        unitsFrom = new long[order.length + 1];
        for (int place = order.length - 1; place >= 0; place--) {
            Version version = version(order[place]);
            betterVersions[place] = Arrays.stream(order, 0, mixing ? place : 0)
                    .filter(other -> isNoWorse(version(other), version))
                    .toArray();
            unitsFrom[place] = unitsFrom[place + 1] + most(order[place]);
        }
    }

    private Version version(int version) {
        return plant.versions[bank.from() + version];
    }

    private int most(int version) {
        return plant.mostUnits[bank.from() + version];
    }

    private boolean isFree(Version version) {
        for (int resource : counted) {
            if (version.unitUse(resource) > 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isNoWorse(Version first, Version second) {
        for (int resource : counted) {
            if (first.unitUse(resource) > second.unitUse(resource)
                    || first.isDiscounted(resource)
                    || second.isDiscounted(resource)) {
                return false;
            }
        }
        return first.unit.isAtLeast(second.unit, plant.load.peak());
    }

    private Frame frame(int depth) {
        if (depth == frames.size()) {
            frames.add(new Frame(new Distribution(), new double[plant.metrics.size()]));
        }
        return frames.get(depth);
    }

    /** Lists the mixes, apart from those that use at least some amounts that are not wanted. */
    void list(Predicate<double[]> wanted, Sink sink) {
        visit(0, 0, freeUnits, wanted, sink);
    }

    private void visit(int depth, int firstPlace, long total, Predicate<double[]> wanted, Sink sink) {
        Frame mix = frame(depth);
        if (total >= bank.fewest()) {
            sink.add(units, mix.uses, mix.capacity);
            if (mix.capacity.surelyReaches(plant.load.peak())) {
                return;
            }
        }
        if (bank.overflows(total + 1) || (depth > 0 && !mixing)) {
            return;
        }
        for (int place = firstPlace; place < order.length && total + unitsFrom[place] >= bank.fewest(); place++) {
            if (betterAreSoldOut(place)) {
                buy(depth, place, total, wanted, sink);
            }
        }
    }

    private boolean betterAreSoldOut(int place) {
        for (int better : betterVersions[place]) {
            if (units[better] < most(better)) {
                return false;
            }
        }
        return true;
    }

    /** Extends a mix by each useful number of units of one version. */
    private void buy(int depth, int place, long total, Predicate<double[]> wanted, Sink sink) {
        Frame before = frame(depth);
        Frame after = frame(depth + 1);
        int index = order[place];
        Version version = version(index);
        int most = most(index);
        long count = 1;
        while (count <= most && !bank.overflows(total + count)) {
            for (int resource : counted) {
                after.uses[resource] = before.uses[resource] + version.leastUse(resource, (int) count, most);
            }
            if (!wanted.test(after.uses)) {
                break;
            }
            for (int resource : counted) {
                after.uses[resource] = before.uses[resource] + version.use(resource, (int) count);
            }
            if (units[index] == 0) {
                after.capacity.copyFrom(before.capacity);
            }
            convolver.add(after.capacity, version.unit, count - units[index]);
            units[index] = (int) count;
            visit(depth + 1, place + 1, total + count, wanted, sink);
            boolean moreHelps = total + count < bank.fewest()
                    || (version.unit.highest() > 0 && !after.capacity.surelyReaches(plant.load.peak()));
            count = moreHelps ? count + 1 : version.nextTier((int) count);
        }
        units[index] = 0;
    }
}
