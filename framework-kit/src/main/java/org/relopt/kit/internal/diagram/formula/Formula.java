package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.structure.Network;

/**
 * A graph of gates, in which constants are folded and equal gates are one. A <em>literal</em> is twice a gate's number,
 * plus one for its negation. "Or" is a negated "and" of negated parts, so each rule is written once.
 */
final class Formula {
    static final int WORKS = 0;
    static final int FAILS = 1;

    enum Kind {
        CONSTANT,
        GROUP,
        AND,
        AT_LEAST,
        XOR,
        NETWORK
    }

    /** The blocks of a gate's network mean nothing: its parts stand for them. */
    static final class Gate {
        final Kind kind;

        /** The group, or how many parts must work. */
        final int number;

        private final @Nullable Network network;
        int[] parts;

        Gate(Kind kind, int number, int[] parts, @Nullable Network network) {
            this.kind = kind;
            this.number = number;
            this.parts = parts;
            this.network = network;
        }

        Network network() {
            return Objects.requireNonNull(network);
        }
    }

    /** Written out, since a record's own methods take long to link at start-up. */
    private static final class Key {
        private final Kind kind;
        private final int[] words;

        Key(Kind kind, int number, int[] parts) {
            words = Arrays.copyOf(parts, parts.length + 1);
            Arrays.sort(words, 0, parts.length);
            words[parts.length] = number;
            this.kind = kind;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && kind == key.kind && Arrays.equals(words, key.words);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(words);
        }
    }

    private final List<Gate> gates = new ArrayList<>(List.of(new Gate(Kind.CONSTANT, 0, new int[0], null)));
    private final Map<Key, Integer> known = new HashMap<>();

    /** For each literal, the last call of {@link #and} that met it. */
    private int[] lastUse = {};

    private int uses;

    int size() {
        return gates.size();
    }

    Gate gate(int literal) {
        return gates.get(literal >> 1);
    }

    int group(int number) {
        return shared(Kind.GROUP, number, new int[0]);
    }

    int and(int... parts) {
        if (lastUse.length < 2 * size()) {
            lastUse = new int[4 * size()];
        }
        lastUse[WORKS] = ++uses;
        int[] distinct = new int[parts.length];
        int count = 0;
        for (int part : parts) {
            if (lastUse[part ^ 1] == uses) {
                return FAILS;
            }
            distinct[count] = part;
            count += lastUse[part] == uses ? 0 : 1;
            lastUse[part] = uses;
        }
        int[] kept = Arrays.copyOf(distinct, count);
        return kept.length == 0 ? WORKS : kept.length == 1 ? kept[0] : shared(Kind.AND, 0, kept);
    }

    int or(int... parts) {
        return and(negated(parts)) ^ 1;
    }

    int atLeast(int required, int[] parts) {
        int[] open = new int[parts.length];
        int count = 0;
        int missing = required;
        for (int part : parts) {
            missing -= part == WORKS ? 1 : 0;
            if (part > FAILS) {
                open[count++] = part;
            }
        }
        if (missing <= 0 || missing > count) {
            return missing <= 0 ? WORKS : FAILS;
        }
        open = Arrays.copyOf(open, count);
        return missing == count ? and(open) : missing == 1 ? or(open) : shared(Kind.AT_LEAST, missing, open);
    }

    /** Works while an even number of the parts have failed. */
    int xor(int[] parts) {
        Set<Integer> unpaired = new LinkedHashSet<>();
        int negation = 0;
        for (int part : parts) {
            negation ^= part & 1;
            if (part > FAILS && !unpaired.remove(part & ~1)) {
                unpaired.add(part & ~1);
            }
        }
        int[] kept = toArray(unpaired);
        return negation ^ (kept.length == 0 ? WORKS : kept.length == 1 ? kept[0] : shared(Kind.XOR, 0, kept));
    }

    /** Adds a gate as it is, and returns its literal. */
    int add(Gate gate) {
        gates.add(gate);
        return 2 * (gates.size() - 1);
    }

    private int shared(Kind kind, int number, int[] parts) {
        Key key = new Key(kind, number, parts);
        Integer literal = known.get(key);
        if (literal == null) {
            literal = add(new Gate(kind, number, parts, null));
            known.put(key, literal);
        }
        return literal;
    }

    static int[] negated(int[] literals) {
        int[] negated = new int[literals.length];
        for (int index = 0; index < literals.length; index++) {
            negated[index] = literals[index] ^ 1;
        }
        return negated;
    }

    static int[] toArray(Collection<Integer> numbers) {
        int[] array = new int[numbers.size()];
        int count = 0;
        for (int number : numbers) {
            array[count++] = number;
        }
        return array;
    }
}
