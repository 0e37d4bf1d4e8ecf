package org.relopt.kit.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Team;

/** Makes the best {@link CompletionTable} without prices that some work allows. */
final class TablePlan {
    private static final int WIDEST = 16;

    /** The values kept, for each multiplication allowed. */
    private static final double VALUES_FOR_WORK = 0.004;

    private static final double LEAST_VALUES = 1e6;

    /** What an entry costs beyond its envelopes, counted in values. */
    private static final int OVERHEAD = 6;

    /** A table that cannot tell the items apart gains little from size, so it gets this share of the work. */
    private static final double SHARE_IF_POOLED = 0.15;

    private final Criterion criterion;
    private final List<Stage> stages;
    private final Stock stock;
    private final double mostValues;

    // By stage, for one remainder and one envelope.
    private final double[] narrowWork;

    private TablePlan(Criterion criterion, double work) {
        this.criterion = criterion;
        this.stages = criterion.graph().stages();
        this.stock = criterion.graph().stock();
        this.mostValues = Math.max(LEAST_VALUES, VALUES_FOR_WORK * work);
        this.narrowWork = stages.stream()
                .mapToDouble(stage -> CompletionTable.work(criterion, stage, 1))
                .toArray();
    }

    /** The work is in multiplications. */
    static Optional<CompletionTable> build(Criterion criterion, double work, Team team) {
        return new TablePlan(criterion, work).build(work, team);
    }

    private Optional<CompletionTable> build(double work, Team team) {
        if (!fits(Pools.one(stock), 1, work)) {
            return Optional.empty();
        }
        double[][] typical = typicalPrefixes();
        Pools pools = Pools.exact(stock);
        boolean exact = pools.areNumbered() && fits(pools, 1, work);
        if (!exact) {
            pools = Pools.finest(stock, keys(typical), finer -> fits(finer, 1, SHARE_IF_POOLED * work));
        }
        // A small tree is searched sooner than a wide table is built.
        double allowed = Math.min(exact ? work : SHARE_IF_POOLED * work, stock.designs());
        int width = 1;
        while (width < WIDEST && fits(pools, width + 1, allowed)) {
            width++;
        }
        return Optional.of(new CompletionTable(
                criterion, pools, width, stage -> typical[stage.index()], Double.POSITIVE_INFINITY, team));
    }

    private boolean fits(Pools pools, int width, double mostWork) {
        int[] counts = pools.countsByItems();
        double work = 0;
        double values = 0;
        for (Stage stage : stages) {
            double count = counts[stage.itemsLeft];
            work += count * (width == 1 ? narrowWork[stage.index()] : CompletionTable.work(criterion, stage, width));
            values += count * (OVERHEAD + (double) width * criterion.states(stage));
        }
        return work <= mostWork && values <= mostValues;
    }

    /** How likely a move is if items are drawn at random, up to a factor. */
    private double odds(Stage stage, int move) {
        return move == stock.leaving()
                ? stock.positions() - stage.position
                : (double) stock.count(move) * stage.itemsLeft / stock.items();
    }

    /** For each stage, the probabilities of its states after random moves, given that nothing has failed. */
    private double[][] typicalPrefixes() {
        double[][] typical = stages.stream()
                .map(stage -> new double[criterion.states(stage) + 1])
                .toArray(double[][]::new);
        typical[0] = criterion.start();
        double[] after = new double[criterion.mostStates() + 1];
        for (Stage stage : stages) {
            double[] prefix = typical[stage.index()];
            double total = Arrays.stream(prefix).sum() + Double.MIN_NORMAL;
            Arrays.setAll(prefix, state -> prefix[state] / total);
            for (int move : stage.moves()) {
                criterion.advance(stage, move, prefix, 0, after, 0);
                double[] sum = typical[stage.after(move).index()];
                for (int state = 0; state < sum.length - 1; state++) {
                    sum[state] += odds(stage, move) * after[state];
                }
            }
        }
        return typical;
    }

    /** Orders the kinds by where they may stand, and then by the mean value of placing one among random others. */
    private double[] keys(double[][] typical) {
        double[] values = new double[stock.kinds() + 1];
        int[] uses = new int[values.length];
        double[][] suffixes = new double[stages.size()][];
        suffixes[stages.size() - 1] = criterion.finish();
        for (int index = stages.size() - 2; index >= 0; index--) {
            Stage stage = stages.get(index);
            int states = criterion.states(stage);
            double total = Arrays.stream(stage.moves())
                    .mapToDouble(move -> odds(stage, move))
                    .sum();
            double[] suffix = new double[states];
            suffixes[index] = new double[states];
            for (int move : stage.moves()) {
                criterion.retreat(stage, move, suffixes[stage.after(move).index()], 0, suffix, 0);
                values[move] += Criterion.value(states, typical[index], 0, suffix, 0);
                uses[move]++;
                for (int state = 0; state < states; state++) {
                    suffixes[index][state] += odds(stage, move) / total * suffix[state];
                }
            }
        }
        double[] means = new double[stock.kinds()];
        Arrays.setAll(means, kind -> values[kind] / Math.max(1, uses[kind]));
        double least = Arrays.stream(means).min().orElse(0);
        double range = Arrays.stream(means).max().orElse(0) - least + Double.MIN_NORMAL;
        Arrays.setAll(
                means, kind -> stock.firstPosition(kind) + stock.lastPosition(kind) + (means[kind] - least) / range);
        return means;
    }
}
