package org.relopt.threestate;

import java.util.Arrays;
import java.util.List;

/**
 * What the stages from each one to the last can do together: their box, and for a range of prices of cost in hazard,
 * the least and the most of {@code hazard + price * cost}. These lines enclose the convex hull of their options.
 */
final class TradeOffs {
    private static final int PRICES = 96;
    private static final double LEAST_HAZARD_PRICED = 1e-30;
    private static final double MOST_HAZARD_PRICED = 100;

    /** Roughly the arithmetic operations to spend on listing options. A stage with more is known by its box. */
    private static final double MOST_WORK = 2e8;

    /** A line's terms can cancel, so it is moved outwards by this share of them. */
    private static final double SLACK = 1e-11;

    private final double[] prices = new double[PRICES];
    private final Box[] boxes;
    private final double[][] least;
    private final double[][] most;

    TradeOffs(List<Stage> stages) {
        int count = stages.size();
        int[] genome = new int[stages.get(count - 1).end()];
        StageBounds bounds = new StageBounds();
        Box[] own = new Box[count];
        boxes = new Box[count + 1];
        Arrays.setAll(boxes, index -> new Box());
        for (int index = count - 1; index >= 0; index--) {
            own[index] = new Box();
            bounds.bound(stages.get(index), genome, 0, own[index]);
            boxes[index].sum(own[index], boxes[index + 1]);
        }
        double lowest = Math.max(LEAST_HAZARD_PRICED, Math.min(1, boxes[0].leastHazard / count));
        double costScale = Math.max(1 / Stage.LARGEST_VALUE, boxes[0].mostCost / count);
        Arrays.setAll(
                prices, step -> lowest * Math.pow(MOST_HAZARD_PRICED / lowest, step / (PRICES - 1.0)) / costScale);
        least = new double[count + 1][PRICES];
        most = new double[count + 1][PRICES];
        for (int index = count - 1; index >= 0; index--) {
            Stage stage = stages.get(index);
            Arrays.fill(least[index], Double.POSITIVE_INFINITY);
            double perOption = 4 * PRICES + (double) stage.maxUnits * stage.subsystem.requiredPoints();
            if (stage.options() * perOption * count > MOST_WORK) {
                enclose(index, own[index]);
            } else {
                encloseOptions(index, stage, genome, bounds);
            }
        }
    }

    private void encloseOptions(int index, Stage stage, int[] genome, StageBounds bounds) {
        Box point = new Box();
        for (int option = 0; option < stage.options(); option++) {
            genome[stage.offset] = 1 + (option >> stage.activities.length);
            for (int activity = 0; activity < stage.activities.length; activity++) {
                genome[stage.offset + 1 + activity] = (option >> activity) & 1;
            }
            bounds.bound(stage, genome, stage.end(), point);
            enclose(index, point);
        }
    }

    private void enclose(int index, Box box) {
        for (int step = 0; step < PRICES; step++) {
            double low = box.leastHazard + prices[step] * box.leastCost + least[index + 1][step];
            double high = box.mostHazard + prices[step] * box.mostCost + most[index + 1][step];
            least[index][step] = Math.min(least[index][step], low);
            most[index][step] = Math.max(most[index][step], high);
        }
    }

    /**
     * Bounds the designs that lie within {@code interest}.
     *
     * @param before the ranges of the stages before {@code first}
     */
    void bound(Box before, int first, Box interest, Box result) {
        result.sum(before, boxes[first]);
        for (int step = 0; step < PRICES; step++) {
            double price = prices[step];
            double floor = (before.leastHazard + price * before.leastCost + least[first][step]) * (1 - SLACK);
            double ceiling = (before.mostHazard + price * before.mostCost + most[first][step]) * (1 + SLACK);
            result.leastHazard = raised(result.leastHazard, floor - price * interest.mostCost);
            result.leastCost = raised(result.leastCost, (floor - interest.mostHazard) / price);
            result.mostHazard = -raised(-result.mostHazard, price * interest.leastCost - ceiling);
            result.mostCost = -raised(-result.mostCost, (interest.leastHazard - ceiling) / price);
        }
    }

    /** Unlike {@link Math#max}, it ignores the NaN of infinity minus infinity. */
    private static double raised(double bound, double other) {
        return other > bound ? other : bound;
    }
}
