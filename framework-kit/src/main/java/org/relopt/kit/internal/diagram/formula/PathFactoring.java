package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.kit.internal.diagram.formula.Formula.Gate;
import org.relopt.kit.internal.diagram.formula.Formula.Kind;

/**
 * Finds the series and parallel parts that a list of paths hides. Members of just the same paths are in series, and
 * members that are completed by just the same sets are in parallel: ac + bc = (a + b)c. A list of cuts is the dual.
 */
final class PathFactoring {
    private static final int MOST_COMPARED = 2_000;
    private static final int MOST_ROUNDS = 64;

    private final Formula formula;

    /** The literal of each member. */
    private final int[] literals;

    /** The members of each path, in the order given. */
    private final List<int[]> paths;

    private PathFactoring(Formula formula, int[] literals, List<int[]> paths) {
        this.formula = formula;
        this.literals = literals;
        this.paths = paths;
    }

    /** An equal literal, which is the same one unless it is a list of paths or cuts that can be factored. */
    static int of(Formula formula, int literal) {
        Gate gate = formula.gate(literal);
        if (gate.kind != Kind.AND) {
            return literal;
        }
        List<int[]> paths = new ArrayList<>();
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        int uses = 0;
        for (int part : gate.parts) {
            Gate inner = formula.gate(part);
            int[] path = inner.kind == Kind.AND && (part & 1) == 1 ? inner.parts.clone() : new int[] {part ^ 1};
            for (int place = 0; place < path.length; place++) {
                if (formula.gate(path[place]).kind != Kind.GROUP) {
                    return literal;
                }
                Integer known = numbers.putIfAbsent(path[place], numbers.size());
                path[place] = known == null ? numbers.size() - 1 : known;
            }
            uses += path.length;
            paths.add(path);
        }
        PathFactoring factoring = new PathFactoring(formula, Formula.toArray(numbers.keySet()), paths);
        return numbers.size() < uses && factoring.factor() ? factoring.union() ^ 1 ^ (literal & 1) : literal;
    }

    private boolean factor() {
        boolean changed = paths.size() <= MOST_COMPARED && dropSupersets();
        for (int round = 0; round < MOST_ROUNDS && (joinAlike(true) || joinAlike(false)); round++) {
            changed = true;
        }
        return changed;
    }

    private int union() {
        int[] terms = new int[paths.size()];
        for (int row = 0; row < terms.length; row++) {
            terms[row] = formula.and(literalsOf(paths.get(row)));
        }
        return formula.or(terms);
    }

    private int[] literalsOf(int[] members) {
        int[] found = new int[members.length];
        for (int place = 0; place < members.length; place++) {
            found[place] = literals[members[place]];
        }
        return found;
    }

    private boolean dropSupersets() {
        int[][] all = paths.toArray(new int[0][]);
        int[] lastRow = new int[literals.length];
        Arrays.fill(lastRow, -1);
        paths.clear();
        for (int row = 0; row < all.length; row++) {
            for (int member : all[row]) {
                lastRow[member] = row;
            }
            boolean minimal = true;
            for (int other = 0; other < all.length && minimal; other++) {
                int held = 0;
                while (held < all[other].length && lastRow[all[other][held]] == row) {
                    held++;
                }
                minimal = held < all[other].length || held == all[row].length;
            }
            if (minimal) {
                paths.add(all[row]);
            }
        }
        return paths.size() < all.length;
    }

    /** The first of the members that are alike stands for them all. A hash finds candidates, and a comparison decides. */
    private boolean joinAlike(boolean series) {
        long[] hashes = new long[literals.length];
        int[] counts = new int[literals.length];
        for (int row = 0; row < paths.size(); row++) {
            long sum = 0;
            for (int member : paths.get(row)) {
                sum += mix(member);
            }
            for (int member : paths.get(row)) {
                hashes[member] += mix(series ? row : sum - mix(member));
                counts[member]++;
            }
        }
        Map<Long, List<Integer>> alike = new LinkedHashMap<>();
        for (int member = 0; member < literals.length; member++) {
            if (counts[member] > 0) {
                alike.computeIfAbsent(hashes[member], key -> new ArrayList<>()).add(member);
            }
        }
        if (alike.values().stream().allMatch(members -> members.size() == 1)) {
            return false;
        }
        int[][] rows = rowsOfMembers(counts);
        boolean[] gone = new boolean[literals.length];
        boolean changed = false;
        for (List<Integer> members : alike.values()) {
            int first = members.get(0);
            if (members.size() > 1) {
                int[][] own = series ? new int[][] {rows[first]} : completions(first, rows[first]);
                members.removeIf(other -> other != first
                        && !Arrays.deepEquals(
                                own, series ? new int[][] {rows[other]} : completions(other, rows[other])));
                int[] joined = literalsOf(Formula.toArray(members));
                literals[first] = series ? formula.and(joined) : formula.or(joined);
                members.forEach(member -> gone[member] = member != first);
                changed |= joined.length > 1;
            }
        }
        drop(gone, series);
        return changed;
    }

    private int[][] rowsOfMembers(int[] counts) {
        int[][] rows = new int[counts.length][];
        for (int member = 0; member < rows.length; member++) {
            rows[member] = new int[counts[member]];
        }
        for (int row = 0; row < paths.size(); row++) {
            for (int member : paths.get(row)) {
                rows[member][--counts[member]] = row;
            }
        }
        return rows;
    }

    /** The rest of each path of a member, in a standard order. */
    private int[][] completions(int member, int[] rows) {
        int[][] rests = new int[rows.length][];
        for (int index = 0; index < rows.length; index++) {
            rests[index] = paths.get(rows[index]).clone();
            for (int place = 0; place < rests[index].length; place++) {
                rests[index][place] = rests[index][place] == member ? -1 : rests[index][place];
            }
            Arrays.sort(rests[index]);
        }
        Arrays.sort(rests, Arrays::compare);
        return rests;
    }

    /** Members in series leave their paths, and members in parallel take their paths with them. */
    private void drop(boolean[] gone, boolean series) {
        int[][] all = paths.toArray(new int[0][]);
        paths.clear();
        for (int[] path : all) {
            int kept = 0;
            for (int member : path) {
                path[kept] = member;
                kept += gone[member] ? 0 : 1;
            }
            if (series || kept == path.length) {
                paths.add(kept == path.length ? path : Arrays.copyOf(path, kept));
            }
        }
    }

    private static long mix(long value) {
        long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
}
