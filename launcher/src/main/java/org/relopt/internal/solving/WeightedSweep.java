package org.relopt.internal.solving;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Proves the least sum of terms by ordinary goals: an ε-constraint method, run as a best-first branch and bound over
 * boxes of the terms' values. docs/methods/weighted-sums.md has the argument.
 */
final class WeightedSweep {
    /** A region whose bound is this near the best design holds nothing that is better by more than rounding. */
    private static final double ROUNDING = 1e-13;

    /** The part of a sweep's time that one of its goals may take at first. One that is cut short loses its preparation. */
    private static final double GOAL_SHARE = 0.35;

    private final Subproblems<?> subproblems;
    private final Incumbent<?> incumbent;
    private final SharedBudget budget;
    private final double[] floors;

    /** What is still open under each lead. Each covers, by itself, every design that could beat the best. */
    private final Map<List<Integer>, Queue<Region>> opened = new HashMap<>();

    WeightedSweep(Terms terms, Subproblems<?> subproblems, Incumbent<?> incumbent, SharedBudget budget) {
        this.subproblems = subproblems;
        this.incumbent = incumbent;
        this.budget = budget;
        this.floors = terms.floors();
    }

    /** Finds the least of each term by itself, the ideal point. Every floor tightens the caps on the other terms. */
    void findFloors(double until) {
        double slice = (until - budget.seconds()) * GOAL_SHARE;
        for (int term = floors.length - 1; term >= 0 && floors.length > 1 && !incumbent.isSettled(); term--) {
            if (floors[term] == Double.NEGATIVE_INFINITY) {
                List<Integer> lead = List.of(term);
                double[] caps =
                        Region.above(lead, floors).below(incumbent.score()).high();
                floors[term] = subproblems
                        .least(lead, floors, caps, Math.min(until, budget.seconds() + slice))
                        .floor();
                if (floors[term] == Double.POSITIVE_INFINITY) {
                    incumbent.prove(subproblems.method());
                }
            }
        }
    }

    /**
     * Searches until there is a proof, the time is up, the optimizers give up, or so many goals were posed. A later call
     * with the same lead goes on from there.
     */
    void run(List<Integer> lead, double until, int mostGoals) {
        boolean single = lead.size() == floors.length;
        double slice = (until - budget.seconds()) * (single ? 1 : GOAL_SHARE);
        Queue<Region> open = opened.computeIfAbsent(lead, fresh -> {
            Queue<Region> regions = new PriorityQueue<>(Comparator.comparingDouble(Region::bound));
            regions.add(Region.above(lead, floors));
            return regions;
        });
        boolean goOn = true;
        int goals = 0;
        while (!incumbent.isSettled()) {
            double best = incumbent.score();
            Region next = open.poll();
            if (next == null || next.bound() >= (Double.isFinite(best) ? best - ROUNDING * Math.abs(best) : best)) {
                incumbent.prove(subproblems.method());
                return;
            }
            Region region = next.below(best);
            if (region.isEmpty()) {
                continue;
            }
            incumbent.raiseBound(region.bound());
            if (!goOn || goals++ == mostGoals || budget.next(until, 1).isEmpty()) {
                open.add(region);
                raiseFloors(open);
                return;
            }
            List<Region> halves = region.halve() ? region.halves() : List.of();
            if (!halves.isEmpty()) {
                region = halves.get(0);
                open.add(halves.get(1));
            }
            double deadline = Math.min(until, budget.seconds() + slice);
            goOn = search(region, deadline, open);
            slice *= budget.seconds() < deadline ? 1 : 2;
        }
    }

    /** Passes on to other leads what this one has ruled out. */
    private void raiseFloors(Queue<Region> open) {
        for (int term = 0; term < floors.length; term++) {
            double least = Double.POSITIVE_INFINITY;
            for (Region region : open) {
                least = Math.min(least, region.least(term));
            }
            floors[term] = Math.max(floors[term], least);
        }
    }

    /**
     * Replaces a region by what is left of it. Stepping from a cap to the next design would walk through a whole front
     * while the best keeps improving, so after an improvement the rest is halved.
     *
     * @return false if the optimizers gave up
     */
    private boolean search(Region region, double until, Queue<Region> open) {
        double before = incumbent.score();
        Subproblems.Finding finding = subproblems.least(region.lead(), region.low(), region.high(), until);
        if (finding.isProved()) {
            Region searched = region.withFloor(finding.floor(), incumbent.score() < before);
            finding.least().ifPresent(design -> open.addAll(searched.beating(design)));
            return true;
        }
        open.add(region.withFloor(finding.floor(), true));
        return !finding.gaveUp();
    }
}
