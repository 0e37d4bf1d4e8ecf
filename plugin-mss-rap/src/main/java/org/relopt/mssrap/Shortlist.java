package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.TooLargeException;

/** The cheaper mixes of one bank that no other dominates, as many as a fixed amount of work can list. */
final class Shortlist {

    private static final int MOST_STATES_IN_ALL = 3_000_000;
    private static final double CEILING_GROWTH = 1.2;

    /** A way to fill a bank, with the metrics that it would give a plant of that bank alone. */
    record Mix(int[] units, Distribution capacity, double[] values, double peakSuccess) {}

    final List<Mix> mixes = new ArrayList<>();
    /** A mix that no other dominates is listed, or else uses at least this much of each resource. May be infinite. */
    double[] leastUnlisted;

    private final Plant plant;
    private final Bank bank;
    private final int[] counted;
    private final double[] prices;
    private final double[] limits;
    private final int mostMixes;

    /**
     * Lists a bank's mixes.
     *
     * @param counted the resources that matter
     * @param limits by metric, the most that is of interest
     * @param mostMixes how many to look at, dominated ones included
     * @param checkpoint run often, so that the listing can be given up
     */
    Shortlist(Plant plant, Bank bank, int[] counted, double[] limits, int mostMixes, Runnable checkpoint) {
        this.plant = plant;
        this.mostMixes = mostMixes;
        this.bank = bank;
        this.counted = counted;
        this.limits = limits;
        prices = new double[plant.metrics.size()];
        for (int resource : counted) {
            double total = IntStream.range(bank.from(), bank.to())
                    .mapToDouble(position -> plant.versions[position].unitUse(resource))
                    .sum();
            prices[resource] = total > Double.MIN_NORMAL ? 1 / total : 0;
        }
        leastUnlisted = new double[prices.length];
        List<Mix> found = new ArrayList<>();
        for (double ceiling = 0; ceiling < Double.POSITIVE_INFINITY; ) {
            Pass pass = new Pass(ceiling);
            if (!pass.run(checkpoint)) {
                break;
            }
            found = pass.found;
            leastUnlisted = pass.leastTurnedAway;
            ceiling = CEILING_GROWTH * pass.nextPrice;
        }
        found.sort(Comparator.comparingDouble(mix -> price(mix.values)));
        for (Mix mix : found) {
            checkpoint.run();
            keepUnlessDominated(mix);
        }
    }

    /** Whether there are mixes besides the listed ones and those that they dominate. */
    boolean isPartial() {
        return leastUnlisted[0] < Double.POSITIVE_INFINITY;
    }

    /** A mix that stands for the unlisted ones: it uses the least of them, and has every unit on offer. */
    Optional<Mix> standIn() {
        if (!isPartial()) {
            return Optional.empty();
        }
        Distribution capacity = plant.installed()[bank.index()].copy();
        if (plant.hasCoarseGrid()) {
            try {
                plant.addBought(bank, plant.mostUnits, plant.newConvolver(), capacity);
                return Optional.of(mix(new int[0], leastUnlisted, capacity));
            } catch (TooLargeException tooManyUnits) {
                // A perfect bank is a weaker stand-in, but a valid one.
            }
        }
        return Optional.of(mix(new int[0], leastUnlisted, Distribution.certain(plant.load.peak())));
    }

    private Mix mix(int[] units, double[] uses, Distribution capacity) {
        double[] values = uses.clone();
        plant.load.measure(capacity, values);
        return new Mix(units.clone(), capacity.copy(), values, capacity.reaches(plant.load.peak()));
    }

    private double price(double[] uses) {
        double total = 0;
        for (int resource : counted) {
            total += prices[resource] * uses[resource];
        }
        return total;
    }

    private void keepUnlessDominated(Mix mix) {
        for (int i = mixes.size() - 1; i >= 0; i--) {
            if (dominates(mixes.get(i), mix)) {
                return;
            }
        }
        mixes.add(mix);
    }

    private boolean dominates(Mix first, Mix second) {
        if (first.values[Plant.UNSERVED] > second.values[Plant.UNSERVED]) {
            return false;
        }
        for (int resource : counted) {
            if (first.values[resource] > second.values[resource]) {
                return false;
            }
        }
        return first.capacity.isAtLeast(second.capacity, plant.load.peak());
    }

    /** One listing, up to a ceiling on the price. */
    private final class Pass {
        final List<Mix> found = new ArrayList<>();
        final double[] leastTurnedAway = new double[prices.length];
        double nextPrice = Double.POSITIVE_INFINITY;

        private final double ceiling;
        private long stepsLeft = mostMixes;
        private long statesLeft = MOST_STATES_IN_ALL / plant.banks.length;

        Pass(double ceiling) {
            this.ceiling = ceiling;
            Arrays.fill(leastTurnedAway, Double.POSITIVE_INFINITY);
        }

        /** Returns false if there was too much to list. */
        boolean run(Runnable checkpoint) {
            try {
                new MixLister(plant, bank, counted).list(this::wants, (units, uses, capacity) -> {
                    checkpoint.run();
                    statesLeft -= capacity.size;
                    found.add(mix(units, uses, capacity));
                });
            } catch (TooLargeException tooLarge) {
                return false;
            }
            return stepsLeft >= 0 && statesLeft >= 0;
        }

        private boolean wants(double[] uses) {
            boolean allowed = true;
            for (int resource : counted) {
                allowed &= uses[resource] <= limits[resource];
            }
            if (allowed && price(uses) <= ceiling) {
                return --stepsLeft >= 0 && statesLeft >= 0;
            }
            nextPrice = allowed ? Math.min(nextPrice, price(uses)) : nextPrice;
            Arrays.setAll(leastTurnedAway, metric -> Math.min(leastTurnedAway[metric], uses[metric]));
            return false;
        }
    }
}
