package org.relopt.kit.internal.structure.options;

import java.util.List;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Builds the options of a module from those of its parts, and keeps the ones that no other dominates. A monotone system
 * needs no others. All joins of one instance share a limit of work, past which they throw {@link TooMany}.
 */
public final class Joins {
    /** A pair that passes the filter costs about as much as so many that do not. */
    private static final int WORK_PER_OFFER = 4;

    private static final int COMPARISONS_PER_WORK = 8;
    private static final int WORDS_OF_HEADERS = 12;

    /** Of the options that all the joins have kept. */
    private static final long MOST_WORDS = 24_000_000;

    private final int resources;
    private final int levels;
    private final Runnable checkpoint;
    private final long mostWork;
    private long work;
    private long words;

    /** Says by their indices which pairs of options are worth joining. */
    @FunctionalInterface
    public interface Filter {
        boolean admits(int first, int second);

        default Filter and(Filter other) {
            return (first, second) -> admits(first, second) && other.admits(first, second);
        }
    }

    /** A unit of work is a look at one pair of options. */
    public Joins(Criteria criteria, long mostWork, Runnable checkpoint) {
        this.resources = criteria.resources.length;
        this.levels = criteria.levels.length;
        this.mostWork = mostWork;
        this.checkpoint = checkpoint;
    }

    public long work() {
        return work;
    }

    /** The one option of a module without parts, which always works or never does. */
    public Option constant(boolean works) {
        double[] values = new double[resources + 2 * levels];
        for (int level = 0; level < levels; level++) {
            values[resources + 2 * level + (works ? 1 : 0)] = 1;
        }
        return new Option(values, resources, null, null);
    }

    /**
     * Two parts in series, or else in parallel.
     *
     * @param room by resource, the most that the two may use
     */
    public Option[] of(Option[] first, Option[] second, boolean inSeries, double[] room, Filter filter) {
        spend((long) first.length * second.length);
        Keeper kept = new Keeper(levels);
        for (int one = 0; one < first.length; one++) {
            checkpoint.run();
            for (int other = 0; other < second.length; other++) {
                if (fits(first[one], second[other], room) && filter.admits(one, other)) {
                    first[one].join(second[other], inSeries, kept.values);
                    kept.offer(first[one], second[other]);
                }
            }
        }
        return kept.options();
    }

    /**
     * Any module, from its last level up. An option of the levels from one on has probabilities for each node there.
     *
     * @param parts by the diagram's groups, of which each has a level
     */
    public Option[] onDiagram(DecisionDiagram diagram, List<Option[]> parts, double[] room) {
        Option[] below = {constant(diagram.root() == DecisionDiagram.WORKS)};
        for (int index = diagram.depth() - 1; index >= 0; index--) {
            Level level = diagram.level(index);
            Option[] own = parts.get(level.group());
            int first = index == 0 ? diagram.root() : 2;
            int nodes = index == 0 ? 1 : level.width() - 2;
            spend((long) below.length * own.length * Math.max(1, nodes));
            Keeper kept = new Keeper(nodes * levels);
            for (Option rest : below) {
                checkpoint.run();
                for (Option option : own) {
                    if (fits(rest, option, room)) {
                        pull(level, first, nodes, option, rest, kept.values);
                        kept.offer(rest, option);
                    }
                }
            }
            below = kept.options();
        }
        return below;
    }

    private void pull(Level level, int firstNode, int nodes, Option option, Option rest, double[] values) {
        for (int at = 0; at < resources; at++) {
            values[at] = option.use(at) + rest.use(at);
        }
        int at = resources;
        for (int node = firstNode; node < firstNode + nodes; node++) {
            for (int each = 0; each < levels; each++) {
                for (int outcome : new int[] {DecisionDiagram.FAILS, DecisionDiagram.WORKS}) {
                    values[at++] = option.failure(each) * chance(rest, level.ifFailed()[node], each, outcome)
                            + option.success(each) * chance(rest, level.ifWorking()[node], each, outcome);
                }
            }
        }
    }

    private double chance(Option rest, int node, int level, int outcome) {
        if (node < 2) {
            return node == outcome ? 1 : 0;
        }
        return rest.values[resources + 2 * ((node - 2) * levels + level) + outcome];
    }

    private boolean fits(Option one, Option other, double[] room) {
        for (int resource = 0; resource < resources; resource++) {
            if (one.values[resource] + other.values[resource] > room[resource]) {
                return false;
            }
        }
        return true;
    }

    private void spend(long more) {
        work += more;
        if (work > mostWork || words > MOST_WORDS) {
            throw new TooMany();
        }
    }

    /** The result of one join. */
    private final class Keeper {
        /** Those of the next offer. */
        final double[] values;

        private final ParetoSet<Option> best = new ParetoSet<>();
        private final double[] keys;
        private final double[] blurred;

        Keeper(int probabilities) {
            values = new double[resources + 2 * probabilities];
            keys = new double[resources + probabilities];
            blurred = new double[keys.length];
        }

        /** Equal parts give the same values in many orders, which differ by rounding alone. One of them is enough. */
        void offer(Option first, Option second) {
            for (int at = 0; at < resources; at++) {
                keys[at] = values[at];
                blurred[at] = keys[at] * (1 + Tolerances.REORDERING);
            }
            for (int at = resources, from = resources; at < keys.length; at++, from += 2) {
                keys[at] = Hazards.key(values[from + 1], values[from]);
                blurred[at] = keys[at] + Math.min(1, keys[at]) * Tolerances.REORDERING;
            }
            long before = best.comparisons();
            if (!best.covers(blurred)) {
                best.add(keys, new Option(values.clone(), resources, first, second));
                words += values.length + WORDS_OF_HEADERS;
            }
            spend(WORK_PER_OFFER + keys.length + (best.comparisons() - before) / COMPARISONS_PER_WORK);
        }

        Option[] options() {
            return best.items().toArray(new Option[0]);
        }
    }
}
