package org.relopt.threestate.internal.bound;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.internal.evaluate.Rates;
import org.relopt.threestate.internal.evaluate.UnitState;

/**
 * A unit at least as good as any that a sum of money could buy from a list of activities. Cuts multiply, so each bound
 * is a knapsack on their logarithms.
 *
 * <p>One bound spends the whole sum on each rate in turn. Another shares it: a unit fails directly or by way of half
 * output, cuts lower the first chance by no more than they lower failRate and the second by no more than they lower the
 * product of the other two rates, and the sum of the two is at least any weighted geometric mean of them.
 */
final class BestUnit {
    /** The weight of the direct way goes from 0 to 1 in so many steps. */
    private static final int STEPS = 16;

    private static final double MARGIN = 1 - 1e-12;
    private static final double[] ENTROPY = new double[STEPS + 1];

    static {
        for (int step = 1; step < STEPS; step++) {
            double weight = (double) step / STEPS;
            ENTROPY[step] = -weight * Math.log(weight) - (1 - weight) * Math.log1p(-weight);
        }
    }

    private final FractionalKnapsack degrade;
    private final FractionalKnapsack degradedFail;
    private final FractionalKnapsack[] shared = new FractionalKnapsack[STEPS + 1];
    private final Rates lowest = new Rates();
    private final UnitState unit = new UnitState();
    private Rates rates = lowest;
    private double time;
    private int first;
    private double logDirect;
    private double logByHalf;
    private int bestStep = STEPS / 2;

    BestUnit(Activity[] activities, double[] costs) {
        degrade = knapsack(activities, costs, activity -> gain(activity.degradeCut()));
        degradedFail = knapsack(activities, costs, activity -> gain(activity.degradedFailCut()));
        Arrays.setAll(
                shared,
                step -> knapsack(
                        activities,
                        costs,
                        activity -> mix(
                                step,
                                gain(activity.failCut()),
                                gain(activity.degradeCut()) + gain(activity.degradedFailCut()))));
    }

    private static FractionalKnapsack knapsack(Activity[] activities, double[] costs, ToDoubleFunction<Activity> gain) {
        return new FractionalKnapsack(
                costs, Arrays.stream(activities).mapToDouble(gain).toArray());
    }

    private static double gain(double cut) {
        return -Math.log1p(-cut);
    }

    /** A weighted mean in which an infinite term of no weight does not count. */
    private static double mix(int step, double direct, double byHalf) {
        return step == 0 ? byHalf : step == STEPS ? direct : (step * direct + (STEPS - step) * byHalf) / STEPS;
    }

    /** Starts from these rates, with the activities from {@code firstOpen} on still to be had. */
    void startFrom(Rates now, double missionTime, int firstOpen) {
        rates = now;
        time = missionTime;
        first = firstOpen;
        unit.solve(now, time);
        logDirect = Math.log(unit.failedDirectly);
        logByHalf = Math.log(unit.failedByHalf);
    }

    /** The bound for a sum of money. It is overwritten by the next call. */
    UnitState buy(double money) {
        lowest.degrade = rates.degrade * Math.exp(-degrade.mostGain(first, money));
        lowest.fail = rates.fail * Math.exp(-shared[STEPS].mostGain(first, money));
        lowest.degradedFail = rates.degradedFail * Math.exp(-degradedFail.mostGain(first, money));
        unit.solveExtreme(lowest, rates.degrade, time);
        unit.failAtLeast(MARGIN * Math.exp(leastLogFailure(money)));
        return unit;
    }

    /** Every weight gives a bound, and the bound is concave in the weight, so it climbs from the last best one. */
    private double leastLogFailure(double money) {
        double best = logFailure(bestStep, money);
        for (int direction = -1; direction <= 1; direction += 2) {
            for (int step = bestStep + direction; step >= 0 && step <= STEPS; step += direction) {
                double bound = logFailure(step, money);
                if (bound < best) {
                    break;
                }
                best = bound;
                bestStep = step;
            }
        }
        return best;
    }

    private double logFailure(int step, double money) {
        return mix(step, logDirect, logByHalf) + ENTROPY[step] - shared[step].mostGain(first, money);
    }
}
