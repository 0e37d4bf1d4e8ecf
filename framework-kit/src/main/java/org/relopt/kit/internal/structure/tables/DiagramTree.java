package org.relopt.kit.internal.structure.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;
import org.relopt.api.Structure;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.proof.BudgetGrid;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Menus;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.options.TooMany;

/** The designs as a tree with a level for each level of a diagram, and all that its cursors share. Immutable. */
public final class DiagramTree<G> implements Branching<G> {
    private static final int MOST_TABLE_ENTRIES = 6_000_000;
    private static final long MOST_TABLE_WORK = 600_000_000;
    private static final int FEWEST_LANES = 4;

    /** Rounding each level's use down to a lane then overstates the slack by a few percent at most. */
    private static final int LANES_PER_LEVEL = 64;

    /** Coarse tables are enough to compare two orders of the levels, or two kinds of bound. */
    private static final int LANES_TO_COMPARE = 64;

    private static final double MOST_ORDERING_EFFORT = 200_000;

    final Structure<G> structure;
    final Criteria criteria;
    final DecisionDiagram diagram;

    /** By part, the most reliable first. */
    final Option[][] options;

    /** By level, as in {@link Twins#find}. A level takes no option that comes before its twin's. */
    final int[] twins;

    /** The most of each resource that a design in the tree uses. */
    final double[] most;

    /** Each resource as a budget of its own. */
    final Budget[] resources;

    /** Those that have tables. A resource that the goal minimizes is the first, and the last is usually the strongest. */
    final Budget[] budgets;

    final BudgetGrid[] grids;
    final Layer[] layers;
    final @Nullable SuffixSets suffixes;

    /**
     * Fills the tables, or throws {@link TooMany}.
     *
     * @param parts the options of each of the diagram's groups
     * @param suffixes if there are any, they are on this diagram, which then keeps its order
     */
    public DiagramTree(
            Menus<G> menus,
            DecisionDiagram start,
            Option[][] parts,
            @Nullable SuffixSets suffixes,
            Runnable checkpoint) {
        this.structure = menus.structure;
        this.criteria = menus.criteria;
        this.suffixes = suffixes;
        options = Arrays.stream(parts).map(this::mostReliableFirst).toArray(Option[][]::new);
        most = Arrays.copyOf(menus.caps(), criteria.resources.length);
        resources = new Budget[most.length];
        for (int resource = 0; resource < most.length; resource++) {
            most[resource] = suffixes == null ? most[resource] : Math.min(most[resource], suffixes.most(resource));
        }
        for (int resource = 0; resource < most.length; resource++) {
            double[] weights = new double[most.length];
            weights[resource] = 1;
            resources[resource] = new Budget(weights, options, most);
        }
        budgets = budgets();
        if (entriesPerLane(start.withAllOf(options.length)) > MOST_TABLE_ENTRIES / FEWEST_LANES) {
            throw new TooMany();
        }
        diagram = (suffixes == null ? reordered(start, checkpoint) : start).withAllOf(options.length);
        twins = criteria.needsEveryOption ? Twins.none(options.length) : Twins.find(diagram, options);
        int lanes = suffixes == null ? affordableLanes() : Math.min(affordableLanes(), 4 * LANES_TO_COMPARE);
        grids = Arrays.stream(budgets)
                .map(budget -> new BudgetGrid(budget.range, lanes))
                .toArray(BudgetGrid[]::new);
        layers = new Layer[criteria.levels.length];
        Arrays.setAll(layers, layer -> new Layer(diagram, options, layer, budgets, grids, checkpoint));
    }

    private Option[] mostReliableFirst(Option[] menu) {
        Option[] sorted = menu.clone();
        if (criteria.levels.length > 0) {
            Arrays.sort(
                    sorted, Comparator.comparingDouble(option -> Hazards.key(option.success(0), option.failure(0))));
        }
        return sorted;
    }

    private long entriesPerLane(DecisionDiagram of) {
        return (of.size() + 2L * (of.depth() + 1)) * budgets.length * Math.max(1, criteria.levels.length);
    }

    /** Each resource whose limit can bind, and their sum with each measured against its own slack. */
    private Budget[] budgets() {
        List<Budget> found = new ArrayList<>();
        double[] weights = new double[most.length];
        for (int resource = 0; resource < most.length; resource++) {
            Budget budget = resources[resource];
            if (resource == criteria.objective || budget.binds) {
                found.add(budget);
                double weight = 1 / Math.max(budget.range, 1e-3 * budget.least);
                weights[resource] = Double.isFinite(weight) ? weight : 0;
            }
        }
        if (found.size() != 1) {
            found.add(new Budget(weights, options, most));
        }
        return found.toArray(new Budget[0]);
    }

    /** The effort grows with the number of designs, about as the search does, so that an easy proof is not held up. */
    private DecisionDiagram reordered(DecisionDiagram start, Runnable checkpoint) {
        double designs = 1;
        for (Option[] menu : options) {
            designs *= menu.length;
        }
        long effort =
                criteria.levels.length == 0 ? 0 : (long) Math.min(MOST_ORDERING_EFFORT, Math.pow(designs, 0.25) / 2);
        return LevelOrder.improve(
                start,
                order -> {
                    checkpoint.run();
                    return Math.log(coarseBound(order));
                },
                effort);
    }

    private double coarseBound(DecisionDiagram order) {
        Budget budget = budgets[budgets.length - 1];
        BudgetGrid grid = new BudgetGrid(budget.range, LANES_TO_COMPARE);
        return new SlackTable(order, options, criteria.levels.length / 2, budget, grid, Layer.FAILURE).atRoot();
    }

    private int affordableLanes() {
        long workPerLane = 1;
        for (int level = 0; level < options.length; level++) {
            int offers = Math.min(options[diagram.level(level).group()].length, LANES_PER_LEVEL);
            workPerLane += (long) diagram.width(level) * offers * budgets.length * criteria.levels.length;
        }
        long affordable = Math.min(MOST_TABLE_ENTRIES / entriesPerLane(diagram), MOST_TABLE_WORK / workPerLane);
        return (int) Math.max(FEWEST_LANES, Math.min(affordable, (long) LANES_PER_LEVEL * options.length));
    }

    /** The least probability of failure that the tables alone allow, at the first layer. */
    public double leastFailure() {
        return Arrays.stream(layers[0].tables)
                .mapToDouble(table -> layers[0].leastFailure(table.atRoot()))
                .max()
                .orElseThrow();
    }

    @Override
    public Cursor<G> newCursor() {
        return new DiagramCursor<>(this);
    }
}
