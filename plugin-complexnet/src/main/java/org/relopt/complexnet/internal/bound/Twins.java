package org.relopt.complexnet.internal.bound;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.diagram.table.StateTable;

/** Finds subsystems that have the same mixes and can trade places without changing the structure function. */
public final class Twins {
    public static final int NONE = -1;

    /** Past this many steps the rest go unnoticed, which costs only speed. */
    private static final int MOST_STEPS = 2_000_000;

    private final DecisionDiagram diagram;
    private final Mix[][] mixes;
    private final long[] key = new long[1];
    private int steps;

    private Twins(DecisionDiagram diagram, Mix[][] mixes) {
        this.diagram = diagram;
        this.mixes = mixes;
    }

    /** For each level, the nearest earlier one that is its twin, or {@link #NONE}. The mixes are by subsystem. */
    static int[] find(DecisionDiagram diagram, Mix[][] mixes) {
        Twins search = new Twins(diagram, mixes);
        int[] earlier = new int[mixes.length];
        Arrays.fill(earlier, NONE);
        for (int level = 0; level < mixes.length; level++) {
            int twin = search.nextTwin(level);
            if (twin != NONE) {
                earlier[twin] = level;
            }
        }
        return earlier;
    }

    /** Follows pairs of nodes: where a history leads if the first subsystem has failed, and where if it works. */
    private int nextTwin(int first) {
        int last = mixes.length - 1;
        while (last > first && steps < MOST_STEPS && !haveSameMixes(first, last)) {
            last--;
        }
        StateTable pairs = new StateTable();
        Level level = diagram.level(first);
        for (int node = 0; node < level.width() && last > first; node++) {
            add(pairs, level.ifFailed()[node], level.ifWorking()[node]);
        }
        for (int index = first + 1; index <= last && steps < MOST_STEPS; index++) {
            level = diagram.level(index);
            StateTable next = new StateTable();
            boolean swappable = true;
            for (int pair = 0; pair < pairs.size(); pair++) {
                int afterFailure = (int) (pairs.first(pair) >>> 32);
                int afterSuccess = (int) pairs.first(pair);
                swappable &= level.ifWorking()[afterFailure] == level.ifFailed()[afterSuccess];
                add(next, level.ifFailed()[afterFailure], level.ifFailed()[afterSuccess]);
                add(next, level.ifWorking()[afterFailure], level.ifWorking()[afterSuccess]);
            }
            if (swappable && haveSameMixes(first, index)) {
                return index;
            }
            pairs = next;
        }
        return NONE;
    }

    private void add(StateTable pairs, int afterFailure, int afterSuccess) {
        key[0] = ((long) afterFailure << 32) | afterSuccess;
        pairs.add(key, 1);
        steps++;
    }

    private boolean haveSameMixes(int level, int otherLevel) {
        Mix[] one = mixes[diagram.level(level).group()];
        Mix[] other = mixes[diagram.level(otherLevel).group()];
        boolean same = one.length == other.length;
        for (int mix = 0; same && mix < one.length; mix++) {
            same = one[mix].actsLike(other[mix]);
        }
        steps++;
        return same;
    }
}
