package org.relopt.rbd.internal.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Warning;
import org.relopt.api.structure.Block;
import org.relopt.rbd.RbdInstance;

/** The structure of a system under the user's names, and the {@link Block} that it comes to. Nothing here recurses. */
public final class Layout {
    private static final int MOST_NAMED = 8;

    private final Map<String, Part> parts = new LinkedHashMap<>();

    /** Each block and gate after its inputs. */
    private final List<Part> bottomUp = new ArrayList<>();

    private final Optional<Part> top;
    private final Optional<Mesh> mesh;
    private final Block system;

    /** A subsystem, a block or a gate. */
    public static final class Part {
        public final String name;

        /** How it follows from its inputs, such as "series" or "and gate"; empty for a subsystem. */
        public final String rule;

        private final String path;
        private final List<Part> inputs = new ArrayList<>();
        private Function<List<Block>, Block> join = Block::series;
        private @Nullable Block block;

        private Part(String name, String rule, String path) {
            this.name = name;
            this.rule = rule;
            this.path = path;
        }

        public List<Part> inputs() {
            return List.copyOf(inputs);
        }

        /** When it works. A subsystem's block has the number of its group. */
        public Block block() {
            return Objects.requireNonNull(block);
        }
    }

    Layout(RbdInstance instance, Rows rows, List<Warning> warnings) {
        for (int row = 0; row < rows.offers.size(); row++) {
            Part part = new Part(rows.offers.get(row).subsystem(), "", Rows.path(row));
            part.block = Block.group(parts.size());
            parts.putIfAbsent(part.name, part);
        }
        List<Runnable> wiring = new ArrayList<>();
        for (int row = 0; row < instance.blocks().size(); row++) {
            wiring.add(declare(instance.blocks().get(row), "blocks[" + row + "]", warnings));
        }
        for (int row = 0; row < instance.gates().size(); row++) {
            wiring.add(declare(instance.gates().get(row), "gates[" + row + "]", warnings));
        }
        wiring.forEach(Runnable::run);
        parts.values().forEach(this::build);
        Optional<Mesh> network = Mesh.of(instance, rows, this::part, warnings);
        if (instance.top().isPresent()) {
            top = Optional.of(part(instance.top().get(), "top"));
            network.ifPresent(unused -> warnings.add(new Warning(
                    "top",
                    "the system is '" + instance.top().get()
                            + "', so the links play no part; remove top to get the network")));
        } else {
            top = network.isPresent() ? Optional.empty() : Optional.of(root());
        }
        mesh = top.isPresent() ? Optional.empty() : network;
        system = top.map(Part::block).orElseGet(() -> mesh.orElseThrow().block(Part::block));
        checkAllUsed(instance.top().isPresent(), warnings);
    }

    /** When the system works. */
    public Block system() {
        return system;
    }

    /** The same structure over other leaves, which are given by the number of each group. */
    public Block system(IntFunction<Block> leaves) {
        Map<Part, Block> blocks = new HashMap<>();
        Function<Part, Block> blockOf = part ->
                blocks.computeIfAbsent(part, leaf -> leaves.apply(leaf.block().group()));
        for (Part part : bottomUp) {
            blocks.put(part, part.join.apply(part.inputs.stream().map(blockOf).toList()));
        }
        return top.map(blockOf).orElseGet(() -> mesh.orElseThrow().block(blockOf));
    }

    /** The part that is the system, unless a network is. */
    public Optional<Part> top() {
        return top;
    }

    /** The network, if it is the system. */
    public Optional<Mesh> mesh() {
        return mesh;
    }

    private Runnable declare(RbdInstance.Block row, String path, List<Warning> warnings) {
        if (!row.series().isEmpty()) {
            Part part = declare(row.name(), "series", path, Block::series);
            return () -> wire(part, row.series(), "series", false, warnings);
        }
        int required = row.required().orElse(1);
        String rule =
                required == 1 ? "parallel" : required + " of " + row.parallel().size();
        Part part = declare(row.name(), rule, path, inputs -> Block.atLeast(required, inputs));
        return () -> wire(part, row.parallel(), "parallel", true, warnings);
    }

    private Runnable declare(RbdInstance.Gate row, String path, List<Warning> warnings) {
        int min = row.min().orElse(1);
        Part part = switch (row.type()) {
            case AND -> declare(row.name(), "and gate", path, Block::parallel);
            case OR -> declare(row.name(), "or gate", path, Block::series);
            case NOT -> declare(row.name(), "not gate", path, inputs -> Block.not(inputs.get(0)));
            case XOR -> declare(row.name(), "xor gate", path, Block::xor);
            case AT_LEAST ->
                declare(
                        row.name(),
                        "at least " + min + " gate",
                        path,
                        inputs -> Block.atLeast(inputs.size() - min + 1, inputs));
        };
        return () -> wire(part, row.inputs(), "inputs", row.type() != RbdInstance.Gate.Type.OR, warnings);
    }

