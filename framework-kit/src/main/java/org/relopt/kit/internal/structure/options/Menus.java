package org.relopt.kit.internal.structure.options;

import java.util.Arrays;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Structure;
import org.relopt.kit.internal.diagram.formula.ModuleTree;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Listing.Effort;

/** The options of every group that a best design can hold. Reading them may throw {@link TooMany}. */
public final class Menus<G> {
    private static final long MOST_CALLS = 4_000_000;
    private static final long MOST_WORDS_OF_A_GROUP = 4_000_000;
    private static final long MOST_WORDS = 30_000_000;

    /** A group that takes more calls than this is listed only up to a ceiling on the objective, if there is one. */
    private static final long QUICK_CALLS = 5_000;

    public final Structure<G> structure;
    public final Criteria criteria;
    public final ModuleTree modules;

    /** By group. */
    public final Option[][] options;

    private final Problem<G, ?> problem;
    private final Ranking ranking;
    private final Runnable checkpoint;
    private final boolean[] matters;
    private final double[] caps;
    private boolean soughtCeiling;

    /**
     * Reads the menus.
     *
     * @param criteria are those of the ranking, or of a front whose first goal it is
     * @param forFront whether designs matter that are worse in the objective than another
     * @param checkpoint is run often, and throws to abandon the work
     */
    public Menus(
            Problem<G, ?> problem,
            Ranking ranking,
            Criteria criteria,
            ModuleTree modules,
            boolean forFront,
            Runnable checkpoint) {
        this.problem = problem;
        this.ranking = ranking;
        this.criteria = criteria;
        this.modules = modules;
        this.checkpoint = checkpoint;
        structure = problem.structure().orElseThrow();
        options = new Option[structure.groups()][];
        matters = new boolean[options.length];
        for (int group : modules.groups()) {
            matters[group] = true;
        }
        caps = criteria.caps();
        soughtCeiling = forFront || !criteria.isResource(criteria.objective);
        double[] leastRefused = new double[options.length];
        for (int group = 0; group < options.length; group++) {
            try {
                read(group, Double.POSITIVE_INFINITY, soughtCeiling ? MOST_CALLS : QUICK_CALLS);
                leastRefused[group] = Double.POSITIVE_INFINITY;
            } catch (TooMany tooMany) {
                if (soughtCeiling) {
                    throw tooMany;
                }
            }
        }
        readUpToCeiling(leastRefused);
        dropUnaffordable();
    }

    /** Returns the least use of the first resource that a higher allowance would let in, or infinity. */
    private double read(int group, double allowance, long calls) {
        double[] own = caps.clone();
        boolean rationed = criteria.resources.length > 0 && allowance < own[0];
        if (rationed) {
            own[0] = allowance;
        }
        Effort effort = new Effort(calls, Math.min(MOST_WORDS_OF_A_GROUP, MOST_WORDS / options.length));
        Listing listing = new Listing(criteria, group, matters[group], own, effort, checkpoint);
        structure.list(group, listing);
        options[group] = listing.options();
        return rationed ? listing.leastRefused() : Double.POSITIVE_INFINITY;
    }

    /** Doubles the long menus' allowance until a design meets the limits. No better design uses more than that one. */
    private void readUpToCeiling(double[] leastRefused) {
        for (double allowance = 0; Arrays.stream(leastRefused).anyMatch(Double::isFinite); ) {
            boolean last = soughtCeiling;
            double slack = last ? slack(0) : 0;
            for (int group = 0; group < options.length; group++) {
                double own = last ? slack + Option.leastUse(options[group], 0) : allowance;
                if (leastRefused[group] <= own) {
                    leastRefused[group] = read(group, own, MOST_CALLS);
                }
            }
            if (last) {
                return;
            }
            double ceiling = hasDesigns() ? new Ceiling<>(problem, ranking, this).find(checkpoint) : caps[0];
            soughtCeiling = ceiling < caps[0];
            caps[0] = Math.min(caps[0], ceiling);
            allowance =
                    Math.max(2 * allowance, Arrays.stream(leastRefused).min().orElseThrow());
        }
    }

    /** What the groups may use together beyond their least. */
    private double slack(int resource) {
        double slack = Tolerances.above(caps[resource], Tolerances.PRUNING);
        for (Option[] menu : options) {
            slack -= Option.leastUse(menu, resource);
        }
        return slack;
    }

    private void dropUnaffordable() {
        for (int resource = 0; resource < criteria.resources.length && hasDesigns(); resource++) {
            int place = resource;
            double slack = slack(resource);
            for (int group = 0; group < options.length; group++) {
                double most = slack + Option.leastUse(options[group], resource);
                options[group] = Arrays.stream(options[group])
                        .filter(option -> option.use(place) <= most)
                        .toArray(Option[]::new);
            }
        }
    }

    /** If the goal minimizes a resource, lowers its cap to what some design within the limits uses. */
    public void seekCeiling() {
        if (!soughtCeiling && hasDesigns()) {
            caps[0] = Math.min(caps[0], new Ceiling<>(problem, ranking, this).find(checkpoint));
            dropUnaffordable();
        }
        soughtCeiling = true;
    }

    /** Caps that some best design is within. */
    public double[] caps() {
        return caps.clone();
    }

    /** False if some group has no option within the caps. */
    public boolean hasDesigns() {
        return Arrays.stream(options).allMatch(menu -> menu.length > 0);
    }

    /** Whether the system depends on a group. If not, the group's options never fail. */
    public boolean matters(int group) {
        return matters[group];
    }
}
