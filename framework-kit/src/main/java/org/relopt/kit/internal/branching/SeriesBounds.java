package org.relopt.kit.internal.branching;

import static org.relopt.kit.internal.proof.Tolerances.ROUNDING;

import org.relopt.api.Metric;
import org.relopt.kit.internal.proof.BudgetTable;
import org.relopt.kit.internal.proof.LagrangePrices;

/** Bounds the metrics of designs that start with some stages, by the tables for the rest. For one thread. */
final class SeriesBounds {
    private final SeriesTree tree;
    private final Partial whole;

    SeriesBounds(SeriesTree tree) {
        this.tree = tree;
        whole = tree.newPartial();
    }

    /** Narrows the metrics' good ends, given the stages before a depth at their best. */
    boolean narrowBest(Partial first, int depth, double[] low, double[] high) {
        for (int resource : tree.terms.resources()) {
            if (!raise(resource, first.uses()[resource] + tree.leastUses[depth][resource], low, high)) {
                return false;
            }
        }
        for (int row = 0; row < tree.rows.length; row++) {
            double failure = leastFailure(row, first, depth, low, high);
            double success =
                    Math.min(LagrangePrices.dot(tree.rows[row], first.success()), 1 - failure * (1 - ROUNDING));
            if (failure == Double.POSITIVE_INFINITY || !narrowRow(row, success, failure, true, low, high)) {
                return false;
            }
        }
        return true;
    }

    /** Narrows the metrics' bad ends, given the stages before a depth at their worst. */
    boolean narrowWorst(Partial first, int depth, double[] low, double[] high) {
        whole.join(first, tree.worst[depth]);
        for (int row = 0; row < tree.rows.length; row++) {
            double[] weights = tree.rows[row];
            double success = LagrangePrices.dot(weights, first.success());
            double failure = LagrangePrices.dot(weights, first.failure());
            double hazard =
                    tree.worstCase.mostHazard(first, depth, neededHazard(row, success, failure, low, high), low, high);
            if (hazard < 0) {
                return false;
            }
            double least = Math.max(LagrangePrices.dot(weights, whole.success()), success * Math.exp(-hazard));
            double most =
                    Math.min(LagrangePrices.dot(weights, whole.failure()), failure - success * Math.expm1(-hazard));
            if (!narrowRow(row, least, most, false, low, high)) {
                return false;
            }
        }
        for (int resource : tree.terms.resources()) {
            if (!lower(resource, whole.uses()[resource], low, high)) {
                return false;
            }
        }
        return true;
    }

    /** The least H that brings S·e^−H and F + S·(1 − e^−H) into a row's ranges, each read where it is precise. */
    private double neededHazard(int row, double success, double failure, double[] low, double[] high) {
        double needed = 0;
        for (int metric = 0; metric < low.length && success > Double.MIN_NORMAL; metric++) {
            if (tree.losses.row(metric) == row) {
                double missing = (low[metric] / tree.losses.factor(metric) * (1 - ROUNDING) - failure) / success;
                needed = Math.max(
                        needed,
                        isSuccess(metric)
                                ? Math.log(success / Math.max(Double.MIN_NORMAL, high[metric] * (1 + ROUNDING)))
                                : -Math.log1p(-Math.min(0.5, missing)));
            }
        }
        return needed * (1 - ROUNDING);
    }

    /** Also raises the resources to what the row needs to stay within its range. Infinity if it cannot. */
    private double leastFailure(int row, Partial first, int depth, double[] low, double[] high) {
        double own = LagrangePrices.dot(tree.rows[row], first.failure());
        double survival = first.survival(tree.rows[row]);
        double allowed = mostFailure(row, low, high) * (1 + ROUNDING) + Double.MIN_NORMAL;
        double allowedRest = survival > 0 ? Math.min(allowed, (allowed - own) / survival) : allowed;
        double rest = 0;
        for (SeriesTree.Table table : tree.tables) {
            int resource = table.resource();
            if (table.row() != row) {
                continue;
            }
            double budget = resource < 0 ? 0 : high[resource] * (1 + ROUNDING) - first.uses()[resource];
            rest = Math.max(rest, table.least().leastLoss(depth, budget));
            if (rest == Double.POSITIVE_INFINITY
                    || (resource >= 0
                            && !raise(
                                    resource,
                                    first.uses()[resource] + table.least().leastUse(depth, allowedRest),
                                    low,
                                    high))) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return Math.min(1, BudgetTable.inSeries(own, survival, rest));
    }

    private double mostFailure(int row, double[] low, double[] high) {
        double most = 1;
        for (int metric = 0; metric < low.length; metric++) {
            if (tree.losses.row(metric) == row) {
                most = Math.min(
                        most,
                        isSuccess(metric) ? 1 - low[metric] + ROUNDING : high[metric] / tree.losses.factor(metric));
            }
        }
        return most;
    }

    private boolean narrowRow(int row, double success, double failure, boolean best, double[] low, double[] high) {
        boolean open = true;
        for (int metric = 0; metric < low.length; metric++) {
            if (tree.losses.row(metric) == row) {
                double value = isSuccess(metric) ? success : failure * tree.losses.factor(metric);
                open &= isSuccess(metric) == best ? lower(metric, value, low, high) : raise(metric, value, low, high);
            }
        }
        return open;
    }

    private boolean isSuccess(int metric) {
        return tree.metrics.get(metric).kind() == Metric.Kind.SUCCESS;
    }

    /** Below the least normal double a value has no relative precision, so it is rounded outwards. */
    private static boolean raise(int metric, double least, double[] low, double[] high) {
        low[metric] = Math.max(low[metric], least < Double.MIN_NORMAL ? 0 : least);
        return least < Double.POSITIVE_INFINITY && low[metric] * (1 - ROUNDING) <= high[metric];
    }

    private static boolean lower(int metric, double most, double[] low, double[] high) {
        high[metric] = Math.min(high[metric], most > 0 && most < Double.MIN_NORMAL ? Double.MIN_NORMAL : most);
        return high[metric] * (1 + ROUNDING) >= low[metric];
    }
}
