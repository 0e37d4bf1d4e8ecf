package org.relopt.optimizer.chainexact.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Team;
import org.relopt.kit.internal.chain.CompletionTable;
import org.relopt.kit.internal.chain.Criterion;
import org.relopt.kit.internal.chain.Stage;
import org.relopt.kit.internal.chain.Stock;

/**
 * A criterion with good prices on its kinds, and {@link Relaxation}s of it for any effort. The unit of <em>effort</em> is
 * about what it takes to bound one child in a chain of few states.
 */
public final class Lagrangian {
    /** The multiplications in a unit of effort. */
    public static final double WORK_OF_A_UNIT = 60;

    private static final int ROUNDS_FOR_A_KIND = 4;
    private static final double MOST_WORK_FOR_PRICES = 1.6e9;
    private static final int MOST_SAMPLES = 32;
    private static final int FEWEST_SAMPLES = 4;

    // The dual's temperature falls from the first to the second, as shares of an item's loss.
    private static final double FIRST_TEMPERATURE = 0.4;
    private static final double LAST_TEMPERATURE = 0.01;

    /** For drawing samples, as a share of the value at stake. */
    private static final double SAMPLING_TEMPERATURE = 0.01;

    /** Envelopes are guided by so many times the samples that the prices had. */
    private static final int GUIDES_FOR_A_SAMPLE = 4;

    /** Envelopes stay tight up to this share above the best design, for the prefixes that no sample is like. */
    private static final double HEADROOM = 0.05;

    /** A first grid whose bound is within this share of the best design needs no rival. */
    private static final double NEAR = 0.1;

    private static final int MOST_ENVELOPE_VALUES = 4_000_000;

    private final Criterion priced;
    private final Samples samples;
    private final int size;
    private final double stake;

    private @Nullable CompletionTable envelopes;
    private @Nullable Boolean prefersGrid;

    private Lagrangian(Criterion criterion, double known, int size, Team team) {
        Stock stock = criterion.graph().stock();
        this.size = size;
        this.samples = new Samples(criterion);
        this.stake = Math.abs(known);
        DualAscent dual = new DualAscent(stock);
        double lossOfAnItem = Math.abs(criterion.loss(known)) / stock.items();
        int rounds = rounds(criterion);
        for (int round = 0; round < rounds && lossOfAnItem > 0 && Double.isFinite(lossOfAnItem); round++) {
            Criterion trial = criterion.priced(dual.prices());
            samples.renew(trial, size, SAMPLING_TEMPERATURE * stake, team);
            samples.forEachPath(trial, (uses, value) -> dual.add(uses, trial.loss(value)));
            double cooling = Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, (double) round / rounds);
            dual.climb(FIRST_TEMPERATURE * cooling * lossOfAnItem);
        }
        this.priced = criterion.priced(dual.prices());
        samples.renew(priced, size, SAMPLING_TEMPERATURE * stake, team);
        samples.renew(priced, GUIDES_FOR_A_SAMPLE * size, 2 * SAMPLING_TEMPERATURE * stake, team);
    }

    /**
     * Finds prices, unless the chain is too large for that.
     *
     * @param known the value of a good design, which sets the scale
     */
    public static Optional<Lagrangian> of(Criterion criterion, double known, Team team) {
        for (int size = MOST_SAMPLES; size >= FEWEST_SAMPLES; size -= 2) {
            if (affords(criterion, size)) {
                return Optional.of(new Lagrangian(criterion, known, size, team));
            }
        }
        return Optional.empty();
    }

    /** Whether {@link #of} would find prices. */
    public static boolean isAffordable(Criterion criterion) {
        return affords(criterion, FEWEST_SAMPLES);
    }

    private static boolean affords(Criterion criterion, int size) {
        return rounds(criterion) * Samples.work(criterion, size) <= MOST_WORK_FOR_PRICES;
    }

    private static int rounds(Criterion criterion) {
        return ROUNDS_FOR_A_KIND * (criterion.graph().stock().kinds() + 2);
    }

    public Criterion priced() {
        return priced;
    }

    /**
     * The best relaxation for an effort. The first call tries both kinds where a grid can be had, and later ones keep to
     * the kind that won.
     *
     * @param cutoff the value to beat
     */
    public Relaxation relax(double effort, double cutoff, Team team) {
        if (priced.mostStates() > BeliefGrid.MOST_STATES || Boolean.FALSE.equals(prefersGrid)) {
            return envelopes(effort, cutoff, team);
        }
        Relaxation grid = grid(effort, team);
        if (prefersGrid == null && root(grid) >= cutoff - NEAR * stake) {
            prefersGrid = true;
        } else if (prefersGrid == null) {
            Relaxation other = envelopes(effort, cutoff, team);
            prefersGrid = root(grid) > root(other);
            return prefersGrid ? grid : other;
        }
        return grid;
    }

    /** A relaxation's bound on all designs. */
    public double root(Relaxation relaxation) {
        return relaxation
                .newReader()
                .least(priced.graph().root(), priced.start(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    Relaxation grid(double effort, Team team) {
        return new BeliefGrid(priced, samples, effort, team);
    }

    Relaxation envelopes(double effort, double cutoff, Team team) {
        List<Stage> stages = priced.graph().stages();
        if (envelopes != null) {
            // The prefixes that gain most from the last table's merges show where the next must be tighter.
            CompletionTable last = envelopes;
            int guides = GUIDES_FOR_A_SAMPLE * size;
            samples.aimAt(
                    priced,
                    stage -> some(last, stages.get(stage), 2 * guides),
                    guides,
                    2 * SAMPLING_TEMPERATURE * stake,
                    team);
        }
        int width = widthFor(effort);
        CompletionTable table =
                CompletionTable.ofStages(priced, width, samples::prefixes, cutoff + HEADROOM * stake, team);
        envelopes = table;
        double states = stages.stream().mapToInt(priced::states).average().orElseThrow();
        return new Relaxation() {
            @Override
            public Reader newReader() {
                return table::least;
            }

            @Override
            public double effortOfAReading() {
                return 1 + states * Math.sqrt(width) / WORK_OF_A_UNIT;
            }
        };
    }

    private int widthFor(double effort) {
        List<Stage> stages = priced.graph().stages();
        double states = stages.stream().mapToDouble(priced::states).sum();
        int width = 1;
        for (int wider = 2; wider * states <= MOST_ENVELOPE_VALUES; wider += 1 + wider / 4) {
            int tried = wider;
            double work = stages.stream()
                    .mapToDouble(stage -> CompletionTable.work(priced, stage, tried))
                    .sum();
            if (work > effort * WORK_OF_A_UNIT) {
                break;
            }
            width = wider;
        }
        return width;
    }

    /** Evenly spaced envelopes of a stage, each followed by a 1. */
    private double[] some(CompletionTable table, Stage stage, int most) {
        int states = priced.states(stage);
        double[] all = table.suffixes(stage);
        int count = all.length / states;
        int taken = Math.min(most, count);
        double[] some = new double[taken * (states + 1)];
        Arrays.fill(some, 1);
        for (int index = 0; index < taken; index++) {
            System.arraycopy(all, index * count / taken * states, some, index * (states + 1), states);
        }
        return some;
    }
}
