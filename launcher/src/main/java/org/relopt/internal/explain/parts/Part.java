package org.relopt.internal.explain.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.explain.Schematic;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

/** A block or a group of a schematic. There is one object for each, however many places use it. */
public final class Part {
    private final Block block;
    private final List<Part> inputs;
    private final Schematic.@Nullable Group group;

    final List<Part> users = new ArrayList<>();
    String name;
    int index;
    boolean works;
    boolean singlePoint;

    Part(Block block, String name, List<Part> inputs, Schematic.@Nullable Group group) {
        this.block = block;
        this.name = name;
        this.inputs = List.copyOf(inputs);
        this.group = group;
    }

    /** Some of the inputs of a series or a parallel, as a block of the same kind. */
    public Part slice(int from, int to) {
        List<Part> some = inputs.subList(from, to);
        List<Block> blocks = some.stream().map(Part::block).toList();
        List<Part> ends = List.of(some.get(0), some.get(some.size() - 1));
        String title =
                ends.stream().anyMatch(end -> end.name.isEmpty()) ? "" : ends.get(0).name + " … " + ends.get(1).name;
        Part slice = new Part(isSeries() ? Block.series(blocks) : Block.parallel(blocks), title, some, null);
        slice.works =
                isSeries() ? some.stream().allMatch(Part::works) : some.stream().anyMatch(Part::works);
        return slice;
    }

    public Block block() {
        return block;
    }

    /** Empty for a block that the model did not name, and that is used once. */
    public String name() {
        return name;
    }

    public List<Part> inputs() {
        return inputs;
    }

    public boolean isGroup() {
        return group != null;
    }

    public Schematic.Group group() {
        return Objects.requireNonNull(group);
    }

    public boolean isNetwork() {
        return block.kind() == Block.Kind.NETWORK;
    }

    public Network network() {
        return block.network().orElseThrow();
    }

    public boolean isSeries() {
        return block.required() == inputs.size();
    }

    public boolean isParallel() {
        return block.required() == 1;
    }

    /** Whether it has no parts, so that it always works or never does. */
    public boolean isConstant() {
        return !isGroup() && !isNetwork() && inputs.isEmpty();
    }

    /** Whether it works while all the design's units do. */
    public boolean works() {
        return works;
    }

    /** Whether it is a group in which the failure of one unit can fail the system. */
    public boolean isSinglePoint() {
        return singlePoint;
    }

    /** How many places use it. */
    public int uses() {
        return isConstant() ? 1 : users.size();
    }

    /** A group's installed units. */
    public long installed() {
        return group().units().stream().mapToLong(Schematic.Units::installed).sum();
    }

    /** A group's bought units. */
    public long bought() {
        return group().units().stream().mapToLong(Schematic.Units::bought).sum();
    }

    /** All of a group's units. */
    public long units() {
        return installed() + bought();
    }

    /** The groups within it, each once. */
    public List<Part> groups() {
        List<Part> groups = new ArrayList<>();
        Set<Part> seen = new HashSet<>(List.of(this));
        Deque<Part> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Part part = open.remove();
            if (part.isGroup()) {
                groups.add(part);
            }
            part.inputs.stream().filter(seen::add).forEach(open::add);
        }
        return groups;
    }
}
