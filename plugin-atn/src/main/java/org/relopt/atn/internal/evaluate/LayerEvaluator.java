package org.relopt.atn.internal.evaluate;

import java.util.Arrays;
import org.relopt.api.Move;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.atn.internal.network.EmittersByNode;
import org.relopt.atn.internal.network.Network;

/** Carries the probabilities of the signal's states along a {@link Layers}. A move restarts at its first site. */
final class LayerEvaluator implements Propagator {
    private final Network network;
    private final Layers chain;
    private final EmittersByNode byNode;
    private final Emitter[] currentPlaced;
    private final Emitter[] trialPlaced;

    /** The vector on entering each layer, laid end to end. */
    private final double[] current;

    private final double[] trial;
    private final double[] work;
    private final double[] scratch;
    private int firstMovedSite;

    LayerEvaluator(Network network, Layers chain) {
        this.network = network;
        this.chain = chain;
        int elements = network.elements().size();
        byNode = new EmittersByNode(network.sites());
        currentPlaced = new Emitter[elements];
        trialPlaced = new Emitter[elements];
        current = Arrays.copyOf(chain.start(), chain.offsets[chain.layers.length] + Transfer.OVERRUN);
        trial = new double[current.length];
        work = new double[chain.widest];
        scratch = new double[chain.widest];
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        network.place(genome, currentPlaced);
        propagate(currentPlaced, values);
    }

    @Override
    public void propagate(Emitter[] placed, double[] values) {
        byNode.sort(placed);
        run(placed, 0, current, values);
    }

    @Override
    public void evaluateMove(int[] genome, Move<int[]> move, double[] values) {
        System.arraycopy(currentPlaced, 0, trialPlaced, 0, genome.length);
        int first = network.sites();
        for (int index = move.changedCount() - 1; index >= 0; index--) {
            int element = move.changed(index);
            int before = currentPlaced[element].node();
            if (genome[element] != before) {
                trialPlaced[element] = network.emitter(element, genome[element]);
                first = Math.min(first, Math.min(before, genome[element]));
            }
        }
        firstMovedSite = first;
        int start = chain.offsets[first];
        System.arraycopy(current, start, trial, start, chain.layers[first].length());
        byNode.sort(trialPlaced);
        run(trialPlaced, first, trial, values);
    }

    @Override
    public void keepMove() {
        int start = chain.offsets[firstMovedSite];
        System.arraycopy(trial, start, current, start, current.length - start);
        System.arraycopy(trialPlaced, 0, currentPlaced, 0, trialPlaced.length);
    }

    private void run(Emitter[] placed, int firstSite, double[] mass, double[] values) {
        int[] offsets = chain.offsets;
        int sites = network.sites();
        Arrays.fill(mass, offsets[firstSite + 1], mass.length, 0);
        for (int site = firstSite; site < sites; site++) {
            Layer layer = chain.layers[site];
            int index = byNode.first(site);
            if (index == EmittersByNode.END) {
                layer.pass(mass, offsets[site], mass, offsets[site + 1]);
                continue;
            }
            Transfer last = chain.transfer(placed[index]);
            if (last != null && byNode.next(index) == EmittersByNode.END) {
                last.apply(mass, offsets[site], mass, offsets[site + 1]);
                continue;
            }
            System.arraycopy(mass, offsets[site], work, 0, layer.length());
            for (int other = byNode.next(index); other != EmittersByNode.END; other = byNode.next(other)) {
                layer.send(placed[other], work, scratch);
            }
            if (last != null) {
                last.apply(work, 0, mass, offsets[site + 1]);
            } else {
                layer.send(placed[index], work, scratch);
                layer.pass(work, 0, mass, offsets[site + 1]);
            }
        }
        Propagator.report(mass[offsets[sites]], mass[offsets[sites] + 1], values);
    }
}
