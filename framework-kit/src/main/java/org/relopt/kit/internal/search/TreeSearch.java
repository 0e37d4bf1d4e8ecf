package org.relopt.kit.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.relopt.api.Branching;
import org.relopt.api.Candidate;
import org.relopt.api.Search;
import org.relopt.api.Worker;

/**
 * One run. It goes in rounds: the most promising open branches are dealt to the lanes, each lane searches for a quota
 * of bounds, and what is left goes back. Neither lanes nor quotas depend on threads or time, so runs are repeatable.
 */
public final class TreeSearch<G> {
    private static final long FRONTIER_BYTES = 32L << 20;

    private static final int LANES = 64;

    /** One lane does this much alone, which is all that a small tree needs. */
    private static final long FIRST_QUOTA = 1024;

    private static final long LEAST_QUOTA = 16;
    private static final long MOST_QUOTA = 8192;

    /** Lanes learn of each other's designs only between rounds, so a round is a small part of the work so far. */
    private static final int ROUNDS_TO_DOUBLE_THE_WORK = 8;

    private final Search<G> search;
    private final Branching<G> branching;
    private final Frontier frontier;
    private final List<Lane<G>> lanes = new ArrayList<>();
    private final Queue<Walker<G>> idleWalkers = new ConcurrentLinkedQueue<>();
    private Target target;
    private boolean rootIsDone;
    private double rootBound = Double.NEGATIVE_INFINITY;

    public TreeSearch(Search<G> search, Branching<G> branching) {
        this(search, branching, FRONTIER_BYTES);
    }

    /** Past so many bytes of open branches, the lanes keep theirs and go on depth first. */
    public TreeSearch(Search<G> search, Branching<G> branching, long frontierBytes) {
        this.search = search;
        this.branching = branching;
        this.frontier = new Frontier(frontierBytes);
        this.target = new Target(search.ranking(), search.problem().metrics());
    }

    /** Searches until there is a proof or the search is over. */
    public void run() {
        run(Long.MAX_VALUE);
    }

    /** As {@link #run()}, but gives up after about so many bounds. */
    public void run(long mostBounds) {
        // Few designs are evaluated, so a limit on evaluations would not end the run unless it held for bounds too.
        long budget = Math.min(mostBounds, search.evaluationsLeft());
        if (search.best().isEmpty()) {
            search.parallel(1, this::evaluateAnyDesign);
        }
        updateTarget();
        SearchTeam team = new SearchTeam(search);
        team.unlessOver(() -> branching.prepare(team));
        search.parallel(1, this::openRoot);
        if (!rootIsDone) {
            report(rootBound);
            return;
        }
        updateTarget();
        long work = 0;
        while (true) {
            report(lowestOpenBound());
            int width = (int) Math.max(1, Math.min(work == 0 ? 1 : LANES, search.evaluationsLeft()));
            List<Lane<G>> busy = deal(width);
            if (busy.isEmpty()) {
                search.prove();
                return;
            }
            if (search.isOver() || work >= budget) {
                return;
            }
            long quota = Math.min(work == 0 ? FIRST_QUOTA : quotaAfter(work), 1 + (budget - work) / busy.size());
            work += 1 + runRound(busy.subList(0, Math.min(width, busy.size())), quota);
            updateTarget();
            busy.forEach(lane -> lane.handBack(frontier, target));
        }
    }

    private static long quotaAfter(long work) {
        return Math.max(LEAST_QUOTA, Math.min(MOST_QUOTA, work / (LANES * ROUNDS_TO_DOUBLE_THE_WORK)));
    }

    /** So that there is a design to show, however early the run ends and even if none is feasible. */
    private void evaluateAnyDesign(Worker<G> worker) {
        Candidate<G> any = search.newCandidate();
        search.problem().encoding().randomize(any.genome(), worker.random());
        worker.evaluate(any);
    }

    private void openRoot(Worker<G> worker) {
        if (worker.isOver()) {
            return;
        }
        Walker<G> walker = new Walker<>(search, branching);
        if (!walker.isPromising(target)) {
            rootIsDone = true;
            return;
        }
        rootBound = walker.lastBound();
        if (walker.isComplete()) {
            rootIsDone = worker.evaluate(walker.design());
            return;
        }
        Branches children = walker.open(new Node(null, 0, target), rootBound, worker);
        if (children != null) {
            frontier.offer(children, target);
            idleWalkers.add(walker);
            rootIsDone = true;
        }
    }

    private void updateTarget() {
        Target former = target;
        target = search.best().map(former::after).orElse(former);
        if (target != former) {
            frontier.prune(target);
        }
    }

    /** Deals branches around the first lanes, like cards, and returns all lanes that have any. */
    private List<Lane<G>> deal(int width) {
        while (lanes.size() < width) {
            lanes.add(new Lane<>());
        }
        List<Lane<G>> hungry = new ArrayList<>(lanes.subList(0, width));
        hungry.removeIf(lane -> !lane.isIdle());
        while (!hungry.isEmpty()) {
            for (Lane<G> lane : hungry) {
                Branches best = frontier.takeBest(target);
                if (best == null) {
                    return busyLanes();
                }
                lane.deal(best);
            }
            hungry.removeIf(Lane::isSated);
        }
        return busyLanes();
    }

    private List<Lane<G>> busyLanes() {
        return lanes.stream().filter(lane -> !lane.isIdle()).toList();
    }

    /** Returns the number of bounds computed. */
    private long runRound(List<Lane<G>> running, long quota) {
        long[] work = new long[running.size()];
        search.parallel(running.size(), worker -> {
            if (worker.isOver()) {
                return;
            }
            Walker<G> idle = idleWalkers.poll();
            Walker<G> walker = idle != null ? idle : new Walker<>(search, branching);
            work[worker.index()] = running.get(worker.index()).search(walker, worker, target, quota);
            idleWalkers.add(walker);
        });
        return Arrays.stream(work).sum();
    }

    private double lowestOpenBound() {
        double lowest = frontier.lowestBound();
        for (Lane<G> lane : lanes) {
            lowest = Math.min(lowest, lane.lowestBound());
        }
        return lowest;
    }

    private void report(double lowestOpen) {
        double bound = target.overallBound(lowestOpen);
        if (Double.isFinite(bound)) {
            search.bound(bound);
        }
    }
}
