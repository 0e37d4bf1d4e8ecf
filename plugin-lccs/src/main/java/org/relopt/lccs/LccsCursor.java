package org.relopt.lccs;

import java.util.stream.IntStream;
import org.relopt.api.Branching;

/** A line filled up to some node. A child puts a kind at the next, so equal items are never told apart. */
final class LccsCursor implements Branching.Cursor<int[]> {
    private final Gauge[] gauges;
    private final int[] kindOfItem;
    private final int[] stock;

    /** The kinds in stock come first. */
    private final int[] offered;

    private int offeredCount;
    private final int[] kinds;
    private final int[] choices;
    private int filled;

    LccsCursor(Line line, Gauge[] gauges) {
        this.gauges = gauges;
        this.kindOfItem = line.kindOfItem();
        this.stock = line.stock();
        this.offered = IntStream.range(0, stock.length).toArray();
        this.offeredCount = offered.length;
        this.kinds = new int[line.nodes()];
        this.choices = new int[line.nodes()];
    }

    @Override
    public boolean isComplete() {
        return filled == kinds.length;
    }

    @Override
    public void write(int[] genome) {
        int[] firstNodeOfKind = new int[stock.length];
        int[] nextNodeAlike = new int[kinds.length];
        for (int node = kinds.length - 1; node >= 0; node--) {
            nextNodeAlike[node] = firstNodeOfKind[kinds[node]];
            firstNodeOfKind[kinds[node]] = node;
        }
        for (int item = 0; item < kindOfItem.length; item++) {
            int node = firstNodeOfKind[kindOfItem[item]];
            genome[node] = item;
            firstNodeOfKind[kindOfItem[item]] = nextNodeAlike[node];
        }
    }

    @Override
    public int children() {
        return offeredCount;
    }

    @Override
    public void enter(int child) {
        int kind = offered[child];
        if (--stock[kind] == 0) {
            offered[child] = offered[--offeredCount];
        }
        kinds[filled] = kind;
        choices[filled] = child;
        for (Gauge gauge : gauges) {
            gauge.fill(filled, kinds);
        }
        filled++;
    }

    @Override
    public void leave() {
        int kind = kinds[--filled];
        if (stock[kind]++ == 0) {
            offered[offeredCount++] = offered[choices[filled]];
            offered[choices[filled]] = kind;
        }
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        for (int metric = 0; metric < low.length; metric++) {
            low[metric] = Math.max(low[metric], 0);
            if (metric != LccsProblem.EXPENSE) {
                high[metric] = Math.min(high[metric], 1);
            }
        }
        for (Gauge gauge : gauges) {
            gauge.narrow(filled, low, high);
        }
        return true;
    }
}
