package org.relopt.atn;

import java.util.Arrays;

/**
 * The states of the signal while one node is worked on. A state is a set of open nodes that have the signal.
 *
 * <p>A vector over the states has one more entry, the last, for "some leaf is lost for good". The states in which this
 * node has the signal come first, larger sets before smaller, so sending only ever moves probability to a lower index.
 *
 * @param active the number of states in which this node has the signal
 * @param joined for each footprint and active state, the state after that footprint is reached
 * @param gainers for each footprint, the active states to which it adds a node
 * @param onward for each entry of a vector, its entry in the next layer
 */
record Layer(int active, int[][] joined, int[][] gainers, int[] onward) {

    /** The length of a vector. */
    int length() {
        return onward.length;
    }

    /** Lets an element send: changes the probabilities of the states in place. */
    void send(Emitter emitter, double[] mass, double[] scratch) {
        int[] footprints = emitter.footprints();
        double[] chances = emitter.chances();
        double down = emitter.down();
        double up = emitter.up();
        if (emitter.independent()) {
            System.arraycopy(mass, 0, scratch, 0, active);
            for (int link = 0; link < footprints.length; link++) {
                int[] after = joined[footprints[link]];
                double chance = chances[link];
                for (int state : gainers[footprints[link]]) {
                    scratch[after[state]] += scratch[state] * chance;
                    scratch[state] *= 1 - chance;
                }
            }
        } else {
            Arrays.fill(scratch, 0, active, 0);
            for (int mode = 0; mode < footprints.length; mode++) {
                int[] after = joined[footprints[mode]];
                for (int state = 0; state < active; state++) {
                    scratch[after[state]] += mass[state] * chances[mode];
                }
            }
        }
        for (int state = 0; state < active; state++) {
            mass[state] = down * mass[state] + up * scratch[state];
        }
    }

    /** The reverse of {@link #send}: from the worth of each active state after an element sends, its worth before. */
    void expect(Emitter emitter, double[] worth, int at, double[] before) {
        int[] footprints = emitter.footprints();
        double[] chances = emitter.chances();
        if (emitter.independent()) {
            System.arraycopy(worth, at, before, 0, active);
            for (int link = 0; link < footprints.length; link++) {
                int[] after = joined[footprints[link]];
                double chance = chances[link];
                for (int state : gainers[footprints[link]]) {
                    before[state] = (1 - chance) * before[state] + chance * before[after[state]];
                }
            }
        } else {
            Arrays.fill(before, 0, active, 0);
            for (int mode = 0; mode < footprints.length; mode++) {
                int[] after = joined[footprints[mode]];
                for (int state = 0; state < active; state++) {
                    before[state] += chances[mode] * worth[at + after[state]];
                }
            }
        }
        double down = emitter.down();
        double up = emitter.up();
        for (int state = 0; state < active; state++) {
            before[state] = down * worth[at + state] + up * before[state];
        }
    }

    /** Adds a vector, once the node is done, to a vector of the next layer. */
    void pass(double[] mass, int from, double[] next, int to) {
        for (int state = 0; state < onward.length; state++) {
            next[to + onward[state]] += mass[from + state];
        }
    }
}
