package org.relopt.api.encoding;

/** Writes to a vector, and remembers what was there so that a move can be taken back. */
final class Edits {
    /** Remembers nothing, so all threads may share it. */
    static final Edits UNRECORDED = new Edits(0);

    private final int[] positions;
    private final int[] before;
    private int count;

    /** Has room for so many different positions. */
    Edits(int capacity) {
        positions = new int[capacity];
        before = new int[capacity];
    }

    /** Writes a value, which fits an {@code int}. */
    void set(int[] genome, int position, long value) {
        if (positions.length > 0 && genome[position] != value && !isRecorded(position)) {
            positions[count] = position;
            before[count++] = genome[position];
        }
        genome[position] = (int) value;
    }

    private boolean isRecorded(int position) {
        for (int index = 0; index < count; index++) {
            if (positions[index] == position) {
                return true;
            }
        }
        return false;
    }

    /** Whether the writes, taken together, changed anything. */
    boolean differ(int[] genome) {
        for (int index = 0; index < count; index++) {
            if (genome[positions[index]] != before[index]) {
                return true;
            }
        }
        return false;
    }

    void undo(int[] genome) {
        for (int index = 0; index < count; index++) {
            genome[positions[index]] = before[index];
        }
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    int position(int index) {
        return positions[index];
    }
}
