package org.relopt.kit.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.relopt.api.Branching;
import org.relopt.api.Chain;
import org.relopt.api.Metric;

/**
 * Fills the positions in order. A child places a kind or leaves the position. The kinds at a position come in rising
 * order, and the items of a kind in theirs, so no design appears twice.
 *
 * @param <G> the genome
 */
public final class ChainCursor<G> implements Branching.Cursor<G> {
    private static final int UNLISTED = -1;

    private final Chain<G> chain;
    private final Stock stock;
    private final ChainBound[] bounds;
    private final int[] probabilities;
    private final int[] left;
    private final int[] positionOfItem;

    // By depth.
    private final int[] path;
    private final int[] positions;
    private final int[] filled;
    private final int[][] moves;
    private final int[] moveCounts;

    private int depth;
    private int unplaced;

    ChainCursor(Chain<G> chain, Stock stock, List<Metric> metrics, List<Supplier<ChainBound>> bounds) {
        this.chain = chain;
        this.stock = stock;
        this.bounds = bounds.stream().map(Supplier::get).toArray(ChainBound[]::new);
        probabilities = IntStream.range(0, metrics.size())
                .filter(metric -> metrics.get(metric).complement().isPresent())
                .toArray();
        left = IntStream.range(0, stock.kinds()).map(stock::count).toArray();
        positionOfItem = new int[stock.items()];
        path = new int[stock.positions() + stock.items() + 1];
        positions = new int[path.length];
        filled = new int[path.length];
        moves = new int[path.length][0];
        moveCounts = new int[path.length];
        moveCounts[0] = UNLISTED;
        unplaced = stock.items();
    }

    public int depth() {
        return depth;
    }

    /** The position that is being filled. */
    public int position() {
        return positions[depth];
    }

    /** How many more items this position or a later one can take. */
    public int room(int position) {
        return stock.most(position) - (position == position() ? filled[depth] : 0);
    }

    /** How many items of a kind are unplaced. They are the last of their kind. */
    public int left(int kind) {
        return left[kind];
    }

    /** Where a placed item stands. */
    public int positionOf(int item) {
        return positionOfItem[item];
    }

    /** The {@linkplain Stock#leaving move} that leads to a child. */
    public int move(int child) {
        children();
        return moves[depth][child];
    }

    @Override
    public boolean isComplete() {
        return unplaced == 0 && (position() == stock.positions() || needsNoMore());
    }

    private boolean needsNoMore() {
        return filled[depth] >= stock.fewest(position())
                && IntStream.range(position() + 1, stock.positions()).allMatch(later -> stock.fewest(later) == 0);
    }

    @Override
    public void write(G genome) {
        chain.write(positionOfItem.clone(), genome);
    }

    @Override
    public int children() {
        if (moveCounts[depth] == UNLISTED) {
            moveCounts[depth] = position() < stock.positions() ? listMoves() : 0;
        }
        return moveCounts[depth];
    }

    private int listMoves() {
        int position = position();
        int[] kinds = stock.kindsAt(position);
        if (moves[depth].length <= kinds.length) {
            moves[depth] = new int[kinds.length + 1];
        }
        int[] listed = moves[depth];
        int count = 0;
        int room = room(position);
        for (int index = filled[depth] == 0 ? 0 : Arrays.binarySearch(kinds, path[depth - 1]);
                index < kinds.length;
                index++) {
            int kind = kinds[index];
            if (left[kind] == 0) {
                continue;
            }
            if (stock.lastPosition(kind) == position) {
                // It is this kind's last chance, so nothing may pass it over or take its room.
                count = left[kind] < room ? count : 0;
                listed[count] = kind;
                return left[kind] <= room ? count + 1 : 0;
            }
            if (room > 0) {
                listed[count++] = kind;
            }
        }
        if (filled[depth] >= stock.fewest(position)) {
            listed[count++] = stock.leaving();
        }
        return count;
    }

    @Override
    public void enter(int child) {
        int move = move(child);
        int position = position();
        boolean leaves = move == stock.leaving() || stock.isSingle(position);
        if (move != stock.leaving()) {
            positionOfItem[stock.item(move, stock.count(move) - left[move])] = position;
            left[move]--;
            unplaced--;
        }
        for (ChainBound bound : bounds) {
            bound.moved(depth, move);
        }
        path[depth++] = move;
        positions[depth] = leaves ? position + 1 : position;
        filled[depth] = leaves ? 0 : filled[depth - 1] + 1;
        moveCounts[depth] = UNLISTED;
    }

    @Override
    public void leave() {
        int move = path[--depth];
        if (move != stock.leaving()) {
            left[move]++;
            unplaced++;
        }
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        for (int metric : probabilities) {
            low[metric] = Math.max(low[metric], 0);
            high[metric] = Math.min(high[metric], 1);
        }
        for (ChainBound bound : bounds) {
            if (!bound.narrow(this, low, high)) {
                return false;
            }
        }
        return true;
    }
}
