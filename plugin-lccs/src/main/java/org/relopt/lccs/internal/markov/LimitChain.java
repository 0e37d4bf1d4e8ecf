package org.relopt.lccs.internal.markov;

import org.relopt.api.Chain;
import org.relopt.api.Limit;

/** The chain that decides whether the expense stays within a limit. {@link LevelStep} describes its vectors. */
public final class LimitChain implements FlowChain {
    private final LevelStep[] steps;
    private final int longestReach;

    public LimitChain(Costs costs, double limit, int longestReach) {
        ExpenseLevels levels = ExpenseLevels.undecided(costs, limit * (1 + Limit.TOLERANCE), longestReach);
        this.longestReach = longestReach;
        this.steps = new LevelStep[costs.nodes()];
        for (int node = 0; node < steps.length; node++) {
            steps[node] = levels.next();
        }
    }

    @Override
    public int states(int node) {
        return node == 0 ? LevelStep.FIRST_BLOCK + longestReach : steps[node - 1].statesAfter();
    }

    @Override
    public int start() {
        return LevelStep.FIRST_BLOCK;
    }

    @Override
    public void advance(int node, Reach reach, double[] before, double[] after) {
        steps[node].advance(reach, before, after);
    }

    @Override
    public void step(int node, Reach reach, int state, Chain.Next next) {
        steps[node].list(reach, state + start(), next);
    }

    /** The transpose of {@link #advance}: overwrites {@code before} with what each state is worth before a node. */
    public void retreat(int node, Reach reach, double[] after, double[] before) {
        steps[node].retreat(reach, after, before);
    }
}
