package org.relopt.optimizer.structureexact.internal.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Joins;
import org.relopt.kit.internal.structure.options.Option;

/**
 * Finds the designs within some caps, apart from those that others dominate. A {@link Sieve} for each hazard first tells
 * which options can be of use, and the joins then build only those.
 */
public final class Probe {
    private static final int MOST_ROUNDS = 8;

    /** Another round of sieving pays while the options shrink to this share. */
    private static final double PROGRESS = 0.9;

    final Module root;
    final double[] caps;
    final double[] prices;
    final int steps;
    final Runnable checkpoint;

    /** By module, the options that a leaf has left. */
    final Option[][] alive;

    private final Criteria criteria;
    private final List<Sieve> sieves = new ArrayList<>();

    /** By sieve. */
    private final Staircase[] wholes;

    private boolean isRefuted;
    private long work;

    /**
     * Sieves the options.
     *
     * @param caps all finite
     * @param prices of the resources
     * @param steps the most steps of a staircase
     */
    public Probe(Module root, Criteria criteria, double[] caps, double[] prices, int steps, Runnable checkpoint) {
        this(root, criteria, caps, prices, steps, checkpoint, collect(root, new Option[root.index + 1][]));
    }

    private Probe(
            Module root,
            Criteria criteria,
            double[] caps,
            double[] prices,
            int steps,
            Runnable checkpoint,
            Option[][] alive) {
        this.root = root;
        this.criteria = criteria;
        this.caps = caps.clone();
        this.prices = prices;
        this.steps = steps;
        this.checkpoint = checkpoint;
        this.alive = alive;
        for (int place = prices.length; place < caps.length; place++) {
            sieves.add(new Sieve(this, criteria.measureAt(place).levels()[0], caps[place]));
        }
        wholes = new Staircase[sieves.size()];
        long count = Long.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS && !isRefuted && optionsLeft() < PROGRESS * count; round++) {
            count = optionsLeft();
            for (int index = 0; index < wholes.length && !isRefuted; index++) {
                wholes[index] = sieves.get(index).narrow();
                isRefuted = wholes[index].size() == 0;
            }
        }
    }

    private static Option[][] collect(Module module, Option[][] options) {
        options[module.index] = module.options;
        for (Module part : module.parts) {
            collect(part, options);
        }
        return options;
    }

    /** A probe of caps that are no higher, which starts from the options that this one has left. */
    public Probe narrowed(double[] lowerCaps, int mostSteps) {
        return new Probe(root, criteria, lowerCaps, prices, mostSteps, checkpoint, alive.clone());
    }

    /** Frees the memory of all but the options left, which are enough for {@link #narrowed}. */
    public void release() {
        sieves.clear();
    }

    /** Whether sieving has shown that no design is within the caps. */
    public boolean isRefuted() {
        return isRefuted;
    }

    /** Of all leaves together. */
    public long optionsLeft() {
        return Arrays.stream(alive).mapToLong(options -> options.length).sum();
    }

    /** No design that is within the other caps has less than this at a place. */
    public double least(int place) {
        if (isRefuted) {
            return caps[place];
        }
        double least = 0;
        for (int index = 0; index < wholes.length; index++) {
            Staircase whole = wholes[index];
            if (place == prices.length + index) {
                least = Tolerances.below(whole.loss[whole.size() - 1], Tolerances.PRUNING);
            } else if (place < prices.length && prices[place] > 0) {
                least = Math.max(least, caps[place] - (sieves.get(index).budget - whole.spending[0]) / prices[place]);
            }
        }
        return Math.min(least, caps[place]);
    }

    /** The designs, unless they take more work than this, which throws {@code TooMany}. */
    public Option[] designs(long mostWork) {
        if (isRefuted) {
            return new Option[0];
        }
        Joins joins = new Joins(criteria, mostWork, checkpoint);
        double[] slack = new double[prices.length];
        Arrays.setAll(
                slack, resource -> Tolerances.above(caps[resource], Tolerances.PRUNING) - leastUse(root, resource));
        Option[] designs = join(root, slack, joins);
        work = joins.work();
        return Arrays.stream(designs)
                .filter(design -> criteria.isWithin(design, caps))
                .toArray(Option[]::new);
    }

    /** What {@link #designs} took. */
    public long work() {
        return work;
    }

    private double leastUse(Module module, int resource) {
        double least = module.isLeaf() ? Option.leastUse(alive[module.index], resource) : 0;
        for (Module part : module.parts) {
            least += leastUse(part, resource);
        }
        return least;
    }

    private Option[] join(Module module, double[] slack, Joins joins) {
        if (module.isLeaf()) {
            return alive[module.index];
        }
        Option[] joined = {joins.constant(module.inSeries)};
        double[] room = slack.clone();
        for (int index = 0; index < module.parts.length && joined.length > 0; index++) {
            Module part = module.parts[index];
            Option[] options = join(part, slack, joins);
            Arrays.setAll(room, resource -> room[resource] + leastUse(part, resource));
            Joins.Filter filter = (first, second) -> true;
            for (Sieve sieve : sieves) {
                filter = filter.and(filter(sieve, module, index, joined, options));
            }
            joined = joins.of(joined, options, module.inSeries, room, filter);
        }
        return joined;
    }

    private static Joins.Filter filter(Sieve sieve, Module module, int part, Option[] earlier, Option[] options) {
        Staircase rest = sieve.rest(module, part);
        double[] left = new double[earlier.length];
        double[] lost = new double[earlier.length];
        double[] spending = new double[options.length];
        double[] loss = new double[options.length];
        Arrays.setAll(left, index -> sieve.budget - sieve.spending(earlier[index]));
        Arrays.setAll(lost, index -> module.loss(earlier[index], sieve.level));
        Arrays.setAll(spending, index -> sieve.spending(options[index]));
        Arrays.setAll(loss, index -> module.loss(options[index], sieve.level));
        return (first, second) -> lost[first] + loss[second] + rest.leastLoss(left[first] - spending[second]) <= 0;
    }
}
