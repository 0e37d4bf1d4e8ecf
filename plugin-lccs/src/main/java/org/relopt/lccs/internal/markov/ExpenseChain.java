package org.relopt.lccs.internal.markov;

import org.relopt.api.Chain;

/** The chain of the expected expense. Its vector holds the expense so far, the gap's probability, and the leads'. */
public record ExpenseChain(Costs costs, int longestReach) implements FlowChain {
    public static final int SPENT = 0;
    public static final int GAP = 1;
    static final int LEADS = 2;

    @Override
    public int states(int node) {
        return LEADS + longestReach;
    }

    @Override
    public int start() {
        return LEADS;
    }

    @Override
    public void advance(int node, Reach reach, double[] before, double[] after) {
        double starts = reach.extendLeads(before, after, LEADS);
        reach.endGap(before[GAP], after, LEADS);
        after[GAP] = starts + before[GAP] * reach.fails();
        after[SPENT] = before[SPENT]
                + costs.transport()[node] * after[GAP]
                + costs.load()[node] * starts
                + costs.unload()[node] * before[GAP] * reach.works();
    }

    @Override
    public void step(int node, Reach reach, int state, Chain.Next next) {
        int gap = GAP - LEADS;
        double transport = costs.transport()[node];
        if (state == gap) {
            next.add(reach.fails() * transport + reach.works() * costs.unload()[node]);
        } else if (state == 0) {
            next.add(reach.fails() * (transport + costs.load()[node]));
        }
        if (state <= 0) {
            next.to(gap, reach.fails());
        }
        reach.listLeads(Math.max(0, state), 0, next);
    }
}
