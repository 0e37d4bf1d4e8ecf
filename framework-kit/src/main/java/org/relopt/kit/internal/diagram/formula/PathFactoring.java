package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relopt.kit.internal.diagram.formula.Formula.Gate;
import org.relopt.kit.internal.diagram.formula.Formula.Kind;

/**
 * Finds the series and parallel parts that a list of paths hides. Members of just the same paths are in series, and
 * members that are completed by just the same sets are in parallel: ac + bc = (a + b)c. A list of cuts is the dual.
 */
final class PathFactoring {
    private static final int MOST_MEMBERS = 400_000;
    private static final int MOST_COMPARED = 2_000;
    private static final int MOST_ROUNDS = 64;

    private final Formula formula;
    private List<Set<Integer>> paths;

    private PathFactoring(Formula formula, List<Set<Integer>> paths) {
        this.formula = formula;
        this.paths = paths;
    }

    /** An equal literal, which is the same one unless it is a list of paths or cuts that can be factored. */
    static int of(Formula formula, int literal) {
        Gate gate = formula.gate(literal);
        if (gate.kind != Kind.AND) {
            return literal;
        }
        List<Set<Integer>> paths = new ArrayList<>();
        Set<Integer> distinct = new HashSet<>();
        int members = 0;
        for (int part : gate.parts) {
            Gate inner = formula.gate(part);
            Set<Integer> path = new LinkedHashSet<>();
            for (int member : inner.kind == Kind.AND && (part & 1) == 1 ? inner.parts : new int[] {part ^ 1}) {
                if (formula.gate(member).kind != Kind.GROUP || ++members > MOST_MEMBERS) {
                    return literal;
                }
                path.add(member);
            }
            distinct.addAll(path);
            paths.add(path);
        }
        PathFactoring factoring = new PathFactoring(formula, paths);
        return distinct.size() < members && factoring.factor() ? factoring.union() ^ 1 ^ (literal & 1) : literal;
    }

    private boolean factor() {
        boolean changed = dropSupersets();
        for (int round = 0; round < MOST_ROUNDS && (joinSeries() || joinParallel()); round++) {
            changed = true;
        }
        return changed;
    }

    private int union() {
        int[] terms = new int[paths.size()];
        for (int row = 0; row < terms.length; row++) {
            terms[row] = formula.and(Formula.toArray(paths.get(row)));
        }
        return formula.or(terms);
    }

    private boolean dropSupersets() {
        if (paths.size() > MOST_COMPARED) {
            return false;
        }
        long[] masks = new long[paths.size()];
        for (int row = 0; row < masks.length; row++) {
            for (int member : paths.get(row)) {
                masks[row] |= 1L << (member >> 1);
            }
        }
        List<Set<Integer>> kept = new ArrayList<>();
        for (int row = 0; row < masks.length; row++) {
            Set<Integer> path = paths.get(row);
            boolean minimal = true;
            for (int other = 0; other < masks.length && minimal; other++) {
                minimal = (masks[other] & ~masks[row]) != 0
                        || paths.get(other).size() >= path.size()
                        || !path.containsAll(paths.get(other));
            }
            if (minimal) {
                kept.add(path);
            }
        }
        paths = kept;
        return kept.size() < masks.length;
    }

    private Map<Integer, List<Integer>> rowsOfMembers() {
        Map<Integer, List<Integer>> rows = new LinkedHashMap<>();
        for (int row = 0; row < paths.size(); row++) {
            for (int member : paths.get(row)) {
                rows.computeIfAbsent(member, key -> new ArrayList<>()).add(row);
            }
        }
        return rows;
    }

    private boolean joinSeries() {
        Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
        rowsOfMembers()
                .forEach((member, rows) ->
                        alike.computeIfAbsent(rows, key -> new ArrayList<>()).add(member));
        Map<Integer, Integer> joined = new HashMap<>();
        for (List<Integer> members : alike.values()) {
            join(members, formula.and(Formula.toArray(members)), joined);
        }
        return replace(joined);
    }

    private boolean joinParallel() {
        long[] sums = new long[paths.size()];
        for (int row = 0; row < sums.length; row++) {
            for (int member : paths.get(row)) {
                sums[row] += mix(member);
            }
        }
        Map<Integer, List<Integer>> rows = rowsOfMembers();
        Map<Long, List<Integer>> alike = new LinkedHashMap<>();
        rows.forEach((member, own) -> {
            long hash = 0;
            for (int row : own) {
                hash += mix(sums[row] - mix(member));
            }
            alike.computeIfAbsent(hash, key -> new ArrayList<>()).add(member);
        });
        Map<Integer, Integer> joined = new HashMap<>();
        for (List<Integer> members : alike.values()) {
            if (members.size() > 1) {
                Set<List<Integer>> first = completions(members.get(0), rows);
                members.removeIf(member -> !completions(member, rows).equals(first));
                join(members, formula.or(Formula.toArray(members)), joined);
            }
        }
        return replace(joined);
    }

    private Set<List<Integer>> completions(int member, Map<Integer, List<Integer>> rows) {
        Set<List<Integer>> completions = new HashSet<>();
        for (int row : rows.getOrDefault(member, List.of())) {
            List<Integer> rest = sorted(paths.get(row));
            rest.remove(Integer.valueOf(member));
            completions.add(rest);
        }
        return completions;
    }

    private static void join(List<Integer> members, int literal, Map<Integer, Integer> joined) {
        for (int index = 0; members.size() > 1 && index < members.size(); index++) {
            joined.put(members.get(index), literal);
        }
    }

    private boolean replace(Map<Integer, Integer> joined) {
        if (joined.isEmpty()) {
            return false;
        }
        Map<List<Integer>, Set<Integer>> replaced = new LinkedHashMap<>();
        for (Set<Integer> path : paths) {
            Set<Integer> members = new LinkedHashSet<>();
            for (int member : path) {
                members.add(joined.getOrDefault(member, member));
            }
            replaced.putIfAbsent(sorted(members), members);
        }
        paths = new ArrayList<>(replaced.values());
        return true;
    }

    /** As a key, a list spreads better than a set, whose hash is the sum of its members. */
    private static List<Integer> sorted(Set<Integer> members) {
        List<Integer> sorted = new ArrayList<>(members);
        sorted.sort(null);
        return sorted;
    }

    private static long mix(long value) {
        long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
}
