package org.relopt.optimizer.structureexact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.options.TooMany;
import org.relopt.optimizer.structureexact.modules.HullPricing;
import org.relopt.optimizer.structureexact.modules.Module;
import org.relopt.optimizer.structureexact.modules.Probe;

/**
 * Joins the modules under a cap on the objective, which rises in growing steps from an estimate of the optimum. A cap
 * just above the optimum leaves few options, and each cap that leaves no design is a bound.
 */
final class OptimumSearch {
    private static final double STEP_GROWTH = 3;

    /** A probe that is too large is tried again with a lower cap so many times, and then with more effort. */
    private static final int RETREATS = 2;

    private static final double RETREAT = 0.25;

    private final Session<?> session;
    private final Criteria criteria;
    private final int objective;
    private Effort effort;

    /** No feasible design has a lower objective. */
    private double bound;

    /** Only designs up to this objective are of interest. */
    private double top;

    OptimumSearch(Session<?> session, Effort least) {
        this.session = session;
        criteria = session.criteria;
        objective = criteria.objective;
        effort = least;
    }

    /** Returns false if the structure or the goal is not one for joins, or they grow too large. */
    boolean run() {
        Optional<Module> root = Module.suits(criteria) && Module.fallsApart(session.menus.modules)
                ? Module.of(session.menus, session.checkpoint)
                : Optional.empty();
        boolean proved = root.isPresent() && sweep(root.get());
        if (proved) {
            session.search.prove();
        }
        return proved;
    }

    private boolean sweep(Module root) {
        double[] caps = root.finite(session.menus.caps(), criteria);
        HullPricing pricing = new HullPricing(root, criteria, caps, objective, session.checkpoint);
        pricing.design().ifPresent(session::offer);
        double known = session.best();
        top = Math.min(caps[objective], known < Double.POSITIVE_INFINITY ? criteria.below(objective, known) : known);
        double base = criteria.isResource(objective) ? root.leastUse(objective) : 0;
        raiseBound(base);
        double floor = pricing.estimate();
        int groups = session.menus.options.length;
        double step = Math.max(floor - base, 1e-6 * floor) / groups / groups;
        for (int retreats = 0; ; ) {
            double cap = Math.min(top, step > 0 ? Math.max(floor, bound) + step : top);
            caps[objective] = cap;
            try {
                if (probe(root, caps, pricing.prices()) || cap >= top) {
                    return true;
                }
                raiseBound(cap);
                step *= STEP_GROWTH;
            } catch (TooMany tooMany) {
                floor = bound;
                if (retreats++ < RETREATS) {
                    step = RETREAT * (cap - bound);
                } else if (effort.isUtmost()) {
                    return false;
                } else {
                    retreats = 0;
                    step = cap - bound;
                    effort = effort.raised();
                }
            }
        }
    }

    /** Says whether there is a feasible design within the caps. If so, the host has the best. */
    private boolean probe(Module root, double[] caps, double[] prices) {
        Probe probe = new Probe(root, criteria, caps, prices, effort.steps(), session.checkpoint);
        raiseBound(probe.least(objective));
        Option[] designs = probe.designs(effort.work());
        Arrays.sort(designs, Comparator.comparingDouble(design -> criteria.total(design, objective)));
        for (Option design : designs) {
            if (session.offer(design)) {
                return true;
            }
        }
        return false;
    }

    private void raiseBound(double value) {
        if (value > bound) {
            bound = value;
            session.bound(Math.min(bound, top));
        }
    }
}
