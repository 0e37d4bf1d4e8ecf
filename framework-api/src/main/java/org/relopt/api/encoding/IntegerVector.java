package org.relopt.api.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Enumerable;

/**
 * Vectors of bounded integers. A position is a <em>count</em> of units, or a <em>choice</em> among listed values. Counts
 * may form groups, such as the versions in one subsystem, whose total is bounded too.
 *
 * <pre>{@code
 * IntegerVector.builder()
 *         .group(1, 8, true).count(0, 5, 120).count(0, 5, 50).endGroup() // 1 to 8 pumps, of two sizes
 *         .choice(0, 1) // with or without monitoring
 *         .build();
 * }</pre>
 */
public final class IntegerVector extends IntGenes {
    /** A rule across positions that bounds and groups cannot express. */
    public interface Rule {
        /** Whether a vector that is within its bounds keeps the rule. */
        boolean holds(int[] genome);

        /** Changes a vector that is within its bounds, as little as it can, so that it also keeps the rule. */
        void repair(int[] genome, RandomGenerator random);
    }

    private record Gene(int min, int max, double size, int[] values) {}

    private record Group(int from, int to, int minTotal, int maxTotal, boolean mixing) {}

    private final Gene[] genes;
    private final Group[] groups;
    private final @Nullable Rule rule;

    private IntegerVector(Builder builder) {
        genes = builder.genes.toArray(Gene[]::new);
        groups = builder.groups.toArray(Group[]::new);
        rule = builder.rule;
    }

    /** Starts a vector with no positions. */
    public static Builder builder() {
        return new Builder();
    }

    /** Lists the positions of a vector, in order. At least one vector must be valid. */
    public static final class Builder {
        private final List<Gene> genes = new ArrayList<>();
        private final List<Group> groups = new ArrayList<>();
        private @Nullable Rule rule;

        private Builder() {}

        /** Adds a count of units. */
        public Builder count(int min, int max) {
            return count(min, max, 1);
        }

        /**
         * Adds a count of units.
         *
         * @param size what one unit provides, such as its capacity; moves trade units of a group at equal total size
         */
        public Builder count(int min, int max, double size) {
            genes.add(new Gene(min, max, size, new int[0]));
            return this;
        }

        /** Adds a choice among rising values. Mutation steps to the next one up or down. */
        public Builder choice(int... values) {
            genes.add(new Gene(values[0], values[values.length - 1], 0, values.clone()));
            return this;
        }

        /**
         * Starts a group of the counts up to {@link #endGroup}.
         *
         * @param maxTotal may be {@link Integer#MAX_VALUE}
         * @param mixing whether more than one of them may be above zero
         */
        public Builder group(int minTotal, int maxTotal, boolean mixing) {
            groups.add(new Group(genes.size(), genes.size(), minTotal, maxTotal, mixing));
            return this;
        }

        /** Ends the group. */
        public Builder endGroup() {
            Group open = groups.remove(groups.size() - 1);
            groups.add(new Group(open.from, genes.size(), open.minTotal, open.maxTotal, open.mixing));
            return this;
        }

        /** Sets a further rule that valid vectors keep. */
        public Builder rule(Rule further) {
            this.rule = further;
            return this;
        }

        /** The encoding. */
        public IntegerVector build() {
            return new IntegerVector(this);
        }
    }

    /** The least value at a position. */
    public int min(int position) {
        return genes[position].min;
    }

    /** The greatest value at a position. */
    public int max(int position) {
        return genes[position].max;
    }

    @Override
    public int length() {
        return genes.length;
    }

    @Override
    public int[] create() {
        int[] genome = Arrays.stream(genes).mapToInt(Gene::min).toArray();
        repair(genome, new java.util.SplittableRandom(0));
        return genome;
    }

    private boolean allows(int position, int value) {
        Gene gene = genes[position];
        return value >= gene.min
                && value <= gene.max
                && (gene.values.length == 0 || Arrays.binarySearch(gene.values, value) >= 0);
    }

    private static boolean holds(Group group, int[] genome) {
        long total = 0;
        int used = 0;
        for (int position = group.from; position < group.to; position++) {
            total += genome[position];
            used += genome[position] > 0 ? 1 : 0;
        }
        return total >= group.minTotal && total <= group.maxTotal && (group.mixing || used <= 1);
    }

    @Override
    public boolean isValid(int[] genome) {
        for (int position = 0; position < genes.length; position++) {
            if (!allows(position, genome[position])) {
                return false;
            }
        }
        for (Group group : groups) {
            if (!holds(group, genome)) {
                return false;
            }
        }
        return rule == null || rule.holds(genome);
    }

    /** Makes any vector of the right length valid, changing little. */
    public void repair(int[] genome, RandomGenerator random) {
        for (int position = 0; position < genes.length; position++) {
            genome[position] = Math.max(min(position), Math.min(max(position), genome[position]));
            while (!allows(position, genome[position])) {
                genome[position]++;
            }
        }
        for (Group group : groups) {
            while (!holds(group, genome)) {
                int position = group.from + random.nextInt(group.to - group.from);
                int total = Arrays.stream(genome, group.from, group.to).sum();
                if (!group.mixing) {
                    Arrays.fill(genome, group.from, group.to, 0);
                    genome[position] =
                            Math.min(max(position), Math.max(group.minTotal, Math.min(total, group.maxTotal)));
                } else if (allows(position, genome[position] + (total < group.minTotal ? 1 : -1))) {
                    genome[position] += total < group.minTotal ? 1 : -1;
                }
            }
        }
        if (rule != null && !rule.holds(genome)) {
            rule.repair(genome, random);
        }
    }

    @Override
    public void randomize(int[] genome, RandomGenerator random) {
        for (int position = 0; position < genes.length; position++) {
            genome[position] = random.nextInt(min(position), max(position) + 1);
        }
        repair(genome, random);
    }

    @Override
    public void crossover(int[] first, int[] second, int[] child, RandomGenerator random) {
        copy(first, child);
        if (child.length > 0) {
            int from = random.nextInt(child.length);
            System.arraycopy(second, from, child, from, 1 + random.nextInt(child.length - from));
            repair(child, random);
        }
    }

    @Override
    public void mutate(int[] genome, RandomGenerator random) {
        if (genome.length > 0) {
            genome[random.nextInt(genome.length)] += random.nextBoolean() ? 1 : -1;
            repair(genome, random);
        }
    }

    @Override
    public Optional<Enumerable<int[]>> enumerable() {
        return Optional.of(new Enumerable<>() {
            @Override
            public double count() {
                return Arrays.stream(genes)
                        .mapToDouble(gene -> gene.values.length > 0 ? gene.values.length : gene.max - gene.min + 1.0)
                        .reduce(1, (a, b) -> a * b);
            }

            @Override
            public void first(int[] genome) {
                Arrays.setAll(genome, position -> min(position));
                if (!isValid(genome)) {
                    next(genome);
                }
            }

            @Override
            public boolean next(int[] genome) {
                do {
                    int position = genome.length - 1;
                    for (; position >= 0 && genome[position] == max(position); position--) {
                        genome[position] = min(position);
                    }
                    if (position < 0) {
                        return false;
                    }
                    genome[position]++;
                } while (!isValid(genome));
                return true;
            }
        });
    }
}
