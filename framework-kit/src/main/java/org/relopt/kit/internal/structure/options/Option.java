package org.relopt.kit.internal.structure.options;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Structure;
import org.relopt.kit.internal.proof.Hazards;

/** One way to fill a group, or a module of groups. Immutable. */
public final class Option {
    /** The use of each resource that counts, then the failure and the success at each level that counts. */
    public final double[] values;

    private final int resources;
    private final int group;
    private final int @Nullable [] choice;
    private final @Nullable Option first;
    private final @Nullable Option second;

    /** An option of a group. */
    Option(double[] values, int resources, int group, int[] choice) {
        this.values = values;
        this.resources = resources;
        this.group = group;
        this.choice = choice;
        this.first = null;
        this.second = null;
    }

    /** The choices of up to two options together. */
    Option(double[] values, int resources, @Nullable Option first, @Nullable Option second) {
        this.values = values;
        this.resources = resources;
        this.group = -1;
        this.choice = null;
        this.first = first;
        this.second = second;
    }

    public double use(int resource) {
        return values[resource];
    }

    public double failure(int level) {
        return values[resources + 2 * level];
    }

    public double success(int level) {
        return values[resources + 2 * level + 1];
    }

    /** −ln S, which adds up in series. */
    public double hazard(int level) {
        return Hazards.of(success(level), failure(level));
    }

    /** −ln F, which adds up in parallel. */
    public double strength(int level) {
        return Hazards.of(/* success= */ failure(level), /* failure= */ success(level));
    }

    /** The choices of this and another option, which are in series or else in parallel. */
    public Option join(Option other, boolean inSeries) {
        double[] joined = new double[values.length];
        join(other, inSeries, joined);
        return new Option(joined, resources, this, other);
    }

    /** In series, S = S₁S₂ and F = F₁ + S₁F₂. In parallel the two trade places. Nothing is subtracted. */
    void join(Option other, boolean inSeries, double[] joined) {
        for (int at = 0; at < resources; at++) {
            joined[at] = values[at] + other.values[at];
        }
        for (int at = resources; at < values.length; at += 2) {
            int product = inSeries ? at + 1 : at;
            int sum = inSeries ? at : at + 1;
            joined[product] = values[product] * other.values[product];
            joined[sum] = Math.min(1, values[sum] + values[product] * other.values[sum]);
        }
    }

    /** Overwrites the part of a genome that its groups have. */
    public <G> void write(Structure<G> structure, G genome) {
        Deque<Option> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Option option = open.pop();
            if (option.choice != null) {
                structure.write(option.group, option.choice, genome);
            }
            if (option.first != null) {
                open.push(option.first);
            }
            if (option.second != null) {
                open.push(option.second);
            }
        }
    }

    /** The least use of a resource among some options; infinity if there are none. */
    public static double leastUse(Option[] options, int resource) {
        double least = Double.POSITIVE_INFINITY;
        for (Option option : options) {
            least = Math.min(least, option.use(resource));
        }
        return least;
    }

    /** The greatest use of a resource among some options; 0 if there are none. */
    public static double mostUse(Option[] options, int resource) {
        double most = 0;
        for (Option option : options) {
            most = Math.max(most, option.use(resource));
        }
        return most;
    }
}
