package org.relopt.kit.internal.structure.options;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Structure;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.ParetoSet;

/** One pass over a group's options. It keeps those within some caps that no other dominates. */
final class Listing implements Structure.Menu {
    /** A call of the menu costs about as much as so many comparisons. */
    private static final int COMPARISONS_PER_CALL = 64;

    private static final int WORDS_OF_HEADERS = 24;

    private final Criteria criteria;
    private final int group;
    private final boolean matters;
    private final double[] caps;
    private final long mostCalls;
    private final long mostOptions;
    private final Runnable checkpoint;

    private final ParetoSet<Option> best = new ParetoSet<>();
    private final List<Option> all = new ArrayList<>();
    private final double[] keys;
    private long calls;
    private double leastRefused = Double.POSITIVE_INFINITY;

    /** The limits of one listing, past which it throws {@link TooMany}. */
    record Effort(long calls, long words) {}

    /** A group that does not matter to the system is listed as if it never failed. */
    Listing(Criteria criteria, int group, boolean matters, double[] caps, Effort effort, Runnable checkpoint) {
        this.criteria = criteria;
        this.group = group;
        this.matters = matters;
        this.caps = caps;
        this.checkpoint = checkpoint;
        keys = new double[(criteria.isRegular ? 1 : 2) * criteria.resources.length + criteria.levels.length];
        mostCalls = effort.calls;
        mostOptions = effort.words / (WORDS_OF_HEADERS + 3L * keys.length);
    }

    @Override
    public boolean counts(int metric) {
        return criteria.counts(metric);
    }

    @Override
    public boolean wantsDominated() {
        return !criteria.isRegular;
    }

    @Override
    public boolean wants(double[] leastUses) {
        checkpoint.run();
        if (++calls + best.comparisons() / COMPARISONS_PER_CALL > mostCalls) {
            throw new TooMany();
        }
        for (int resource = criteria.resources.length - 1; resource >= 0; resource--) {
            double use = leastUses[criteria.resources[resource]];
            if (use > caps[resource]) {
                leastRefused = resource == 0 ? Math.min(leastRefused, use) : leastRefused;
                return false;
            }
        }
        return true;
    }

    @Override
    public void add(int[] choice, double[] uses, double[] success, double[] failure) {
        if (!wants(uses)) {
            return;
        }
        int resources = criteria.resources.length;
        double[] values = new double[resources + 2 * criteria.levels.length];
        int next = 0;
        for (int resource = 0; resource < resources; resource++) {
            values[resource] = uses[criteria.resources[resource]];
            keys[next++] = criteria.wantsLess(resource) ? values[resource] : 0;
            if (!criteria.isRegular) {
                keys[next++] = criteria.wantsMore(resource) ? -values[resource] : 0;
            }
        }
        int at = resources;
        for (int level : criteria.levels) {
            values[at++] = matters ? failure[level] : 0;
            values[at++] = matters ? success[level] : 1;
            keys[next++] = Hazards.key(values[at - 1], values[at - 2]);
        }
        if (criteria.needsEveryOption) {
            all.add(new Option(values, resources, group, choice.clone()));
        } else if (!best.covers(keys)) {
            best.add(keys, new Option(values, resources, group, choice.clone()));
        }
        if (all.size() + best.size() > mostOptions) {
            throw new TooMany();
        }
    }

    /** The least use of the first resource that was refused for that resource alone, or infinity. */
    double leastRefused() {
        return leastRefused;
    }

    Option[] options() {
        return (criteria.needsEveryOption ? all : best.items()).toArray(new Option[0]);
    }
}
