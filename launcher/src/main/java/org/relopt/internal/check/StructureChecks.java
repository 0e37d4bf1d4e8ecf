package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.relopt.api.Metric;
import org.relopt.api.Structure;

/** The contract of {@link Structure}: its options agree with the evaluator, and no design is better than all their mixes. */
final class StructureChecks<G> {
    private static final int SAMPLED_OPTIONS = 50;
    private static final int MOST_OPTIONS = 3_000;

    /** Each level of each design that is compared counts as one. */
    private static final int SAMPLED_LEVELS = 1_000;

    private final Specimen<G> specimen;
    private final Structure<G> structure;
    private final List<Metric> metrics;

    /** Of each metric that the structure gives, with both of a pair. */
    private final Map<String, double[]> weights = new HashMap<>();

    private final int levels;

    private record Option(int[] choice, double[] uses, double[] success, double[] failure) {}

    private StructureChecks(Specimen<G> specimen, Structure<G> structure) {
        this.specimen = specimen;
        this.structure = structure;
        metrics = specimen.problem.metrics();
        weights.putAll(structure.levelWeights());
        for (Metric metric : metrics) {
            if (weights.isEmpty() && metric.complement().isPresent()) {
                weights.put(metric.name(), new double[] {1});
            }
        }
        for (Metric metric : metrics) {
            metric.complement().map(weights::get).ifPresent(same -> weights.putIfAbsent(metric.name(), same));
        }
        levels = weights.values().stream().mapToInt(each -> each.length).max().orElse(1);
    }

    static <G> void holds(Specimen<G> specimen) {
        specimen.problem.structure().ifPresent(structure -> new StructureChecks<>(specimen, structure).run());
    }

    private void run() {
        require(structure.groups() > 0, () -> "there must be a group");
        require(structure.system().isMonotone(), () -> "the system holds a NOT or an XOR, so it is not monotone");
        weights.forEach((name, each) -> {
            require(metrics.contains(Metric.resource(name)), () -> "the weights of '" + name + "' are for no metric");
            require(
                    each.length == levels && Arrays.stream(each).allMatch(weight -> weight >= 0),
                    () -> name + " needs a weight of 0 or more for each of " + levels + " levels");
        });
        Optional<BlockStates> states = BlockStates.of(structure.system(), structure.groups());
        List<List<Option>> menus = list(SAMPLED_OPTIONS, metric -> true, false);
        RandomGenerator random = Specimen.random();
        for (int done = 0;
                done < SAMPLED_LEVELS && menus.stream().noneMatch(List::isEmpty);
                done += Math.max(10, levels)) {
            compare(
                    menus.stream()
                            .map(all -> all.get(random.nextInt(all.size())))
                            .toList(),
                    states);
        }
        requireStandIns();
    }

    /** Lists as an optimizer would for the specimen's goal. */
    private void requireStandIns() {
        boolean unusual = specimen.wanted().stream().anyMatch(metric -> {
            boolean given = metric.kind() == Metric.Kind.RESOURCE || weights.containsKey(metric.name());
            return !given || specimen.pulls(metrics.indexOf(metric), metric.higherIsBetter());
        });
        List<List<Consumer<G>>> writers = new ArrayList<>();
        for (List<Option> options : list(MOST_OPTIONS, specimen::isWanted, unusual)) {
            int group = writers.size();
            writers.add(options.stream()
                    .<Consumer<G>>map(option -> genome -> structure.write(group, option.choice, genome))
                    .toList());
        }
        StandIns.exist(specimen, "group", writers, MOST_OPTIONS);
    }

    private List<List<Option>> list(int most, IntPredicate counted, boolean dominated) {
        List<List<Option>> menus = new ArrayList<>();
        for (int group = 0; group < structure.groups(); group++) {
            List<Option> options = new ArrayList<>();
            menus.add(options);
            structure.list(group, new Structure.Menu() {
                @Override
                public boolean wantsDominated() {
                    return dominated;
                }

                @Override
                public boolean counts(int metric) {
                    return counted.test(metric);
                }

                @Override
                public boolean wants(double[] leastUses) {
                    specimen.requireTime();
                    return options.size() < most;
                }

                @Override
                public void add(int[] choice, double[] uses, double[] success, double[] failure) {
                    require(
                            success.length == levels && failure.length == levels,
                            () -> "an option needs probabilities for each of " + levels + " levels");
                    options.add(new Option(choice.clone(), uses.clone(), success.clone(), failure.clone()));
                }
            });
        }
        return menus;
    }

    /** The probabilities are compared only where the system's states could be listed. */
    private void compare(List<Option> chosen, Optional<BlockStates> states) {
        G genome = specimen.encoding.create();
        for (int group = 0; group < chosen.size(); group++) {
            structure.write(group, chosen.get(group).choice, genome);
        }
        require(
                specimen.encoding.isValid(genome),
                () -> "some options make the invalid genome " + Specimen.show(genome));
        double[] expected = specimen.values(genome);
        double[] actual = expected.clone();
        for (int at = 0; at < actual.length; at++) {
            int metric = at;
            double[] own = weights.get(metrics.get(at).name());
            if (metrics.get(at).kind() == Metric.Kind.RESOURCE) {
                require(chosen.stream().allMatch(option -> option.uses[metric] >= 0), () -> "a use is negative");
                actual[at] = chosen.stream()
                        .mapToDouble(option -> option.uses[metric])
                        .sum();
            } else if (own != null && states.isPresent()) {
                actual[at] = weigh(own, metrics.get(at).higherIsBetter(), chosen, states.get());
            }
        }
        EvaluatorChecks.requireAgreement(specimen, genome, actual, expected, "by the groups' options");
    }

    private static double weigh(double[] byLevel, boolean works, List<Option> chosen, BlockStates states) {
        double total = 0;
        for (int at = 0; at < byLevel.length; at++) {
            int level = at;
            if (byLevel[level] > 0) {
                double[] success = chosen.stream()
                        .mapToDouble(option -> option.success[level])
                        .toArray();
                double[] failure = chosen.stream()
                        .mapToDouble(option -> option.failure[level])
                        .toArray();
                total += byLevel[level] * states.probability(works, success, failure);
            }
        }
        return total;
    }
}
