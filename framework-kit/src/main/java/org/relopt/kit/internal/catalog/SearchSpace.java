package org.relopt.kit.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.encoding.IntegerVector;

/** The range of units that a search tries of each version. Immutable. */
public final class SearchSpace {
    public final Catalog catalog;

    private final int[] fewest;
    private final int[] most;

    /** Takes over the ends of each position's range. Some design within them keeps the catalogue's rules. */
    public SearchSpace(Catalog catalog, int[] fewest, int[] most) {
        this.catalog = catalog;
        this.fewest = fewest;
        this.most = most;
    }

    /** Leaves out the numbers of units that alone pass one of a goal's limits. */
    public static SearchSpace within(Catalog catalog, Goal goal) {
        int[] allowed = new int[catalog.versions.size()];
        int[] affordable = new int[allowed.length];
        for (Subsystem subsystem : catalog.subsystems) {
            for (Version version : subsystem.versions()) {
                int units = Math.min(version.maxUnits, subsystem.most());
                allowed[version.position] = units;
                for (Limit limit : goal.limits()) {
                    int resource = catalog.metrics.indexOf(Metric.resource(limit.metric()));
                    if (resource >= catalog.firstResource) {
                        units = version.affordable(resource, limit.highest(), 0, units);
                    }
                }
                affordable[version.position] = units;
            }
            // A search space is never empty, even if no design in it meets the goal.
            if (subsystem.mostTogether(version -> affordable[version.position]) < subsystem.fewest()) {
                System.arraycopy(
                        allowed,
                        subsystem.from(),
                        affordable,
                        subsystem.from(),
                        subsystem.versions().size());
            }
        }
        return new SearchSpace(catalog, new int[allowed.length], affordable);
    }

    /** The most units that it tries of a version. */
    public int most(Version version) {
        return most[version.position];
    }

    /**
     * The encoding: a group of counts for each subsystem.
     *
     * @param size what one unit provides; moves trade units of a subsystem at equal total size
     */
    public IntegerVector encoding(ToDoubleFunction<Version> size) {
        return encoding(size, subsystem -> 0);
    }

    /** The same, where a subsystem {@linkplain IntegerVector.Builder#needs needs} so many bought units to be of use. */
    public IntegerVector encoding(ToDoubleFunction<Version> size, ToIntFunction<Subsystem> needed) {
        IntegerVector.Builder builder = IntegerVector.builder();
        for (Subsystem subsystem : catalog.subsystems) {
            builder.group(subsystem.fewest(), subsystem.most(), subsystem.mixing())
                    .needs(needed.applyAsInt(subsystem));
            for (Version version : subsystem.versions()) {
                builder.count(fewest[version.position], most(version), size.applyAsDouble(version));
            }
            builder.endGroup();
        }
        List<Subsystem> partlyMixing = catalog.subsystems.stream()
                .filter(subsystem ->
                        subsystem.mixing() && !subsystem.versions().stream().allMatch(subsystem::mixes))
                .toList();
        return (partlyMixing.isEmpty() ? builder : builder.rule(new KeepAlone(partlyMixing))).build();
    }

    /** The rule for subsystems in which some versions mix and others must be alone. */
    private final class KeepAlone implements IntegerVector.Rule {
        private final Subsystem[] subsystems;

        KeepAlone(List<Subsystem> subsystems) {
            this.subsystems = subsystems.toArray(Subsystem[]::new);
        }

        @Override
        public boolean holds(int[] genome) {
            return canComplete(genome, genome.length);
        }

        @Override
        public boolean canComplete(int[] genome, int length) {
            for (Subsystem subsystem : subsystems) {
                if (subsystem.to() <= length && !subsystem.allowsMix(genome)) {
                    return false;
                }
            }
            return true;
        }

        /**
         * Keeps a random one of the bought versions that can fill the subsystem, with the versions that it mixes with.
         */
        @Override
        public void repair(int[] genome, RandomGenerator random) {
            for (Subsystem subsystem : subsystems) {
                if (subsystem.allowsMix(genome)) {
                    continue;
                }
                List<Version> able = subsystem.versions().stream()
                        .filter(version -> company(subsystem, version).stream()
                                        .mapToLong(SearchSpace.this::most)
                                        .sum()
                                >= subsystem.fewest())
                        .toList();
                List<Version> bought = able.stream()
                        .filter(version -> genome[version.position] > 0)
                        .toList();
                List<Version> choices = bought.isEmpty() ? able : bought;
                keep(subsystem, company(subsystem, choices.get(random.nextInt(choices.size()))), genome);
            }
        }

        private static List<Version> company(Subsystem subsystem, Version version) {
            return subsystem.mixes(version)
                    ? subsystem.versions().stream().filter(subsystem::mixes).toList()
                    : List.of(version);
        }

        private void keep(Subsystem subsystem, List<Version> kept, int[] genome) {
            int[] units =
                    kept.stream().mapToInt(version -> genome[version.position]).toArray();
            long missing =
                    subsystem.fewest() - Arrays.stream(units).asLongStream().sum();
            Arrays.fill(genome, subsystem.from(), subsystem.to(), 0);
            for (int index = 0; index < units.length; index++) {
                int added = (int) Math.max(0, Math.min(missing, most(kept.get(index)) - units[index]));
                genome[kept.get(index).position] = units[index] + added;
                missing -= added;
            }
        }
    }
}
