package org.relopt.kit.internal.structure.cuts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.relopt.api.Branching;
import org.relopt.api.Structure;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Measure;
import org.relopt.kit.internal.structure.options.Menus;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.options.Parts;

/** The designs as a tree that halves one part's range of options after another, the dearest part first. */
public final class CutTree<G> implements Branching<G> {
    private static final int MOST_OPTIONS = 8;

    /** Any cuts give a valid bound, and longer ones seldom matter. */
    private static final int MOST_CUTS = 1500;

    private static final double LEAST_FAILURE = 1e-30;

    final Structure<G> structure;
    final Criteria criteria;
    final Measure measure;

    /** By part, the weakest first. */
    final Option[][] options;

    final double[][] strengths;

    /** The least and the greatest strength of any built part. */
    final double weakest;

    final double strongest;

    /** Some minimal cuts, the shortest first. */
    final long[] cuts;

    /** The parts in the order of branching. */
    final int[] order;

    /** By resource: the most that a design in the tree uses, and whether every use is a whole number. */
    final double[] most;

    final boolean[] whole;

    /** It stands above the root, so that the root is bounded and shared as any child is. */
    final Node top;

    /** How many nodes the cursors have left for each other. It changes no result. */
    final AtomicInteger shared = new AtomicInteger();

    private final DecisionDiagram diagram;

    /** Whether the goal has one probability and no oddities, and most parts are built in one of a few ways or not at all. */
    public static boolean suits(Criteria criteria, Parts parts) {
        Option[][] menus = parts.options();
        if (!criteria.isRegular
                || criteria.measures.size() != 1
                || criteria.levels.length != 1
                || criteria.resources.length == 0
                || menus.length > Long.SIZE) {
            return false;
        }
        int optional = 0;
        for (Option[] menu : menus) {
            if (menu.length > MOST_OPTIONS || Arrays.stream(menu).anyMatch(one -> one.failure(0) < LEAST_FAILURE)) {
                return false;
            }
            optional += menu.length > 1 && Arrays.stream(menu).anyMatch(one -> one.success(0) == 0) ? 1 : 0;
        }
        return 2 * optional >= menus.length;
    }

    /** The parts {@link #suits suit} it. */
    public CutTree(Menus<G> menus, Parts parts) {
        structure = menus.structure;
        criteria = menus.criteria;
        measure = criteria.measures.get(0);
        diagram = parts.logic().diagram();
        options = new Option[parts.options().length][];
        strengths = new double[options.length][];
        for (int part = 0; part < options.length; part++) {
            options[part] = parts.options()[part].clone();
            Arrays.sort(options[part], Comparator.comparingDouble(CutTree::strength));
            strengths[part] =
                    Arrays.stream(options[part]).mapToDouble(CutTree::strength).toArray();
        }
        double[] built = Arrays.stream(strengths)
                .flatMapToDouble(Arrays::stream)
                .filter(y -> y > 0)
                .sorted()
                .toArray();
        weakest = built.length == 0 ? 1 : built[0];
        strongest = built.length == 0 ? 1 : built[built.length - 1];
        double[] evenOdds = new double[2 * options.length];
        Arrays.fill(evenOdds, 0.5);
        cuts = parts.logic().shortestCuts(evenOdds, MOST_CUTS).sets().stream()
                .mapToLong(CutTree::mask)
                .toArray();
        most = Arrays.copyOf(menus.caps(), criteria.resources.length);
        whole = new boolean[most.length];
        double[] dearness = new double[options.length];
        for (int resource = 0; resource < most.length; resource++) {
            double total = 0;
            whole[resource] = true;
            for (Option[] menu : options) {
                total += Option.mostUse(menu, resource);
                for (Option option : menu) {
                    whole[resource] &= option.use(resource) == Math.rint(option.use(resource));
                }
            }
            most[resource] = Math.min(most[resource], Tolerances.above(total, Tolerances.PRUNING));
            for (int part = 0; part < options.length && most[resource] > 0; part++) {
                dearness[part] += (Option.mostUse(options[part], resource) - Option.leastUse(options[part], resource))
                        / most[resource];
            }
        }
        order = IntStream.range(0, options.length)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -dearness[part]))
                .mapToInt(Integer::intValue)
                .toArray();
        top = Node.whole(options);
    }

    private static double strength(Option option) {
        return option.strength(0);
    }

    private static long mask(List<Integer> parts) {
        return parts.stream().mapToLong(part -> 1L << part).reduce(0, (one, other) -> one | other);
    }

    /** The probability that some parts all fail, with an option chosen for each. */
    double failure(long parts, byte[] choice) {
        double failure = 1;
        for (long rest = parts; rest != 0; rest &= rest - 1) {
            int part = Long.numberOfTrailingZeros(rest);
            failure *= options[part][choice[part]].failure(0);
        }
        return failure;
    }

    /** Whether the system fails when just these parts do. */
    boolean isCut(long failed) {
        int node = diagram.root();
        for (int index = 0; node > DecisionDiagram.WORKS; index++) {
            Level level = diagram.level(index);
            node = level.children((failed >>> level.group() & 1) == 0)[node];
        }
        return node == DecisionDiagram.FAILS;
    }

    @Override
    public Cursor<G> newCursor() {
        return new CutCursor<>(this);
    }
}
