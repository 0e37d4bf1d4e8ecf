package org.relopt.internal.check;

import static org.relopt.internal.check.Check.agree;
import static org.relopt.internal.check.Check.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relopt.api.Chain;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;

/** The contract of {@link Chain}. */
final class ChainChecks<G> {
    private static final int MOST_LISTED = 50_000;

    /** So many placements are followed through the transitions, which is slow. */
    private static final int SAMPLES = 200;

    private static final int MOST_TRIES = 1_000_000;

    private final Specimen<G> specimen;
    private final Chain<G> chain;
    private final Evaluator<G> evaluator;
    private final Random random = new Random(1);
    private int tries;

    private ChainChecks(Specimen<G> specimen, Chain<G> chain) {
        this.specimen = specimen;
        this.chain = chain;
        this.evaluator = specimen.fullEvaluator();
    }

    static <G> void agreesWithEvaluation(Specimen<G> specimen) {
        specimen.problem.chain().ifPresent(chain -> new ChainChecks<>(specimen, chain).run());
    }

    private void run() {
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int[] placement : placements(1, false)) {
                follow(placement);
                swapAlike(placement);
            }
        }
        if (!specimen.inRun) {
            covers();
        }
    }

    /** Some placements, found in a random order. If {@code canonical}, items of a kind stand in their own order. */
    private List<int[]> placements(int most, boolean canonical) {
        List<int[]> found = new ArrayList<>();
        tries = 0;
        place(0, new int[chain.items()], new int[chain.positions()], canonical, most, found);
        require(!found.isEmpty() || tries > MOST_TRIES, () -> "the chain allows no placement in " + specimen);
        return found;
    }

    private void place(int item, int[] placement, int[] load, boolean canonical, int most, List<int[]> found) {
        int lacking = IntStream.range(0, load.length)
                .map(position -> Math.max(0, chain.fewest(position) - load[position]))
                .sum();
        if (lacking > placement.length - item || ++tries > MOST_TRIES) {
            return;
        }
        if (item == placement.length) {
            found.add(placement.clone());
            return;
        }
        int first = IntStream.range(0, item)
                .filter(other -> canonical && chain.kind(other) == chain.kind(item))
                .map(other -> placement[other])
                .max()
                .orElse(0);
        int offset = random.nextInt(load.length);
        for (int step = 0; step < load.length && found.size() < most; step++) {
            int position = (offset + step) % load.length;
            if (position >= first && load[position] < chain.most(position) && chain.allows(position, item)) {
                placement[item] = position;
                load[position]++;
                place(item + 1, placement, load, canonical, most, found);
                load[position]--;
            }
        }
    }

    private G genome(int[] placement) {
        G genome = specimen.encoding.create();
        chain.write(placement.clone(), genome);
        require(
                specimen.encoding.isValid(genome),
                () -> "the chain allows the invalid design " + Specimen.show(genome) + " in " + specimen);
        return genome;
    }

    private double[] values(int[] placement) {
        return specimen.values(evaluator, genome(placement));
    }

    private void follow(int[] placement) {
        double[] values = values(placement);
        for (int index = 0; index < values.length; index++) {
            Metric metric = specimen.problem.metrics().get(index);
            double evaluated = values[index];
            if (metric.kind() != Metric.Kind.SUCCESS) {
                chain.transitions(metric.name()).ifPresent(transitions -> {
                    double declared = new Walk(metric).along(transitions, placement);
                    require(
                            specimen.agree(specimen.problem.metrics().indexOf(metric), declared, evaluated),
                            () -> "the chain gives " + metric + " " + declared + ", and the evaluator " + evaluated
                                    + ", for " + specimen.describe(genome(placement)));
                });
            }
        }
    }

    /** Exchanges each item with the first of its kind. */
    private void swapAlike(int[] placement) {
        Map<Integer, Integer> firstOfKind = new HashMap<>();
        double[] values = values(placement);
        for (int item = 0; item < placement.length; item++) {
            Integer first = firstOfKind.putIfAbsent(chain.kind(item), item);
            if (first != null) {
                int other = item;
                int[] swapped = placement.clone();
                swapped[first] = placement[item];
                swapped[item] = placement[first];
                require(
                        IntStream.range(0, chain.positions())
                                        .allMatch(at -> chain.allows(at, first) == chain.allows(at, other))
                                && agreeAll(values, values(swapped)),
                        () -> "items " + first + " and " + other + " are of one kind, but differ in " + specimen);
            }
        }
    }

    private boolean agreeAll(double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(metric -> specimen.agree(metric, one[metric], other[metric]));
    }

    /** Every design of the encoding has the metrics of some placement. */
    private void covers() {
        Optional<Enumerable<G>> listing = specimen.encoding.enumerable().filter(all -> all.count() <= MOST_LISTED);
        List<int[]> placements = placements(listing.isPresent() ? 2 * MOST_LISTED : MOST_LISTED / 10, true);
        if (tries > MOST_TRIES || placements.size() == (listing.isPresent() ? 2 * MOST_LISTED : MOST_LISTED / 10)) {
            placements(1, false).forEach(this::forbidsOnlyInvalid);
            return;
        }
        TreeMap<Double, List<double[]>> bySum = new TreeMap<>();
        placements.stream()
                .map(this::values)
                .forEach(values -> bySum.computeIfAbsent(magnitude(values), absent -> new ArrayList<>())
                        .add(values));
        Consumer<G> covered = genome -> {
            double[] values = specimen.values(evaluator, genome);
            double sum = magnitude(values);
            require(
                    bySum.subMap(sum * (1 - 1e-9), true, sum * (1 + 1e-9), true).values().stream()
                            .flatMap(List::stream)
                            .anyMatch(placed -> agreeAll(values, placed)),
                    () -> "the chain leaves out " + specimen.describe(genome));
        };
        specimen.genomes().forEach(covered);
        listing.ifPresent(designs -> {
            G genome = specimen.encoding.create();
            designs.first(genome);
            do {
                covered.accept(genome);
            } while (designs.next(genome));
        });
    }

    /** Where there are too many placements to list: an exchange that the chain forbids must give no valid design. */
    private void forbidsOnlyInvalid(int[] placement) {
        for (int item = 0; item < placement.length; item++) {
            for (int other = 0; other < placement.length; other++) {
                if (!chain.allows(placement[other], item)) {
                    int[] swapped = placement.clone();
                    swapped[item] = placement[other];
                    swapped[other] = placement[item];
                    G genome = specimen.encoding.create();
                    require(
                            !isValid(swapped, genome)
                                    || agreeAll(values(placement), specimen.values(evaluator, genome)),
                            () -> "the chain leaves out " + specimen.describe(genome));
                }
            }
        }
    }

    private boolean isValid(int[] forbidden, G genome) {
        try {
            chain.write(forbidden, genome);
            return specimen.encoding.isValid(genome);
        } catch (RuntimeException unwritable) {
            return false;
        }
    }

    /** A key that is near for values that agree. It leaves out successes, which would make every pair sum to 1. */
    private double magnitude(double[] values) {
        return IntStream.range(0, values.length)
                .filter(metric -> specimen.problem.metrics().get(metric).kind() != Metric.Kind.SUCCESS)
                .mapToDouble(metric -> Math.abs(values[metric]))
                .sum();
    }

    /** The distribution of the states along one placement. */
    private final class Walk implements Chain.Next {
        private final Metric metric;
        private Map<Integer, Double> states = Map.of(0, 1.0);
        private double total;

        // Of the state that is being asked about.
        private double probability;
        private double given;

        Walk(Metric metric) {
            this.metric = metric;
        }

        double along(Chain.Transitions transitions, int[] placement) {
            for (int position = 0; position < chain.positions(); position++) {
                int here = position;
                List<Integer> items = new ArrayList<>(IntStream.range(0, placement.length)
                        .filter(item -> placement[item] == here)
                        .boxed()
                        .toList());
                Collections.shuffle(items, random);
                items.forEach(item -> apply((state, next) -> transitions.step(here, item, state, next)));
                apply((state, next) -> transitions.leave(here, state, next));
            }
            return total;
        }

        private void apply(BiConsumer<Integer, Chain.Next> transition) {
            Map<Integer, Double> before = states;
            states = new TreeMap<>();
            before.forEach((state, share) -> {
                probability = share;
                given = 0;
                transition.accept(state, this);
                require(
                        agree(given, 1),
                        () -> "for " + metric + " the probabilities from state " + state + " sum to " + given + " in "
                                + specimen);
            });
        }

        @Override
        public void to(int state, double chance) {
            require(chance >= 0, () -> "the chain gives a probability of " + chance + " in " + specimen);
            given += chance;
            if (chance > 0) {
                states.merge(state, probability * chance, Double::sum);
            }
        }

        @Override
        public void add(double amount) {
            require(amount >= 0, () -> "the chain adds " + amount + " to " + metric + " in " + specimen);
            given += metric.complement().isPresent() ? amount : 0;
            total += probability * amount;
        }
    }
}
