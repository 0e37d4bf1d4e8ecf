package org.relopt.mssrap.internal.evaluate;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Move;
import org.relopt.api.TooLargeException;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.mssrap.internal.capacity.Convolver;
import org.relopt.mssrap.internal.capacity.Distribution;
import org.relopt.mssrap.internal.capacity.LoadCurve;
import org.relopt.mssrap.internal.capacity.Losses;

/**
 * Availability is the sum over the demand levels of the product over the subsystems, so each subsystem is reduced to a
 * row: its success at each level, its failure at each level, and its uses. Rows are cached, and are joined in a binary
 * tree, so that a move costs only the paths from its subsystems to the root.
 */
public final class MssRapEvaluator implements Evaluator<int[]> {
    private static final int CACHE_DOUBLES = 1 << 18;
    private static final int SLOT_BITS = 11;
    private static final int MOST_CELLS = 5_000_000;
    /** Up to this peak, the unserved demand comes from rows with a level at every tick. */
    private static final int MOST_TICK_LEVELS = 512;

    private final Plant plant;
    private final Subsystem[] subsystems;
    /** The first position of each subsystem, and then the length of the genome. */
    private final int[] starts;

    private final Distribution[] installed;
    private final Convolver convolver;
    private final Distribution capacity = new Distribution();
    private Distribution system = new Distribution();
    private Distribution spare = new Distribution();

    private final LoadCurve.Steps steps;
    private final boolean needsSystemCapacity;
    private final int[] resources;
    private final int levels;
    private final int width;

    private final int leaves;
    private final int[] subsystemAt;
    private final int slots;
    /** The rows of the tree's inner nodes, then those of each subsystem's slots. */
    private final double[] rows;
    /** Where each node's row starts. Node 1 is the root, and the leaves start at {@link #leaves}. */
    private final int[] rowOf;
    /** For each subsystem, the units that each slot's row belongs to. */
    private final int[][] cachedUnits;

    /** The subsystems of the last move, unless it was kept. Their leaves do not show the current design. */
    private final int[] moved;

    private int movedCount;
    private final boolean[] stale;

    public MssRapEvaluator(Plant plant, Set<Metric> wanted) {
        this.plant = plant;
        subsystems = plant.catalog.subsystems.toArray(Subsystem[]::new);
        starts = IntStream.concat(IntStream.of(0), Arrays.stream(subsystems).mapToInt(Subsystem::to))
                .toArray();
        resources = plant.catalog
                .resources()
                .filter(index -> wanted.contains(plant.catalog.metrics.get(index)))
                .toArray();
        leaves = subsystems.length;
        boolean unserved = wanted.contains(plant.catalog.metrics.get(Losses.UNSERVED));
        needsSystemCapacity = unserved && plant.load.peak() > Math.min(MOST_TICK_LEVELS, CACHE_DOUBLES / leaves);
        if (needsSystemCapacity || Losses.METRICS.stream().noneMatch(wanted::contains)) {
            steps = new LoadCurve.Steps(new long[0], new double[0], new double[0]);
        } else {
            steps = unserved
                    ? plant.load.at(LongStream.rangeClosed(0, plant.load.peak()).toArray())
                    : plant.load.levels();
        }
        levels = steps.thresholds().length;
        installed = levels > 0 || needsSystemCapacity ? plant.installed() : new Distribution[0];
        convolver = plant.newConvolver();
        width = 2 * levels + resources.length;
        long perSlot = (long) leaves * width + plant.catalog.versions.size();
        if (perSlot > MOST_CELLS) {
            throw new TooLargeException(
                    leaves + " subsystems at " + levels + " levels of demand take more than " + MOST_CELLS
                            + " probabilities, which is the limit of an exact evaluation; round the demand to fewer levels");
        }
        slots = Integer.highestOneBit((int) Math.max(1, Math.min(1 << SLOT_BITS, CACHE_DOUBLES / perSlot)));
        rows = new double[leaves * width * (slots + 1)];
        rowOf = new int[2 * leaves];
        Arrays.setAll(rowOf, node -> node * width);
        cachedUnits = new int[leaves][];
        subsystemAt = new int[plant.catalog.versions.size()];
        for (Subsystem subsystem : subsystems) {
            cachedUnits[subsystem.index()] = new int[slots * (subsystem.to() - subsystem.from())];
            Arrays.fill(cachedUnits[subsystem.index()], -1);
            Arrays.fill(subsystemAt, subsystem.from(), subsystem.to(), subsystem.index());
        }
        moved = new int[leaves];
        stale = new boolean[leaves];
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        movedCount = 0;
        for (Subsystem subsystem : subsystems) {
            lookUp(subsystem, genome);
        }
        for (int node = leaves - 1; node >= 1; node--) {
            join(node);
        }
        write(genome, values);
    }

