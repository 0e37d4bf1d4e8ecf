package org.relopt.atn.internal.evaluate;

import java.util.Arrays;
import org.relopt.api.Chain;
import org.relopt.atn.internal.network.Emitter;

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
public record Layer(int active, int[][] joined, int[][] gainers, int[] onward) {

    /** The length of a vector. */
    public int length() {
        return onward.length;
    }

    /** Lets an element send: changes the probabilities of the states in place. */
    public void send(Emitter emitter, double[] mass, double[] scratch) {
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

    /** The row of {@link #send} for one state. It names the states that can follow by their index less an offset. */
    public void list(Emitter emitter, int state, int offset, Chain.Next next) {
        if (state >= active) {
            next.to(state - offset, 1);
            return;
        }
        next.to(state - offset, emitter.down());
        if (emitter.independent()) {
            listLinks(emitter, 0, state, emitter.up(), offset, next);
            return;
        }
        for (int mode = 0; mode < emitter.footprints().length; mode++) {
            next.to(joined[emitter.footprints()[mode]][state] - offset, emitter.up() * emitter.chances()[mode]);
        }
    }

    private void listLinks(Emitter emitter, int first, int state, double probability, int offset, Chain.Next next) {
        int link = first;
        while (link < emitter.footprints().length && joined[emitter.footprints()[link]][state] == state) {
            link++;
        }
        if (link == emitter.footprints().length) {
            next.to(state - offset, probability);
            return;
        }
        double chance = emitter.chances()[link];
        listLinks(emitter, link + 1, state, probability * (1 - chance), offset, next);
        listLinks(emitter, link + 1, joined[emitter.footprints()[link]][state], probability * chance, offset, next);
    }

    /** Adds a vector, once the node is done, to a vector of the next layer. */
    public void pass(double[] mass, int from, double[] next, int to) {
        for (int state = 0; state < onward.length; state++) {
            next[to + onward[state]] += mass[from + state];
        }
    }
}
