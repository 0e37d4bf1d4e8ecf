package org.relopt.mssrap;

import java.util.Arrays;
import java.util.Set;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Move;
import org.relopt.api.TooLargeException;

/**
 * Availability is the sum over the demand levels of the product over the subsystems, so each subsystem is reduced to a
 * row: its success at each level, its failure at each level, and its uses. Rows are cached, and are joined in a binary
 * tree, so that a move costs only the paths from its subsystems to the root.
 */
final class MssRapEvaluator implements Evaluator<int[]> {
    private static final int CACHE_DOUBLES = 1 << 18;
    private static final int SLOT_BITS = 11;
    private static final int MOST_CELLS = 5_000_000;
    /** Up to this peak, the unserved demand comes from rows with a level at every tick. */
    private static final int MOST_TICK_LEVELS = 512;

    private final Plant plant;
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

    private final int banks;
    private final int[] bankAt;
    private final int slots;
    /** The rows of the tree's inner nodes, then those of each bank's slots. */
    private final double[] rows;
    /** Where each node's row starts. Node 1 is the root, and the leaves start at {@link #banks}. */
    private final int[] rowOf;
    /** For each bank, the units that each slot's row belongs to. */
    private final int[][] cachedUnits;

    /** The banks of the last move, unless it was kept. Their leaves do not show the current design. */
    private final int[] moved;

    private int movedCount;
    private final boolean[] stale;

    MssRapEvaluator(Plant plant, Set<Metric> wanted) {
        this.plant = plant;
        resources = plant.resources()
                .filter(index -> wanted.contains(plant.metrics.get(index)))
                .toArray();
        banks = plant.banks.length;
        boolean unserved = wanted.contains(plant.metrics.get(Plant.UNSERVED));
        needsSystemCapacity = unserved && plant.load.peak() > Math.min(MOST_TICK_LEVELS, CACHE_DOUBLES / banks);
        if (needsSystemCapacity
                || plant.metrics.subList(0, Plant.FIRST_RESOURCE).stream().noneMatch(wanted::contains)) {
            steps = new LoadCurve.Steps(new long[0], new double[0], new double[0]);
        } else {
            steps = unserved ? plant.load.everyTick() : plant.load.levels();
        }
        levels = steps.thresholds().length;
        installed = levels > 0 || needsSystemCapacity ? plant.installed() : new Distribution[0];
        convolver = plant.newConvolver();
        width = 2 * levels + resources.length;
        long perSlot = (long) banks * width + plant.versions.length;
        if (perSlot > MOST_CELLS) {
            throw new TooLargeException(
                    banks + " subsystems at " + levels + " levels of demand take more than " + MOST_CELLS
                            + " probabilities, which is the limit of an exact evaluation; round the demand to fewer levels");
        }
        slots = Integer.highestOneBit((int) Math.max(1, Math.min(1 << SLOT_BITS, CACHE_DOUBLES / perSlot)));
        rows = new double[banks * width * (slots + 1)];
        rowOf = new int[2 * banks];
        Arrays.setAll(rowOf, node -> node * width);
        cachedUnits = new int[banks][];
        bankAt = new int[plant.versions.length];
        for (Bank bank : plant.banks) {
            cachedUnits[bank.index()] = new int[slots * (bank.to() - bank.from())];
            Arrays.fill(cachedUnits[bank.index()], -1);
            Arrays.fill(bankAt, bank.from(), bank.to(), bank.index());
        }
        moved = new int[banks];
        stale = new boolean[banks];
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        movedCount = 0;
        for (Bank bank : plant.banks) {
            lookUp(bank, genome);
        }
        for (int node = banks - 1; node >= 1; node--) {
            join(node);
        }
        write(genome, values);
    }

    @Override
    public void evaluateMove(int[] genome, Move<int[]> move, double[] values) {
        int changes = move.changedCount();
        for (int i = 0; i < changes; i++) {
            stale[bankAt[move.changed(i)]] = true;
        }
        for (int i = 0; i < movedCount; i++) {
            if (!stale[moved[i]]) {
                refresh(moved[i], genome);
            }
        }
        movedCount = 0;
        for (int i = 0; i < changes; i++) {
            int bank = bankAt[move.changed(i)];
            if (stale[bank]) {
                stale[bank] = false;
                moved[movedCount++] = bank;
                refresh(bank, genome);
            }
        }
        write(genome, values);
    }

    @Override
    public void keepMove() {
        movedCount = 0;
    }

    private void refresh(int bank, int[] genome) {
        lookUp(plant.banks[bank], genome);
        for (int node = (banks + bank) / 2; node >= 1; node /= 2) {
            join(node);
        }
    }

    private void lookUp(Bank bank, int[] genome) {
        int from = bank.from();
        int length = bank.to() - from;
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 33 * hash + genome[from + i];
        }
        int slot = ((hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS)) & (slots - 1);
        int[] cached = cachedUnits[bank.index()];
        int row = (banks + bank.index() * slots + slot) * width;
        int difference = 0;
        for (int i = 0; i < length; i++) {
            difference |= cached[slot * length + i] ^ genome[from + i];
        }
        if (difference != 0) {
            computeRow(bank, genome, row);
            System.arraycopy(genome, from, cached, slot * length, length);
        }
        rowOf[banks + bank.index()] = row;
    }

    private void computeRow(Bank bank, int[] genome, int row) {
        if (levels > 0) {
            computeCapacity(bank, genome);
            capacity.tails(steps.thresholds(), rows, row, rows, row + levels);
        }
        for (int i = 0; i < resources.length; i++) {
            rows[row + 2 * levels + i] = plant.use(bank, genome, resources[i]);
        }
    }

    private void computeCapacity(Bank bank, int[] genome) {
        capacity.copyFrom(installed[bank.index()]);
        plant.addBought(bank, genome, convolver, capacity);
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
            values[Plant.UNSERVED] = weigh(steps.shortfalls(), root + levels);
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
        for (Bank bank : plant.banks) {
            computeCapacity(bank, genome);
            Distribution lesser = spare;
            lesser.setLesser(system, capacity);
            spare = system;
            system = lesser;
        }
        plant.load.measure(system, values);
    }
}
