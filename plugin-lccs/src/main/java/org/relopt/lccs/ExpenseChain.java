package org.relopt.lccs;

/** The chain of the expected expense. Its vector holds the expense so far, the gap's probability, and the leads'. */
record ExpenseChain(Costs costs, int longestReach) implements Chain {
    static final int SPENT = 0;
    static final int GAP = 1;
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
    public void retreat(int node, Reach reach, double[] after, double[] before) {
        double price = after[SPENT];
        double inGap = after[GAP] + price * costs.transport()[node];
        reach.valueLeads(after, inGap + price * costs.load()[node], before, LEADS);
        before[GAP] =
                reach.fails() * inGap + reach.valueGapEnd(after, LEADS) + reach.works() * price * costs.unload()[node];
        before[SPENT] = price;
    }
}
