package org.relopt.threestate.internal.bound;

import static org.relopt.threestate.internal.evaluate.Metrics.COST;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relopt.api.Series;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.internal.evaluate.Rates;
import org.relopt.threestate.internal.evaluate.Stage;
import org.relopt.threestate.internal.evaluate.Survival;

/**
 * Finds the efficient options of one stage without listing every set of activities. A set is extended only if, for some
 * sum of money, the best that the remaining activities could do with it beats the options known at that cost.
 */
final class OptionSearch {
    /** With fewer activities left, trying their sets is quicker than bounding them. */
    private static final int FEWEST_WORTH_BOUNDING = 4;

    private record Option(int[] genes, double cost, double reliability, double unreliability) {}

    private final Stage stage;
    private final Series.Menu menu;
    private final boolean costCounts;
    /** By hazard and cost. */
    private final ParetoSet<Option> efficient = new ParetoSet<>();

    private final double[] point = new double[2];
    private final Survival survival = new Survival();
    private final Rates trial = new Rates();
    private final double[] uses = new double[COST + 1];
    private final int[] genes;

    /** The rates after so many activities have been chosen. */
    private final Rates[] rates;

    OptionSearch(Stage stage, Series.Menu menu) {
        this.stage = stage;
        this.menu = menu;
        costCounts = menu.counts(COST);
        genes = new int[1 + stage.activities.length];
        rates = new Rates[genes.length];
        Arrays.setAll(rates, depth -> new Rates());
        rates[0].reset(stage.subsystem);
    }

    void run() {
        // Good options for every number of units come first, so that the bounds bite from the start.
        boolean many = stage.activities.length > 2 * FEWEST_WORTH_BOUNDING;
        for (int units = 1; many && units <= stage.maxUnits && isWanted(stage.bareCost(units)); units++) {
            genes[0] = units;
            greedyOrder();
        }
        for (int units = 1; units <= stage.maxUnits && isWanted(stage.bareCost(units)); units++) {
            new Sets(units).extend(0, 0, priced(stage.bareCost(units)));
        }
        for (int place = efficient.size() - 1; place >= 0; place--) {
            Option option = efficient.item(place);
            uses[COST] = option.cost;
            menu.add(option.genes, uses, new double[] {option.reliability}, new double[] {option.unreliability});
        }
    }

    private double priced(double cost) {
        return costCounts ? cost : 0;
    }

    private boolean isWanted(double cost) {
        uses[COST] = cost;
        return menu.wants(uses);
    }

    private double hazard(Rates at) {
        survival.solve(stage, genes[0], at, stage.missionTime);
        return survival.hazard();
    }

    private void consider(int depth, double cost) {
        point[0] = hazard(rates[depth]);
        point[1] = cost;
        if (!efficient.covers(point)) {
            efficient.add(point, new Option(genes.clone(), cost, survival.reliability, survival.unreliability));
        }
    }

    /**
     * The activities that change a rate, each the best value for money after those before it. Considers each prefix.
     */
    private int[] greedyOrder() {
        int[] order = IntStream.range(0, stage.activities.length)
                .filter(index -> rates[0].isChangedBy(stage.activities[index]))
                .toArray();
        double cost = stage.bareCost(genes[0]);
        for (int depth = 0; depth < order.length && isWanted(priced(cost)); depth++) {
            consider(depth, priced(cost));
            int best = bestValue(order, depth);
            int chosen = order[best];
            order[best] = order[depth];
            order[depth] = chosen;
            genes[1 + chosen] = 1;
            rates[depth + 1].cut(rates[depth], stage.activities[chosen]);
            cost += stage.activityCost(chosen, genes[0]);
        }
        Arrays.fill(genes, 1, genes.length, 0);
        return order;
    }

    private int bestValue(int[] order, int depth) {
        double now = hazard(rates[depth]);
        int best = depth;
        double mostWorth = Double.NEGATIVE_INFINITY;
        for (int index = depth; index < order.length; index++) {
            trial.cut(rates[depth], stage.activities[order[index]]);
            double worth = (now - hazard(trial)) / stage.activityCost(order[index], genes[0]);
            if (worth > mostWorth) {
                mostWorth = worth;
                best = index;
            }
        }
        return best;
    }

    /** The sets of activities for one number of units. */
    private final class Sets {
        /** The activities that change a rate, by their index in the stage, the best value for money first. */
        private final int[] order;

        private final Activity[] activities;
        private final double[] costs;
        private final BestUnit bestUnit;

        /** For each activity, an earlier one that is as good in every set, so that it is chosen first; or -1. */
        private final int[] better;

        Sets(int units) {
            genes[0] = units;
            order = greedyOrder();
            activities = Arrays.stream(order)
                    .mapToObj(index -> stage.activities[index])
                    .toArray(Activity[]::new);
            costs = Arrays.stream(order)
                    .mapToDouble(index -> priced(stage.activityCost(index, units)))
                    .toArray();
            bestUnit = new BestUnit(activities, costs);
            better = IntStream.range(0, order.length).map(this::findBetter).toArray();
        }

        /** A greater degradeCut is not always better, because a unit may be safer at half output. */
        private int findBetter(int index) {
            Activity activity = activities[index];
            for (int other = index - 1; other >= 0; other--) {
                if (costs[other] <= costs[index]
                        && activities[other].degradeCut() == activity.degradeCut()
                        && activities[other].failCut() >= activity.failCut()
                        && activities[other].degradedFailCut() >= activity.degradedFailCut()) {
                    return other;
                }
            }
            return -1;
        }

        /** Considers the set in {@link #genes}, and those that add activities from {@code first} on. */
        void extend(int depth, int first, double cost) {
            consider(depth, cost);
            for (int index = first; index < order.length; index++) {
                if ((better[index] >= 0 && genes[1 + order[better[index]]] == 0) || !isWanted(cost + costs[index])) {
                    continue;
                }
                if (order.length - index >= FEWEST_WORTH_BOUNDING && isHopeless(rates[depth], index, cost)) {
                    return;
                }
                genes[1 + order[index]] = 1;
                rates[depth + 1].cut(rates[depth], activities[index]);
                extend(depth + 1, index + 1, cost + costs[index]);
                genes[1 + order[index]] = 0;
            }
        }

        /**
         * Walks down the efficient options: what a sum could buy at best is matched at some cost, so only less is of
         * use.
         */
        private boolean isHopeless(Rates now, int first, double cost) {
            bestUnit.startFrom(now, stage.missionTime, first);
            double ceiling = Double.POSITIVE_INFINITY;
            while (ceiling > cost) {
                survival.combine(
                        bestUnit.buy(ceiling * (1 + Tolerances.ROUNDING) - cost),
                        genes[0],
                        stage.subsystem.requiredPoints());
                double matched = efficient.leastLast(survival.hazard());
                if (matched >= ceiling) {
                    return false;
                }
                ceiling = matched;
            }
            return true;
        }
    }
}
