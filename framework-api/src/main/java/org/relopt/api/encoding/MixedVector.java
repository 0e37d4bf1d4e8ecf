package org.relopt.api.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;

/**
 * Vectors of real numbers, whole numbers and unordered choices, in any mix, each between bounds that optimizers can see.
 *
 * <pre>{@code
 * MixedVector.builder()
 *         .integer(1, 5)     // units in parallel
 *         .real(0.5, 0.999)  // the reliability of each
 *         .choice(3)         // the supplier: 0, 1 or 2, none nearer to one than to another
 *         .build();
 * }</pre>
 *
 * <p>Crossover copies a fragment. Mutation changes one position or two: a whole number mostly by 1, a choice to any other
 * value, and a real number by a step of any size from its whole range down to a millionth of that.
 *
 * @since 1.1
 */
public final class MixedVector implements Encoding<double[]> {
    /** What a position holds. */
    public enum Kind {
        /** Any number between its bounds. */
        REAL,
        /** A whole number between its bounds. */
        INTEGER,
        /** The number of an alternative, from 0. Their order means nothing, so neither do their differences. */
        CHOICE
    }

    private record Variable(Kind kind, double min, double max) {}

    private static final double DECADES_OF_STEPS = 6;

    private final Variable[] variables;
    private final int[] free;

    private MixedVector(List<Variable> declared) {
        variables = declared.toArray(Variable[]::new);
        free = IntStream.range(0, variables.length)
                .filter(position -> variables[position].min < variables[position].max)
                .toArray();
    }

    /** Starts a vector with no positions. */
    public static Builder builder() {
        return new Builder();
    }

    /** Lists the positions of a vector, in order. Bounds that no value meets throw {@link IllegalArgumentException}. */
    public static final class Builder {
        private final List<Variable> variables = new ArrayList<>();

        private Builder() {}

        /** Adds a real number. Both bounds are finite, and allowed. */
        public Builder real(double min, double max) {
            return add(Kind.REAL, min, max);
        }

        /** Adds a whole number. */
        public Builder integer(int min, int max) {
            return add(Kind.INTEGER, min, max);
        }

        /** Adds a choice among so many alternatives that have no order. */
        public Builder choice(int alternatives) {
            return add(Kind.CHOICE, 0, alternatives - 1.0);
        }

        private Builder add(Kind kind, double min, double max) {
            if (!(min <= max) || Double.isInfinite(max - min)) {
                throw new IllegalArgumentException("Position " + variables.size() + " runs from " + min + " to " + max
                        + "; give finite bounds that leave at least one value");
            }
            variables.add(new Variable(kind, min, max));
            return this;
        }

        /** The encoding. */
        public MixedVector build() {
            return new MixedVector(variables);
        }
    }

    /** What a position holds. */
    public Kind kind(int position) {
        return variables[position].kind;
    }

    /** The least value at a position. */
    public double min(int position) {
        return variables[position].min;
    }

    /** The greatest value at a position. */
    public double max(int position) {
        return variables[position].max;
    }

    /** Makes any vector of the right length valid, by moving each value to the nearest that its position allows. */
    public void repair(double[] genome) {
        for (int position = 0; position < genome.length; position++) {
            genome[position] = nearest(position, genome[position]);
        }
    }

    private double nearest(int position, double value) {
        Variable variable = variables[position];
        double within = value > variable.min ? Math.min(value, variable.max) : variable.min;
        // Adding zero turns -0 into 0, which would otherwise count as another genome.
        return (variable.kind == Kind.REAL ? within : Math.rint(within)) + 0.0;
    }

    @Override
    public int length() {
        return variables.length;
    }

    /** A new vector with each position at its least value. */
    @Override
    public double[] create() {
        return Arrays.stream(variables).mapToDouble(Variable::min).toArray();
    }

    @Override
    public void copy(double[] source, double[] target) {
        System.arraycopy(source, 0, target, 0, source.length);
    }

