package org.relopt.api.encoding;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The full neighbourhood of an integer vector. Good designs lie on the boundary of feasibility, where any single step
 * is either worse or infeasible, so about half of the random steps change two or three segments at once.
 */
final class AnyVectorMove extends VectorMove {
    /** How far apart positions may be to count as near. Models put the parts of one subsystem side by side. */
    private static final int NEAR = 5;

    private static final int SEARCHES = 6;

    // Numbered steps form rows with one step for each free position. These are the first rows past each kind.
    private final int stepsEnd = 2;
    private final int alternativesEnd;
    private final int shiftsEnd;
    private final int swapsEnd;

    AnyVectorMove(Layout layout) {
        super(layout);
        int alternatives = Arrays.stream(layout.segments)
                .mapToInt(Segment::alternatives)
                .max()
                .orElse(0);
        boolean swaps = Arrays.stream(layout.segments).anyMatch(AnyVectorMove::isWorthSwapping);
        alternativesEnd = stepsEnd + rowsUpTo(alternatives);
        shiftsEnd = alternativesEnd + rowsUpTo(layout.freeCount() - 1);
        swapsEnd = shiftsEnd + (swaps ? rowsUpTo(layout.freeCount() / 2) : 0);
    }

    /** Swapping two flags is a shift. */
    private static boolean isWorthSwapping(Segment segment) {
        return segment instanceof Choice && segment.alternatives() > 0;
    }

    @Override
    public int count() {
        return layout.freeCount() * swapsEnd;
    }

    @Override
    boolean edit(int[] genome, int number) {
        int row = number / layout.freeCount();
        int position = position(number, 0);
        if (row < stepsEnd) {
            return step(genome, position, row == 0 ? 1 : -1);
        }
        if (row < alternativesEnd) {
            Segment segment = layout.at(position);
            return row - stepsEnd < segment.alternatives() && segment.alter(genome, position, row - stepsEnd, edits);
        }
        return row < shiftsEnd
                ? shift(genome, position, position(number, row - alternativesEnd + 1))
                : swap(genome, layout.at(position), layout.at(position(number, row - shiftsEnd + 1)));
    }

    private boolean swap(int[] genome, Segment first, Segment second) {
        int one = genome[first.start];
        int other = genome[second.start];
        if (first instanceof Choice left && second instanceof Choice right && left.allows(other) && right.allows(one)) {
            edits.set(genome, first.start, other);
            edits.set(genome, second.start, one);
            return true;
        }
        return false;
    }

    @Override
    boolean editAtRandom(int[] genome, RandomGenerator random) {
        int index = random.nextInt(layout.freeCount());
        Segment segment = layout.at(layout.freePosition(index));
        if (isWorthSwapping(segment) && random.nextInt(3) == 0) {
            return swap(genome, segment, layout.anyFree(random));
        }
        int lot = random.nextInt(10);
        if (lot < 7) {
            segment.vary(genome, random, edits);
            if (lot >= 5) {
                partner(index, random).vary(genome, random, edits);
            }
            return true;
        }
        int direction = random.nextBoolean() ? 1 : -1;
        return segment.stepAnywhere(genome, direction, random, edits)
                && compensate(genome, index, -direction, random)
                && (lot < 9 || compensate(genome, index, -direction, random));
    }

    private boolean compensate(int[] genome, int index, int direction, RandomGenerator random) {
        for (int search = 0; search < SEARCHES; search++) {
            if (partner(index, random).stepAnywhere(genome, direction, random, edits)) {
                return true;
            }
        }
        return false;
    }

    /** A segment to change along with the one at this free index. */
    private Segment partner(int index, RandomGenerator random) {
        if (random.nextInt(3) > 0) {
            return layout.anyFree(random);
        }
        int near = index - NEAR + random.nextInt(2 * NEAR + 1);
        return layout.at(layout.freePosition(Math.floorMod(near, layout.freeCount())));
    }
}
