package org.relopt.lccs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Sorts the kinds into groups of similar strength, and numbers the <em>remainders</em>: how many items of each group
 * are still to be placed. With a group for each kind, a remainder says exactly which items those are.
 */
final class Groups {
    private final int[][] kindsOfGroup;
    private final int[] sizes;
    private final int[] strideOfKind;
    private final double remainders;

    private Groups(int[] stock, int[][] kindsOfGroup) {
        this.kindsOfGroup = kindsOfGroup;
        this.sizes = new int[kindsOfGroup.length];
        this.strideOfKind = new int[stock.length];
        double stride = 1;
        for (int group = 0; group < sizes.length; group++) {
            for (int kind : kindsOfGroup[group]) {
                sizes[group] += stock[kind];
                strideOfKind[kind] = (int) stride;
            }
            stride *= sizes[group] + 1;
        }
        this.remainders = stride;
    }

    /** The most groups that give no more than so many remainders, and at least one group. */
    static Groups finest(Line line, double mostRemainders) {
        int[] stock = line.stock();
        double[] strength =
                Arrays.stream(line.reaches()).mapToDouble(Reach::mean).toArray();
        int[] kinds = IntStream.range(0, stock.length)
                .boxed()
                .sorted(Comparator.comparingDouble(kind -> strength[kind]))
                .mapToInt(Integer::intValue)
                .toArray();
        Groups finest = new Groups(stock, new int[][] {kinds});
        // Empty nodes stay apart: in a group with elements, each would pass for an element.
        int apart = line.states(kinds[0]).equals(Line.NO_REACH) ? 1 : 0;
        for (int count = 2; count <= kinds.length; count++) {
            Groups finer = split(stock, kinds, count, apart);
            if (finer.remainders > mostRemainders) {
                break;
            }
            finest = finer;
        }
        return finest;
    }

    /** The first {@code apart} kinds get a group each, and the others share the remaining groups evenly. */
    private static Groups split(int[] stock, int[] kinds, int count, int apart) {
        IntUnaryOperator start =
                group -> group <= apart ? group : apart + (kinds.length - apart) * (group - apart) / (count - apart);
        int[][] groups = new int[count][];
        Arrays.setAll(groups, group -> Arrays.copyOfRange(kinds, start.applyAsInt(group), start.applyAsInt(group + 1)));
        return new Groups(stock, groups);
    }

    /** Whether every kind has a group of its own. */
    boolean areExact() {
        return sizes.length == strideOfKind.length;
    }

    /** The number of remainders. That of the empty line is the last, and that of a whole design is 0. */
    int remainders() {
        return (int) remainders;
    }

    /** The least stride that is at least so long, or else the number of remainders. It divides all longer strides. */
    int strideFrom(int length) {
        return Arrays.stream(strideOfKind)
                .filter(stride -> stride >= length)
                .min()
                .orElse(remainders());
    }

    /** What placing an item of a kind takes off the remainder. */
    int stride(int kind) {
        return strideOfKind[kind];
    }

    int itemsLeft(int remainder) {
        int items = 0;
        for (int group = 0; group < sizes.length; group++) {
            items += left(remainder, group);
        }
        return items;
    }

    /** Writes the kinds of the groups that are not used up, and returns their number. */
    int kindsLeft(int remainder, int[] kinds) {
        int count = 0;
        for (int group = 0; group < sizes.length; group++) {
            if (left(remainder, group) > 0) {
                System.arraycopy(kindsOfGroup[group], 0, kinds, count, kindsOfGroup[group].length);
                count += kindsOfGroup[group].length;
            }
        }
        return count;
    }

    private int left(int remainder, int group) {
        return remainder / strideOfKind[kindsOfGroup[group][0]] % (sizes[group] + 1);
    }
}
