package org.relopt.atn.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.atn.internal.network.Network;

/** The layers from the root to the leaves, one for each site and a last one for the outcome. Immutable. */
public final class Layers {
    /** Up to so many states the chain is always worth it, however narrow a {@link SenderSweep} would be. */
    private static final int FEW_STATES = 512;

    private static final int LONGEST_FUSED_LAYER = 24;
    private static final int MOST_FUSED_EMITTERS = 20_000;

    public final Layer[] layers;

    /** Where each layer's vector starts if they are laid end to end, and last their total length. */
    final int[] offsets;

    /** The greatest length of a vector. */
    public final int widest;

    private final @Nullable Transfer[] transfers;

    private Layers(Network network, List<Layer> compiled) {
        layers = compiled.toArray(Layer[]::new);
        offsets = new int[layers.length + 1];
        for (int site = 0; site < layers.length; site++) {
            offsets[site + 1] = offsets[site] + layers[site].length();
        }
        widest = compiled.stream().mapToInt(Layer::length).max().orElseThrow();
        List<Emitter> emitters =
                Arrays.stream(network.emitters()).flatMap(Arrays::stream).toList();
        transfers = new Transfer[Math.min(emitters.size(), MOST_FUSED_EMITTERS)];
        for (Emitter emitter : emitters) {
            Layer layer = layers[emitter.node()];
            if (emitter.id() < transfers.length && layer.length() <= LONGEST_FUSED_LAYER) {
                transfers[emitter.id()] = Transfer.of(layer, emitter, layers[emitter.node() + 1].length());
            }
        }
    }

    /** The chain of a network, or nothing if it is too wide or a sweep over the senders does better. */
    public static Optional<Layers> of(Network network) {
        return LayerCompiler.toLeaves(network, worthwhileStates(network)).map(layers -> new Layers(network, layers));
    }

    /** A new vector of the first layer, in which only the root has the signal. */
    public double[] start() {
        return LayerCompiler.start(layers[0]);
    }

    public static int worthwhileStates(Network network) {
        return (int) Math.min(LayerCompiler.MOST_STATES, Math.max(FEW_STATES, SenderSweep.mostStates(network)));
    }

    @Nullable
    Transfer transfer(Emitter emitter) {
        return emitter.id() >= 0 && emitter.id() < transfers.length ? transfers[emitter.id()] : null;
    }
}
