package org.relopt.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Additive;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.encoding.Permutation;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.solving.OpenInstance;

/** Small series systems on each kind of encoding, so that an optimizer can be checked with no model installed. */
final class SampleModel implements Model<SampleModel.Chain, SampleModel.Stage> {
    /** How the units of the stages are encoded. */
    public enum Shape {
        COUNTS,
        ORDER,
        UNKNOWN_ENCODING
    }

    /** Each stage has 1 to {@code mostUnits} units; in an order, no two stages have as many. */
    public record Chain(Shape shape, int stages, int mostUnits) {}

    public record Stage(int units) {}

    static List<OpenInstance<?>> instances() {
        return Arrays.stream(Shape.values())
                .<OpenInstance<?>>map(shape -> open(new Chain(shape, 5, 5), 42))
                .toList();
    }

    static List<OpenInstance<?>> withOneDesign() {
        return Arrays.stream(Shape.values())
                .<OpenInstance<?>>map(shape -> open(new Chain(shape, 1, 1), 42))
                .toList();
    }

    static OpenInstance<?> withNoFeasibleDesign() {
        return open(new Chain(Shape.COUNTS, 3, 3), 1);
    }

    /** For an optimizer that takes only sums over stages, which a reliability is not. */
    static OpenInstance<?> withGoalOnSums() {
        return OpenInstance.of(LoadedInstance.of(
                new SampleModel(),
                new Chain(Shape.COUNTS, 5, 5),
                Goal.maximize("cost").atMost("cost", 42.5)));
    }

    private static OpenInstance<?> open(Chain chain, double budget) {
        return OpenInstance.of(LoadedInstance.of(
                new SampleModel(), chain, Goal.maximize("reliability").atMost("cost", budget)));
    }

    @Override
    public String id() {
        return "sample";
    }

    @Override
    public String description() {
        return "A chain of stages with redundant units.";
    }

    @Override
    public Class<Chain> instanceType() {
        return Chain.class;
    }

    @Override
    public Class<Stage> rowType() {
        return Stage.class;
    }

    @Override
    public String example() {
        return "{model: sample, shape: counts, stages: 3, mostUnits: 3, goal: {maximize: reliability}}";
    }

    @Override
    public Problem<?, Stage> open(Chain chain, Goal goal) {
        IntegerVector.Builder counts = IntegerVector.builder();
        IntStream.range(0, chain.stages).forEach(stage -> counts.count(0, chain.mostUnits - 1));
        return new ChainProblem(
                switch (chain.shape) {
                    case COUNTS -> counts.build();
                    case ORDER -> Permutation.of(chain.stages);
                    case UNKNOWN_ENCODING -> new BareEncoding(counts.build());
                });
    }

    /** A gene is the number of spare units at a stage. */
    private record ChainProblem(Encoding<int[]> encoding) implements Problem<int[], Stage> {
        @Override
        public List<Metric> metrics() {
            List<Metric> pair = Metric.probabilities("reliability", "unreliability", "every stage works");
            return List.of(pair.get(0), pair.get(1), Metric.resource("cost"));
        }

        @Override
        public Evaluator<int[]> evaluator(Set<Metric> wanted) {
            return (spares, values) -> {
                values[0] = 1;
                values[1] = 0;
                values[2] = 0;
                for (int stage = 0; stage < spares.length; stage++) {
                    double failure = Math.pow(0.1 + 0.07 * stage, spares[stage] + 1);
                    values[1] += values[0] * failure;
                    values[0] *= 1 - failure;
                    values[2] += (stage + 1) * (spares[stage] + 1);
                }
            };
        }

        @Override
        public Optional<Additive<int[]>> additive() {
            return encoding instanceof IntegerVector counts ? Optional.of(new Costs(counts)) : Optional.empty();
        }

        @Override
        public List<Stage> rows(int[] spares) {
            return Arrays.stream(spares).mapToObj(count -> new Stage(count + 1)).toList();
        }

        @Override
        public int[] genome(List<Stage> rows) {
            return rows.stream().mapToInt(row -> row.units - 1).toArray();
        }
    }

    private record Costs(IntegerVector counts) implements Additive<int[]> {
        @Override
        public Set<String> sums() {
            return Set.of("cost");
        }

        @Override
        public int stages() {
            return counts.length();
        }

        @Override
        public int options(int stage) {
            return counts.max(stage) + 1;
        }

        @Override
        public void terms(int stage, int spares, double[] terms) {
            terms[2] = (stage + 1) * (spares + 1);
        }

        @Override
        public void write(int stage, int spares, int[] genome) {
            genome[stage] = spares;
        }
    }

    /** Offers only what every encoding must. */
    private record BareEncoding(Encoding<int[]> inner) implements Encoding<int[]> {
        @Override
        public int length() {
            return inner.length();
        }

        @Override
        public int[] create() {
            return inner.create();
        }

        @Override
        public void copy(int[] source, int[] target) {
            inner.copy(source, target);
        }

        @Override
        public boolean same(int[] first, int[] second) {
            return inner.same(first, second);
        }

        @Override
        public boolean isValid(int[] genome) {
            return inner.isValid(genome);
        }

        @Override
        public void randomize(int[] genome, RandomGenerator random) {
            inner.randomize(genome, random);
        }

        @Override
        public void crossover(int[] first, int[] second, int[] child, RandomGenerator random) {
            inner.crossover(first, second, child, random);
        }

        @Override
        public void mutate(int[] genome, RandomGenerator random) {
            inner.mutate(genome, random);
        }
    }
}
