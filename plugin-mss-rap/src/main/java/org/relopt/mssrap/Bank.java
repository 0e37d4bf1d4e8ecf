package org.relopt.mssrap;

/**
 * One subsystem: a bank of parallel units. Its versions are a run of positions in the genome.
 *
 * @param to the position after its last
 * @param fewest the least units to buy, of all its versions together
 * @param most the most units to buy, or {@link Integer#MAX_VALUE} if only its versions limit them
 */
record Bank(String name, int index, int from, int to, int fewest, int most) {
    /** Whether it may buy so many units. */
    boolean allows(long units) {
        return units >= fewest && !overflows(units);
    }

    boolean overflows(long units) {
        return units > most && most < Integer.MAX_VALUE;
    }
}
