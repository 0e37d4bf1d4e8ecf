package org.relopt.api.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Move;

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
 *
 * <p>Crossover copies a fragment. Mutation steps a choice to an adjacent value, or changes one group: it adds or
 * removes a unit, or trades units for others of about the same total size. Moves also swap choices, and pair a step up
 * in one place with a step down in another. Random vectors mostly hold a few units of one or two versions in a group.
 */
public final class IntegerVector implements Encoding<int[]> {
    /** A rule across positions that bounds and groups cannot express. */
    public interface Rule {
        /** Whether a vector that is within its bounds keeps the rule. */
        boolean holds(int[] genome);

        /** Changes a vector that is within its bounds, as little as it can, so that it also keeps the rule. */
        void repair(int[] genome, RandomGenerator random);

        /**
         * Whether some vector that starts with the first {@code length} values may keep the rule. Saying no spares a
         * listing all such vectors, which matters if most vectors break the rule.
         */
        default boolean canComplete(int[] genome, int length) {
            return true;
        }
    }

    private static final double USUAL_PLENTY = 5;
    private static final double RARE_PLENTY = 100;
    private static final int MUTATION_ATTEMPTS = 8;

    private final List<Gene> genes;
    private final Layout layout;
    private final Need[] needs;

    /** The total below which the group at a position is of no use. */
    private record Need(int position, int total) {}

    private IntegerVector(Builder builder) {
        genes = List.copyOf(builder.genes);
        layout = new Layout(builder.segments, builder.rule);
        needs = builder.needs.stream()
                .filter(need -> need.position < genes.size())
                .toArray(Need[]::new);
    }

    /** Starts a vector with no positions. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Lists the positions of a vector, in order. At least one vector must be valid: a method that is given bounds that
     * cannot be met throws {@link IllegalArgumentException}.
     */
    public static final class Builder {
        private final List<Gene> genes = new ArrayList<>();
        private final List<Segment> segments = new ArrayList<>();
        private final List<Need> needs = new ArrayList<>();
        private @Nullable GroupBounds open;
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
            if (open == null) {
                return group(min, max, true).count(min, max, size).endGroup();
            }
            genes.add(new Gene(min, max, size));
            return this;
        }

        /** Adds a choice among rising values, outside any group. Mutation steps to the next one up or down. */
        public Builder choice(int... values) {
            requireNoOpenGroup();
            int[] rising = Arrays.stream(values).sorted().distinct().toArray();
            if (values.length == 0 || !Arrays.equals(values, rising)) {
                throw new IllegalArgumentException("A choice needs rising values, not " + Arrays.toString(values));
            }
            segments.add(new Choice(genes.size(), rising));
            genes.add(new Gene(rising[0], rising[rising.length - 1], 0));
            return this;
        }

        /**
         * Starts a group of the counts up to {@link #endGroup}.
         *
         * @param maxTotal may be {@link Integer#MAX_VALUE}
         * @param mixing whether more than one of them may be above zero
         */
        public Builder group(int minTotal, int maxTotal, boolean mixing) {
            requireNoOpenGroup();
            open = new GroupBounds(genes.size(), minTotal, maxTotal, mixing);
            return this;
        }

        /**
         * Says that the open group is of no use with fewer units, as in {@code group(0, 6, true).needs(2)} for a
         * 2-out-of-n subsystem that may go unbuilt. Fewer stay valid, but most random vectors then have enough in every
         * such group, so that a search does not start where all designs are equally worthless.
         *
         * @since 1.1
         */
        public Builder needs(int total) {
            if (open == null) {
                throw new IllegalStateException("There is no group that needs units; call group first");
            }
            if (total > open.minTotal()) {
                needs.add(new Need(open.start(), total));
            }
            return this;
        }

        /** Ends the group. */
        public Builder endGroup() {
            if (open == null) {
                throw new IllegalStateException("There is no group to end; call group first");
            }
            open.around(genes.subList(open.start(), genes.size())).ifPresent(segments::add);
            open = null;
            return this;
        }

        /** Sets a further rule that valid vectors keep. */
        public Builder rule(Rule further) {
            this.rule = further;
            return this;
        }

        /** The encoding. */
        public IntegerVector build() {
            requireNoOpenGroup();
            return new IntegerVector(this);
        }

