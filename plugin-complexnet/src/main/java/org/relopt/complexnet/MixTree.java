package org.relopt.complexnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** All that the cursors over mixes share. The tree has a level for each level of the diagram. Immutable. */
final class MixTree {
    private static final int MOST_TABLE_ENTRIES = 6_000_000;
    private static final long MOST_TABLE_WORK = 600_000_000;
    private static final int FEWEST_LANES = 4;

    /** Rounding each level's use down to a lane then overstates the slack by a few percent at most. */
    private static final int LANES_PER_LEVEL = 64;

    final Catalog catalog;
    final DecisionDiagram diagram;

    /** By level. */
    final Mix[][] mixes;

    /** False if some subsystem has no mix within the limits. */
    final boolean hasDesigns;

    /** By level, as in {@link Twins#find}. A level takes no mix that comes before its twin's. */
    final int[] twins;

    /** The most of each resource that a design in the tree uses. */
    final double[] most;

    /** Each resource as a budget of its own. */
    final Budget[] resources;

    /** The resource that the goal minimizes, or -1. Its table is the first. */
    final int minimizedResource;

    final SlackTable[] tables;

    /**
     * Whether the tables' loss is the negated probability of success, and not the probability of failure. It is so when
     * every design is likelier to fail than not, because only the smaller of the two is precise.
     */
    final boolean boundsSuccess;

    private MixTree(ComplexNetProblem problem, DecisionDiagram diagram, Mix[][] mixes, double[] most) {
        this.catalog = problem.catalog;
        this.diagram = diagram;
        this.mixes = mixes;
        this.hasDesigns = Arrays.stream(mixes).allMatch(level -> level.length > 0);
        this.most = most;
        this.twins = Twins.find(diagram, mixes);
        this.minimizedResource = problem.preferences.minimizedResource;
        this.resources = new Budget[most.length];
        for (int resource = 0; resource < most.length; resource++) {
            double[] weights = new double[most.length];
            weights[resource] = 1;
            resources[resource] = new Budget(weights, mixes);
        }
        List<Budget> budgets = budgets();
        SlackTable[] ofFailure = tabulate(budgets, new double[] {1, 0});
        double[] losses = new double[diagram.width(0)];
        for (SlackTable table : ofFailure) {
            table.raise(0, table.lane(Double.POSITIVE_INFINITY), losses);
        }
        this.boundsSuccess = losses[diagram.root()] > 0.5;
        this.tables = boundsSuccess ? tabulate(budgets, new double[] {0, -1}) : ofFailure;
    }

    /** The tree, or nothing if the goal is against reliability or the mixes or the tables would be too many. */
    static Optional<MixTree> plan(ComplexNetProblem problem) {
        Preferences preferences = problem.preferences;
        Subsystem[] subsystems = problem.catalog.subsystems;
        int resources = problem.catalog.resources.size();
        if (preferences.wantsFailure()) {
            return Optional.empty();
        }
        DecisionDiagram diagram = problem.diagram().withAllOf(subsystems.length);
        if (entriesPerLane(diagram) * (resources + 1) > MOST_TABLE_ENTRIES / FEWEST_LANES) {
            return Optional.empty();
        }
        double[] most = new double[resources];
        double[] slack = new double[resources];
        for (int resource = 0; resource < resources; resource++) {
            most[resource] = preferences.mostUse(resource);
            if (resource == preferences.minimizedResource) {
                most[resource] = Math.min(most[resource], CostCeiling.find(problem, diagram));
            }
            slack[resource] = most[resource] * UnitCaps.MARGIN;
            for (Subsystem subsystem : subsystems) {
                slack[resource] -= subsystem.leastUse(resource);
            }
        }
        MixLister lister = new MixLister(problem);
        Mix[][] mixes = new Mix[subsystems.length][];
        for (int level = 0; level < mixes.length; level++) {
            Subsystem subsystem = subsystems[diagram.level(level).subsystem()];
            double[] room = slack.clone();
            for (int resource = 0; resource < resources; resource++) {
                room[resource] += subsystem.leastUse(resource);
            }
            boolean matters =
                    preferences.wantsSuccess() && level < problem.diagram().depth();
            Optional<Mix[]> listed = lister.list(subsystem, room, matters);
            if (listed.isEmpty()) {
                return Optional.empty();
            }
            mixes[level] = listed.get();
        }
        return Optional.of(new MixTree(problem, diagram, mixes, most));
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
            if (resource == minimizedResource || budget.slack(most) < budget.mostExtra) {
                budgets.add(resource == minimizedResource ? 0 : budgets.size(), budget);
                double weight = 1 / Math.max(range(budget), 1e-3 * budget.least);
                weights[resource] = Double.isFinite(weight) ? weight : 0;
            }
        }
        if (budgets.size() != 1) {
            budgets.add(new Budget(weights, mixes));
        }
        return budgets;
    }

    private double range(Budget budget) {
        return Math.max(0, Math.min(budget.slack(most), budget.mostExtra * Budget.MARGIN));
    }

    private SlackTable[] tabulate(List<Budget> budgets, double[] losses) {
        long workPerLane = 1;
        for (int level = 0; level < mixes.length; level++) {
            workPerLane += (long) diagram.width(level) * Math.min(mixes[level].length, LANES_PER_LEVEL);
        }
        long affordable = Math.min(MOST_TABLE_ENTRIES / entriesPerLane(diagram), MOST_TABLE_WORK / workPerLane);
        int lanes = (int) Math.max(FEWEST_LANES, Math.min(affordable / budgets.size(), LANES_PER_LEVEL * mixes.length));
        SlackTable[] filled = new SlackTable[budgets.size()];
        for (int index = 0; index < filled.length; index++) {
            Budget budget = budgets.get(index);
            filled[index] = new SlackTable(diagram, mixes, budget, range(budget), lanes, losses);
        }
        return filled;
    }
}
