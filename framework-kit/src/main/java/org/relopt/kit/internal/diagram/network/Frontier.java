package org.relopt.kit.internal.diagram.network;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.table.StateTable;

/**
 * All that the links taken so far can mean for those to come. It speaks only of nodes that have links of both kinds,
 * each as one bit of a mask: which of them the source reaches, which reach each other, and, for each terminal not yet
 * reached, its entrances, of which the source must still reach one. One form serves one-way and two-way links.
 */
final class Frontier {
    static final int UNDECIDED = -1;

    /** One link. {@code source} and {@code targets} hold the bits of terminals that appear with it. */
    record Step(long source, long targets, Arc arc, Outlook outlook) {}

    /** A link's ends, and the flags of the variables that it needs. */
    record Arc(long from, long to, boolean directed, long needs) {}

    /** What matters after a link: nodes with links still to leave them or to enter them, and variables still needed. */
    record Outlook(long senders, long listeners, long remembered, boolean sourceMet, boolean allTerminalsMet) {}

    private final int width;
    private final long fieldMask;

    private long flags;
    private long reached;

    /** For each node that the source does not reach, the others that it reaches. */
    private final long[] reaches;

    private long[] entrances = new long[2];
    private int waiting;
    private long[] packed;

    Frontier(int width) {
        this.width = width;
        this.fieldMask = -1L >>> (Long.SIZE - width);
        this.reaches = new long[width];
        this.packed = new long[width + 4];
    }

    /** Takes a link, and returns the diagram's outcome if that is now certain, or else {@link #UNDECIDED}. */
    int take(Step step) {
        reached |= step.source;
        for (long targets = step.targets; targets != 0; targets &= targets - 1) {
            await(Long.lowestOneBit(targets));
        }
        Arc arc = step.arc;
        if ((flags & arc.needs) == arc.needs) {
            connect(arc.from, arc.to);
            if (!arc.directed) {
                connect(arc.to, arc.from);
            }
        }
        return forget(step.outlook);
    }

    private void await(long terminal) {
        if (waiting == entrances.length) {
            entrances = Arrays.copyOf(entrances, 2 * waiting);
            packed = new long[width + entrances.length + 2];
        }
        entrances[waiting++] = terminal;
    }

    private void connect(long from, long to) {
        if ((reached & to) != 0) {
            return;
        }
        long onward = reaches[Long.numberOfTrailingZeros(to)] | to;
        if ((reached & from) != 0) {
            reached |= onward;
            int kept = 0;
            for (int index = 0; index < waiting; index++) {
                if ((entrances[index] & to) == 0) {
                    entrances[kept++] = entrances[index];
                }
            }
            waiting = kept;
            return;
        }
        long upstream = 0;
        for (int node = 0; node < width; node++) {
            if (((reaches[node] | (1L << node)) & from) != 0) {
                upstream |= 1L << node;
                reaches[node] |= onward;
            }
        }
        for (int index = 0; index < waiting; index++) {
            entrances[index] |= (entrances[index] & to) != 0 ? upstream : 0;
        }
    }

    private int forget(Outlook outlook) {
        if (waiting == 0 && outlook.allTerminalsMet) {
            return States.WORKS;
        }
        long listeners = outlook.listeners & ~reached;
        long senders = outlook.senders & ~reached;
        for (int node = 0; node < width; node++) {
            reaches[node] &= senders & ~(1L << node) & -((listeners >>> node) & 1);
        }
        flags &= outlook.remembered;
        reached &= outlook.senders;
        for (int index = 0; index < waiting; index++) {
            entrances[index] &= listeners;
            if (entrances[index] == 0) {
                return States.FAILS;
            }
        }
        return reached == 0 && outlook.sourceMet ? States.FAILS : UNDECIDED;
    }

    /** Sorts the entrances, and drops a terminal that is reached whenever some other one is. */
    private void normalize() {
        for (int index = 1; index < waiting; index++) {
            long moved = entrances[index];
            int place = index;
            for (; place > 0 && Long.compareUnsigned(entrances[place - 1], moved) > 0; place--) {
                entrances[place] = entrances[place - 1];
            }
            entrances[place] = moved;
        }
        int kept = 0;
        for (int index = 0; index < waiting; index++) {
            int earlier = 0;
            while (earlier < kept && (entrances[earlier] & ~entrances[index]) != 0) {
                earlier++;
            }
            if (earlier == kept) {
                entrances[kept++] = entrances[index];
            }
        }
        waiting = kept;
    }

    /** Packs this state into a table, and returns its number there. */
    int store(StateTable states) {
        normalize();
        packed[0] = flags;
        int length = 1;
        long word = reached;
        int shift = width;
        for (int field = 0; field < width + waiting; field++) {
            if (shift + width > Long.SIZE) {
                packed[length++] = word;
                word = 0;
                shift = 0;
            }
            word |= (field < width ? reaches[field] : entrances[field - width]) << shift;
            shift += width;
        }
        packed[length++] = word;
        return states.add(packed, length);
    }

    /** Becomes a state that this object stored, with further flags set. */
    void load(StateTable states, int number, long moreFlags) {
        int length = states.read(number, packed);
        flags = packed[0] | moreFlags;
        reached = packed[1] & fieldMask;
        waiting = 0;
        int field = 0;
        for (int index = 1; index < length; index++) {
            for (int shift = index == 1 ? width : 0; shift + width <= Long.SIZE; shift += width) {
                long value = (packed[index] >>> shift) & fieldMask;
                if (field < width) {
                    reaches[field++] = value;
                } else if (value != 0) {
                    entrances[waiting++] = value;
                }
            }
        }
    }
}
