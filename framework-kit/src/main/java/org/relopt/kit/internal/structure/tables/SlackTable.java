package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.proof.BudgetGrid;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.kit.internal.structure.options.Option;

/**
 * For each node of the diagram and each amount of one budget's slack, a lower bound on the expected loss from that node
 * on, however the parts below share the slack.
 *
 * <p>It is the optimum for a designer who may see which parts above have failed before filling the next one. A
 * real design is one of that designer's choices, so it does no better (an information relaxation; Brown, Smith and Sun 2010). Slack is counted in whole steps, the lanes, with
 * each option's use rounded down. One level for all lanes is one flat array, and all lanes pass the diagram as a batch.
 */
final class SlackTable {
    private final BudgetGrid grid;
    private final int lanes;
    private final double atRoot;

    /** By level, the bound of each node at {@code lane * width + node}. */
    private final double[][] bounds;

    /**
     * Fills the table from the last level up.
     *
     * @param options by part
     * @param layer which of the options' probabilities to take
     * @param losses the loss at either outcome, which is lower at {@link DecisionDiagram#WORKS}
     */
    SlackTable(
            DecisionDiagram diagram, Option[][] options, int layer, Budget budget, BudgetGrid grid, double[] losses) {
        this.grid = grid;
        this.lanes = grid.size();
        this.bounds = new double[diagram.depth() + 1][];
        bounds[diagram.depth()] = withOutcomes(new double[2 * lanes], 2, losses);
        for (int index = diagram.depth() - 1; index >= 0; index--) {
            Level level = diagram.level(index);
            double[] ifFailed = gather(level.ifFailed(), bounds[index + 1]);
            double[] ifWorking = gather(level.ifWorking(), bounds[index + 1]);
            Offer[] offers = usefulByLanes(options[level.group()], layer, budget.extra[level.group()]);
            bounds[index] = withOutcomes(bestOver(offers, ifFailed, ifWorking), level.width(), losses);
        }
        atRoot = bounds[0][(lanes - 1) * diagram.width(0) + diagram.root()];
    }

    /** The bound on every design. */
    double atRoot() {
        return atRoot;
    }

    /** The mean of the nodes' bounds at a level and a lane. */
    double mean(int level, int lane, double[] arrivals) {
        double[] table = bounds[level];
        int start = lane * arrivals.length;
        double total = 0;
        for (int node = 0; node < arrivals.length; node++) {
            total += arrivals[node] * table[start + node];
        }
        return total;
    }

    /** Raises each node's entry in {@code losses} to its bound at a level and a lane. */
    void raise(int level, int lane, double[] losses) {
        double[] table = bounds[level];
        int start = lane * losses.length;
        for (int node = 0; node < losses.length; node++) {
            double bound = table[start + node];
            losses[node] = bound > losses[node] ? bound : losses[node];
        }
    }

    private static double[] withOutcomes(double[] table, int width, double[] losses) {
        for (int start = 0; start < table.length; start += width) {
            table[start + DecisionDiagram.FAILS] = losses[DecisionDiagram.FAILS];
            table[start + DecisionDiagram.WORKS] = losses[DecisionDiagram.WORKS];
        }
        return table;
    }

    private double[] gather(int[] children, double[] below) {
        double[] gathered = new double[lanes * children.length];
        int widthBelow = below.length / lanes;
        for (int lane = 0; lane < lanes; lane++) {
            for (int node = 0; node < children.length; node++) {
                gathered[lane * children.length + node] = below[lane * widthBelow + children[node]];
            }
        }
        return gathered;
    }

    /** An option, and the lanes that it uses. */
    private record Offer(int lanes, double failure, double success) {}

    /** The options that no more reliable one undercuts, from the richest down to one that uses no lane. */
    private Offer[] usefulByLanes(Option[] options, int layer, double[] extra) {
        ParetoSet<Offer> best = new ParetoSet<>();
        double[] keys = new double[2];
        for (int option = 0; option < extra.length; option++) {
            int used = grid.stepsOf(extra[option]);
            keys[0] = used;
            keys[1] = Hazards.key(options[option].success(layer), options[option].failure(layer));
            if (used < lanes && !best.covers(keys)) {
                best.add(keys, new Offer(used, options[option].failure(layer), options[option].success(layer)));
            }
        }
        Offer[] offers = new Offer[best.size()];
        Arrays.setAll(offers, index -> best.item(offers.length - 1 - index));
        return offers;
    }

    /**
     * The JIT vectorises a loop only if all its arrays share one index. So the result is held shifted down by the
     * current offer's lanes, and is moved up between offers.
     */
    private double[] bestOver(Offer[] offers, double[] ifFailed, double[] ifWorking) {
        int width = ifFailed.length / lanes;
        double[] best = new double[ifFailed.length];
        int filled = 0;
        for (Offer offer : offers) {
            int length = (lanes - offer.lanes) * width;
            System.arraycopy(best, 0, best, length - filled, filled);
            Arrays.fill(best, 0, length - filled, Double.POSITIVE_INFINITY);
            lower(best, offer.failure, ifFailed, offer.success, ifWorking, length);
            filled = length;
        }
        return best;
    }

    /** One step of a batch of diagram passes: lowers each entry to the mean of its two children's, if that is less. */
    static void lower(
            double[] best, double failure, double[] ifFailed, double success, double[] ifWorking, int length) {
        for (int index = 0; index < length; index++) {
            best[index] = Math.min(best[index], failure * ifFailed[index] + success * ifWorking[index]);
        }
    }
}