    @Override
    public boolean same(double[] first, double[] second) {
        return Arrays.equals(first, second);
    }

    @Override
    public boolean isValid(double[] genome) {
        boolean valid = genome.length == length();
        for (int position = 0; valid && position < genome.length; position++) {
            valid = genome[position] == nearest(position, genome[position]);
        }
        return valid;
    }

    @Override
    public void randomize(double[] genome, RandomGenerator random) {
        for (int position = 0; position < genome.length; position++) {
            Variable variable = variables[position];
            double range = variable.max - variable.min;
            double drawn = variable.kind == Kind.REAL
                    ? random.nextDouble() * range
                    : (double) random.nextLong((long) range + 1);
            genome[position] = nearest(position, variable.min + drawn);
        }
    }

    @Override
    public void crossover(double[] first, double[] second, double[] child, RandomGenerator random) {
        copy(first, child);
        if (child.length > 0) {
            int one = random.nextInt(child.length);
            int other = random.nextInt(child.length);
            int from = Math.min(one, other);
            System.arraycopy(second, from, child, from, Math.abs(one - other) + 1);
        }
    }

    @Override
    public void uniformCrossover(double[] first, double[] second, double[] child, RandomGenerator random) {
        for (int position = 0; position < child.length; position++) {
            child[position] = random.nextBoolean() ? first[position] : second[position];
        }
    }

    /** Good designs use up their limits, so half of all mutations pair a step up with a step down of like size. */
    @Override
    public void mutate(double[] genome, RandomGenerator random) {
        if (free.length == 0) {
            return;
        }
        double share = share(random);
        int first = random.nextInt(free.length);
        step(genome, free[first], share, random);
        if (free.length > 1 && random.nextBoolean()) {
            int second = (first + 1 + random.nextInt(free.length - 1)) % free.length;
            step(genome, free[second], -share * 2 * random.nextDouble(), random);
        }
    }

    @Override
    public void mutateEach(double[] genome, double probability, RandomGenerator random) {
        for (int position : free) {
            if (random.nextDouble() < probability) {
                step(genome, position, share(random), random);
            }
        }
    }

    /** A signed share of a range, log-uniform in size, so that any search can both travel and settle. */
    private static double share(RandomGenerator random) {
        return (random.nextBoolean() ? 1 : -1) * Math.pow(10, -DECADES_OF_STEPS * random.nextDouble());
    }

    private void step(double[] genome, int position, double share, RandomGenerator random) {
        Variable variable = variables[position];
        double before = genome[position];
        if (variable.kind == Kind.CHOICE) {
            genome[position] = (before + 1 + random.nextInt((int) variable.max)) % (variable.max + 1);
            return;
        }
        double step = share * (variable.max - variable.min);
        step = variable.kind == Kind.REAL || Math.abs(step) > 1 ? step : Math.copySign(1, step);
        genome[position] = nearest(position, before + step);
        if (genome[position] == before) {
            genome[position] = nearest(position, before - step);
        }
    }

    /** All vectors, if no real position can vary. */
    @Override
    public Optional<Enumerable<double[]>> enumerable() {
        boolean finite = Arrays.stream(free).noneMatch(position -> kind(position) == Kind.REAL);
        return finite ? Optional.of(new Odometer()) : Optional.empty();
    }

    private final class Odometer implements Enumerable<double[]> {
        @Override
        public double count() {
            return Arrays.stream(free)
                    .mapToDouble(position -> max(position) - min(position) + 1)
                    .reduce(1, (a, b) -> a * b);
        }

        @Override
        public void first(double[] genome) {
            Arrays.setAll(genome, MixedVector.this::min);
        }

        @Override
        public boolean next(double[] genome) {
            for (int position : free) {
                if (genome[position] < max(position)) {
                    genome[position]++;
                    return true;
                }
                genome[position] = min(position);
            }
            return false;
        }
    }
}
