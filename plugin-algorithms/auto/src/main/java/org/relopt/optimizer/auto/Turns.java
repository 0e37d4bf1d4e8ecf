package org.relopt.optimizer.auto;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.relopt.api.Allowance;
import org.relopt.api.Candidate;
import org.relopt.api.Optimizer;
import org.relopt.api.Search;

/**
 * Gives the heuristic turns between the rounds of an exact method: long ones while it finds better designs, and rare
 * ones once it has settled. All times are shares of the search's time.
 */
final class Turns implements DoubleConsumer {
    private static final double FIRST_PAUSE = 0.15;
    private static final double FIRST_TURN = 0.02;
    private static final double MOST_IN_ALL = 0.5;

    private final Search<?> search;
    private final Optimizer<?> heuristic;
    private final Duration total;
    private final DoubleSupplier clock;
    private double pause = FIRST_PAUSE;
    private double due = FIRST_PAUSE;
    private double turn = FIRST_TURN;
    private double spent;
    // The bound half a pause ago, from which its pace is judged.
    private double markedBound = Double.NEGATIVE_INFINITY;
    private double markedTime;

    /** The clock gives the share of the time that has passed. */
    Turns(Search<?> search, Optimizer<?> heuristic, Duration total, DoubleSupplier clock) {
        this.search = search;
        this.heuristic = heuristic;
        this.total = total;
        this.clock = clock;
    }

    @Override
    public void accept(double bound) {
        double now = clock.getAsDouble();
        if (now < due - pause / 2 || markedBound == Double.NEGATIVE_INFINITY) {
            markedBound = bound;
            markedTime = now;
        }
        if (now < due) {
            return;
        }
        double pace = now > markedTime ? (bound - markedBound) / (now - markedTime) : 0;
        double best = search.best()
                .filter(Candidate::isFeasible)
                .map(Candidate::score)
                .orElse(Double.POSITIVE_INFINITY);
        boolean closing = bound + pace * (1 - now) >= best;
        while (!closing && spent + turn <= MOST_IN_ALL && improves(search)) {
            turn *= 2;
        }
        pause *= 2;
        due = clock.getAsDouble() + pause;
    }

    private <G> boolean improves(Search<G> typed) {
        Optional<Candidate<G>> before = typed.best();
        typed.delegate(
                heuristic,
                Allowance.UNLIMITED
                        .withTime(Duration.ofNanos((long) (total.toNanos() * turn)))
                        .asBudget());
        spent += turn;
        return typed.best()
                .filter(after -> before.isEmpty() || after.isBetterThan(before.get()))
                .isPresent();
    }
}
