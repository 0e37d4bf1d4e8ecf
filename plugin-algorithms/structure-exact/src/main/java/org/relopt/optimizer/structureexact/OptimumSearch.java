package org.relopt.optimizer.structureexact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.options.TooMany;
import org.relopt.optimizer.structureexact.internal.modules.HullPricing;
import org.relopt.optimizer.structureexact.internal.modules.Module;
import org.relopt.optimizer.structureexact.internal.modules.Probe;

/**
 * Joins the modules under a cap on the objective, which rises in growing steps from a bound. A cap
 * just above the optimum leaves few options, and each cap that leaves no design is a bound.
 */
final class OptimumSearch {
    private static final double STEP_GROWTH = 1.5;

    /** With n groups, neighbouring designs near the optimum differ by about 1/n² of what is spent on reliability. */
    private static final double FINE = 0.5;

    /** With no more options than this beyond one for each group, the joins cost less than another sieve. */
    private static final int FEW_CHOICES = 40;

    private static final int MOST_APPROACHES = 24;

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

    /** What every design has at least. */
    private double base;

    private double[] caps = {};

    /** By the cap on the objective. */
    private final NavigableMap<Double, Probe> sieved = new TreeMap<>();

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
        caps = root.finite(session.menus.caps(), criteria);
        HullPricing pricing = new HullPricing(root, criteria, caps, objective, session.checkpoint);
        pricing.design().ifPresent(session::offer);
        double known = session.best();
        top = Math.min(caps[objective], known < Double.POSITIVE_INFINITY ? criteria.below(objective, known) : known);
        base = criteria.isResource(objective) ? root.leastUse(objective) : 0;
        raiseBound(base);
        Probe widest = new Probe(root, criteria, capsAt(top), pricing.prices(), effort.steps(), session.checkpoint);
        sieved.put(top, widest);
        raiseBound(widest.least(objective));
        int retreats = 0;
        for (double step = approach(); ; ) {
            double cap = Math.min(top, step > 0 ? bound + step : top);
            try {
                if (holdsBest(probe(cap)) || cap >= top) {
                    return true;
                }
                raiseBound(cap);
                step *= STEP_GROWTH;
            } catch (TooMany tooMany) {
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

    /** Raises the bound by sieving alone, which is cheap, to about the least cap that leaves options. Returns a first step. */
    private double approach() {
        int groups = session.menus.options.length;
        int fewOptions = groups + FEW_CHOICES;
        double passed = top;
        for (int round = 0; round < MOST_APPROACHES && !criteria.measures.isEmpty(); round++) {
            double fine = Math.max(Double.MIN_NORMAL, FINE * (bound - base) / groups / groups);
            if (passed - bound <= 4 * fine
                    || Objects.requireNonNull(sieved.get(passed)).optionsLeft() <= fewOptions) {
                break;
            }
            // Halving the ratio, and not the difference, copes with a bound that is orders of magnitude too low.
            double cap = Math.min(
                    passed,
                    bound > base ? base + Math.sqrt(bound - base) * Math.sqrt(passed - base) : (bound + passed) / 2);
            passed = probe(cap).isRefuted() ? passed : cap;
        }
        return criteria.measures.isEmpty() ? 0 : passed - bound;
    }

    private double[] capsAt(double cap) {
        double[] own = caps.clone();
        own[objective] = cap;
        return own;
    }

    /** It starts from the options that the nearest higher cap left. */
    private Probe probe(double cap) {
        sieved.values().forEach(Probe::release);
        Probe probe =
                Objects.requireNonNull(sieved.ceilingEntry(cap)).getValue().narrowed(capsAt(cap), effort.steps());
        raiseBound(probe.least(objective));
        sieved.put(cap, probe);
        sieved.headMap(Math.min(bound, top), false).clear();
        return probe;
    }

    /** Says whether there is a feasible design within a probe's caps. If so, the host has the best. */
    private boolean holdsBest(Probe probe) {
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
