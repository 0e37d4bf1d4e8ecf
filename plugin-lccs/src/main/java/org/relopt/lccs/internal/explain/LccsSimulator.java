package org.relopt.lccs.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Limit;
import org.relopt.api.Simulator;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;
import org.relopt.lccs.internal.markov.Costs;

/** Draws every element's reach, follows the flow down the line, and adds up what the bypass costs. */
public final class LccsSimulator implements Simulator<int[]> {
    private final Line line;
    private final Optional<Limit> limit;

    public LccsSimulator(Line line) {
        this.line = line;
        this.limit = line.instance().expenseLimit().map(most -> new Limit("expense", 0, most));
    }

    @Override
    public List<Observed> observed() {
        List<Observed> observed = new ArrayList<>();
        // The margin covers a trial that adds up the same costs in another order.
        double most = line.costs().ceilings()[0] * (1 + 1e-9);
        observed.add(new Observed(LineMetrics.EXPECTED_EXPENSE, most, false));
        observed.add(Observed.event(LineMetrics.UNRELIABILITY));
        limit.ifPresent(present -> observed.add(Observed.event(LineMetrics.OVER_LIMIT)));
        return observed;
    }

    @Override
    public Trial newTrial(int[] genome) {
        Die[] dice = new Die[genome.length];
        for (int node = 0; node < genome.length; node++) {
            int item = genome[node];
            dice[node] = Die.of(
                    line.isElement(item) ? line.instance().elements().get(item).reach() : Line.NO_REACH);
        }
        return (random, outcomes) -> follow(dice, random, outcomes);
    }

    private void follow(Die[] dice, RandomGenerator random, double[] outcomes) {
        Costs costs = line.costs();
        long farthest = 0;
        boolean onBypass = false;
        boolean anyGap = false;
        double expense = 0;
        for (int node = 0; node < dice.length; node++) {
            farthest = Math.max(farthest, (long) node + dice[node].roll(random));
            boolean gap = farthest == node;
            if (gap) {
                expense += costs.transport()[node] + (onBypass ? 0 : costs.load()[node]);
            } else if (onBypass) {
                expense += costs.unload()[node];
            }
            onBypass = gap;
            anyGap |= gap;
        }
        outcomes[0] = expense;
        outcomes[1] = anyGap ? 1 : 0;
        if (limit.isPresent()) {
            outcomes[2] = limit.get().isMetBy(expense) ? 0 : 1;
        }
    }

    private record Die(int[] distances, double[] thresholds) {
        static Die of(Map<Integer, Double> reach) {
            int[] distances = new int[reach.size()];
            double[] thresholds = new double[reach.size()];
            int face = 0;
            double sum = 0;
            for (Map.Entry<Integer, Double> state : reach.entrySet()) {
                sum += state.getValue();
                distances[face] = state.getKey();
                thresholds[face++] = sum;
            }
            return new Die(distances, thresholds);
        }

        int roll(RandomGenerator random) {
            double draw = random.nextDouble(thresholds[thresholds.length - 1]);
            int face = 0;
            while (draw >= thresholds[face]) {
                face++;
            }
            return distances[face];
        }
    }
}