    @Override
    public void evaluateMove(int[] genome, Move<int[]> move, double[] values) {
        int changes = move.changedCount();
        for (int i = 0; i < changes; i++) {
            stale[subsystemAt[move.changed(i)]] = true;
        }
        for (int i = 0; i < movedCount; i++) {
            if (!stale[moved[i]]) {
                refresh(moved[i], genome);
            }
        }
        movedCount = 0;
        for (int i = 0; i < changes; i++) {
            int subsystem = subsystemAt[move.changed(i)];
            if (stale[subsystem]) {
                stale[subsystem] = false;
                moved[movedCount++] = subsystem;
                refresh(subsystem, genome);
            }
        }
        write(genome, values);
    }

    @Override
    public void keepMove() {
        movedCount = 0;
    }

    private void refresh(int subsystem, int[] genome) {
        lookUp(subsystems[subsystem], genome);
        for (int node = (leaves + subsystem) / 2; node >= 1; node /= 2) {
            join(node);
        }
    }

    private void lookUp(Subsystem subsystem, int[] genome) {
        int from = starts[subsystem.index()];
        int length = starts[subsystem.index() + 1] - from;
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 33 * hash + genome[from + i];
        }
        int slot = ((hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS)) & (slots - 1);
        int[] cached = cachedUnits[subsystem.index()];
        int row = (leaves + subsystem.index() * slots + slot) * width;
        int difference = 0;
        for (int i = 0; i < length; i++) {
            difference |= cached[slot * length + i] ^ genome[from + i];
        }
        if (difference != 0) {
            computeRow(subsystem, genome, row);
            System.arraycopy(genome, from, cached, slot * length, length);
        }
        rowOf[leaves + subsystem.index()] = row;
    }

    private void computeRow(Subsystem subsystem, int[] genome, int row) {
        if (levels > 0) {
            computeCapacity(subsystem, genome);
            capacity.tails(steps.thresholds(), rows, row, rows, row + levels);
        }
        for (int i = 0; i < resources.length; i++) {
            rows[row + 2 * levels + i] = subsystem.use(resources[i], genome);
        }
    }

    private void computeCapacity(Subsystem subsystem, int[] genome) {
        capacity.copyFrom(installed[subsystem.index()]);
        plant.addBought(subsystem, genome, convolver, capacity);
    }

    private void join(int node) {
        double[] cells = rows;
        int into = rowOf[node];
        int left = rowOf[2 * node];
        int right = rowOf[2 * node + 1];
        for (int success = 0, failure = levels; success < levels; success++, failure++) {
            double leftWorks = cells[left + success];
            cells[into + success] = leftWorks * cells[right + success];
            cells[into + failure] = cells[left + failure] + leftWorks * cells[right + failure];
        }
        for (int use = 2 * levels; use < width; use++) {
            cells[into + use] = cells[left + use] + cells[right + use];
        }
    }

    private void write(int[] genome, double[] values) {
        int root = rowOf[1];
        for (int i = 0; i < resources.length; i++) {
            values[resources[i]] = rows[root + 2 * levels + i];
        }
        if (needsSystemCapacity) {
            measureSystemCapacity(genome, values);
        } else if (levels > 0) {
            plant.load.writeDurations(weigh(steps.durations(), root), weigh(steps.durations(), root + levels), values);
            values[Losses.UNSERVED] = weigh(steps.shortfalls(), root + levels);
        }
    }

    private double weigh(double[] weights, int from) {
        double total = 0;
        for (int level = 0; level < weights.length; level++) {
            total += weights[level] * rows[from + level];
        }
        return total;
    }

    private void measureSystemCapacity(int[] genome, double[] values) {
        system.setCertain(plant.load.peak());
        for (Subsystem subsystem : subsystems) {
            computeCapacity(subsystem, genome);
            Distribution lesser = spare;
            lesser.setLesser(system, capacity);
            spare = system;
            system = lesser;
        }
        plant.load.measure(system, values);
    }
}
