package org.relopt.optimizer.seriesexact.internal.list;

import java.util.Arrays;
import java.util.List;
import org.relopt.api.TooLargeException;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.optimizer.seriesexact.internal.formulate.Formulation;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;

/**
 * What is known of one stage's options. A short list is read whole. Of a long one, only the cheap end is read, and
 * stand-ins take the place of the rest: they use the least that any unread option does, and fail the least that any
 * option can. So no design is better than the best mix of options and stand-ins.
 */
public final class StageReader {

    private static final int WORK_GROWTH = 3;
    private static final double CEILING_GROWTH = 1.15;

    /** Keeps a resource that has no price from making the list long. */
    private static final double LEAST_PRICE_SHARE = 0.05;

    public final int index;
    private final Formulation<?> formulation;
    private final Sizes sizes;
    private final Runnable check;
    private final int resources;
    /** Prices that give every resource about the same weight. */
    private final double[] evenPrices;

    private final double[] leastHazards;
    private boolean knowsLeastHazards;
    private long work;
    private Option[] options = new Option[0];

    public StageReader(Formulation<?> formulation, int index, Sizes sizes, Runnable check) {
        this.formulation = formulation;
        this.sizes = sizes;
        this.check = check;
        this.index = index;
        resources = formulation.resources();
        evenPrices = new double[resources];
        leastHazards = new double[formulation.levels().count()];
    }

    public Option[] options() {
        return options;
    }

    public boolean isCheapToDeepen() {
        return work < sizes.littleWork();
    }

    /** Reads the whole list if it is short, and otherwise its first options. */
    public void open() {
        Arrays.fill(evenPrices, 1);
        if (resources == 0) {
            // With nothing to pay, a list has no cheap end.
            readUpTo(evenPrices, 0, 0);
            return;
        }
        Listing trial = new Listing(formulation, check, evenPrices, Double.POSITIVE_INFINITY, sizes.shortList());
        if (readsWhole(trial)) {
            adopt(trial);
            return;
        }
        List<Option> sample = trial.finish();
        for (int place = 0; place < resources; place++) {
            double total = 0;
            for (Option option : sample) {
                total += option.values()[place];
            }
            evenPrices[place] = total > 0 ? sample.size() / total : 1;
        }
        readUpTo(evenPrices, 0, sizes.firstWork());
    }

    private Listing list(Listing listing) {
        formulation.list(index, listing);
        return listing;
    }

    /** Tries a listing that is not held to cheap options, and so may meet some that are too large to evaluate. */
    private boolean readsWhole(Listing listing) {
        try {
            return list(listing).turnedAway().isEmpty();
        } catch (TooLargeException tooLarge) {
            return false;
        }
    }

    /**
     * Reads several times as many options as before.
     *
     * @param prices what a unit of each resource is worth to the search; any entries after those are ignored
     */
    public void deepen(double[] prices) {
        double worth = 0;
        for (int place = 0; place < resources; place++) {
            worth += prices[place] / evenPrices[place];
        }
        double[] blended = new double[resources];
        for (int place = 0; place < resources; place++) {
            blended[place] = (worth > 0 ? prices[place] / worth : 0) + LEAST_PRICE_SHARE * evenPrices[place];
        }
        if (!knowsLeastHazards && !isCheapToDeepen()) {
            findLeastHazards();
        }
        readUpTo(blended, CEILING_GROWTH * cheapestStandIn(Arrays.asList(options), blended), WORK_GROWTH * work);
    }

    private void findLeastHazards() {
        Listing strongest = new Listing(formulation, check, new double[0], Double.POSITIVE_INFINITY, work);
        knowsLeastHazards = readsWhole(strongest);
        if (knowsLeastHazards) {
            Arrays.fill(leastHazards, Hazards.CERTAIN_FAILURE);
            for (Option option : strongest.finish()) {
                Arrays.setAll(leastHazards, level -> Math.min(leastHazards[level], option.values()[level]));
            }
        }
    }

    private static double cheapestStandIn(List<Option> options, double[] prices) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Option option : options) {
            if (option.isStandIn()) {
                cheapest = Math.min(cheapest, LagrangePrices.dot(prices, option.values()));
            }
        }
        return cheapest;
    }

    private void readUpTo(double[] prices, double firstCeiling, long leastWork) {
        double ceiling = firstCeiling;
        Listing listing;
        do {
            listing = list(new Listing(formulation, check, prices, ceiling, Long.MAX_VALUE));
            ceiling = CEILING_GROWTH * cheapestStandIn(listing.turnedAway(), prices);
        } while (listing.work() < leastWork && !listing.turnedAway().isEmpty());
        adopt(listing);
    }

    private void adopt(Listing listing) {
        work = listing.work();
        List<Option> kept = listing.finish();
        for (Option unread : listing.turnedAway()) {
            double[] values = Arrays.copyOf(unread.values(), resources + leastHazards.length);
            System.arraycopy(leastHazards, 0, values, resources, leastHazards.length);
            kept.add(new Option(null, values));
        }
        options = kept.toArray(new Option[0]);
    }
}
