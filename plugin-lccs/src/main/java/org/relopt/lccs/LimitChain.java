package org.relopt.lccs;

import org.relopt.api.Limit;

/** The chain that decides whether the expense stays within a limit. {@link LevelStep} describes its vectors. */
final class LimitChain implements Chain {
    private final LevelStep[] steps;
    private final int longestReach;

    LimitChain(Costs costs, double limit, int longestReach) {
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
    public void retreat(int node, Reach reach, double[] after, double[] before) {
        steps[node].retreat(reach, after, before);
    }
}
