package org.relopt.mssrap;

import java.util.Arrays;
import org.relopt.api.Branching;
import org.relopt.mssrap.Shortlist.Mix;

/** A place in the tree of {@link MssRapBranching}. */
final class BankCursor implements Branching.Cursor<int[]> {
    /** A wider range of units is split into this many parts. */
    private static final int MOST_PARTS = 16;
    /** The position between two banks. */
    private static final int NONE = -1;
    /** The position of a dead end. */
    private static final int DEAD = -2;
    /** What is saved for each step: the depth, the position, and its range. */
    private static final int SAVED = 4;

    private final BankTree tree;
    private final Plant plant;
    private final UnitRanges ranges;
    private final NodeBounds bounds;

    /** By depth: the uses of the banks before it, and their capacity in series once that is needed. */
    private final double[][] used;

    private final Distribution[] before;
    /** By depth: the listed mix that the bank has, or -1 if its units were decided one by one. */
    private final int[] listed;

    private final Distribution own = new Distribution();
    private int knownDepth;

    /** The number of banks decided. */
    private int depth;
    /** The version whose units are being decided. */
    private int position = NONE;

    private int[] trail = new int[16 * SAVED];
    private int trailSize;

    BankCursor(BankTree tree) {
        this.tree = tree;
        plant = tree.plant;
        ranges = new UnitRanges(plant);
        bounds = new NodeBounds(tree, ranges);
        used = new double[tree.banks.length + 1][plant.metrics.size()];
        listed = new int[tree.banks.length];
        before = new Distribution[used.length];
        Arrays.setAll(before, unused -> Distribution.certain(plant.load.peak()));
    }

    @Override
    public boolean isComplete() {
        return depth == tree.banks.length;
    }

    @Override
    public void write(int[] genome) {
        System.arraycopy(ranges.fewest, 0, genome, 0, genome.length);
    }

    private int listedCount() {
        return tree.usesShortlists ? tree.shortlists[depth].mixes.size() : 0;
    }

    @Override
    public int children() {
        if (position == NONE) {
            return listedCount() + (!tree.usesShortlists || tree.shortlists[depth].isPartial() ? 1 : 0);
        }
        return position == DEAD ? 0 : (int) Math.min(MOST_PARTS, choices());
    }

    /** How many numbers of units the current version may take. */
    private long choices() {
        Bank bank = tree.banks[depth];
        return ranges.allowed(bank, position, ranges.committed(bank)) + 1L - ranges.fewest[position];
    }

    @Override
    public void enter(int child) {
        save();
        Bank bank = tree.banks[depth];
        if (position != NONE) {
            enterPart(bank, child);
        } else if (child < listedCount()) {
            Mix mix = tree.shortlists[depth].mixes.get(child);
            System.arraycopy(mix.units(), 0, ranges.fewest, bank.from(), mix.units().length);
            for (int resource : tree.resources) {
                used[depth + 1][resource] = used[depth][resource] + mix.values()[resource];
            }
            finishBank(child);
        } else {
            ranges.open(bank);
            position = bank.from();
        }
    }

    private void enterPart(Bank bank, int part) {
        long choices = choices();
        long parts = Math.min(MOST_PARTS, choices);
        int first = ranges.fewest[position];
        ranges.fewest[position] = (int) (first + choices * part / parts);
        ranges.most[position] = (int) (first + choices * (part + 1) / parts - 1);
        if (!ranges.canFill(bank)) {
            position = DEAD;
        } else if (ranges.fewest[position] == ranges.most[position] && ++position == bank.to()) {
            for (int resource : tree.resources) {
                double use = plant.use(bank, ranges.fewest, resource);
                used[depth + 1][resource] = used[depth][resource] + use;
                // A mix this cheap is on the shortlist, or a better one is.
                position = use < tree.leastUnlisted(depth, resource) ? DEAD : position;
            }
            if (position != DEAD) {
                finishBank(-1);
            }
        }
    }

    private void finishBank(int mix) {
        listed[depth] = mix;
        knownDepth = Math.min(knownDepth, depth);
        depth++;
        position = NONE;
    }

    private void save() {
        if (trailSize == trail.length) {
            trail = Arrays.copyOf(trail, 2 * trailSize);
        }
        trail[trailSize++] = depth;
        trail[trailSize++] = position;
        trail[trailSize++] = position == NONE ? 0 : ranges.fewest[position];
        trail[trailSize++] = position == NONE ? 0 : ranges.most[position];
    }

    @Override
    public void leave() {
        trailSize -= SAVED;
        depth = trail[trailSize];
        position = trail[trailSize + 1];
        if (position != NONE) {
            ranges.fewest[position] = trail[trailSize + 2];
            ranges.most[position] = trail[trailSize + 3];
        }
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        boolean open = position != NONE;
        return position != DEAD
                && bounds.narrowUses(depth, open, used[depth], low, high)
                && (!tree.needsCapacity() || bounds.narrowLosses(depth, open, decidedCapacity(), low, high));
    }

    private Distribution decidedCapacity() {
        for (; knownDepth < depth; knownDepth++) {
            Distribution bank = own;
            if (listed[knownDepth] >= 0) {
                bank = tree.shortlists[knownDepth].mixes.get(listed[knownDepth]).capacity();
            } else {
                ranges.leastCapacity(tree.banks[knownDepth], own);
            }
            before[knownDepth + 1].setLesser(before[knownDepth], bank);
        }
        return before[depth];
    }
}