    private Part declare(String name, String rule, String path, Function<List<Block>, Block> join) {
        Part part = new Part(name, rule, path);
        part.join = join;
        Part earlier = parts.putIfAbsent(name, part);
        if (earlier != null) {
            throw new InputException(
                    path + ".name",
                    "'" + name + "' is the name of " + earlier.path
                            + " too; give each subsystem, block and gate its own name");
        }
        return part;
    }

    private void wire(Part part, List<String> names, String field, boolean redundant, List<Warning> warnings) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            String path = part.path + "." + field + "[" + part.inputs.size() + "]";
            part.inputs.add(part(name, path));
            if (!seen.add(name) && redundant) {
                warnings.add(new Warning(
                        path,
                        "'" + part.name + "' lists '" + name + "' twice, which is one thing and not two; for a second"
                                + " unit raise installed, or add a subsystem with another name"));
            }
        }
    }

    private Part part(String name, String path) {
        Part part = parts.get(name);
        if (part == null) {
            throw InputException.unknown(path, "subsystem, block or gate", name, parts.keySet());
        }
        return part;
    }

    /** Gives a part and all below it their blocks, depth first. */
    private void build(Part start) {
        Map<Part, Integer> nextInput = new LinkedHashMap<>();
        Deque<Part> open = new ArrayDeque<>();
        if (start.block == null) {
            open.push(start);
        }
        while (!open.isEmpty()) {
            Part part = open.peek();
            int input = nextInput.merge(part, 1, Integer::sum) - 1;
            if (input == part.inputs.size()) {
                part.block =
                        part.join.apply(part.inputs.stream().map(Part::block).toList());
                nextInput.remove(open.pop());
                bottomUp.add(part);
            } else if (nextInput.containsKey(part.inputs.get(input))) {
                Part first = part.inputs.get(input);
                List<Part> cycle = nextInput.keySet().stream()
                        .dropWhile(each -> !each.equals(first))
                        .toList();
                throw new InputException(
                        part.path,
                        "there is a cycle, " + names(cycle, " → ") + " → '" + first.name
                                + "'; nothing can be a part of itself, so take '" + first.name + "' out of '"
                                + part.name + "'");
            } else if (part.inputs.get(input).block == null) {
                open.push(part.inputs.get(input));
            }
        }
    }

    /** The block or gate that no other uses, or else all subsystems in series. */
    private Part root() {
        List<Part> roots = outermost(
                parts.values().stream().filter(part -> !part.inputs.isEmpty()).toList());
        if (roots.size() > 1) {
            throw new InputException(
                    roots.get(1).path,
                    "no block or gate uses " + names(roots, ", ")
                            + ", so the system could be any of them; join them in a block, or name one as top");
        }
        if (roots.size() == 1) {
            return roots.get(0);
        }
        Part all = new Part("system", "series", "");
        all.inputs.addAll(parts.values());
        build(all);
        return all;
    }

    private static List<Part> outermost(List<Part> among) {
        Set<Part> inner = among.stream().flatMap(part -> part.inputs.stream()).collect(Collectors.toSet());
        return among.stream().filter(part -> !inner.contains(part)).toList();
    }

    private void checkAllUsed(boolean topIsGiven, List<Warning> warnings) {
        Deque<Part> open = new ArrayDeque<>(
                top.map(List::of).orElseGet(() -> mesh.orElseThrow().parts()));
        Set<Part> used = new HashSet<>();
        while (!open.isEmpty()) {
            Part part = open.pop();
            if (used.add(part)) {
                open.addAll(part.inputs);
            }
        }
        List<Part> unused = outermost(
                parts.values().stream().filter(part -> !used.contains(part)).toList());
        if (unused.isEmpty()) {
            return;
        }
        String them = unused.size() == 1 ? "it" : "them";
        String message = top.map(part -> "the system, '" + part.name + "',").orElse("the network") + " does not use "
                + names(unused, ", ") + "; name " + them + " in a "
                + (top.isPresent() ? "block or a gate" : "link or a node")
                + ", or delete " + them;
        if (!topIsGiven) {
            throw new InputException(unused.get(0).path, message);
        }
        warnings.add(new Warning(unused.get(0).path, message));
    }

    private static String names(List<Part> parts, String separator) {
        return parts.stream()
                        .limit(MOST_NAMED)
                        .map(part -> "'" + part.name + "'")
                        .collect(Collectors.joining(separator))
                + (parts.size() > MOST_NAMED ? separator + (parts.size() - MOST_NAMED) + " more" : "");
    }
}
