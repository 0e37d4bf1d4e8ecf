package org.relopt.complexnet.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.complexnet.internal.catalog.Preferences;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.kit.internal.diagram.DecisionDiagram;

/** All that the cursors over mixes share. The tree has a level for each level of its diagram. Immutable. */
public final class MixTree {
    private static final int MOST_TABLE_ENTRIES = 6_000_000;
    private static final long MOST_TABLE_WORK = 600_000_000;
    private static final int FEWEST_LANES = 4;

    /** Rounding each level's use down to a lane then overstates the slack by a few percent at most. */
    private static final int LANES_PER_LEVEL = 64;

    /** Coarse tables are enough to compare two orders of the levels. */
    private static final int LANES_TO_COMPARE = 64;

    private static final double MOST_ORDERING_EFFORT = 200_000;

    private static final double[] FAILURE = {1, 0};
    private static final double[] NEGATED_SUCCESS = {0, -1};

    public final Catalog catalog;
    public final DecisionDiagram diagram;

    /** By subsystem. */
    final Mix[][] mixes;

    /** False if some subsystem has no mix within the limits. */
    final boolean hasDesigns;

    /** By level, as in {@link Twins#find}. A level takes no mix that comes before its twin's. */
    public final int[] twins;

    /** The most of each resource that a design in the tree uses. */
    final double[] most;

    /** Each resource as a budget of its own. */
    public final Budget[] resources;

    /** The resource that the goal minimizes, or -1. Its table is the first. */
    final int minimizedResource;

    /** The last is usually the strongest. */
    public final SlackTable[] tables;

    /**
     * Whether the tables' loss is the negated probability of success, and not the probability of failure. It is so when
     * every design is likelier to fail than not, because only the smaller of the two is precise.
     */
    final boolean boundsSuccess;

    private MixTree(OpenInstance problem, Mix[][] mixes, double[] most, Runnable checkpoint) {
        this.catalog = problem.catalog;
        this.mixes = mixes;
        this.hasDesigns = Arrays.stream(mixes).allMatch(options -> options.length > 0);
        this.most = most;
        this.minimizedResource = problem.preferences.minimizedResource;
        this.resources = new Budget[most.length];
        for (int resource = 0; resource < most.length; resource++) {
            double[] weights = new double[most.length];
            weights[resource] = 1;
            resources[resource] = new Budget(weights, mixes, most);
        }
        List<Budget> budgets = budgets();
        this.diagram = reordered(problem.diagram(), budgets.get(budgets.size() - 1), checkpoint)
                .withAllOf(mixes.length);
        this.twins = Twins.find(diagram, mixes);
        SlackTable[] ofFailure = tabulate(budgets, FAILURE, checkpoint);
        this.boundsSuccess = Arrays.stream(ofFailure).anyMatch(table -> table.atRoot() > 0.5);
        this.tables = boundsSuccess ? tabulate(budgets, NEGATED_SUCCESS, checkpoint) : ofFailure;
    }

    /**
     * The tree, or nothing if the goal is against reliability or the mixes or the tables would be too many.
     *
     * @param checkpoint is run often, and throws to abandon the work
     */
    public static Optional<MixTree> plan(OpenInstance problem, Runnable checkpoint) {
        Preferences preferences = problem.preferences;
        int resources = problem.catalog.resources.size();
        DecisionDiagram diagram = problem.diagram().withAllOf(problem.catalog.subsystems.length);
        if (preferences.wantsFailure()
                || entriesPerLane(diagram) * (resources + 1) > MOST_TABLE_ENTRIES / FEWEST_LANES) {
            return Optional.empty();
        }
        double[] most = preferences.mostUses();
        int minimized = preferences.minimizedResource;
        if (minimized >= 0) {
            most[minimized] = Math.min(most[minimized], CostCeiling.find(problem, diagram, checkpoint));
        }
        return MixLister.listAll(problem, most, checkpoint).map(mixes -> new MixTree(problem, mixes, most, checkpoint));
    }

    private static long entriesPerLane(DecisionDiagram diagram) {
        return diagram.size() + 2L * (diagram.depth() + 1);
    }

    /** Each resource whose limit can bind, and their sum with each measured against its own slack. */
    private List<Budget> budgets() {
        List<Budget> budgets = new ArrayList<>();
        double[] weights = new double[most.length];
        for (int resource = 0; resource < most.length; resource++) {
            Budget budget = resources[resource];
            if (resource == minimizedResource || budget.binds) {
                budgets.add(resource == minimizedResource ? 0 : budgets.size(), budget);
                double weight = 1 / Math.max(budget.range, 1e-3 * budget.least);
                weights[resource] = Double.isFinite(weight) ? weight : 0;
            }
        }
        if (budgets.size() != 1) {
            budgets.add(new Budget(weights, mixes, most));
        }
        return budgets;
    }

    /** The effort grows with the number of designs, about as the search does, so that an easy proof is not held up. */
    private DecisionDiagram reordered(DecisionDiagram start, Budget budget, Runnable checkpoint) {
        double designs = 1;
        for (Mix[] options : mixes) {
            designs *= Math.max(1, options.length);
        }
        long effort = (long) Math.min(MOST_ORDERING_EFFORT, Math.pow(designs, 0.25) / 2);
        return LevelOrder.improve(
                start,
                order -> {
                    checkpoint.run();
                    return Math.log(new SlackTable(order, mixes, budget, LANES_TO_COMPARE, FAILURE).atRoot());
                },
                effort);
    }

    private SlackTable[] tabulate(List<Budget> budgets, double[] losses, Runnable checkpoint) {
        long workPerLane = 1;
        for (int level = 0; level < mixes.length; level++) {
            int offers = Math.min(mixes[diagram.level(level).group()].length, LANES_PER_LEVEL);
            workPerLane += (long) diagram.width(level) * offers;
        }
        long affordable = Math.min(MOST_TABLE_ENTRIES / entriesPerLane(diagram), MOST_TABLE_WORK / workPerLane);
        int lanes = (int)
                Math.max(FEWEST_LANES, Math.min(affordable / budgets.size(), (long) LANES_PER_LEVEL * mixes.length));
        SlackTable[] filled = new SlackTable[budgets.size()];
        for (int index = 0; index < filled.length; index++) {
            checkpoint.run();
            filled[index] = new SlackTable(diagram, mixes, budgets.get(index), lanes, losses);
        }
        return filled;
    }

    /** The least probability of failure that a loss stands for. */
    double leastFailure(double loss) {
        return boundsSuccess ? 1 + loss : loss;
    }

    /** The greatest probability of success that a loss stands for. The complement of a likely failure gets a margin. */
    double mostSuccess(double loss) {
        return boundsSuccess ? Math.abs(loss) : 1 - loss + (loss <= 0.5 ? 0 : 1e-15 * (mixes.length + 1));
    }
}
