package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relopt.kit.internal.diagram.formula.Formula.Gate;
import org.relopt.kit.internal.diagram.formula.Formula.Kind;

/**
 * Finds the gates below which nothing is shared with the rest, in linear time (Dutuit and Rauzy 1996): a depth-first
 * search meets all that is below a module only between entering and leaving it. It also regroups the parts of "and"
 * gates, in place, to make more modules.
 */
final class ModuleFinder {
    private static final int MOST_ROUNDS = 8;

    private final Formula formula;
    private final int[] entered;
    private final int[] left;
    private final int[] lastMet;
    private final boolean[] modules;

    /** Parts before their users. */
    private final List<Integer> gates = new ArrayList<>();

    private int clock;

    private ModuleFinder(Formula formula, int root) {
        this.formula = formula;
        entered = new int[formula.size()];
        left = new int[formula.size()];
        lastMet = new int[formula.size()];
        modules = new boolean[formula.size()];
        visit(root >> 1);
        int[] earliest = entered.clone();
        int[] latest = lastMet.clone();
        for (int gate : gates) {
            modules[gate] = true;
            for (int part : formula.gate(2 * gate).parts) {
                if (part > Formula.FAILS) {
                    modules[gate] &= earliest[part >> 1] > entered[gate] && latest[part >> 1] < left[gate];
                    earliest[gate] = Math.min(earliest[gate], earliest[part >> 1]);
                    latest[gate] = Math.max(latest[gate], latest[part >> 1]);
                }
            }
        }
    }

    /** For each gate, whether it is a module. */
    static boolean[] find(Formula formula, int root) {
        ModuleFinder finder = new ModuleFinder(formula, root);
        for (int round = 0; round < MOST_ROUNDS && finder.joinCompanions(); round++) {
            finder = new ModuleFinder(formula, root);
        }
        return finder.splitIndependent() ? new ModuleFinder(formula, root).modules : finder.modules;
    }

    private void visit(int gate) {
        if (entered[gate] == 0) {
            entered[gate] = ++clock;
            int[] parts = formula.gate(2 * gate).parts;
            for (int index = 0; index < parts.length; index++) {
                for (Gate part = formula.gate(parts[index]);
                        part.kind == Kind.AND && part.parts.length == 1;
                        part = formula.gate(parts[index])) {
                    parts[index] = part.parts[0] ^ (parts[index] & 1);
                }
                visit(parts[index] >> 1);
            }
            left[gate] = ++clock;
            gates.add(gate);
        }
        lastMet[gate] = ++clock;
    }

    /** Modules that always appear together, and only in "and" gates, become one. */
    private boolean joinCompanions() {
        Map<Integer, List<Integer>> users = new LinkedHashMap<>();
        boolean[] usedOtherwise = new boolean[modules.length];
        for (int gate : gates) {
            for (int part : formula.gate(2 * gate).parts) {
                usedOtherwise[part >> 1] |= formula.gate(2 * gate).kind != Kind.AND;
                if (modules[part >> 1]) {
                    users.computeIfAbsent(part, key -> new ArrayList<>()).add(gate);
                }
            }
        }
        Map<List<Integer>, List<Integer>> companions = new LinkedHashMap<>();
        users.forEach((part, own) -> {
            boolean placed = own.size() == 1 && modules[own.get(0)];
            if (!placed && !usedOtherwise[part >> 1] && !users.containsKey(part ^ 1)) {
                companions.computeIfAbsent(own, key -> new ArrayList<>()).add(part);
            }
        });
        Map<Integer, Integer> joined = new HashMap<>();
        for (List<Integer> members : companions.values()) {
            if (members.size() > 1) {
                int literal = formula.add(new Gate(Kind.AND, 0, Formula.toArray(members), null));
                members.forEach(member -> joined.put(member, literal));
            }
        }
        for (int index = 0; index < gates.size() && !joined.isEmpty(); index++) {
            Gate gate = formula.gate(2 * gates.get(index));
            if (gate.kind == Kind.AND) {
                Set<Integer> parts = new LinkedHashSet<>();
                for (int part : gate.parts) {
                    parts.add(joined.getOrDefault(part, part));
                }
                gate.parts = Formula.toArray(parts);
            }
        }
        return !joined.isEmpty();
    }

    /** The parts of an "and" module fall into clusters that share nothing, and each cluster becomes a module. */
    private boolean splitIndependent() {
        boolean changed = false;
        int[] owners = new int[modules.length];
        Arrays.fill(owners, -1);
        for (int number : gates) {
            Gate gate = formula.gate(2 * number);
            if (modules[number] && gate.kind == Kind.AND) {
                int[] leaders = new int[gate.parts.length];
                for (int index = 0; index < leaders.length; index++) {
                    leaders[index] = index;
                    claim(gate.parts[index], index, owners, leaders);
                }
                Map<Integer, List<Integer>> clusters = new LinkedHashMap<>();
                for (int index = 0; index < leaders.length; index++) {
                    clusters.computeIfAbsent(leader(leaders, index), key -> new ArrayList<>())
                            .add(gate.parts[index]);
                }
                if (clusters.size() > 1 && clusters.size() < leaders.length) {
                    changed = true;
                    gate.parts = new int[clusters.size()];
                    int place = 0;
                    for (List<Integer> cluster : clusters.values()) {
                        gate.parts[place++] = formula.add(new Gate(Kind.AND, 0, Formula.toArray(cluster), null));
                    }
                }
            }
        }
        return changed;
    }

    private void claim(int literal, int owner, int[] owners, int[] leaders) {
        int gate = literal >> 1;
        if (owners[gate] >= 0) {
            leaders[leader(leaders, owners[gate])] = owner;
        } else if (literal > Formula.FAILS) {
            owners[gate] = owner;
            for (int part : modules[gate] ? new int[0] : formula.gate(literal).parts) {
                claim(part, owner, owners, leaders);
            }
        }
    }

    private static int leader(int[] leaders, int member) {
        int leader = member;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }
}
