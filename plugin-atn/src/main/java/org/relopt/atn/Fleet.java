package org.relopt.atn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The elements as a search tree sees them. One with a single site is <em>fixed</em>. The others form <em>kinds</em> of
 * interchangeable elements, and the tree decides only how many of a kind stand at a site.
 */
final class Fleet {
    final Network network;

    /** For each kind, its elements. */
    final int[][] kinds;

    /** For each site, the kinds that may stand there, rising. */
    final int[][] kindsAt;

    /** For each site, the emitters of its fixed elements. */
    final Emitter[][] fixedAt;

    /** For each site, how many elements it can take beside the fixed ones. */
    final int[] room;

    /** The number of elements that are not fixed. */
    final int movable;

    Fleet(Network network) {
        this.network = network;
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        int[] kindOf = new int[network.elements().size()];
        for (int element = 0; element < kindOf.length; element++) {
            if (!isFixed(element)) {
                List<Object> behaviour = Arrays.stream(network.emitters()[element])
                        .map(Emitter::behaviour)
                        .toList();
                alike.computeIfAbsent(behaviour, absent -> new ArrayList<>()).add(element);
            }
        }
        kinds = alike.values().stream()
                .map(elements -> elements.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        for (int kind = 0; kind < kinds.length; kind++) {
            for (int element : kinds[kind]) {
                kindOf[element] = kind;
            }
        }
        movable = Arrays.stream(kinds).mapToInt(elements -> elements.length).sum();
        int[][] candidates = network.candidates();
        kindsAt = new int[candidates.length][];
        fixedAt = new Emitter[candidates.length][];
        room = new int[candidates.length];
        for (int site = 0; site < candidates.length; site++) {
            int[] there = candidates[site];
            kindsAt[site] = IntStream.of(there)
                    .filter(element -> !isFixed(element))
                    .map(element -> kindOf[element])
                    .distinct()
                    .toArray();
            fixedAt[site] = IntStream.of(there)
                    .filter(this::isFixed)
                    .mapToObj(element -> network.emitters()[element][0])
                    .toArray(Emitter[]::new);
            room[site] = Math.min(network.maxPerNode(), there.length) - fixedAt[site].length;
        }
    }

    private boolean isFixed(int element) {
        return network.choices()[element].length == 1;
    }

    Emitter emitter(int kind, int site) {
        return network.emitter(kinds[kind][0], site);
    }

    int firstSite(int kind) {
        return network.choices()[kinds[kind][0]][0];
    }

    int lastSite(int kind) {
        int[] sites = network.choices()[kinds[kind][0]];
        return sites[sites.length - 1];
    }

    /** The mean number of nodes that a kind reaches, over its sites. */
    double strength(int kind) {
        double total = 0;
        Emitter[] emitters = network.emitters()[kinds[kind][0]];
        for (Emitter emitter : emitters) {
            for (int index = 0; index < emitter.chances().length; index++) {
                int reached = network.footprints()[emitter.node()][emitter.footprints()[index]].length;
                total += emitter.up() * emitter.chances()[index] * reached;
            }
        }
        return total / emitters.length;
    }
}
