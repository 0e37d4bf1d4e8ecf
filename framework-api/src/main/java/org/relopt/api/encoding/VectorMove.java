package org.relopt.api.encoding;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.api.Move;

/** What the moves of an integer vector share: they edit a few segments, and count only if the rule still holds. */
abstract class VectorMove implements Move<int[]> {
    /** The most segments that one move edits. */
    static final int MOST_SEGMENTS = 3;

    private static final int ATTEMPTS = 16;

    final Layout layout;
    final Edits edits;

    VectorMove(Layout layout) {
        this.layout = layout;
        int widest = Arrays.stream(layout.segments)
                .mapToInt(segment -> segment.end - segment.start)
                .max()
                .orElse(0);
        this.edits = new Edits(MOST_SEGMENTS * widest);
    }

    /** Edits the genome as the step with this number says. False means that the edits so far must be taken back. */
    abstract boolean edit(int[] genome, int number);

    /** Like {@link #edit}, for a random step. */
    boolean editAtRandom(int[] genome, RandomGenerator random) {
        return edit(genome, random.nextInt(count()));
    }

    @Override
    public final boolean applyRandom(int[] genome, RandomGenerator random) {
        for (int attempt = 0; attempt < ATTEMPTS && layout.freeCount() > 0; attempt++) {
            edits.clear();
            if (conclude(genome, editAtRandom(genome, random))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public final boolean apply(int[] genome, int number) {
        edits.clear();
        return conclude(genome, edit(genome, number));
    }

    private boolean conclude(int[] genome, boolean edited) {
        if (edited && edits.differ(genome) && layout.keepsRule(genome)) {
            return true;
        }
        edits.undo(genome);
        return false;
    }

    @Override
    public final void undo(int[] genome) {
        edits.undo(genome);
    }

    @Override
    public final int changedCount() {
        return edits.count();
    }

    @Override
    public final int changed(int index) {
        return edits.position(index);
    }

    /** How many numbered steps of a kind each free position may have, if a few kinds must fit an {@code int}. */
    final int rowsUpTo(int wanted) {
        return Math.min(wanted, Integer.MAX_VALUE / 4 / Math.max(1, layout.freeCount()));
    }

    /** The free position that a number stands for, or the one so many free positions further on. */
    final int position(int number, int ahead) {
        return layout.freePosition((number + ahead) % layout.freeCount());
    }

    final boolean step(int[] genome, int position, int direction) {
        return layout.at(position).step(genome, position, direction, edits);
    }

    /** Moves one unit, within a group or between segments. */
    final boolean shift(int[] genome, int from, int to) {
        if (layout.at(from) instanceof CountGroup group && group.start <= to && to < group.end) {
            return group.trade(genome, from, 1, to, 1, edits);
        }
        return from != to && step(genome, from, -1) && step(genome, to, 1);
    }

    /** Adds one unit. */
    static final class Addition extends VectorMove {
        Addition(Layout layout) {
            super(layout);
        }

        @Override
        public int count() {
            return layout.freeCount();
        }

        @Override
        boolean edit(int[] genome, int number) {
            return step(genome, position(number, 0), 1);
        }
    }

    /** Moves one unit from one position to another. */
    static final class Shift extends VectorMove {
        private final int count;

        Shift(Layout layout) {
            super(layout);
            count = layout.freeCount() * rowsUpTo(layout.freeCount());
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        boolean edit(int[] genome, int number) {
            return shift(genome, position(number, 0), position(number, number / layout.freeCount()));
        }
    }
}
