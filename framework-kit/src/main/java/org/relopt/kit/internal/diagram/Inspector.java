package org.relopt.kit.internal.diagram;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.diagram.formula.Nesting;
import org.relopt.kit.internal.diagram.formula.Reach;

/**
 * Says whether a block works, given which groups do, for one thread and without allocating. It takes the block as it is
 * written and builds no diagram, so a simulation that uses it checks the diagrams and works past their limits.
 */
public final class Inspector implements Predicate<boolean[]> {
    private final Block[] blocks;
    private final int[][] inputs;
    private final Reach[] networks;
    private final boolean[][] networkStates;
    private final boolean[] states;

    public Inspector(Block top) {
        List<Block> order = Nesting.bottomUp(top);
        order.removeIf(block -> block.kind() == Block.Kind.GROUP && block != top);
        blocks = order.toArray(new Block[0]);
        inputs = new int[blocks.length][];
        networks = new Reach[blocks.length];
        networkStates = new boolean[blocks.length][];
        states = new boolean[blocks.length];
        IdentityHashMap<Block, Integer> numbers = new IdentityHashMap<>();
        for (int index = 0; index < blocks.length; index++) {
            List<Block> parts = blocks[index].parts();
            inputs[index] = new int[parts.size()];
            for (int place = 0; place < parts.size(); place++) {
                int group = parts.get(place).group();
                inputs[index][place] = group >= 0 ? group : ~Objects.requireNonNull(numbers.get(parts.get(place)));
            }
            if (blocks[index].kind() == Block.Kind.NETWORK) {
                networks[index] = new Reach(blocks[index].network().orElseThrow());
                networkStates[index] = new boolean[parts.size()];
            }
            numbers.put(blocks[index], index);
        }
    }

    @Override
    public boolean test(boolean[] working) {
        for (int index = 0; index < blocks.length; index++) {
            int[] own = inputs[index];
            states[index] = switch (blocks[index].kind()) {
                case GROUP -> working[blocks[index].group()];
                case AT_LEAST -> atLeast(blocks[index].required(), own, working);
                case NOT -> !works(own[0], working);
                case XOR -> evenlyFailed(own, working);
                case NETWORK -> {
                    for (int place = 0; place < own.length; place++) {
                        networkStates[index][place] = works(own[place], working);
                    }
                    yield networks[index].connects(networkStates[index]);
                }
            };
        }
        return states[blocks.length - 1];
    }

    /** An input is a group, or the complement (~) of a block's number. */
    private boolean works(int input, boolean[] working) {
        return input >= 0 ? working[input] : states[~input];
    }

    private boolean atLeast(int required, int[] own, boolean[] working) {
        int missing = required;
        for (int place = 0; missing > 0 && missing <= own.length - place; place++) {
            missing -= works(own[place], working) ? 1 : 0;
        }
        return missing == 0;
    }

    private boolean evenlyFailed(int[] own, boolean[] working) {
        boolean even = true;
        for (int input : own) {
            even ^= !works(input, working);
        }
        return even;
    }
}
