package org.relopt.complexnet.internal.explain;

import java.util.Arrays;
import java.util.List;
import org.relopt.api.PathSets;
import org.relopt.api.TooLargeException;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.kit.internal.diagram.MinimalSets;

/** Shows the subsystems and minimal paths to optimizers that work along paths. */
public final class ComplexNetPaths implements PathSets<int[]> {
    private static final int MOST_PATHS = 100_000;

    private final OpenInstance problem;

    public ComplexNetPaths(OpenInstance problem) {
        this.problem = problem;
    }

    @Override
    public List<PathSets.Subsystem> subsystems() {
        return Arrays.stream(problem.components.subsystems)
                .<PathSets.Subsystem>map(subsystem -> new PathMember(problem.components, subsystem, problem.caps))
                .toList();
    }

    @Override
    public List<List<Integer>> minimalPaths() {
        MinimalSets.Listing found = problem.logic().minimalPaths(MOST_PATHS + 1);
        if (!found.finished() || found.sets().size() > MOST_PATHS) {
            throw new TooLargeException("listing the minimal paths passes the limit of 100,000 paths or 100,000,000"
                    + " steps; choose an optimizer that needs no paths, such as auto");
        }
        return found.sets();
    }

    @Override
    public void write(int[][] units, int[] genome) {
        for (int index = 0; index < units.length; index++) {
            System.arraycopy(units[index], 0, genome, problem.components.subsystems[index].from(), units[index].length);
        }
    }
}
