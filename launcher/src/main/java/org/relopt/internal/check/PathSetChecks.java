package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.PathSets;

/** The contract of {@link PathSets}: its paths and subsystems give what the evaluator does, and reach every design. */
final class PathSetChecks<G> {
    private static final int SAMPLES = 10;
    private static final int MOST_FILLINGS = 3_000;
    private static final int MOST_FACTORS = 20_000;

    private final Specimen<G> specimen;
    private final PathSets<G> system;
    private final List<PathSets.Subsystem> subsystems;

    /** By subsystem, the counts of units that it can have. */
    private final List<List<int[]>> fillings;

    private PathSetChecks(Specimen<G> specimen, PathSets<G> system) {
        this.specimen = specimen;
        this.system = system;
        subsystems = system.subsystems();
        fillings = subsystems.stream().map(PathSetChecks::fillings).toList();
    }

    static <G> void holds(Specimen<G> specimen) {
        specimen.problem.pathSets().ifPresent(system -> new PathSetChecks<>(specimen, system).run());
    }

    private void run() {
        require(fillings.stream().noneMatch(List::isEmpty), () -> "a subsystem has no room for its fewest units");
        Set<List<Integer>> paths = Set.copyOf(system.minimalPaths());
        RandomGenerator random = Specimen.random();
        Evaluator<G> evaluator = specimen.fullEvaluator();
        for (Candidate<G> witness : specimen.witnesses()) {
            reaches(witness, evaluator);
        }
        for (int sample = 0; sample < SAMPLES; sample++) {
            // Few units fail often, so that a missing path shows.
            int reach = sample == 0 ? 1 : MOST_FILLINGS;
            compare(
                    paths,
                    evaluator,
                    fillings.stream()
                            .map(all -> all.get(random.nextInt(Math.min(reach, all.size()))))
                            .toArray(int[][]::new));
        }
        if (fillings.stream().anyMatch(all -> all.size() >= MOST_FILLINGS)) {
            throw new Inconclusive("a subsystem of " + specimen + " can be filled in too many ways to list");
        }
    }

    /** Breadth first, so the fewest units come first. */
    private static List<int[]> fillings(PathSets.Subsystem subsystem) {
        List<int[]> queue = new ArrayList<>(List.of(new int[subsystem.versions()]));
        List<int[]> found = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int next = 0; next < queue.size() && found.size() < MOST_FILLINGS; next++) {
            if (next > 20 * MOST_FILLINGS) {
                throw new Inconclusive("a subsystem can be filled in too many ways to list");
            }
            int[] units = queue.get(next);
            if (Arrays.stream(units).sum() >= subsystem.minUnits()) {
                found.add(units);
            }
            for (int version = 0; version < units.length; version++) {
                int[] more = units.clone();
                more[version]++;
                if (subsystem.hasRoomFor(version, units) && seen.add(Arrays.toString(more))) {
                    queue.add(more);
                }
            }
        }
        return found;
    }

    private G genome(int[][] units) {
        G genome = specimen.encoding.create();
        system.write(units, genome);
        return genome;
    }

    /** Fills each subsystem so that the genome comes nearest to a design's, which must then be reached. */
    private void reaches(Candidate<G> witness, Evaluator<G> evaluator) {
        if (!witness.genome().getClass().isArray() || fillings.stream().anyMatch(all -> all.size() >= MOST_FILLINGS)) {
            return;
        }
        int[][] units = fillings.stream().map(all -> all.get(0)).toArray(int[][]::new);
        for (int index = 0; index < units.length; index++) {
            int subsystem = index;
            specimen.requireTime();
            units[subsystem] = fillings.get(subsystem).stream()
                    .min(Comparator.comparingLong(filling -> {
                        units[subsystem] = filling;
                        return distance(genome(units), witness.genome());
                    }))
                    .orElseThrow();
        }
        require(
                specimen.isNoWorse(specimen.values(evaluator, genome(units)), witness.values()),
                () -> "the subsystems have no room for " + specimen.describe(witness.genome()));
    }

    private static long distance(Object one, Object other) {
        return IntStream.range(0, Array.getLength(one))
                .filter(at -> !Objects.deepEquals(Array.get(one, at), Array.get(other, at)))
                .count();
    }

    private void compare(Set<List<Integer>> paths, Evaluator<G> evaluator, int[][] units) {
        G genome = genome(units);
        require(specimen.encoding.isValid(genome), () -> "some units make the invalid genome " + Specimen.show(genome));
        double[] expected = specimen.values(evaluator, genome);
        double[] actual = expected.clone();
        List<Metric> metrics = specimen.problem.metrics();
        double[] failures = IntStream.range(0, units.length)
                .mapToDouble(at -> subsystems.get(at).failure(units[at]))
                .toArray();
        double failure = failure(paths, failures, new HashMap<>());
        List<Integer> pairs = new ArrayList<>();
        for (int index = 0; index < actual.length; index++) {
            int metric = index;
            if (metrics.get(metric).kind() == Metric.Kind.RESOURCE) {
                actual[metric] = IntStream.range(0, units.length)
                        .mapToDouble(at -> subsystems.get(at).use(metric, units[at]))
                        .sum();
            } else if (metrics.get(metric).complement().isPresent()
                    && !metrics.get(metric).higherIsBetter()) {
                pairs.add(metric);
            }
        }
        // The capability does not say which probability its paths are about.
        if (!pairs.isEmpty() && pairs.stream().noneMatch(metric -> Check.agree(failure, expected[metric]))) {
            actual[pairs.get(0)] = failure;
        }
        EvaluatorChecks.requireAgreement(specimen, genome, actual, expected, "by the paths and their subsystems");
    }

    /** By factoring on the lowest subsystem: Q = q·Q(it fails) + (1 − q)·Q(it works). */
    private double failure(Set<List<Integer>> paths, double[] failures, Map<Set<List<Integer>>, Double> known) {
        if (paths.isEmpty() || paths.contains(List.<Integer>of())) {
            return paths.isEmpty() ? 1 : 0;
        }
        Double seen = known.get(paths);
        if (seen != null) {
            return seen;
        }
        specimen.requireTime();
        if (known.size() > MOST_FACTORS) {
            throw new Inconclusive(specimen + " has too many paths to evaluate by them");
        }
        int pivot = paths.stream().mapToInt(path -> path.get(0)).min().orElseThrow();
        Set<List<Integer>> ifFailed = new HashSet<>();
        Set<List<Integer>> ifWorking = new HashSet<>();
        for (List<Integer> path : paths) {
            if (path.get(0) == pivot) {
                ifWorking.add(List.copyOf(path.subList(1, path.size())));
            } else {
                ifWorking.add(path);
                ifFailed.add(path);
            }
        }
        double failure = failures[pivot] * failure(ifFailed, failures, known)
                + (1 - failures[pivot]) * failure(ifWorking, failures, known);
        known.put(paths, failure);
        return failure;
    }
}
