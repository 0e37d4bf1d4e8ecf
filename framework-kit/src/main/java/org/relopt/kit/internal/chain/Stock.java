package org.relopt.kit.internal.chain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relopt.api.Chain;

/** A chain's items by kind, and where they may stand. Kinds count from 0, in the order of their first items. */
public final class Stock {
    private final int items;
    private final int[][] itemsOfKind;
    private final int[][] kindsAt;
    private final int[] fewest;
    private final int[] most;
    private final int[] firstPosition;
    private final int[] lastPosition;

    Stock(Chain<?> chain) {
        items = chain.items();
        itemsOfKind = IntStream.range(0, items)
                .boxed()
                .collect(Collectors.groupingBy(chain::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> alike.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        fewest = IntStream.range(0, chain.positions()).map(chain::fewest).toArray();
        most = IntStream.range(0, chain.positions()).map(chain::most).toArray();
        kindsAt = new int[most.length][];
        firstPosition = new int[kinds()];
        lastPosition = new int[kinds()];
        Arrays.fill(firstPosition, most.length);
        int[] all = IntStream.range(0, kinds()).toArray();
        for (int position = 0; position < most.length; position++) {
            int here = position;
            int[] allowed = IntStream.of(all)
                    .filter(kind -> most[here] > 0 && chain.allows(here, item(kind, 0)))
                    .toArray();
            kindsAt[position] = allowed.length == all.length ? all : allowed;
            for (int kind : allowed) {
                firstPosition[kind] = Math.min(firstPosition[kind], position);
                lastPosition[kind] = position;
            }
        }
    }

    public int positions() {
        return most.length;
    }

    public int items() {
        return items;
    }

    public int kinds() {
        return itemsOfKind.length;
    }

    /** The <em>move</em> that goes on to the next position. Every other move is the kind that it places. */
    public int leaving() {
        return kinds();
    }

    /** The number of items of a kind. */
    public int count(int kind) {
        return itemsOfKind[kind].length;
    }

    /** One of the items of a kind, by its rank among them. */
    public int item(int kind, int rank) {
        return itemsOfKind[kind][rank];
    }

    /** The kinds that may stand at a position, rising. Not a copy. */
    public int[] kindsAt(int position) {
        return kindsAt[position];
    }

    int fewest(int position) {
        return fewest[position];
    }

    int most(int position) {
        return most[position];
    }

    /** Whether a position holds exactly one item, so that placing it leaves the position too. */
    boolean isSingle(int position) {
        return fewest[position] == 1 && most[position] == 1;
    }

    int firstPosition(int kind) {
        return firstPosition[kind];
    }

    int lastPosition(int kind) {
        return lastPosition[kind];
    }

    /** About the number of placements, and exactly that for a permutation. */
    public double designs() {
        boolean apart = IntStream.of(most).allMatch(room -> room <= 1);
        double designs = 1;
        int placed = 0;
        for (int kind = 0; kind < kinds(); kind++) {
            for (int rank = 1; rank <= count(kind); rank++) {
                int places = lastPosition[kind] - firstPosition[kind] + rank;
                designs *= (double) (apart ? Math.min(places, positions() - placed++) : places) / rank;
            }
        }
        return designs;
    }
}