        private void requireNoOpenGroup() {
            if (open != null) {
                throw new IllegalStateException("A group holds only counts; call endGroup first");
            }
        }
    }

    /** The least value at a position. */
    public int min(int position) {
        return genes.get(position).min();
    }

    /** The greatest value at a position. */
    public int max(int position) {
        return genes.get(position).max();
    }

    /**
     * Whether a position counts units, rather than chooses among listed values.
     *
     * @since 1.1
     */
    public boolean isCount(int position) {
        return !(layout.at(position) instanceof Choice);
    }

    /** The first position past this one's group, or simply the next one if it is in no group. */
    public int groupEnd(int position) {
        return layout.at(position).end;
    }

    /**
     * For a search over ranges of values: narrows the ranges of the group or the choice at a position, and loses no valid
     * vector. A choice's range then ends at allowed values.
     *
     * @param low the least value of every position, within its bounds; {@code high} has the greatest
     * @return false if the ranges hold no valid vector. True is sure only once the group's ranges, and all of them if
     *     there is a {@link Rule}, are single values.
     * @since 1.1
     */
    public boolean narrow(int position, int[] low, int[] high) {
        return layout.at(position).narrow(low, high) && layout.mayKeepRule(low, high);
    }

    /** The sum of all counts. A choice adds the rank of its value, from 0. */
    public long units(int[] genome) {
        long units = 0;
        for (int position = 0; position < genome.length; position++) {
            units += layout.at(position).units(genome, position);
        }
        return units;
    }

    @Override
    public int length() {
        return layout.length();
    }

    /** A new valid vector with as few units as the bounds allow, changed as the rule requires. */
    @Override
    public int[] create() {
        int[] genome = new int[length()];
        layout.reset(genome);
        layout.restoreRule(genome, new SplittableRandom(0));
        return genome;
    }

    @Override
    public void copy(int[] source, int[] target) {
        System.arraycopy(source, 0, target, 0, source.length);
    }

    @Override
    public boolean same(int[] first, int[] second) {
        return Arrays.equals(first, second);
    }

    @Override
    public boolean isValid(int[] genome) {
        if (genome.length != length()) {
            return false;
        }
        for (Segment segment : layout.segments) {
            if (!segment.holds(genome)) {
                return false;
            }
        }
        return layout.keepsRule(genome);
    }

    /** Makes any vector of the right length valid, changing little. A valid one stays as it is. */
    public void repair(int[] genome, RandomGenerator random) {
        for (Segment segment : layout.segments) {
            segment.repair(genome, random);
        }
        layout.restoreRule(genome, random);
    }

    @Override
    public void randomize(int[] genome, RandomGenerator random) {
        // One draw for the whole vector: a long one would otherwise never be lean, or ample, in every group at once.
        double plenty = Math.pow(random.nextInt(8) == 0 ? RARE_PLENTY : USUAL_PLENTY, random.nextDouble());
        double density = random.nextDouble();
        for (Segment segment : layout.segments) {
            segment.randomize(genome, plenty, density, random);
        }
        if (needs.length > 0 && random.nextInt(4) > 0) {
            for (Need need : needs) {
                if (layout.at(need.position) instanceof CountGroup group) {
                    group.fillTo(genome, need.total, random);
                }
            }
        }
        layout.restoreRule(genome, random);
    }

    @Override
    public void crossover(int[] first, int[] second, int[] child, RandomGenerator random) {
        copy(first, child);
        if (child.length > 0) {
            int one = random.nextInt(child.length);
            int other = random.nextInt(child.length);
            int from = Math.min(one, other);
            System.arraycopy(second, from, child, from, Math.abs(one - other) + 1);
            layout.at(one).repair(child, random);
            layout.at(other).repair(child, random);
            layout.restoreRule(child, random);
        }
    }

    @Override
    public void uniformCrossover(int[] first, int[] second, int[] child, RandomGenerator random) {
        for (int position = 0; position < child.length; position++) {
            child[position] = random.nextBoolean() ? first[position] : second[position];
        }
        repair(child, random);
    }

    @Override
    public void mutate(int[] genome, RandomGenerator random) {
        if (layout.freeCount() == 0) {
            return;
        }
        Segment segment = layout.anyFree(random);
        if (segment instanceof Choice) {
            stepEitherWay(genome, segment.start, random);
        } else {
            varyUntilChanged(genome, segment, random);
        }
        layout.restoreRule(genome, random);
    }

    private boolean stepEitherWay(int[] genome, int position, RandomGenerator random) {
        Segment segment = layout.at(position);
        int direction = random.nextBoolean() ? 1 : -1;
        return segment.step(genome, position, direction, Edits.UNRECORDED)
                || segment.step(genome, position, -direction, Edits.UNRECORDED);
    }

    private static void varyUntilChanged(int[] genome, Segment segment, RandomGenerator random) {
        long before = fingerprint(genome, segment);
        for (int attempt = 0; attempt < MUTATION_ATTEMPTS && fingerprint(genome, segment) == before; attempt++) {
            segment.vary(genome, random, Edits.UNRECORDED);
        }
    }

    private static long fingerprint(int[] genome, Segment segment) {
        long hash = 0;
        for (int position = segment.start; position < segment.end; position++) {
            hash = 1_000_003 * hash + genome[position];
        }
        return hash;
    }

    /** A choice takes any other value. A count steps up or down, or its group changes if it can do neither. */
    @Override
    public void mutateEach(int[] genome, double probability, RandomGenerator random) {
        for (int index = 0; index < layout.freeCount(); index++) {
            if (random.nextDouble() < probability) {
                int position = layout.freePosition(index);
                Segment segment = layout.at(position);
                if (segment instanceof Choice || !stepEitherWay(genome, position, random)) {
                    segment.vary(genome, random, Edits.UNRECORDED);
                }
            }
        }
        layout.restoreRule(genome, random);
    }

    @Override
    public Move<int[]> newMove() {
        return new AnyVectorMove(layout);
    }

    /** A new move whose every step adds one to the {@link #units}, at one position. */
    public Move<int[]> newAdditionMove() {
        return new VectorMove.Addition(layout);
    }

    /** A new move whose every step takes one of the {@link #units} from one position to another. */
    public Move<int[]> newShiftMove() {
        return new VectorMove.Shift(layout);
    }

    /** The valid vectors. Their count takes no account of the {@link Rule}. */
    @Override
    public Optional<Enumerable<int[]>> enumerable() {
        return Optional.of(layout);
    }
}
