package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.relopt.kit.internal.diagram.table.Limits;

/**
 * Builds a circuit's diagram under several orders of its groups in turns, and keeps the first that finishes. The size of
 * a diagram varies a thousandfold with the order, and nothing foretells it as well as the gates built so far. Steps are
 * counted, not time, so the result is the same on every machine.
 */
final class OrderRace {
    private static final long FIRST_TURN = 8_000;
    private static final long MOST_STEPS = 10_000_000;

    /** For a large tree, once an order has built nine gates in ten. Any other is refused sooner. */
    private static final long MOST_STEPS_NEAR_THE_END = 24_000_000;

    /** A large tree has so many gates with other gates among their inputs. */
    private static final int LARGE_TREE = 1_000;

    /** An order that lags still gets one step in so many, since the leader may meet a gate that it cannot finish. */
    private static final double MOST_HANDICAP = 32;

    private OrderRace() {}

    static Bdd compile(Circuit circuit) {
        List<Construction> runners = new ArrayList<>();
        Bdd best = null;
        for (int[] order : GroupOrders.candidates(circuit)) {
            Construction runner = new Construction(circuit, order);
            if (runner.runTo(FIRST_TURN)) {
                Bdd bdd = runner.result();
                best = best == null || bdd.size() < best.size() ? bdd : best;
            }
            runners.add(runner);
        }
        return best != null ? best : race(runners, circuit.upperGates() >= LARGE_TREE);
    }

    private static Bdd race(List<Construction> runners, boolean large) {
        while (true) {
            Construction next = runners.get(0);
            long total = 0;
            long most = MOST_STEPS;
            for (Construction runner : runners) {
                total += runner.steps();
                most = large && runner.progress() >= 0.9 ? MOST_STEPS_NEAR_THE_END : most;
                next = burden(runner, runners) < burden(next, runners) ? runner : next;
            }
            if (total >= most) {
                throw Limits.tooLarge(most == MOST_STEPS ? "10,000,000 steps" : "24,000,000 steps");
            }
            long turn = runners.size() == 1 ? most : FIRST_TURN + next.steps() / 8;
            if (next.runTo(next.steps() + Math.min(turn, most - total))) {
                runners.clear();
                return next.result();
            }
        }
    }

    /** Its steps s, times (s / s*)² if another order has finished its present gate within s* steps. */
    private static double burden(Construction runner, List<Construction> runners) {
        double ratio = 1;
        for (Construction other : runners) {
            ratio = Math.max(ratio, (double) runner.steps() / (FIRST_TURN + other.stepsToFinish(runner.gate())));
        }
        return (double) runner.steps() * Math.min(ratio * ratio, MOST_HANDICAP);
    }
}
