package org.relopt.rbd.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.redundancy.Odds;
import org.relopt.rbd.internal.redundancy.SubsystemOdds;
import org.relopt.rbd.internal.system.Group;

/**
 * The odds of all subsystems of one design after another, at some instants. A search meets the same few mixes of a
 * subsystem again and again, so their odds are kept. For one thread; it allocates nothing once made.
 */
public final class OddsTable {
    /** How many odds a table keeps to spare work, and how many to hold even one design. */
    private static final int USUAL_ROOM = 1 << 17;

    private static final int MOST_ROOM = 1 << 21;

    /** A prime, so that mixes spread evenly. */
    private static final int MOST_SLOTS = 1021;

    public final Instants instants;

    /** By group, how often it goes down, as of the last call of {@link #at}. */
    final double[] frequencies;

    private final double[] odds;
    private final Memo[] memos;

    public OddsTable(List<Group> groups, Instants instants) {
        this.instants = instants;
        frequencies = new double[groups.size()];
        odds = new double[2 * groups.size()];
        memos = groups.stream().map(group -> new Memo(group, groups.size())).toArray(Memo[]::new);
    }

    /** Turns to a design. */
    public OddsTable select(int[] genome) {
        for (Memo memo : memos) {
            memo.select(genome);
        }
        return this;
    }

    /** Each group's failure, then its success, in an array that the next call writes over. */
    public double[] at(int instant) {
        for (int group = 0; group < memos.length; group++) {
            memos[group].write(instant, group);
        }
        return odds;
    }

    /** A direct-mapped cache of one subsystem's mixes. */
    private final class Memo {
        private final SubsystemOdds subsystem;
        private final int from;
        private final int[] radix;
        private final int length;
        private final int slots;

        /** The mix in each slot. */
        private final int[] mixes;

        /** Three numbers for each slot and instant; empty where the instants are too many to keep. */
        private final double[] kept;

        private int slot;

        Memo(Group group, int groups) {
            subsystem = new SubsystemOdds(group, instants);
            from = group.subsystem().from();
            radix = group.subsystem().versions().stream()
                    .mapToInt(version -> version.maxUnits + 1)
                    .toArray();
            length = subsystem.varies() ? instants.size() : 1;
            double possible = Arrays.stream(radix).asDoubleStream().reduce(1, (product, next) -> product * next);
            slots = (int) Math.min(possible, Math.min(MOST_SLOTS, (USUAL_ROOM / groups / length) | 1));
            mixes = new int[slots * radix.length];
            Arrays.fill(mixes, -1);
            kept = new double[length > 1 && length > MOST_ROOM / groups ? 0 : 3 * slots * length];
        }

        void select(int[] genome) {
            if (holds(genome)) {
                return;
            }
            slot = 0;
            for (int version = 0; version < radix.length; version++) {
                slot = (slot * radix[version] + genome[from + version]) % slots;
            }
            if (holds(genome)) {
                return;
            }
            System.arraycopy(genome, from, mixes, slot * radix.length, radix.length);
            for (int instant = 0; instant < length && kept.length > 0; instant++) {
                Odds found = subsystem.at(instant, genome, from);
                int at = 3 * (slot * length + instant);
                kept[at] = found.down;
                kept[at + 1] = found.up;
                kept[at + 2] = found.frequency;
            }
        }

        private boolean holds(int[] genome) {
            for (int version = 0; version < radix.length; version++) {
                if (mixes[slot * radix.length + version] != genome[from + version]) {
                    return false;
                }
            }
            return true;
        }

        void write(int instant, int group) {
            if (kept.length == 0) {
                Odds found = subsystem.at(instant, mixes, slot * radix.length);
                odds[2 * group] = found.down;
                odds[2 * group + 1] = found.up;
                frequencies[group] = found.frequency;
            } else {
                int at = 3 * (length == 1 ? slot : slot * length + instant);
                odds[2 * group] = kept[at];
                odds[2 * group + 1] = kept[at + 1];
                frequencies[group] = kept[at + 2];
            }
        }
    }
}
