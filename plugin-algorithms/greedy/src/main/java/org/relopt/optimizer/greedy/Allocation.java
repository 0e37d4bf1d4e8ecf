package org.relopt.optimizer.greedy;

import org.relopt.api.Candidate;
import org.relopt.api.Move;
import org.relopt.api.Worker;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.optimizer.common.Descent;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Penalty;
import org.relopt.optimizer.common.Run;

/** One run. It allocates from the fewest units for each of its coefficients; repeats start from random designs. */
final class Allocation implements Runnable {
    private static final int MOST_EXCHANGES = 20_000;

    private final Run<int[]> run;
    private final Worker<int[]> worker;
    private final Greedy.Parameters parameters;
    private final Resources resources;
    private final Move<int[]> addition;
    private final Candidate<int[]> design;
    private final double[] before;
    private final double[] gains;
    private final double[] rooms;
    private final Penalty penalty;
    private final Descent<int[]> descent;
    private final Incumbent<int[]> incumbent;
    private boolean repeated;

    Allocation(Run<int[]> run, IntegerVector vector, Greedy.Parameters parameters) {
        this.run = run;
        this.worker = run.worker();
        this.parameters = parameters;
        this.resources = new Resources(
                run.search().problem().metrics(), run.search().ranking().goal());
        this.addition = vector.newAdditionMove();
        this.design = run.newCandidate();
        this.before = new double[design.values().length];
        this.gains = new double[addition.count()];
        this.rooms = new double[addition.count()];
        this.penalty = new Penalty(run.search());
        this.descent = new Descent<>(run, penalty, MOST_EXCHANGES);
        this.incumbent = new Incumbent<>(run);
    }

    @Override
    public void run() {
        if (!repeated) {
            repeated = true;
            if (allocateFromFewest()) {
                return;
            }
        }
        // Also the way off a plateau, where no single unit gains anything because several are missing at once.
        run.start(design);
        allocate(
                parameters.balance().isPresent()
                        ? parameters.balance().get()
                        : run.random().nextDouble());
    }

    /** Tries this run's share of the coefficients, and returns false if it has some and none got to a feasible design beyond the fewest units. */
    private boolean allocateFromFewest() {
        boolean feasible = worker.index() == 0
                && run.takeWarmStart(design)
                && allocate(parameters.balance().orElse(0.0));
        int[] fewest = run.encoding().create();
        int lastTenth = parameters.balance().isPresent() ? 0 : 10;
        for (int tenth = worker.index(); tenth <= lastTenth; tenth += run.runs()) {
            run.encoding().copy(fewest, design.genome());
            feasible |= allocate(parameters.balance().orElse(tenth / 10.0))
                    && !run.encoding().same(design.genome(), fewest);
        }
        return feasible || worker.index() > lastTenth;
    }

    private boolean allocate(double balance) {
        while (worker.evaluate(design)) {
            incumbent.reset(design);
            int chosen = mostSensitive(balance);
            design.copyFrom(incumbent.best());
            if (chosen < 0) {
                break;
            }
            addition.apply(design.genome(), chosen);
        }
        if (parameters.exchange()) {
            penalty.reset(design);
            penalty.makeStrict();
            descent.descend(design, incumbent);
        }
        return design.isFeasible();
    }

    /** The addition with the highest gain times weighted room, or -1 if none both fits and gains. */
    private int mostSensitive(double balance) {
        System.arraycopy(design.values(), 0, before, 0, before.length);
        double leastRoom = Double.POSITIVE_INFINITY;
        for (int number = 0; number < gains.length; number++) {
            rooms[number] = 0;
            if (addition.apply(design.genome(), number)) {
                if (worker.evaluateMove(design, addition)) {
                    gains[number] = resources.gain(before, design.values());
                    rooms[number] = resources.room(before, design.values());
                }
                addition.undo(design.genome());
            }
            leastRoom = rooms[number] > 0 ? Math.min(leastRoom, rooms[number]) : leastRoom;
        }
        int chosen = -1;
        double highest = 0;
        for (int number = 0; number < gains.length; number++) {
            double sensitivity = gains[number] * ((1 - balance) * rooms[number] + balance * leastRoom);
            if (rooms[number] > 0 && sensitivity > highest) {
                highest = sensitivity;
                chosen = number;
            }
        }
        return chosen;
    }
}
