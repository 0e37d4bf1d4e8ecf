package org.relopt.rbd.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.unit.Unit;
import org.relopt.rbd.internal.unit.Unit.Law;

/**
 * Plays one subsystem's failures, starts, repairs and proof tests, event by event. Time 0 lies in the long run: the
 * history begins so much earlier that its start is forgotten.
 */
final class RepairHistory {
    /** After so many mean repair times, e^(−25) of the start is left. */
    private static final double WARM_UP = 25;

    private enum State {
        WORKING,
        WAITING,
        QUEUED,
        DOWN
    }

    /** A unit, or the common cause of a version's units, which is {@code WORKING} until it strikes. */
    private static final class Item {
        final Unit unit;
        final double share;
        final double rate;
        final boolean isUnit;
        final @Nullable Item cause;
        State state = State.WORKING;

        /** When its state ends. */
        double due;

        Item(Unit unit, double share, boolean isUnit, @Nullable Item cause) {
            this.unit = unit;
            this.share = share;
            this.isUnit = isUnit;
            this.cause = cause;
            rate = share * unit.rate();
        }
    }

    private final Item[] items;
    private final int required;
    private final int crews;
    private final double window;
    private final double warmUp;

    /** The time since all proof tests started, at time 0. */
    private double clock;

    private @Nullable Item next;

    /** For a history that is watched from 0 to {@code window}. */
    RepairHistory(Group group, int[] genome, double window) {
        this.window = window;
        required = group.required();
        crews = group.crews();
        List<Item> all = new ArrayList<>();
        for (int version = 0; version < group.units().size(); version++) {
            Unit unit = group.units().get(version);
            int count = group.count(version, genome);
            double beta = unit.commonShare(count);
            Item cause = beta > 0 ? new Item(unit, beta, false, null) : null;
            if (cause != null) {
                all.add(cause);
            }
            for (int left = count; left > 0; left--) {
                all.add(new Item(unit, 1 - beta, true, cause));
            }
        }
        items = all.toArray(Item[]::new);
        // A queue for repair settles like a random walk, in a time that grows with the square of its length.
        double units = group.count(genome);
        warmUp = WARM_UP + (crews < units ? 2 * units * units / crews : 0);
    }

    /** Draws the past, up to time 0. */
    void start(double sinceFirstTests, RandomGenerator random) {
        clock = sinceFirstTests;
        int atWork = 0;
        for (Item item : items) {
            Unit unit = item.unit;
            if (unit.law() == Law.FIXED) {
                item.state = random.nextDouble() < item.share * unit.fails() ? State.DOWN : State.WORKING;
                item.due = Double.POSITIVE_INFINITY;
            } else if (unit.law() == Law.TESTED) {
                work(item, -unit.testInterval() - unit.mttr(), random);
            } else if (!unit.hasConstantRate()) {
                startAged(item, random);
            } else if (item.isUnit && unit.standby().waits() && ++atWork > required) {
                standBy(item, -warmUp * unit.mttr(), random);
            } else {
                work(item, -warmUp * unit.mttr(), random);
            }
        }
        findNext();
        while (nextTime() < 0) {
            step(random);
        }
    }

    /** A unit that wears out remembers its start for many lives, so it begins at a random point of its cycle. */
    private static void startAged(Item item, RandomGenerator random) {
        double mttr = item.unit.mttr();
        if (item.share == 0 || random.nextDouble() * (1 / item.rate + mttr) >= mttr) {
            item.state = State.WORKING;
            item.due = item.share == 0
                    ? Double.POSITIVE_INFINITY
                    : Draws.restOfLife(item.unit.life(), random) / item.share;
        } else {
            item.state = State.DOWN;
            item.due = mttr * random.nextExponential();
        }
    }

    boolean works() {
        int working = 0;
        for (Item item : items) {
            if (item.isUnit
                    && item.state == State.WORKING
                    && (item.cause == null || item.cause.state == State.WORKING)) {
                working++;
            }
        }
        return working >= required;
    }

    /** When the next event happens. */
    double nextTime() {
        return next == null ? Double.POSITIVE_INFINITY : next.due;
    }

    /** Lets the next event happen. */
    void step(RandomGenerator random) {
        Item item = next;
        if (item == null) {
            return;
        }
        double now = item.due;
        if (item.state == State.DOWN) {
            restore(item, now, random);
        } else {
            boolean leavesGap = item.state == State.WORKING
                    && item.isUnit
                    && item.unit.standby().waits();
            fail(item, now, random);
            if (leavesGap) {
                startSpare(now, random);
            }
        }
        findNext();
    }

    private void findNext() {
        Item first = null;
        for (Item item : items) {
            first = first == null || item.due < first.due ? item : first;
        }
        next = first;
    }

    private void startSpare(double now, RandomGenerator random) {
        for (Item spare : items) {
            if (spare.state == State.WAITING) {
                if (random.nextDouble() < spare.unit.standby().startProbability()) {
                    work(spare, now, random);
                    return;
                }
                fail(spare, now, random);
            }
        }
    }

    private void fail(Item item, double now, RandomGenerator random) {
        boolean queues = item.isUnit && crews < items.length && count(State.DOWN) >= crews;
        item.state = queues ? State.QUEUED : State.DOWN;
        if (item.unit.law() == Law.TESTED) {
            // Further faults may strike meanwhile, and the unit is up only when it is rid of them all.
            item.due = now;
            for (double fault = now;
                    fault <= item.due && item.due < window;
                    fault += Draws.exponential(item.rate, random)) {
                item.due = Math.max(item.due, endOfFault(item.unit, fault, random));
            }
        } else {
            item.due = queues ? Double.POSITIVE_INFINITY : now + item.unit.mttr() * random.nextExponential();
        }
    }

    /** Every fault costs a repair time, and one that diagnostics miss also lasts until a proof test. */
    private double endOfFault(Unit unit, double fault, RandomGenerator random) {
        double repaired = fault + unit.mttr();
        if (random.nextDouble() < unit.coverage()) {
            return repaired;
        }
        return Math.ceil((clock + repaired) / unit.testInterval()) * unit.testInterval() - clock;
    }

    private void restore(Item item, double now, RandomGenerator random) {
        if (item.isUnit && item.unit.standby().waits() && count(State.WORKING) >= required) {
            standBy(item, now, random);
        } else {
            work(item, now, random);
        }
        for (int index = 0; item.isUnit && index < items.length; index++) {
            if (items[index].state == State.QUEUED) {
                fail(items[index], now, random);
                return;
            }
        }
    }

    private static void work(Item item, double now, RandomGenerator random) {
        item.state = State.WORKING;
        item.due = item.unit.hasConstantRate()
                ? now + Draws.exponential(item.rate, random)
                : now + Draws.life(item.unit.life(), 1, random) / item.share;
    }

    private static void standBy(Item item, double now, RandomGenerator random) {
        item.state = State.WAITING;
        item.due = now + Draws.exponential(item.rate * item.unit.standby().dormancy(), random);
    }

    private int count(State state) {
        int count = 0;
        for (Item item : items) {
            count += item.isUnit && item.state == state ? 1 : 0;
        }
        return count;
    }
}
