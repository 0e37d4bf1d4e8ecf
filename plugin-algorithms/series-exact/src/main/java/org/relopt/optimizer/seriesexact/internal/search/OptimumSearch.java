package org.relopt.optimizer.seriesexact.internal.search;

import java.util.Comparator;
import java.util.List;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.optimizer.seriesexact.internal.formulate.Formulation;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;
import org.relopt.optimizer.seriesexact.internal.merge.DynamicProgramme;
import org.relopt.optimizer.seriesexact.internal.merge.DynamicProgramme.Leaf;

/**
 * Raises a cap on the objective from the relaxation's bound, in growing steps, until a probe finds a design. A cap just
 * above the optimum leaves few options, so probes are quick, and each that finds nothing proves a higher bound.
 */
final class OptimumSearch {
    private static final double STEP_GROWTH = 2.5;
    private static final double MOST_STEP = 3;
    /** A relaxation's own estimate of its bound is trusted up to this multiple of the cap that it refuted. */
    private static final double NEAR = 1.3;

    /**
     * A probe's work grows with its cap's distance from {@link #firstOpen}, so a step adds at least this part of it.
     */
    private static final double LEAST_GROWTH = 0.4;

    private final Session<?> session;
    private final Formulation<?> formulation;
    private final int objective;

    /** No feasible design has a lower objective. */
    private double bound;
    /** Only designs up to this objective improve on the best one. */
    private double toBeat;

    /** The lowest cap that the relaxation alone has failed to refute. */
    private double firstOpen = Double.POSITIVE_INFINITY;

    /** The best leaf of the current probe that holds stand-ins, if it is better than every real design. */
    private List<Integer> standIns = List.of();

    private double standInObjective;
    private boolean rounded;

    OptimumSearch(Session<?> session) {
        this.session = session;
        formulation = session.formulation;
        objective = formulation.objective();
    }

    void run() {
        double known = session.objectiveToBeat();
        toBeat = Math.min(
                formulation.caps()[objective],
                known < Double.POSITIVE_INFINITY ? formulation.below(objective, known) : known);
        session.open();
        Effort effort = new Effort(session.sizes.breadth(), 0);
        while (!session.whole().isEmpty() && !sweep(effort)) {
            effort = effort.raised(session.whole());
        }
        session.prove();
    }

    /** The highest cap worth probing. */
    private double top() {
        return Math.min(toBeat, session.whole().most(objective));
    }

    private double[] capsAt(double cap) {
        double[] caps = formulation.caps();
        caps[objective] = cap;
        return caps;
    }

    private void raiseBound(double value) {
        if (value > bound) {
            bound = value;
            session.bound(Math.min(bound, toBeat));
        }
    }

    /** Probes from the bound up to the best design. Returns true if that ends in a proof. */
    private boolean sweep(Effort effort) {
        double floor = bound;
        double step = 0.2 / session.stages.length / session.stages.length;
        while (!session.whole().isEmpty()) {
            // Steps are measured from what any design must use, so that a large fixed part does not coarsen them.
            double base = session.whole().least(objective);
            raiseBound(base);
            floor = Math.max(floor, bound);
            if (floor > Math.max(base, firstOpen)) {
                step = Math.max(step, LEAST_GROWTH * (floor - firstOpen) / (floor - base));
            }
            double cap = Math.min(top(), floor + step * (floor - base));
            double[] caps = capsAt(cap);
            Probe probe = new Probe(session, caps);
            boolean complete = true;
            standIns = List.of();
            if (!probe.isRefuted()) {
                if (prepare(probe)) {
                    continue;
                }
                firstOpen = Math.min(firstOpen, cap);
                complete = probe.run(effort, true, programme -> take(programme, caps));
            }
            if (complete && !standIns.isEmpty() && standInObjective <= toBeat) {
                raiseBound(standInObjective);
                deepen(standIns, probe);
                continue;
            }
            if (cap >= top()) {
                return complete;
            }
            if (complete) {
                raiseBound(cap);
            }
            double estimate = probe.isRefuted() ? probe.capToPass(objective) : cap;
            boolean far = estimate - base > NEAR * (cap - base) || cap == base;
            floor = Math.max(Math.nextUp(cap), far ? bisect(base, cap) : estimate);
            // Steps grow only once the relaxation has stopped making larger ones by itself.
            step = floor - cap > step * (cap - base) ? step : Math.min(MOST_STEP, STEP_GROWTH * step);
        }
        return true;
    }

    /** Gets a first design from a probe's prices, and reads more options if it needs them. Says whether it did read. */
    private boolean prepare(Probe probe) {
        if (!rounded) {
            rounded = true;
            Option[] design = new LagrangianHeuristic(session.whole(), formulation, probe.prices()).design();
            if (Probe.standInsOf(design).isEmpty()) {
                offer(design, session.whole().totals(design)[objective]);
            }
        }
        List<Integer> shallow = probe.shallowStages();
        if (!shallow.isEmpty()) {
            deepen(shallow, probe);
        }
        return !shallow.isEmpty();
    }

    private void deepen(List<Integer> stages, Probe probe) {
        session.deepen(stages, probe.prices());
        rounded = false;
    }

    private void offer(Option[] design, double value) {
        if (value <= toBeat && session.offer(design)) {
            toBeat = formulation.below(objective, value);
        }
    }

    private void take(DynamicProgramme programme, double[] caps) {
        List<Leaf> leaves = programme.leaves(caps);
        leaves.sort(Comparator.comparingDouble(leaf -> leaf.totals()[objective]));
        for (Leaf leaf : leaves) {
            double value = leaf.totals()[objective];
            if (value > toBeat) {
                break;
            }
            Option[] design = programme.design(leaf);
            List<Integer> unread = Probe.standInsOf(design);
            if (unread.isEmpty()) {
                offer(design, value);
            } else if (standIns.isEmpty() || value < standInObjective) {
                standIns = unread;
                standInObjective = value;
            }
        }
        caps[objective] = Math.min(caps[objective], toBeat);
    }

    /** A cap a little below the least that the relaxation lets pass, given a lower one. */
    private double bisect(double base, double refuted) {
        double low = Math.max(refuted - base, Math.max(Double.MIN_NORMAL, Tolerances.ROUNDING * base));
        double high = top() - base;
        while (high > Math.sqrt(NEAR) * low) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (new Probe(session, capsAt(base + middle)).isRefuted()) {
                low = middle;
                raiseBound(base + middle);
            } else {
                high = middle;
            }
        }
        return base + low;
    }
}
