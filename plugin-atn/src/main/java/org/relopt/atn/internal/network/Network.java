package org.relopt.atn.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An instance in numbers. The <em>sites</em>, where elements may stand, are the nodes from 0 in topological order; the
 * nodes that only receive come after them. A genome holds the site of each element.
 *
 * @param order all nodes in a topological order that keeps few of them open at once
 * @param maxPerNode the most elements at one site
 * @param choices for each element, the sites where it may stand, rising
 * @param emitters for each element, what it does at each of those sites
 * @param footprints for each site, the sets of nodes that elements there can reach, each rising
 */
public record Network(
        List<String> nodes,
        List<String> elements,
        int root,
        BitSet leaves,
        int[] order,
        int maxPerNode,
        int[][] choices,
        Emitter[][] emitters,
        int[][][] footprints) {

    public int sites() {
        return footprints.length;
    }

    /** The index of a site among an element's choices, or a negative number. */
    public int choiceOf(int element, int site) {
        int[] sites = choices[element];
        int ifConsecutive = site - sites[0];
        return ifConsecutive >= 0 && ifConsecutive < sites.length && sites[ifConsecutive] == site
                ? ifConsecutive
                : Arrays.binarySearch(sites, site);
    }

    public Emitter emitter(int element, int site) {
        return emitters[element][choiceOf(element, site)];
    }

    /** The emitter of each element in a design. */
    public Emitter[] placed(int[] genome) {
        Emitter[] placed = new Emitter[genome.length];
        place(genome, placed);
        return placed;
    }

    public void place(int[] genome, Emitter[] placed) {
        for (int element = 0; element < genome.length; element++) {
            placed[element] = emitter(element, genome[element]);
        }
    }

    /** For each site, the elements that may stand there, rising. */
    public int[][] candidates() {
        int[] counts = new int[sites()];
        Arrays.stream(choices).flatMapToInt(Arrays::stream).forEach(site -> counts[site]++);
        int[][] candidates = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int element = choices.length - 1; element >= 0; element--) {
            for (int site : choices[element]) {
                candidates[site][--counts[site]] = element;
            }
        }
        return candidates;
    }

    /** Whether {@link #maxPerNode} rules any placement out. */
    public boolean canBeCrowded() {
        return Arrays.stream(candidates()).anyMatch(there -> there.length > maxPerNode);
    }

    /** For each node, its place in {@link #order}. */
    public int[] positions() {
        int[] positions = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        return positions;
    }

    /** The probability that an emitter in one of its {@linkplain Emitter#modes modes} reaches a node. */
    public double chanceOfReaching(Emitter emitter, int mode, int target) {
        if (mode == 0) {
            return 0;
        }
        if (emitter.independent()) {
            int link = Arrays.binarySearch(emitter.targets(), target);
            return link < 0 ? 0 : emitter.chances()[link];
        }
        return Arrays.binarySearch(footprints[emitter.node()][emitter.footprints()[mode - 1]], target) < 0 ? 0 : 1;
    }
}
