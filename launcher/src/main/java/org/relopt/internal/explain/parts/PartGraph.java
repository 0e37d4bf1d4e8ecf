package org.relopt.internal.explain.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.relopt.api.explain.Schematic;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

/** The parts of a schematic, and its single points of failure. Nothing here recurses, so a tree may be any depth. */
public final class PartGraph {
    private final Schematic schematic;

    /** Each after its inputs. */
    private final List<Part> parts = new ArrayList<>();

    private final Part top;

    /** Throws {@link IllegalArgumentException} if a block names a group that the schematic lacks. */
    public PartGraph(Schematic schematic) {
        this.schematic = schematic;
        top = read();
        BitSet working = new BitSet();
        int unnamed = 0;
        for (Part part : parts) {
            part.works = part.isGroup() ? part.units() >= part.group().required() : works(part, working);
            working.set(part.index, part.works);
            if (part.name.isEmpty() && part.uses() > 1) {
                part.name = "block " + ++unnamed;
            }
        }
        for (Part part : parts) {
            boolean noSpare = part.isGroup()
                    && part.units() > 0
                    && part.units() == part.group().required();
            part.singlePoint = top.works && noSpare && failsWithout(part, working);
        }
    }

    public Schematic schematic() {
        return schematic;
    }

    /** The system. */
    public Part top() {
        return top;
    }

    /** The groups in which the failure of one unit can fail the system, while all other units work. */
    public List<Part> singlePoints() {
        return parts.stream().filter(Part::isSinglePoint).toList();
    }

    private Part read() {
        Map<Block, Part> read = new HashMap<>();
        Map<Integer, Part> groups = new HashMap<>();
        Set<Block> entered = new HashSet<>();
        Deque<Block> open = new ArrayDeque<>(List.of(schematic.system()));
        while (!open.isEmpty()) {
            Block block = open.peek();
            if (entered.add(block)) {
                for (int input = block.parts().size() - 1; input >= 0; input--) {
                    open.push(block.parts().get(input));
                }
            } else if (!read.containsKey(open.pop())) {
                read.put(
                        block,
                        block.group() < 0
                                ? join(
                                        block,
                                        block.parts().stream().map(read::get).toList())
                                : groups.computeIfAbsent(block.group(), number -> group(block)));
            }
        }
        return Objects.requireNonNull(read.get(schematic.system()));
    }

    private Part group(Block block) {
        if (block.group() >= schematic.groups().size()) {
            throw new IllegalArgumentException("a block names group " + block.group() + ", but the schematic has "
                    + schematic.groups().size() + " groups");
        }
        Schematic.Group group = schematic.groups().get(block.group());
        return add(new Part(block, group.name(), List.of(), group));
    }

    private Part join(Block block, List<Part> inputs) {
        Part part = add(new Part(block, schematic.name(block), inputs, null));
        inputs.forEach(input -> input.users.add(part));
        return part;
    }

    private Part add(Part part) {
        part.index = parts.size();
        parts.add(part);
        return part;
    }

    /** Follows the failure of one group upwards, through the parts that it changes. */
    private boolean failsWithout(Part group, BitSet intact) {
        BitSet working = (BitSet) intact.clone();
        BitSet pending = new BitSet();
        for (int index = group.index; index >= 0; index = pending.nextSetBit(index + 1)) {
            Part part = parts.get(index);
            if (index == group.index || works(part, working) != working.get(index)) {
                working.flip(index);
                part.users.forEach(user -> pending.set(user.index));
            }
        }
        return !working.get(top.index);
    }

    private static boolean works(Part part, BitSet working) {
        if (part.isNetwork()) {
            return connects(part, working);
        }
        int up = 0;
        for (Part input : part.inputs()) {
            up += working.get(input.index) ? 1 : 0;
        }
        return switch (part.block().kind()) {
            case NOT -> up == 0;
            case XOR -> (part.inputs().size() - up) % 2 == 0;
            default -> up >= part.block().required();
        };
    }

    private static boolean connects(Part part, BitSet working) {
        Network network = part.network();
        Map<Integer, List<Integer>> onward = new HashMap<>();
        Set<Integer> down = new HashSet<>();
        int input = 0;
        for (Network.Link link : network.links()) {
            if (working.get(part.inputs().get(input++).index)) {
                onward.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(link.to());
                if (!link.directed()) {
                    onward.computeIfAbsent(link.to(), node -> new ArrayList<>()).add(link.from());
                }
            }
        }
        for (Network.Node node : network.nodes()) {
            if (!working.get(part.inputs().get(input++).index)) {
                down.add(node.number());
            }
        }
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(network.terminals().subList(0, 1));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (!down.contains(node) && reached.add(node)) {
                open.addAll(onward.getOrDefault(node, List.of()));
            }
        }
        return reached.containsAll(network.terminals());
    }
}
