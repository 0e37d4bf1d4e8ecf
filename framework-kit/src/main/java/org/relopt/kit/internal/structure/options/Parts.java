package org.relopt.kit.internal.structure.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.kit.internal.diagram.Logic;
import org.relopt.kit.internal.diagram.formula.ModuleTree;
import org.relopt.kit.internal.diagram.formula.Nesting;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * A structure in which groups in series or in parallel are joined into one <em>part</em>, as far as their options stay
 * few. A bound is then exact inside each part.
 *
 * @param logic its groups are the parts, of which it need not name all
 * @param options by part; none is empty
 */
public record Parts(Logic logic, Option[][] options) {
    /**
     * With fewer groups or parts than this, the slack tables alone mostly give a proof at once. Stronger bounds then cost
     * more than they save, and so does a join that makes more options than it replaces.
     */
    public static final int MANY = 16;

    private static final int MOST_OPTIONS = 1500;
    private static final int MOST_WORK = 1_000_000;

    /** Joins what it can. Every group has an option, and {@code logic} is that of the menus' structure. */
    public static Parts of(Menus<?> menus, Logic logic, Runnable checkpoint) {
        Option[][] options = menus.options.clone();
        IdentityHashMap<ModuleTree, Block> blocks = new IdentityHashMap<>();
        boolean joined = false;
        for (ModuleTree module : menus.criteria.isRegular ? menus.modules.bottomUp() : List.<ModuleTree>of()) {
            List<Block> parts = new ArrayList<>();
            module.parts().forEach(part -> parts.add(Objects.requireNonNull(blocks.get(part))));
            int count = parts.size();
            if (module.group() >= 0) {
                blocks.put(module, Block.group(module.group()));
            } else if (count > 1 && (module.required() == 1 || module.required() == count)) {
                boolean inSeries = module.required() == count;
                List<Block> left = joinAll(menus, options, parts, inSeries, checkpoint);
                joined |= left.size() < count;
                blocks.put(module, left.size() == 1 ? left.get(0) : Block.atLeast(inSeries ? left.size() : 1, left));
            } else {
                blocks.put(module, substitute(module.logic(), parts));
            }
        }
        if (!joined) {
            return new Parts(logic, options);
        }
        // A group that was joined into another is left without options.
        List<Block> numbers = new ArrayList<>();
        int count = 0;
        for (Option[] menu : options) {
            numbers.add(Block.group(count));
            count += menu.length > 0 ? 1 : 0;
        }
        return new Parts(
                Logic.of(substitute(Objects.requireNonNull(blocks.get(menus.modules)), numbers)),
                Arrays.stream(options).filter(menu -> menu.length > 0).toArray(Option[][]::new));
    }

    private static List<Block> joinAll(
            Menus<?> menus, Option[][] options, List<Block> parts, boolean inSeries, Runnable checkpoint) {
        List<Block> left = new ArrayList<>();
        int open = -1;
        for (Block part : parts) {
            Option[] both = open < 0 || part.group() < 0
                    ? new Option[0]
                    : join(menus, options, open, part.group(), inSeries, checkpoint);
            if (both.length > 0
                    && both.length
                            <= (options.length < MANY
                                    ? options[open].length + options[part.group()].length
                                    : MOST_OPTIONS)) {
                options[open] = both;
                options[part.group()] = new Option[0];
            } else {
                left.add(part);
                open = part.group() < 0 ? open : part.group();
            }
        }
        return left;
    }

    /** Empty if that takes too long. */
    private static Option[] join(
            Menus<?> menus, Option[][] options, int one, int other, boolean inSeries, Runnable checkpoint) {
        double[] room = menus.caps();
        for (int resource = 0; resource < menus.criteria.resources.length; resource++) {
            room[resource] = Tolerances.above(room[resource], Tolerances.PRUNING);
            for (int group = 0; group < options.length; group++) {
                if (group != one && group != other && options[group].length > 0) {
                    room[resource] -= Option.leastUse(options[group], resource);
                }
            }
        }
        try {
            return new Joins(menus.criteria, MOST_WORK, checkpoint)
                    .of(options[one], options[other], inSeries, room, (first, second) -> true);
        } catch (TooMany tooMany) {
            return new Option[0];
        }
    }

    /** A monotone block with other blocks in the places of its groups. */
    private static Block substitute(Block whole, List<Block> leaves) {
        IdentityHashMap<Block, Block> copies = new IdentityHashMap<>();
        Function<Block, Block> copy = block -> Objects.requireNonNull(copies.get(block));
        for (Block block : Nesting.bottomUp(whole)) {
            if (block.kind() == Block.Kind.GROUP) {
                copies.put(block, leaves.get(block.group()));
            } else if (block.kind() == Block.Kind.AT_LEAST) {
                copies.put(
                        block,
                        Block.atLeast(
                                block.required(),
                                block.parts().stream().map(copy).toList()));
            } else {
                Network network = block.network().orElseThrow();
                List<Network.Link> links = network.links().stream()
                        .map(link ->
                                new Network.Link(link.from(), link.to(), copy.apply(link.block()), link.directed()))
                        .toList();
                List<Network.Node> nodes = network.nodes().stream()
                        .map(node -> new Network.Node(node.number(), copy.apply(node.block())))
                        .toList();
                copies.put(block, Block.network(new Network(links, nodes, network.terminals())));
            }
        }
        return copy.apply(whole);
    }
}
