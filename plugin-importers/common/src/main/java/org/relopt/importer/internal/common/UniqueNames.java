package org.relopt.importer.internal.common;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that no other thing has, by numbering those that are taken. */
public final class UniqueNames {
    private final Set<String> taken;
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    public UniqueNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    public String like(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + " (" + (lastNumbers.merge(wanted, 1, Integer::sum) + 1) + ")";
        }
        return name;
    }
}
