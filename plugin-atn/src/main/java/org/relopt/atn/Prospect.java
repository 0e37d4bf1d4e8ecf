package org.relopt.atn;

import static org.relopt.atn.AtnProblem.RELIABILITY;
import static org.relopt.atn.AtnProblem.UNRELIABILITY;

import org.jspecify.annotations.Nullable;
import org.relopt.api.Team;

/** Bounds both metrics in one direction: how likely the wanted outcome, success or failure, can at most be made. */
final class Prospect {
    /** What is lost in taking a probability from 1. */
    private static final double ROUNDING = 2e-14;

    private final int wanted;
    private final int unwanted;
    private final Outlook leastUnwanted;

    /** Only where the wanted outcome is the unlikely one does it need a bound of its own. It is held negated. */
    private final @Nullable Outlook mostWanted;

    Prospect(Fleet fleet, StateChain chain, Pools pools, boolean ofSuccess, Team team) {
        wanted = ofSuccess ? RELIABILITY : UNRELIABILITY;
        unwanted = ofSuccess ? UNRELIABILITY : RELIABILITY;
        int success = ofSuccess ? 1 : 0;
        leastUnwanted = new Outlook(fleet, chain, pools, 1 - success, success, team);
        boolean unlikely = leastUnwanted.least(0, pools.stocks() - 1, fleet.room[0], chain.start()) > 0.5;
        mostWanted = unlikely ? new Outlook(fleet, chain, pools, -success, success - 1, team) : null;
    }

    /** Narrows the ranges, or returns false if the stock cannot be placed. */
    boolean narrow(int site, int stock, int room, double[] mass, double[] low, double[] high) {
        double least = leastUnwanted.least(site, stock, room, mass);
        if (least == Double.POSITIVE_INFINITY) {
            return false;
        }
        double most = mostWanted == null ? 1 - least + ROUNDING : 0 - mostWanted.least(site, stock, room, mass);
        low[unwanted] = Math.max(low[unwanted], Math.min(1, least));
        high[wanted] = Math.min(high[wanted], Math.min(1, most));
        return true;
    }
}
