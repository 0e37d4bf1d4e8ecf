package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.relopt.kit.internal.diagram.table.Limits;

/** Builds a circuit's diagram under several orders of its groups at once, and keeps the first that finishes. */
final class OrderRace {
    private static final long FIRST_ALLOWANCE = 16_000;
    private static final long MOST_STEPS = 16_000_000;

    private OrderRace() {}

    static Bdd compile(Circuit circuit) {
        List<Construction> runners = new ArrayList<>();
        Bdd best = null;
        for (int[] order : GroupOrders.candidates(circuit)) {
            Construction runner = new Construction(circuit, order);
            if (runner.runTo(FIRST_ALLOWANCE)) {
                Bdd bdd = runner.result();
                best = best == null || bdd.size() < best.size() ? bdd : best;
            }
            runners.add(runner);
        }
        if (best != null) {
            return best;
        }
        for (long allowance = 2 * FIRST_ALLOWANCE; ; allowance *= 2) {
            if (allowance > 2 * MOST_STEPS) {
                throw Limits.tooLarge("16,000,000 steps");
            }
            if (allowance > 1_000_000) {
                runners.sort((one, other) -> other.gatesDone() - one.gatesDone());
                runners.subList((runners.size() + 1) / 2, runners.size()).clear();
            }
            for (Construction runner : runners) {
                if (runner.runTo(allowance)) {
                    return runner.result();
                }
            }
        }
    }
}
