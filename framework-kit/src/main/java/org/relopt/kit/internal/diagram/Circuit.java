package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.diagram.formula.Nesting;
import org.relopt.kit.internal.diagram.network.NetworkPlan;

/** A module's logic with its blocks numbered, inputs first: the groups are gates 0, 1, and so on, and the top is last. */
final class Circuit {
    final int groups;
    final List<Gate> gates = new ArrayList<>();

    /** A network's inputs are the blocks of its diagram's levels, to whose indices that diagram refers. */
    record Gate(Block block, int[] inputs, @Nullable Bdd network) {}

    /** Each group is one leaf, which may be used many times. */
    Circuit(Block logic, int groups) {
        this.groups = groups;
        for (int group = 0; group < groups; group++) {
            gates.add(new Gate(Block.group(group), new int[0], null));
        }
        IdentityHashMap<Block, Integer> numbers = new IdentityHashMap<>();
        for (Block block : Nesting.bottomUp(logic)) {
            if (block.kind() == Block.Kind.GROUP) {
                numbers.put(block, block.group());
                continue;
            }
            List<Block> parts = block.parts();
            Bdd network = null;
            if (block.kind() == Block.Kind.NETWORK) {
                NetworkPlan plan = new NetworkPlan(block.network().orElseThrow());
                parts = plan.blocks();
                int[] levels = new int[parts.size()];
                Arrays.setAll(levels, level -> level);
                network = Bdd.of(NetworkLevels.store(plan, levels));
            }
            int[] inputs = new int[parts.size()];
            for (int index = 0; index < inputs.length; index++) {
                inputs[index] = Objects.requireNonNull(numbers.get(parts.get(index)));
            }
            numbers.put(block, gates.size());
            gates.add(new Gate(block, inputs, network));
        }
    }

    int top() {
        return gates.size() - 1;
    }

    /** How many gates have another gate, and not only groups, among their inputs. */
    int upperGates() {
        int count = 0;
        for (Gate gate : gates) {
            count += Arrays.stream(gate.inputs).anyMatch(input -> input >= groups) ? 1 : 0;
        }
        return count;
    }

    int[] inputs(int gate) {
        return gates.get(gate).inputs;
    }
}
