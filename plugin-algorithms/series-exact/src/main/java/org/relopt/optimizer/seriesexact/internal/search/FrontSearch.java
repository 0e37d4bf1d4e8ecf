package org.relopt.optimizer.seriesexact.internal.search;

import java.util.Comparator;
import java.util.List;
import org.relopt.optimizer.seriesexact.internal.formulate.Formulation;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;
import org.relopt.optimizer.seriesexact.internal.merge.DynamicProgramme;
import org.relopt.optimizer.seriesexact.internal.merge.DynamicProgramme.Leaf;

/**
 * The ε-constraint method: traces a resource against the hazard from the cheap end, one window of the resource at a
 * time. A probe asks for the designs that cost no more than the window's end and are safer than every cheaper one.
 */
final class FrontSearch {
    private static final int RESOURCE = 0;
    private static final double FIRST_WINDOWS = 1000;
    /** A window with more points than this is not widened. */
    private static final int ENOUGH_POINTS = 64;
    /** Every so many windows in a row that are too full, more effort is tried in place of a narrower window. */
    private static final int FAILURES_PER_EFFORT = 3;

    private final Session<?> session;
    private final Formulation<?> formulation;

    /** Only designs up to this hazard are safer than all that cost less than the window. */
    private double toBeat;

    // What the current probe has found.
    private double safest;
    private int points;
    private List<Integer> standIns = List.of();

    FrontSearch(Session<?> session) {
        this.session = session;
        formulation = session.formulation;
    }

    void run() {
        toBeat = formulation.caps()[formulation.hazard()];
        session.open();
        if (!session.whole().isEmpty()) {
            trace();
        }
        session.prove();
    }

    private double top() {
        return Math.min(formulation.caps()[RESOURCE], session.whole().most(RESOURCE));
    }

    private void trace() {
        double reached = session.whole().least(RESOURCE);
        double span = Math.max(0, top() - reached) / FIRST_WINDOWS;
        Effort effort = new Effort(session.sizes.breadth(), 1);
        int failures = 0;
        while (true) {
            double[] caps = formulation.caps();
            caps[RESOURCE] = Math.min(top(), Math.max(reached + span, Math.nextUp(reached)));
            caps[formulation.hazard()] = toBeat;
            span = caps[RESOURCE] - reached;
            Probe probe = new Probe(session, caps);
            safest = toBeat;
            points = 0;
            standIns = probe.isRefuted() ? List.of() : probe.shallowStages();
            if (!probe.isRefuted()
                    && standIns.isEmpty()
                    && !probe.run(effort, false, programme -> take(programme, caps))) {
                if (++failures % FAILURES_PER_EFFORT == 0) {
                    effort = effort.raised(session.whole());
                } else {
                    span /= 4;
                }
            } else if (!standIns.isEmpty()) {
                session.deepen(standIns, probe.prices());
            } else if (caps[RESOURCE] >= top()) {
                return;
            } else {
                reached = caps[RESOURCE];
                toBeat = safest;
                effort = failures == 0 && points > 1 ? effort.lowered() : effort;
                failures = 0;
                span *= points == 0 ? 2 : points < ENOUGH_POINTS ? 1.25 : 0.8;
                if (formulation.objective() == RESOURCE) {
                    session.bound(reached);
                }
            }
        }
    }

    /** Hands the host each leaf that is safer than the cheaper ones, up to the first that holds a stand-in. */
    private void take(DynamicProgramme programme, double[] caps) {
        List<Leaf> leaves = programme.leaves(caps);
        leaves.sort(Comparator.<Leaf>comparingDouble(leaf -> leaf.totals()[RESOURCE])
                .thenComparingDouble(leaf -> leaf.totals()[formulation.hazard()]));
        double needed = toBeat;
        for (Leaf leaf : leaves) {
            double hazard = leaf.totals()[formulation.hazard()];
            if (hazard > needed) {
                continue;
            }
            Option[] design = programme.design(leaf);
            List<Integer> unread = Probe.standInsOf(design);
            if (!unread.isEmpty()) {
                standIns = unread;
                return;
            }
            if (session.offer(design)) {
                needed = formulation.below(formulation.hazard(), hazard);
                safest = Math.min(safest, needed);
                points++;
            }
        }
    }
}
