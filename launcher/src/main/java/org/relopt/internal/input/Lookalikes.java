package org.relopt.internal.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.relopt.api.Warning;
import org.relopt.internal.input.tree.Node;

/**
 * Finds names that differ only in case or spacing. A link a beside a node A is no slip, so two names are compared only
 * if their fields hold the same kind of name, which shows in their sharing one.
 */
final class Lookalikes {
    private static final int MOST_NAMES = 100_000;
    private static final int MOST_SPELLINGS = 16;
    private static final int MOST_WARNINGS = 10;

    private record Use(String name, int field, Trail trail) {}

    /** The first use of each spelling, by what the spellings have in common. */
    private final Map<String, List<Use>> uses = new HashMap<>();

    private final List<List<Use>> doubtful = new ArrayList<>();
    private final IdentityHashMap<Field, Integer> numbers = new IdentityHashMap<>();
    /** A union-find forest over the numbers of the fields. The ends of all links have the number 0. */
    private final Map<Integer, Integer> parents = new HashMap<>();

    void add(String name, Field of, Trail trail) {
        boolean end = of.name().equals(Conventions.FROM) || of.name().equals(Conventions.TO);
        int field = end ? 0 : numbers.computeIfAbsent(of, any -> numbers.size() + 1);
        String key = key(name);
        List<Use> alike =
                uses.size() < MOST_NAMES ? uses.computeIfAbsent(key, any -> new ArrayList<>(1)) : uses.get(key);
        if (alike == null || alike.size() == MOST_SPELLINGS) {
            return;
        }
        for (Use other : alike) {
            if (other.name().equals(name)) {
                join(other.field(), field);
                return;
            }
        }
        if (alike.size() == 1) {
            doubtful.add(alike);
        }
        alike.add(new Use(name, field, trail));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (List<Use> alike : doubtful) {
            for (int i = 1; i < alike.size() && warnings.size() < MOST_WARNINGS; i++) {
                Use use = alike.get(i);
                alike.subList(0, i).stream()
                        .filter(other -> root(other.field()) == root(use.field()))
                        .findFirst()
                        .ifPresent(other -> warnings.add(new Warning(
                                use.trail().toString(),
                                Node.quote(other.name()) + " and " + Node.quote(use.name())
                                        + " count as different names (the first is at " + other.trail()
                                        + "); if they are one, spell them alike")));
            }
        }
        return warnings;
    }

    private void join(int one, int other) {
        if (root(one) != root(other)) {
            parents.put(root(other), root(one));
        }
    }

    private int root(int field) {
        Integer parent = parents.get(field);
        return parent == null ? field : root(parent);
    }

    private static String key(String name) {
        int simple = 0;
        while (simple < name.length() && name.charAt(simple) > '.' && name.charAt(simple) < 0x80) {
            simple++;
        }
        if (simple == name.length()) {
            return name.toUpperCase(Locale.ROOT);
        }
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char letter = plain.charAt(i);
            boolean fullStop = letter == '.' && i == plain.length() - 1;
            if (!fullStop && !Character.isWhitespace(letter) && Character.getType(letter) != Character.FORMAT) {
                key.append(letter);
            }
        }
        return key.toString().toUpperCase(Locale.ROOT);
    }
}
