package org.relopt.optimizer.palg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Steps 3 to 6 of the paper, one attempt to add a unit at a time. */
final class PathFiller {
    private final Allocation allocation;
    private final boolean stopAtExactLimit;
    private final List<RankedPath> ranked;

    /** By subsystem and version: whether a unit has been refused, which is final. */
    private final boolean[][] excluded;

    private int current;

    /** A path with its sensitivity factor at the start. */
    record RankedPath(List<Integer> subsystems, double factor) {}

    /** What one step tried, and whether the unit fitted. */
    record Attempt(int subsystem, int version, boolean added) {}

    PathFiller(Allocation allocation, List<List<Integer>> paths, boolean stopAtExactLimit) {
        this.allocation = allocation;
        this.stopAtExactLimit = stopAtExactLimit;
        this.ranked = paths.stream()
                .map(path -> new RankedPath(path, allocation.pathFactor(path)))
                .sorted(Comparator.comparingDouble(RankedPath::factor)
                        .reversed()
                        .thenComparing(path -> path.subsystems.toArray(Integer[]::new), Arrays::compare))
                .toList();
        this.excluded = Arrays.stream(allocation.units())
                .map(versions -> new boolean[versions.length])
                .toArray(boolean[][]::new);
        skipExhaustedPaths();
    }

    /** The paths in the order of their priority. */
    List<RankedPath> ranked() {
        return ranked;
    }

    boolean isDone() {
        return current == ranked.size();
    }

    /** Tries a unit in the subsystem of the current path that has the highest selection factor. */
    Attempt step() {
        int chosen = -1;
        int chosenVersion = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int subsystem : ranked.get(current).subsystems) {
            for (int version = 0; version < excluded[subsystem].length; version++) {
                double factor = excluded[subsystem][version] ? highest : allocation.selectionFactor(subsystem, version);
                if (factor > highest) {
                    chosen = subsystem;
                    chosenVersion = version;
                    highest = factor;
                }
            }
        }
        boolean added = allocation.tryToAdd(chosen, chosenVersion);
        if (!added) {
            excluded[chosen][chosenVersion] = true;
            skipExhaustedPaths();
        } else if (stopAtExactLimit && allocation.meetsSomeLimitExactly()) {
            current = ranked.size();
        }
        return new Attempt(chosen, chosenVersion, added);
    }

    private void skipExhaustedPaths() {
        while (!isDone() && ranked.get(current).subsystems.stream().allMatch(this::isExcluded)) {
            current++;
        }
    }

    private boolean isExcluded(int subsystem) {
        for (boolean refused : excluded[subsystem]) {
            if (!refused) {
                return false;
            }
        }
        return true;
    }
}
