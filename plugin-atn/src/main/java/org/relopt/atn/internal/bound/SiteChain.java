package org.relopt.atn.internal.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.relopt.api.Chain;
import org.relopt.atn.internal.evaluate.Layer;
import org.relopt.atn.internal.evaluate.LayerCompiler;
import org.relopt.atn.internal.evaluate.Layers;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.atn.internal.network.Network;

/**
 * The network as a chain: a position is a site, and a state is the set of open nodes that have the signal. The items are
 * the elements with a choice of sites. The others are <em>fixed</em>, and send as their site is left.
 */
public final class SiteChain implements Chain<int[]> {
    /** Matrices grow with the square of this. */
    private static final int MOST_STATES = 4096;

    private final Network network;
    private final Supplier<Optional<Layers>> layers;
    private final int[] elementOfItem;
    private final int[] kindOfItem;
    private final Emitter[][] fixedAt;

    public SiteChain(Network network, Supplier<Optional<Layers>> layers) {
        this.network = network;
        this.layers = layers;
        elementOfItem = IntStream.range(0, network.elements().size())
                .filter(element -> network.choices()[element].length > 1)
                .toArray();
        Map<List<Object>, Integer> kinds = new HashMap<>();
        kindOfItem = IntStream.of(elementOfItem)
                .mapToObj(element -> Arrays.stream(network.emitters()[element])
                        .map(Emitter::behaviour)
                        .toList())
                .mapToInt(behaviour -> kinds.computeIfAbsent(behaviour, absent -> kinds.size()))
                .toArray();
        fixedAt = Arrays.stream(network.candidates())
                .map(there -> IntStream.of(there)
                        .filter(element -> network.choices()[element].length == 1)
                        .mapToObj(element -> network.emitters()[element][0])
                        .toArray(Emitter[]::new))
                .toArray(Emitter[][]::new);
    }

    public Emitter emitter(int item, int site) {
        return network.emitter(elementOfItem[item], site);
    }

    List<Emitter> fixed() {
        return Arrays.stream(fixedAt).flatMap(Arrays::stream).toList();
    }

    @Override
    public int positions() {
        return network.sites();
    }

    @Override
    public int items() {
        return elementOfItem.length;
    }

    @Override
    public int kind(int item) {
        return kindOfItem[item];
    }

    @Override
    public int fewest(int site) {
        return 0;
    }

    @Override
    public int most(int site) {
        return network.maxPerNode() - fixedAt[site].length;
    }

    @Override
    public boolean allows(int site, int item) {
        return network.choiceOf(elementOfItem[item], site) >= 0;
    }

    @Override
    public Optional<Transitions> transitions(String metric) {
        return layers.get()
                .filter(compiled -> compiled.widest <= MOST_STATES)
                .map(compiled -> new Signal(compiled.layers));
    }

    @Override
    public void write(int[] positions, int[] genome) {
        Arrays.setAll(genome, element -> network.choices()[element][0]);
        for (int item = 0; item < positions.length; item++) {
            genome[elementOfItem[item]] = positions[item];
        }
    }

    /** A state is its index in the site's layer less that of the start. */
    private final class Signal implements Transitions {
        private final Layer[] bySite;
        private final int start;

        Signal(Layer[] bySite) {
            this.bySite = bySite;
            this.start = LayerCompiler.startState(bySite[0]);
        }

        @Override
        public void step(int site, int item, int state, Next next) {
            bySite[site].list(emitter(item, site), start + state, start, next);
        }

        @Override
        public void leave(int site, int state, Next next) {
            Layer layer = bySite[site];
            double[] mass = new double[layer.length()];
            mass[start + state] = 1;
            for (Emitter emitter : fixedAt[site]) {
                layer.send(emitter, mass, new double[layer.active()]);
            }
            double[] after = new double[bySite[site + 1].length()];
            layer.pass(mass, 0, after, 0);
            next.add(after[after.length - 1]);
            for (int index = 0; index < after.length - 1; index++) {
                if (after[index] > 0) {
                    next.to(index - start, after[index]);
                }
            }
        }
    }
}
