package org.relopt.kit.internal.diagram.network;

import org.relopt.kit.internal.diagram.table.Limits;
import org.relopt.kit.internal.diagram.table.StateTable;

/** The states of any network, each a {@link Frontier}. */
final class ReachStates implements States {
    private static final int MOST_AT_ONCE = 750_000;
    private static final int MOST_WORDS_AT_ONCE = 4_000_000;

    private final Frontier frontier;
    private StateTable here = new StateTable();
    private StateTable next = new StateTable();

    ReachStates(int width) {
        frontier = new Frontier(width);
    }

    @Override
    public int size() {
        return here.size();
    }

    @Override
    public int start(Frontier.Step[] steps) {
        return follow(steps, here);
    }

    @Override
    public void advance(long flag, Frontier.Step[] steps, int[] ifFailed, int[] ifWorking) {
        next.clear(here.size());
        for (int state = 0; state < here.size(); state++) {
            frontier.load(here, state, 0);
            ifFailed[state + 2] = follow(steps, next);
            frontier.load(here, state, flag);
            ifWorking[state + 2] = follow(steps, next);
            if (next.size() > MOST_AT_ONCE || next.wordCount() > MOST_WORDS_AT_ONCE) {
                throw Limits.tooLarge("750,000 states, or 32 MB of them, at one link");
            }
        }
        StateTable done = here;
        here = next;
        next = done;
    }

    private int follow(Frontier.Step[] steps, StateTable states) {
        for (Frontier.Step step : steps) {
            int outcome = frontier.take(step);
            if (outcome != Frontier.UNDECIDED) {
                return outcome;
            }
        }
        return frontier.store(states) + 2;
    }
}
