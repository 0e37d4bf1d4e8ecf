package org.relopt.kit.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.relopt.api.Team;

/**
 * Bounds from below what the rest of a chain adds, by dynamic programming backwards over stages and
 * {@linkplain Pools remainders}. Each keeps a few {@link Envelopes} of the suffixes of all its completions, so this is a
 * relaxed decision diagram (Bergman, Cire, van Hoeve and Hooker 2016). It is exact where nothing has to be merged.
 */
public final class CompletionTable {
    /** In multiplications: what is worth a task of its own. */
    private static final double WORK_OF_A_PART = 3e5;

    private record Part(Stage stage, int from, int to) {}

    private final Criterion criterion;
    private final Pools pools;
    private final int width;

    /** For each number of items left its remainders, and for each remainder its rank there. */
    private final int[][] remainders;

    private final int[] ranks;

    /** By stage and rank. */
    private final Envelopes[][] entries;

    /** The guides and the ceiling are those of {@link Bisection#cover}. */
    CompletionTable(
            Criterion criterion, Pools pools, int width, Function<Stage, double[]> guides, double ceiling, Team team) {
        this.criterion = criterion;
        this.pools = pools;
        this.width = width;
        int[] counts = pools.countsByItems();
        remainders = new int[counts.length][];
        for (int items = 0; items < counts.length; items++) {
            remainders[items] = new int[counts[items]];
        }
        ranks = new int[pools.remainders()];
        for (int remainder = ranks.length - 1; remainder >= 0; remainder--) {
            int items = pools.itemsLeft(remainder);
            ranks[remainder] = --counts[items];
            remainders[items][ranks[remainder]] = remainder;
        }
        StageGraph graph = criterion.graph();
        entries = new Envelopes[graph.stages().size()][];
        double[] finish = criterion.finish();
        entries[graph.end().index()] = new Envelopes[] {new Envelopes(finish, finish, Envelopes.NO_TREE)};
        for (int wave = graph.waves().size() - 2; wave >= 0; wave--) {
            fill(graph.waves().get(wave), guides, ceiling, team);
        }
    }

    /**
     * A table that forgets which items are left, for a criterion whose prices stand in for that.
     *
     * @param guides for each stage, the prefixes for which it should be tight, end to end
     * @param ceiling a value from which on it may be loose
     */
    public static CompletionTable ofStages(
            Criterion criterion, int width, Function<Stage, double[]> guides, double ceiling, Team team) {
        return new CompletionTable(criterion, Pools.one(criterion.graph().stock()), width, guides, ceiling, team);
    }

    /** The multiplications for one remainder of a stage: each suffix is stepped back, then passes down a tree. */
    public static double work(Criterion criterion, Stage stage, int width) {
        double passes = 2 + 3 * Math.log(width);
        return width * (criterion.work(stage) + passes * stage.moves().length * criterion.states(stage));
    }

    /** The multiplications for a table that tells all kinds apart, or infinity if there can be none. */
    public static double exactWork(Criterion criterion, int width) {
        Pools pools = Pools.exact(criterion.graph().stock());
        if (!pools.areNumbered()) {
            return Double.POSITIVE_INFINITY;
        }
        int[] counts = pools.countsByItems();
        return criterion.graph().stages().stream()
                .mapToDouble(stage -> counts[stage.itemsLeft] * work(criterion, stage, width))
                .sum();
    }

    private void fill(List<Stage> wave, Function<Stage, double[]> guides, double ceiling, Team team) {
        List<Part> parts = new ArrayList<>();
        double total = 0;
        for (Stage stage : wave) {
            int count = remainders[stage.itemsLeft].length;
            entries[stage.index()] = new Envelopes[count];
            double work = work(criterion, stage, width);
            total += count * work;
            int length = (int) Math.ceil(WORK_OF_A_PART / work);
            for (int from = 0; from < count; from += length) {
                parts.add(new Part(stage, from, Math.min(count, from + length)));
            }
        }
        Team crew = total < 2 * WORK_OF_A_PART ? () -> team.isOver() : team;
        crew.share(parts.size(), index -> {
            Part part = parts.get(index);
            Bisection bisection = new Bisection();
            team.checkpoint();
            for (int rank = part.from; rank < part.to; rank++) {
                int length = extendAll(part.stage, remainders[part.stage.itemsLeft][rank], bisection);
                entries[part.stage.index()][rank] =
                        bisection.cover(length, criterion.states(part.stage), width, guides.apply(part.stage), ceiling);
            }
        });
    }

    /** Puts each move before each envelope that it leads to, and returns the number of values written. */
    private int extendAll(Stage stage, int remainder, Bisection bisection) {
        int states = criterion.states(stage);
        double[] suffixes = bisection.room(stage.moves().length * width * states);
        int length = 0;
        for (int move : stage.moves()) {
            if (pools.allows(remainder, move)) {
                Stage next = stage.after(move);
                double[] later = entries[next.index()][ranks[remainder - pools.stride(move)]].leaves;
                for (int at = 0, stride = criterion.states(next); at < later.length; at += stride) {
                    criterion.retreat(stage, move, later, at, suffixes, length);
                    length += states;
                }
            }
        }
        return length;
    }

    /** The envelopes of a stage in a table {@link #ofStages}, end to end. Not a copy. */
    public double[] suffixes(Stage stage) {
        return entries[stage.index()][0].leaves;
    }

    /**
     * For a table {@link #ofStages}: no completion of a prefix has a value below this, which is at most the ceiling.
     *
     * @param enough where the bound is below this, any value below it may be returned
     */
    public double least(Stage stage, double[] prefix, double ceiling, double enough) {
        return entries[stage.index()][0].least(criterion.states(stage), prefix, ceiling, enough);
    }

    /** The bound on all designs. */
    double root() {
        return least(criterion.graph().root(), criterion.start(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /** A new bound for one cursor. */
    ChainBound newBound() {
        return new ChainBound() {
            private final Trail trail = new Trail(criterion);
            private final int[] left = new int[criterion.graph().waves().size() + 1];

            {
                left[0] = pools.remainders() - 1;
            }

            @Override
            public void moved(int depth, int move) {
                if (trail.extend(depth, move)) {
                    left[depth + 1] = left[depth] - pools.stride(move);
                }
            }

            @Override
            public boolean narrow(ChainCursor<?> cursor, double[] low, double[] high) {
                int depth = cursor.depth();
                Stage stage = trail.stage(depth);
                if (stage == null) {
                    return false;
                }
                double least = entries[stage.index()][ranks[left[depth]]].least(
                        criterion.states(stage),
                        trail.prefix(depth),
                        Double.POSITIVE_INFINITY,
                        Double.NEGATIVE_INFINITY);
                criterion.narrow(least, low, high);
                return least < Double.POSITIVE_INFINITY;
            }
        };
    }
}
