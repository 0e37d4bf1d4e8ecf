package org.relopt.kit.internal.diagram.table;

/** The slots of a table with linear probing. An entry has its hash in the high half, and 0 is an empty slot. */
public final class HashSlots {
    private HashSlots() {}

    /** The same entries in twice as many slots. Their number is a power of two. */
    public static long[] doubled(long[] old) {
        long[] slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
        return slots;
    }
}
