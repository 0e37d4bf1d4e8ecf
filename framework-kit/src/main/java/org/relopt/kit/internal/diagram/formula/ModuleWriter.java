package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.kit.internal.diagram.formula.Formula.Gate;
import org.relopt.kit.internal.diagram.formula.Formula.Kind;

/** Writes one module of a formula as a block, with negations moved inward so that a monotone one needs none. */
final class ModuleWriter {
    private final Formula formula;
    private final boolean[] modules;

    /** By gate: 0 until known, and then 1 more than its value, as a constant literal, while every group works. */
    private final byte[] intact;

    private final List<ModuleTree> parts = new ArrayList<>();
    private final Map<Integer, Block> written = new HashMap<>();

    ModuleWriter(Formula formula, boolean[] modules, byte[] intact) {
        this.formula = formula;
        this.modules = modules;
        this.intact = intact;
    }

    ModuleTree write(int literal) {
        Gate gate = formula.gate(literal);
        if (gate.kind == Kind.AND && gate.parts.length == 1) {
            return write(gate.parts[0] ^ (literal & 1));
        }
        if (gate.kind == Kind.GROUP && (literal & 1) == 0) {
            return new ModuleTree(gate.number, List.of(), Block.group(0));
        }
        Block logic = gate.kind == Kind.GROUP ? block(literal) : inside(literal);
        return new ModuleTree(-1, parts, logic);
    }

    private Block block(int literal) {
        Block block = written.get(literal);
        if (block == null) {
            if (literal <= Formula.FAILS || !modules[literal >> 1]) {
                block = inside(literal);
            } else if (worksIntact(literal)) {
                block = Block.group(parts.size());
                parts.add(new ModuleWriter(formula, modules, intact).write(literal));
            } else {
                block = Block.not(block(literal ^ 1));
            }
            written.put(literal, block);
        }
        return block;
    }

    private Block inside(int literal) {
        Gate gate = formula.gate(literal);
        int negation = literal & 1;
        if (negation == 1 && (gate.kind == Kind.XOR || gate.kind == Kind.NETWORK)) {
            return Block.not(modules[literal >> 1] ? inside(literal ^ 1) : block(literal ^ 1));
        }
        List<Block> blocks = new ArrayList<>();
        for (int part : gate.parts) {
            blocks.add(block(part ^ negation));
        }
        int required = gate.kind == Kind.AT_LEAST ? gate.number : blocks.size();
        return switch (gate.kind) {
            case XOR -> Block.xor(blocks);
            case NETWORK -> withBlocks(gate.network(), blocks);
            default -> Block.atLeast(negation == 0 ? required : blocks.size() - required + 1, blocks);
        };
    }

    private static Block withBlocks(Network network, List<Block> blocks) {
        List<Network.Link> links = new ArrayList<>();
        for (Network.Link link : network.links()) {
            links.add(new Network.Link(link.from(), link.to(), blocks.get(links.size()), link.directed()));
        }
        List<Network.Node> nodes = new ArrayList<>();
        for (Network.Node node : network.nodes()) {
            nodes.add(new Network.Node(node.number(), blocks.get(links.size() + nodes.size())));
        }
        return Block.network(new Network(links, nodes, network.terminals()));
    }

    private boolean worksIntact(int literal) {
        if (intact[literal >> 1] == 0) {
            Gate gate = formula.gate(literal);
            boolean[] states = new boolean[gate.parts.length];
            int failed = 0;
            for (int index = 0; index < states.length; index++) {
                states[index] = worksIntact(gate.parts[index]);
                failed += states[index] ? 0 : 1;
            }
            boolean works = switch (gate.kind) {
                case AT_LEAST -> states.length - failed >= gate.number;
                case XOR -> failed % 2 == 0;
                case NETWORK -> new Reach(gate.network()).connects(states);
                default -> failed == 0;
            };
            intact[literal >> 1] = (byte) (works ? 1 : 2);
        }
        return intact[literal >> 1] - 1 == (literal & 1);
    }
}
