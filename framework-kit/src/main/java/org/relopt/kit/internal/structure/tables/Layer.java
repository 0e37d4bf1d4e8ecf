package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.proof.BudgetGrid;
import org.relopt.kit.internal.structure.options.Option;

/**
 * The slack tables, one for each budget, of one level of the {@link org.relopt.api.Structure}. It is called a layer here,
 * since the diagram has levels too.
 */
final class Layer {
    static final double[] FAILURE = {1, 0};
    private static final double[] NEGATED_SUCCESS = {0, -1};

    final SlackTable[] tables;

    /**
     * Whether the tables' loss is the negated probability of success, and not the probability of failure. It is so when
     * every design is likelier to fail than not, because only the smaller of the two is precise.
     */
    private final boolean boundsSuccess;

    private final double marginOfComplement;

    Layer(
            DecisionDiagram diagram,
            Option[][] options,
            int layer,
            Budget[] budgets,
            BudgetGrid[] grids,
            Runnable checkpoint) {
        tables = new SlackTable[budgets.length];
        boolean unlikely = false;
        for (int index = 0; index < tables.length; index++) {
            checkpoint.run();
            tables[index] = new SlackTable(diagram, options, layer, budgets[index], grids[index], FAILURE);
            unlikely |= tables[index].atRoot() > 0.5;
        }
        boundsSuccess = unlikely;
        if (boundsSuccess) {
            Arrays.setAll(tables, index -> {
                checkpoint.run();
                return new SlackTable(diagram, options, layer, budgets[index], grids[index], NEGATED_SUCCESS);
            });
        }
        marginOfComplement = 1e-15 * (options.length + 1);
    }

    /** Every table bounds every node, so each node takes the strongest. {@code room} is as long as the arrivals. */
    double expectedLoss(int level, int[] lanes, double[] arrivals, double[] room) {
        Arrays.fill(room, -1);
        for (int table = 0; table < lanes.length; table++) {
            tables[table].raise(level, lanes[table], room);
        }
        double total = 0;
        for (int node = 0; node < room.length; node++) {
            total += arrivals[node] * room[node];
        }
        return total;
    }

    /** The least probability of failure that a loss stands for. */
    double leastFailure(double loss) {
        return boundsSuccess ? 1 + loss : loss;
    }

    /** The greatest probability of success that a loss stands for. The complement of a likely failure gets a margin. */
    double mostSuccess(double loss) {
        return boundsSuccess ? Math.abs(loss) : 1 - loss + (loss <= 0.5 ? 0 : marginOfComplement);
    }
}
