package org.relopt.atn;

import java.util.Arrays;
import org.relopt.api.Team;

/**
 * A lower bound on the expected worth of the outcome, for each site, stock of unplaced elements, size of the group still
 * to be put at that site, and state of the signal.
 *
 * <p>It is the optimum of an easier problem, solved backwards: the designer chooses each element knowing the signal's
 * state, and may take any kind of a pool. The size of a site's group is fixed before the site ahead of it sends, which
 * rules out spending elements only where the signal has turned out weak.
 */
final class Outlook {
    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    private final Fleet fleet;
    private final Pools pools;
    private final Layer[] layers;

    /** For each site, vectors by stock and then by size of group. */
    private final double[][] worth;

    Outlook(Fleet fleet, StateChain chain, Pools pools, double worthOfSuccess, double worthOfFailure, Team team) {
        this.fleet = fleet;
        this.pools = pools;
        this.layers = chain.layers;
        int sites = layers.length - 1;
        worth = new double[sites + 1][];
        worth[sites] = impossible(sites);
        worth[sites][0] = worthOfSuccess;
        worth[sites][1] = worthOfFailure;
        for (int site = sites - 1; site >= 0; site--) {
            worth[site] = bestPlan(site, team);
        }
    }

    private double[] bestPlan(int site, Team team) {
        double[] best = impossible(site);
        team.share(pools.groupSizes(site + 1), nextGroup -> {
            double[] plan = plan(site, nextGroup, team);
            synchronized (best) {
                lower(best, 0, plan, 0, plan.length);
            }
        });
        return best;
    }

    /** The bound for a site that has room for so many more elements, or infinity if the stock cannot be placed. */
    double least(int site, int stock, int room, double[] mass) {
        double[] table = worth[site];
        int length = layers[site].length();
        double least = IMPOSSIBLE;
        for (int group = Math.min(room, pools.groupSizes(site) - 1); group >= 0; group--) {
            int at = at(site, stock, group);
            if (table[at] != IMPOSSIBLE) {
                double total = 0;
                for (int state = 0; state < length; state++) {
                    total += mass[state] * table[at + state];
                }
                least = Math.min(least, total);
            }
        }
        return least;
    }

    private int at(int site, int stock, int group) {
        return (stock * pools.groupSizes(site) + group) * layers[site].length();
    }

    private double[] impossible(int site) {
        double[] table = new double[at(site, pools.stocks(), 0)];
        Arrays.fill(table, IMPOSSIBLE);
        return table;
    }

    /** The table of a site, given the size of the group at the next one. */
    private double[] plan(int site, int nextGroup, Team team) {
        Layer layer = layers[site];
        double[] plan = impossible(site);
        double[] before = new double[layer.length()];
        int largest = pools.groupSizes(site) - 1;
        for (int stock = 0; stock < pools.stocks(); stock++) {
            team.checkpoint();
            leaveSite(site, stock, nextGroup, plan, before);
            for (int kind : fleet.kindsAt[site]) {
                if (!pools.holds(stock, kind)) {
                    continue;
                }
                Emitter emitter = fleet.emitter(kind, site);
                int rest = stock - pools.share(kind);
                for (int group = 1; group <= largest; group++) {
                    add(layer, emitter, plan, at(site, rest, group - 1), at(site, stock, group), before);
                }
                if (fleet.room[site] > largest) {
                    add(layer, emitter, plan, at(site, rest, largest), at(site, stock, largest), before);
                }
            }
        }
        return plan;
    }

    /** The worth with no more elements at a site: its fixed ones send, and the signal goes on. */
    private void leaveSite(int site, int stock, int nextGroup, double[] plan, double[] before) {
        Layer layer = layers[site];
        int from = at(site + 1, stock, nextGroup);
        if (worth[site + 1][from] == IMPOSSIBLE) {
            return;
        }
        int to = at(site, stock, 0);
        for (int state = 0; state < layer.length(); state++) {
            plan[to + state] = worth[site + 1][from + layer.onward()[state]];
        }
        for (Emitter emitter : fleet.fixedAt[site]) {
            layer.expect(emitter, plan, to, before);
            System.arraycopy(before, 0, plan, to, layer.active());
        }
    }

    private static void add(Layer layer, Emitter emitter, double[] plan, int from, int to, double[] before) {
        if (plan[from] != IMPOSSIBLE) {
            int active = layer.active();
            layer.expect(emitter, plan, from, before);
            lower(plan, to, before, 0, active);
            lower(plan, to + active, plan, from + active, layer.length() - active);
        }
    }

    private static void lower(double[] target, int to, double[] source, int from, int count) {
        for (int index = 0; index < count; index++) {
            target[to + index] = Math.min(target[to + index], source[from + index]);
        }
    }
}
