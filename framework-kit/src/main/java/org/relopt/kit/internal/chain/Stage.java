package org.relopt.kit.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How far a placement has got, whichever items it has used. It does not change once its graph is built. */
public final class Stage {
    final int position;
    final int itemsLeft;

    /** The items at this position so far, as far as their number matters. */
    final int filled;

    @Nullable
    Stage afterPlacing;

    @Nullable
    Stage afterLeaving;

    private final List<Stage> previous = new ArrayList<>(1);
    private int[] moves = {};
    private int leaving;
    private int index;

    Stage(int position, int itemsLeft, int filled) {
        this.position = position;
        this.itemsLeft = itemsLeft;
        this.filled = filled;
    }

    /** Lists the moves, and enters this stage among the predecessors of those that they lead to. */
    void connect(int number, Stock stock) {
        index = number;
        leaving = stock.leaving();
        if (afterPlacing != null) {
            afterPlacing.previous.add(this);
            moves = stock.kindsAt(position);
        }
        if (afterLeaving != null) {
            afterLeaving.previous.add(this);
            moves = Arrays.copyOf(moves, moves.length + 1);
            moves[moves.length - 1] = leaving;
        }
    }

    /** Its place in {@link StageGraph#stages}. */
    public int index() {
        return index;
    }

    /** The {@linkplain Stock#leaving moves} that can be made here. Not a copy. */
    public int[] moves() {
        return moves;
    }

    /** Whether a placement can be finished after a move that the stock allows at this position. */
    public boolean offers(int move) {
        return (move == leaving ? afterLeaving : afterPlacing) != null;
    }

    /** Where a move that it offers leads. */
    public Stage after(int move) {
        return Objects.requireNonNull(move == leaving ? afterLeaving : afterPlacing);
    }

    public List<Stage> previous() {
        return previous;
    }
}
