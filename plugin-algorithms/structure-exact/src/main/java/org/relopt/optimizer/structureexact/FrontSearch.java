package org.relopt.optimizer.structureexact;

import java.util.Arrays;
import java.util.Comparator;
import org.relopt.api.Ranking;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.options.TooMany;
import org.relopt.optimizer.structureexact.internal.modules.HullPricing;
import org.relopt.optimizer.structureexact.internal.modules.Module;
import org.relopt.optimizer.structureexact.internal.modules.Probe;

/**
 * Traces a resource against a hazard from the cheap end, one window of the resource at a time. A probe asks for the
 * designs that use no more than the window's end and are safer than every cheaper one.
 */
final class FrontSearch {
    private static final int RESOURCE = 0;

    /** A window that took less than this share of the work allowed is followed by a wider one. */
    private static final double EASY = 0.2;

    /** Windows are not narrowed below this share of the whole range before more effort is tried. */
    private static final double NARROWEST = 1e-3;

    private final Session<?> session;
    private final Criteria criteria;
    private final int hazard;
    private Effort effort;

    FrontSearch(Session<?> session, Ranking second, Effort least) {
        this.session = session;
        criteria = session.criteria;
        hazard = Math.max(criteria.objective, criteria.placeOfObjective(second));
        effort = least;
    }

    void run() {
        Module root = Module.of(session.menus, session.checkpoint).orElseThrow(TooMany::new);
        double[] caps = root.finite(session.menus.caps(), criteria);
        double top = caps[RESOURCE];
        double reached = Math.min(top, root.leastUse(RESOURCE));
        double span = top - reached;
        double narrowest = NARROWEST * span;
        while (true) {
            caps[RESOURCE] = reached + span < top ? Math.max(reached + span, Math.nextUp(reached)) : top;
            try {
                double[] prices = new HullPricing(root, criteria, caps, hazard, session.checkpoint).prices();
                Probe probe = new Probe(root, criteria, caps, prices, effort.steps(), session.checkpoint);
                take(probe.designs(effort.work()), caps);
                if (caps[RESOURCE] >= top) {
                    session.search.prove();
                    return;
                }
                reached = caps[RESOURCE];
                span *= probe.work() < EASY * effort.work() ? 2 : 1;
                if (criteria.objective == RESOURCE) {
                    session.bound(reached);
                }
            } catch (TooMany tooMany) {
                if (effort.isUtmost()) {
                    return;
                }
                span = (caps[RESOURCE] - reached) / 4;
                if (span <= narrowest) {
                    narrowest /= 4;
                    effort = effort.raised();
                }
            }
        }
    }

    /** Hands the host each design that is safer than the cheaper ones, and lowers the cap on the hazard. */
    private void take(Option[] designs, double[] caps) {
        Arrays.sort(
                designs,
                Comparator.<Option>comparingDouble(design -> design.use(RESOURCE))
                        .thenComparingDouble(design -> criteria.total(design, hazard)));
        for (Option design : designs) {
            double own = criteria.total(design, hazard);
            if (own <= caps[hazard] && session.offer(design)) {
                caps[hazard] = criteria.below(hazard, own);
            }
        }
    }
}
