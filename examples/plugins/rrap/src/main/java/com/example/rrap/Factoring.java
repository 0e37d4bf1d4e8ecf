package com.example.rrap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relopt.api.InputException;

/** The probability of a system of paths, by factoring on one stage after another: P = p·P(it works) + q·P(it fails). */
final class Factoring {
    private static final int FAILED = 0;
    private static final int WORKING = 1;

    /** A stage, and the numbers of the subproblems that follow from its two states. */
    private record Pivot(int stage, int ifWorking, int ifFailed) {}

    private final List<Pivot> pivots = new ArrayList<>();
    private final Map<Set<Set<Integer>>, Integer> solved = new HashMap<>();
    private final int root;

    Factoring(List<List<Integer>> paths, int stages) {
        for (int row = 0; row < paths.size(); row++) {
            if (paths.get(row).isEmpty() || paths.get(row).stream().anyMatch(stage -> stage < 1 || stage > stages)) {
                throw new InputException(
                        "paths[" + row + "]", paths.get(row) + " is no path; list stages from 1 to " + stages);
            }
        }
        List<List<Integer>> all = paths.isEmpty()
                ? List.of(IntStream.rangeClosed(1, stages).boxed().toList())
                : paths;
        root = factor(all.stream().map(Set::copyOf).collect(Collectors.toSet()));
    }

    private int factor(Set<Set<Integer>> paths) {
        if (paths.isEmpty() || paths.contains(Set.of())) {
            return paths.isEmpty() ? FAILED : WORKING;
        }
        Integer number = solved.get(paths);
        if (number == null) {
            int stage =
                    paths.stream().flatMap(Set::stream).min(Integer::compare).orElseThrow();
            int ifWorking = factor(paths.stream()
                    .map(path -> path.stream().filter(other -> other != stage).collect(Collectors.toSet()))
                    .collect(Collectors.toSet()));
            int ifFailed =
                    factor(paths.stream().filter(path -> !path.contains(stage)).collect(Collectors.toSet()));
            number = 2 + pivots.size();
            pivots.add(new Pivot(stage - 1, ifWorking, ifFailed));
            solved.put(paths, number);
        }
        return number;
    }

    double[] newScratch() {
        return new double[2 + pivots.size()];
    }

    /** That the system works, or that it does not, given the probability that each stage fails. */
    double probability(boolean works, double[] failures, double[] scratch) {
        scratch[WORKING] = works ? 1 : 0;
        scratch[FAILED] = works ? 0 : 1;
        for (int index = 0; index < pivots.size(); index++) {
            Pivot pivot = pivots.get(index);
            double failure = failures[pivot.stage()];
            scratch[2 + index] = (1 - failure) * scratch[pivot.ifWorking()] + failure * scratch[pivot.ifFailed()];
        }
        return scratch[root];
    }
}
