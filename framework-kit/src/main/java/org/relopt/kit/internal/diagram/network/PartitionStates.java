package org.relopt.kit.internal.diagram.network;

import org.relopt.kit.internal.diagram.table.WordTable;

/**
 * The states of a narrow network without one-way links, each in one word: a partition of the frontier (Sekine, Imai and
 * Tani 1995). Four bits for each place hold the lowest place that it is joined to, so equal partitions are equal words
 * and a link takes a few operations on the whole word. A free place is a class of its own. Above them come a mark for
 * each class that holds a terminal, unless all do, and then the remembered variables.
 */
final class PartitionStates implements States {
    private static final long NIBBLES = 0x1111_1111_1111_1111L;
    private static final long SINGLETONS = 0xFEDC_BA98_7654_3210L;

    private final boolean marked;
    private final long ones;
    private final int marksShift;
    private final long marksMask;
    private final int flagsShift;
    private WordTable here = new WordTable();
    private WordTable next = new WordTable();

    /** A step with its ends as places. */
    private record Link(
            int from, int to, long needs, long terminals, long leaving, long staying, long remembered, boolean allMet) {
        static Link[] of(Frontier.Step[] steps) {
            Link[] links = new Link[steps.length];
            for (int index = 0; index < links.length; index++) {
                Frontier.Arc arc = steps[index].arc();
                Frontier.Outlook outlook = steps[index].outlook();
                links[index] = new Link(
                        Long.numberOfTrailingZeros(arc.from()),
                        Long.numberOfTrailingZeros(arc.to()),
                        arc.needs(),
                        steps[index].source() | steps[index].targets(),
                        (arc.from() | arc.to()) & ~outlook.senders(),
                        outlook.senders(),
                        outlook.remembered(),
                        outlook.allTerminalsMet());
            }
            return links;
        }
    }

    PartitionStates(Sweep sweep) {
        marked = sweep.graph.terminals < sweep.graph.edgesAt.length;
        ones = NIBBLES >>> (Long.SIZE - 4 * sweep.width);
        // The label of place 0 is always 0, and is not stored.
        marksShift = 4 * (sweep.width - 1);
        marksMask = marked ? (1L << sweep.width) - 1 : 0;
        flagsShift = marksShift + Long.bitCount(marksMask);
    }

    static boolean fits(Sweep sweep) {
        int marks = sweep.graph.terminals < sweep.graph.edgesAt.length ? sweep.width : 0;
        return !sweep.graph.directed && sweep.width <= 16 && 4 * (sweep.width - 1) + marks + sweep.remembered <= 64;
    }

    @Override
    public int size() {
        return here.size();
    }

    @Override
    public int start(Frontier.Step[] steps) {
        return follow((SINGLETONS & (15 * ones)) >>> 4, 0, Link.of(steps), here);
    }

    @Override
    public void advance(long flag, Frontier.Step[] steps, int[] ifFailed, int[] ifWorking) {
        Link[] links = Link.of(steps);
        next.clear(here.size());
        for (int state = 0; state < here.size(); state++) {
            ifFailed[state + 2] = follow(here.get(state), 0, links, next);
            ifWorking[state + 2] = follow(here.get(state), flag, links, next);
        }
        WordTable done = here;
        here = next;
        next = done;
    }

    private int follow(long state, long flag, Link[] links, WordTable states) {
        long labels = (state << 4) & (15 * ones);
        long marks = (state >>> marksShift) & marksMask;
        long flags = (state >>> flagsShift) | flag;
        for (Link link : links) {
            marks |= link.terminals & marksMask;
            if ((flags & link.needs) == link.needs) {
                long one = (labels >>> (4 * link.from)) & 15;
                long other = (labels >>> (4 * link.to)) & 15;
                long low = Math.min(one, other);
                long high = one + other - low;
                labels -= (high - low) * members(labels, high);
                marks = (marks & ~(1L << high)) | (((marks >>> high) & 1) << low);
            }
            if (link.allMet && Long.bitCount(marks) == 1) {
                return WORKS;
            }
            for (long leaving = link.leaving; leaving != 0; leaving &= leaving - 1) {
                long place = Long.numberOfTrailingZeros(leaving);
                long label = (labels >>> (4 * place)) & 15;
                long others = members(labels, label) & ~(1L << (4 * place));
                if (others != 0) {
                    int heir = Long.numberOfTrailingZeros(others) >>> 2;
                    labels += (heir - label) * others + ((place - label) << (4 * place));
                    marks = (marks & ~(1L << label)) | (((marks >>> label) & 1) << heir);
                } else if (!marked) {
                    return link.allMet && (link.staying | (leaving & (leaving - 1))) == 0 ? WORKS : FAILS;
                } else if (((marks >>> place) & 1) != 0) {
                    return FAILS;
                }
            }
            flags &= link.remembered;
        }
        return states.add((labels >>> 4) | (marks << marksShift) | (flags << flagsShift)) + 2;
    }

    /** The lowest bit of each place that has this label. */
    private long members(long labels, long label) {
        long different = labels ^ (label * NIBBLES);
        different |= different >>> 2;
        return ~(different | (different >>> 1)) & ones;
    }
}
