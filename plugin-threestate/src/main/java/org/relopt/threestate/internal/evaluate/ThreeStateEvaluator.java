package org.relopt.threestate.internal.evaluate;

import static org.relopt.threestate.internal.evaluate.Metrics.COST;
import static org.relopt.threestate.internal.evaluate.Metrics.RELIABILITY;
import static org.relopt.threestate.internal.evaluate.Metrics.UNRELIABILITY;

import java.util.Arrays;
import java.util.List;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;

/**
 * Looks each subsystem up in a table that fills as the search goes, and joins the subsystems in a binary tree, so that
 * a move costs only the paths from its subsystems to the root.
 */
public final class ThreeStateEvaluator implements Evaluator<int[]> {
    /** Tables and tree hold the three metrics side by side, in the order of their indices. */
    private static final int WIDTH = 3;

    private static final int TABLE_ENTRIES = 1 << 19;
    private static final double UNKNOWN = -1;

    private final Stage[] stages;
    private final boolean probabilitiesWanted;
    private final int[] stageOfGene;
    private final Survival survival = new Survival();

    /** For each stage, by units and then by the bits of its activities; empty if it has too many options. */
    private final double[][] tables;

    /** Node 1 is the root, node n joins 2n and 2n + 1, and the stages are the last half. */
    private final double[] tree;

    private final int[] moved;
    private final boolean[] isMoved;
    private final double[] beforeMove;
    private int movedCount;

    public ThreeStateEvaluator(List<Stage> stageList, boolean probabilitiesWanted) {
        this.stages = stageList.toArray(Stage[]::new);
        this.probabilitiesWanted = probabilitiesWanted;
        int count = stages.length;
        stageOfGene = new int[stages[count - 1].end()];
        tables = new double[count][];
        for (int index = 0; index < count; index++) {
            Stage stage = stages[index];
            Arrays.fill(stageOfGene, stage.offset, stage.end(), index);
            double options = stage.options();
            tables[index] = new double[options * count <= TABLE_ENTRIES ? WIDTH * (int) options : 0];
            Arrays.fill(tables[index], UNKNOWN);
        }
        tree = new double[2 * count * WIDTH];
        moved = new int[count];
        isMoved = new boolean[count];
        beforeMove = new double[count * WIDTH];
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        movedCount = 0;
        for (int stage = 0; stage < stages.length; stage++) {
            load(stage, genome);
        }
        for (int node = stages.length - 1; node > 0; node--) {
            join(node);
        }
        report(values);
    }

    @Override
    public void evaluateMove(int[] genome, Move<int[]> move, double[] values) {
        for (int index = 0; index < movedCount; index++) {
            copy(beforeMove, index * WIDTH, tree, leaf(moved[index]));
            joinAbove(moved[index]);
        }
        movedCount = 0;
        for (int index = move.changedCount() - 1; index >= 0; index--) {
            int stage = stageOfGene[move.changed(index)];
            if (!isMoved[stage]) {
                isMoved[stage] = true;
                copy(tree, leaf(stage), beforeMove, movedCount * WIDTH);
                moved[movedCount++] = stage;
            }
        }
        for (int index = 0; index < movedCount; index++) {
            isMoved[moved[index]] = false;
            load(moved[index], genome);
            joinAbove(moved[index]);
        }
        report(values);
    }

    @Override
    public void keepMove() {
        movedCount = 0;
    }

    private int leaf(int stage) {
        return (stages.length + stage) * WIDTH;
    }

    private void load(int index, int[] genome) {
        Stage stage = stages[index];
        double[] table = tables[index];
        int option = genome[stage.offset] - 1;
        if (table.length == 0 || option >= stage.maxUnits) {
            compute(stage, genome, tree, leaf(index));
            return;
        }
        for (int gene = stage.offset + 1, end = stage.end(); gene < end; gene++) {
            option = 2 * option + genome[gene];
        }
        if (table[option * WIDTH + COST] == UNKNOWN) {
            compute(stage, genome, table, option * WIDTH);
        }
        copy(table, option * WIDTH, tree, leaf(index));
    }

    private void compute(Stage stage, int[] genome, double[] target, int at) {
        if (probabilitiesWanted) {
            survival.solve(stage, genome, stage.missionTime);
        }
        target[at + RELIABILITY] = survival.reliability;
        target[at + UNRELIABILITY] = survival.unreliability;
        target[at + COST] = stage.cost(genome);
    }

    private void joinAbove(int stage) {
        for (int node = (stages.length + stage) / 2; node > 0; node /= 2) {
            join(node);
        }
    }

    private void join(int node) {
        int left = 2 * node * WIDTH;
        int right = left + WIDTH;
        int at = node * WIDTH;
        double leftWorks = tree[left + RELIABILITY];
        tree[at + RELIABILITY] = leftWorks * tree[right + RELIABILITY];
        tree[at + UNRELIABILITY] = tree[left + UNRELIABILITY] + leftWorks * tree[right + UNRELIABILITY];
        tree[at + COST] = tree[left + COST] + tree[right + COST];
    }

    private void report(double[] values) {
        copy(tree, WIDTH, values, 0);
        values[UNRELIABILITY] = Math.min(1, values[UNRELIABILITY]);
    }

    private static void copy(double[] source, int from, double[] target, int to) {
        target[to] = source[from];
        target[to + 1] = source[from + 1];
        target[to + 2] = source[from + 2];
    }
}
