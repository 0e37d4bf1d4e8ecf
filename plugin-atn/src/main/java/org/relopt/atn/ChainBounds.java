package org.relopt.atn;

import java.util.Arrays;
import java.util.List;

/** Exact probabilities of the signal's states up to the cursor, times the tabled {@link Prospect}s from there on. */
final class ChainBounds implements Bounds {
    private final Fleet fleet;
    private final Layer[] layers;
    private final Pools pools;
    private final Prospect[] prospects;

    // By depth in the tree.
    private final double[][] masses;
    private final int[] stocks;

    private final double[] work;
    private final double[] scratch;

    ChainBounds(Fleet fleet, StateChain chain, Pools pools, List<Prospect> prospects) {
        this.fleet = fleet;
        this.layers = chain.layers;
        this.pools = pools;
        this.prospects = prospects.toArray(Prospect[]::new);
        masses = new double[fleet.movable + layers.length][0];
        stocks = new int[masses.length];
        masses[0] = chain.start();
        stocks[0] = pools.stocks() - 1;
        work = new double[chain.widest];
        scratch = new double[chain.widest];
    }

    private double[] vector(int depth, Layer layer) {
        if (masses[depth].length < layer.length()) {
            masses[depth] = new double[layer.length()];
        }
        return masses[depth];
    }

    @Override
    public void placed(SiteCursor cursor, int kind) {
        int depth = cursor.depth();
        Layer layer = layers[cursor.site()];
        double[] mass = vector(depth, layer);
        System.arraycopy(masses[depth - 1], 0, mass, 0, layer.length());
        layer.send(fleet.emitter(kind, cursor.site()), mass, scratch);
        stocks[depth] = stocks[depth - 1] - pools.share(kind);
    }

    @Override
    public void advanced(SiteCursor cursor) {
        int depth = cursor.depth();
        Layer left = layers[cursor.site() - 1];
        System.arraycopy(masses[depth - 1], 0, work, 0, left.length());
        for (Emitter emitter : fleet.fixedAt[cursor.site() - 1]) {
            left.send(emitter, work, scratch);
        }
        double[] mass = vector(depth, layers[cursor.site()]);
        Arrays.fill(mass, 0);
        left.pass(work, 0, mass, 0);
        stocks[depth] = stocks[depth - 1];
    }

    @Override
    public boolean isDark(SiteCursor cursor) {
        double[] mass = masses[cursor.depth()];
        for (int state = layers[cursor.site()].active() - 1; state >= 0; state--) {
            if (mass[state] > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean narrow(SiteCursor cursor, double[] low, double[] high) {
        int depth = cursor.depth();
        for (Prospect prospect : prospects) {
            if (!prospect.narrow(cursor.site(), stocks[depth], cursor.room(), masses[depth], low, high)) {
                return false;
            }
        }
        return true;
    }
}
