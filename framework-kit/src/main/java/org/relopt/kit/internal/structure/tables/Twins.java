package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.diagram.table.StateTable;
import org.relopt.kit.internal.structure.options.Option;

/** Finds parts that have the same options and can trade places without changing the structure function. */
public final class Twins {
    public static final int NONE = -1;

    /** Past this many steps the rest go unnoticed, which costs only speed. */
    private static final int MOST_STEPS = 2_000_000;

    private final DecisionDiagram diagram;
    private final Option[][] options;
    private final long[] key = new long[1];
    private int steps;

    private Twins(DecisionDiagram diagram, Option[][] options) {
        this.diagram = diagram;
        this.options = options;
    }

    /** For each level, the nearest earlier one that is its twin, or {@link #NONE}. The options are by part. */
    static int[] find(DecisionDiagram diagram, Option[][] options) {
        Twins search = new Twins(diagram, options);
        int[] earlier = none(options.length);
        for (int level = 0; level < options.length; level++) {
            int twin = search.nextTwin(level);
            if (twin != NONE) {
                earlier[twin] = level;
            }
        }
        return earlier;
    }

    static int[] none(int levels) {
        int[] earlier = new int[levels];
        Arrays.fill(earlier, NONE);
        return earlier;
    }

    /** Follows pairs of nodes: where a history leads if the first part has failed, and where if it works. */
    private int nextTwin(int first) {
        int last = options.length - 1;
        while (last > first && steps < MOST_STEPS && !haveSameOptions(first, last)) {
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
            if (swappable && haveSameOptions(first, index)) {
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

    private boolean haveSameOptions(int level, int otherLevel) {
        Option[] one = options[diagram.level(level).group()];
        Option[] other = options[diagram.level(otherLevel).group()];
        boolean same = one.length == other.length;
        for (int option = 0; same && option < one.length; option++) {
            same = Arrays.equals(one[option].values, other[option].values);
        }
        steps++;
        return same;
    }
}
