package org.relopt.optimizer.structureexact.internal.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Multipliers;
import org.relopt.kit.internal.structure.options.Option;

/**
 * Finds prices at which the best design for one sum of the resources about meets each of their caps. It looks only at
 * each module's lower convex hull of spending and loss. That proves nothing, but any prices are valid.
 */
public final class HullPricing {
    private static final int ROUNDS_PER_RESOURCE = 8;
    private static final double ACCURACY = 0.004;

    private final Criteria criteria;
    private final double[] caps;
    private final int objective;
    private final Runnable checkpoint;
    private final double[] prices;

    /** The place of the hazard that the hulls are of. */
    private final int hazard;

    private @Nullable Option best;

    private record Point(Option option, double spending, double loss) {}

    /** The caps are finite. */
    public HullPricing(Module root, Criteria criteria, double[] caps, int objective, Runnable checkpoint) {
        this.criteria = criteria;
        this.caps = caps;
        this.objective = objective;
        this.checkpoint = checkpoint;
        int resources = criteria.resources.length;
        hazard = Math.max(resources, objective);
        double[] start = new double[resources];
        Arrays.setAll(start, resource -> caps[resource] > 0 ? 1 / caps[resource] : 1);
        Multipliers multipliers = new Multipliers(start, 0.3);
        prices = multipliers.prices;
        for (int round = 0; hazard < caps.length; round++) {
            double[] uses = balance(hull(root, root));
            if (round >= ROUNDS_PER_RESOURCE * resources || resources < 2 || multipliers.areWithin(ACCURACY)) {
                break;
            }
            double meanLoad = LagrangePrices.dot(prices, uses) / LagrangePrices.dot(prices, caps);
            for (int resource = 0; resource < resources; resource++) {
                if (resource != objective) {
                    multipliers.move(resource, uses[resource] > (objective == hazard ? meanLoad : 1) * caps[resource]);
                }
            }
        }
    }

    public double[] prices() {
        return prices;
    }

    /** The best design within the caps that it has come across. */
    public Optional<Option> design() {
        return Optional.ofNullable(best);
    }

    /** Finds where the hull meets the cap that is not the objective's, and returns the uses there. */
    private double[] balance(List<Point> hull) {
        for (Point point : hull) {
            if (criteria.isWithin(point.option, caps)
                    && (best == null || criteria.total(point.option, objective) < criteria.total(best, objective))) {
                best = point.option;
            }
        }
        double budget = LagrangePrices.dot(prices, caps);
        int past = 0;
        while (past < hull.size()
                && (objective == hazard ? hull.get(past).spending < budget : hull.get(past).loss > caps[hazard])) {
            past++;
        }
        Point from = hull.get(Math.max(0, past - 1));
        Point to = hull.get(Math.min(hull.size() - 1, past));
        double share = objective == hazard
                ? (budget - from.spending) / (to.spending - from.spending)
                : (caps[hazard] - from.loss) / (to.loss - from.loss);
        double along = Double.isFinite(share) ? share : 0;
        double[] uses = new double[prices.length];
        Arrays.setAll(uses, at -> from.option.use(at) + along * (to.option.use(at) - from.option.use(at)));
        return uses;
    }

    /** That of a module, on the scale of another. */
    private List<Point> hull(Module module, Module scale) {
        List<Option> options = new ArrayList<>(List.of(module.options));
        if (!module.isLeaf()) {
            sum(module, 0, module.parts.length).forEach(point -> options.add(point.option));
        }
        int level = criteria.measureAt(hazard).levels()[0];
        List<Point> points = new ArrayList<>();
        options.forEach(option ->
                points.add(new Point(option, LagrangePrices.dot(prices, option.values), scale.loss(option, level))));
        points.sort(Comparator.comparingDouble(Point::spending).thenComparingDouble(Point::loss));
        List<Point> hull = new ArrayList<>();
        for (Point point : points) {
            if (hull.isEmpty() || point.loss < hull.get(hull.size() - 1).loss) {
                for (int last = hull.size() - 1;
                        last > 0 && slope(hull.get(last - 1), hull.get(last)) >= slope(hull.get(last), point);
                        last--) {
                    hull.remove(last);
                }
                hull.add(point);
            }
        }
        return hull;
    }

    private static double slope(Point from, Point to) {
        return (to.loss - from.loss) / (to.spending - from.spending);
    }

    /** The Minkowski sum of some parts' hulls: their edges, the steepest first. */
    private List<Point> sum(Module module, int from, int to) {
        checkpoint.run();
        if (to - from == 1) {
            return hull(module.parts[from], module);
        }
        List<Point> left = sum(module, from, (from + to) / 2);
        List<Point> right = sum(module, (from + to) / 2, to);
        List<Point> sum = new ArrayList<>();
        for (int one = 0, other = 0; one < left.size() && other < right.size(); ) {
            Point first = left.get(one);
            Point second = right.get(other);
            sum.add(new Point(
                    first.option.join(second.option, module.inSeries),
                    first.spending + second.spending,
                    first.loss + second.loss));
            if (other + 1 == right.size()
                    || (one + 1 < left.size()
                            && slope(first, left.get(one + 1)) < slope(second, right.get(other + 1)))) {
                one++;
            } else {
                other++;
            }
        }
        return sum;
    }
}
