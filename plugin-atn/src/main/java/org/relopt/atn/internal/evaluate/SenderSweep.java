package org.relopt.atn.internal.evaluate;

import java.util.Arrays;
import org.relopt.api.TooLargeException;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.atn.internal.network.EmittersByNode;
import org.relopt.atn.internal.network.Network;

/**
 * Evaluates networks that fan out too widely for a {@link Layers}. It goes from node to node and remembers the
 * {@linkplain Emitter#modes mode} of each element that still has targets ahead, so its states grow with those elements,
 * however many nodes each of them reaches. A state's index has a digit for each, the oldest lowest.
 */
public final class SenderSweep implements Propagator {
    static final int MOST_STATES = 1 << 20;
    static final int MOST_STATES_IN_ALL = 1 << 28;

    private final Network network;
    private final int[] positions;
    private final EmittersByNode byNode;
    private final Emitter[] design;
    private final Emitter[] open;
    private final int[] lastPositions;
    private final double[] reach;
    private int openCount;
    private int size;
    private double[] mass = new double[1];
    private double[] reached = new double[1];
    private double[] missed = new double[1];

    public SenderSweep(Network network) {
        this.network = network;
        int elements = network.elements().size();
        positions = network.positions();
        byNode = new EmittersByNode(positions.length);
        design = new Emitter[elements];
        open = new Emitter[elements + network.sites()];
        lastPositions = new int[open.length];
        reach = new double[positions.length];
    }

    /** A bound on the states at one node, over all designs. */
    static double mostStates(Network network) {
        int[] positions = network.positions();
        double[] growth = new double[positions.length];
        for (Emitter[] own : network.emitters()) {
            double bits =
                    Math.log(Arrays.stream(own).mapToInt(Emitter::modes).max().orElseThrow());
            growth[positions[own[0].node()]] += bits;
            growth[
                    Arrays.stream(own)
                            .mapToInt(emitter -> lastPosition(emitter, positions))
                            .max()
                            .orElseThrow()] -= bits;
        }
        Arrays.parallelPrefix(growth, Double::sum);
        return Math.exp(Arrays.stream(growth).max().orElseThrow());
    }

    private static int lastPosition(Emitter emitter, int[] positions) {
        int last = positions[emitter.node()];
        for (int target : emitter.targets()) {
            last = Math.max(last, positions[target]);
        }
        return last;
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        network.place(genome, design);
        propagate(design, values);
    }

    @Override
    public void propagate(Emitter[] placed, double[] values) {
        double failure = sweep(placed, true);
        Propagator.report(mass[0], failure, values);
    }

    /** The probability that each node gets the signal. */
    public double[] reach(Emitter[] placed) {
        sweep(placed, false);
        return reach.clone();
    }

    private double sweep(Emitter[] placed, boolean dropFailures) {
        byNode.sort(placed);
        openCount = 0;
        size = 1;
        mass[0] = 1;
        double failure = 0;
        long visited = 0;
        for (int node : network.order()) {
            split(node);
            reach[node] = sum(reached);
            if (dropFailures && network.leaves().get(node)) {
                failure += sum(missed);
                Arrays.fill(missed, 0, size, 0);
            }
            closeFinished(positions[node]);
            int silent = size;
            for (int index = byNode.first(node); index != EmittersByNode.END; index = byNode.next(index)) {
                openAt(placed[index]);
            }
            System.arraycopy(reached, 0, mass, 0, size);
            for (int state = 0; state < silent; state++) {
                mass[state] += missed[state];
            }
            visited += size;
            if (visited > MOST_STATES_IN_ALL) {
                throw tooLarge(MOST_STATES_IN_ALL + " states in all", node);
            }
        }
        return failure;
    }

    /** Splits each state's probability by whether a node gets the signal. */
    private void split(int node) {
        reached[0] = node == network.root() ? 1 : 0;
        missed[0] = 1 - reached[0];
        int stride = 1;
        for (int index = 0; index < openCount; index++) {
            int modes = open[index].modes();
            for (int mode = 1; mode < modes; mode++) {
                double chance = network.chanceOfReaching(open[index], mode, node);
                int at = mode * stride;
                for (int state = 0; state < stride; state++) {
                    reached[at + state] = reached[state] + missed[state] * chance;
                    missed[at + state] = missed[state] * (1 - chance);
                }
            }
            stride *= modes;
        }
        for (int state = 0; state < size; state++) {
            reached[state] *= mass[state];
            missed[state] *= mass[state];
        }
    }

    private void closeFinished(int position) {
        int kept = 0;
        int stride = 1;
        for (int index = 0; index < openCount; index++) {
            int modes = open[index].modes();
            if (lastPositions[index] == position) {
                sumOut(reached, stride, modes);
                sumOut(missed, stride, modes);
                size /= modes;
            } else {
                open[kept] = open[index];
                lastPositions[kept++] = lastPositions[index];
                stride *= modes;
            }
        }
        openCount = kept;
    }

    private void sumOut(double[] vector, int stride, int modes) {
        for (int from = 0, to = 0; from < size; from += stride * modes, to += stride) {
            for (int state = 0; state < stride; state++) {
                double total = 0;
                for (int mode = 0; mode < modes; mode++) {
                    total += vector[from + mode * stride + state];
                }
                vector[to + state] = total;
            }
        }
    }

    private void openAt(Emitter emitter) {
        if (emitter.targets().length == 0) {
            return;
        }
        long grown = (long) size * emitter.modes();
        if (grown > MOST_STATES) {
            throw tooLarge(MOST_STATES + " states at one node", emitter.node());
        }
        if (grown > mass.length) {
            int length = (int) Math.min(MOST_STATES, Math.max(grown, 2L * mass.length));
            mass = new double[length];
            reached = Arrays.copyOf(reached, length);
            missed = Arrays.copyOf(missed, length);
        }
        for (int mode = emitter.modes() - 1; mode >= 0; mode--) {
            double chance = emitter.chanceOfMode(mode);
            for (int state = 0; state < size; state++) {
                reached[mode * size + state] = reached[state] * chance;
            }
        }
        size = (int) grown;
        open[openCount] = emitter;
        lastPositions[openCount++] = lastPosition(emitter, positions);
    }

    private double sum(double[] vector) {
        return sum(vector, 0, size);
    }

    /** Adds in halves, so that a million terms round no worse than a hundred. */
    private static double sum(double[] vector, int from, int to) {
        if (to - from > Long.SIZE) {
            int middle = (from + to) >>> 1;
            return sum(vector, from, middle) + sum(vector, middle, to);
        }
        double total = 0;
        for (int state = from; state < to; state++) {
            total += vector[state];
        }
        return total;
    }

    private TooLargeException tooLarge(String limit, int node) {
        return new TooLargeException("exact evaluation passes the limit of " + limit + " at node '"
                + network.nodes().get(node) + "', where too many elements and nodes depend on each other at once;"
                + " drop the weakest long links, or use fewer elements");
    }
}
