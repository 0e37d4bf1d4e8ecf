package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.diagram.formula.Formula.Gate;
import org.relopt.kit.internal.diagram.formula.Formula.Kind;

/** Writes a block as a formula, and then merges each gate into its only user if both are of one kind. */
final class Simplifier {
    private static final int MOST_ROUNDS = 4;

    private final Formula old;
    private final Formula formula = new Formula();
    private final int[] users;
    private final int[] copies;
    private boolean changed;

    record Simplified(Formula formula, int root) {}

    private Simplifier(Formula old) {
        this.old = old;
        users = new int[old.size()];
        copies = new int[old.size()];
        Arrays.fill(copies, -1);
    }

    static Simplified simplify(Block block) {
        Formula formula = new Formula();
        int root = read(block, formula, new IdentityHashMap<>());
        boolean changed = true;
        for (int round = 0; round < MOST_ROUNDS && changed; round++) {
            Simplifier next = new Simplifier(formula);
            next.countUsers(root);
            root = next.copy(root);
            formula = next.formula;
            changed = next.changed;
        }
        return new Simplified(formula, root);
    }

    private static int read(Block block, Formula formula, IdentityHashMap<Block, Integer> known) {
        Integer literal = known.get(block);
        if (literal == null) {
            int[] parts = new int[block.parts().size()];
            for (int index = 0; index < parts.length; index++) {
                parts[index] = read(block.parts().get(index), formula, known);
            }
            literal = switch (block.kind()) {
                case GROUP -> formula.group(block.group());
                case AT_LEAST -> formula.atLeast(block.required(), parts);
                case NETWORK -> NetworkReduction.reduce(formula, block.network().orElseThrow(), parts);
                case NOT -> parts[0] ^ 1;
                case XOR -> formula.xor(parts);
            };
            known.put(block, literal);
        }
        return literal;
    }

    private void countUsers(int literal) {
        if (users[literal >> 1]++ == 0) {
            for (int part : old.gate(literal).parts) {
                countUsers(part);
            }
        }
    }

    private int copy(int literal) {
        if (copies[literal >> 1] < 0) {
            Gate gate = old.gate(literal);
            List<Integer> found = new ArrayList<>();
            collect(gate, found);
            int[] parts = Formula.toArray(found);
            copies[literal >> 1] = switch (gate.kind) {
                case CONSTANT -> Formula.WORKS;
                case GROUP -> formula.group(gate.number);
                case AND -> factored(parts);
                case AT_LEAST -> formula.atLeast(gate.number, parts);
                case XOR -> formula.xor(parts);
                case NETWORK -> formula.add(new Gate(Kind.NETWORK, 0, parts, gate.network()));
            };
        }
        return copies[literal >> 1] ^ (literal & 1);
    }

    private int factored(int[] parts) {
        int plain = formula.and(parts);
        int factored = PathFactoring.of(formula, plain);
        changed |= factored != plain;
        return factored;
    }

    private void collect(Gate gate, List<Integer> found) {
        for (int part : gate.parts) {
            if (gate.kind == Kind.AND && old.gate(part).kind == Kind.AND && (part & 1) == 0 && users[part >> 1] == 1) {
                changed = true;
                collect(old.gate(part), found);
            } else {
                found.add(copy(part));
            }
        }
    }
}
