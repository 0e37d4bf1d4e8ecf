package org.relopt.atn.internal.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.relopt.api.Simulator;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.atn.internal.network.Network;

/** Sends one signal after another through the network, and draws what each element that gets it reaches. */
public final class AtnSimulator implements Simulator<int[]> {
    private final Network network;

    public AtnSimulator(Network network) {
        this.network = network;
    }

    @Override
    public List<Observed> observed() {
        return List.of(Observed.event("unreliability"));
    }

    @Override
    public Trial newTrial(int[] genome) {
        Emitter[] upstreamFirst = network.placed(genome);
        Arrays.sort(upstreamFirst, Comparator.comparingInt(Emitter::node));
        int[] leaves = network.leaves().stream().toArray();
        boolean[] reached = new boolean[network.nodes().size()];
        return (random, outcomes) -> {
            Arrays.fill(reached, false);
            reached[network.root()] = true;
            for (Emitter emitter : upstreamFirst) {
                if (reached[emitter.node()] && random.nextDouble() >= emitter.down()) {
                    send(emitter, reached, random);
                }
            }
            boolean all = true;
            for (int leaf : leaves) {
                all &= reached[leaf];
            }
            outcomes[0] = all ? 0 : 1;
        };
    }

    private void send(Emitter emitter, boolean[] reached, RandomGenerator random) {
        double[] chances = emitter.chances();
        if (emitter.independent()) {
            for (int link = 0; link < chances.length; link++) {
                reached[emitter.targets()[link]] |= random.nextDouble() < chances[link];
            }
            return;
        }
        int state = 0;
        for (double draw = random.nextDouble(); state < chances.length - 1 && draw >= chances[state]; state++) {
            draw -= chances[state];
        }
        for (int target : network.footprints()[emitter.node()][emitter.footprints()[state]]) {
            reached[target] = true;
        }
    }
}
