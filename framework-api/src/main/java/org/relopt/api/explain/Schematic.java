package org.relopt.api.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relopt.api.structure.Block;

/**
 * A system's logic with a design on it, which a report draws as a block diagram, a fault tree or a network.
 *
 * <pre>{@code
 * Group pumps = new Group("pumps", List.of(new Units("small", 1, 2)), 2); // one installed, two bought, two needed
 * Group valve = new Group("valve", List.of(new Units("", 1, 0)), 1);
 * Block station = Block.series(Block.groups(0, 1));
 * return Optional.of(new Schematic(station, List.of(pumps, valve)).name(station, "station"));
 * }</pre>
 *
 * <p>The host works out what is not built, what is used in several places, and the single points of failure. It folds
 * a large system.
 *
 * @since 1.1
 */
public final class Schematic {
    /**
     * What a design puts in one group. A group without units is not built.
     *
     * @param required it works while any so many of its units do
     * @param standby whether the units beyond those wait
     * @param notes short lines to show with it
     */
    public record Group(String name, List<Units> units, int required, boolean standby, List<String> notes) {
        /** Copies the lists. */
        public Group {
            units = List.copyOf(units);
            notes = List.copyOf(notes);
            if (required < 0) {
                throw new IllegalArgumentException("'" + name + "' cannot require " + required + " units");
            }
        }

        /** A group whose units all run, without notes. */
        public Group(String name, List<Units> units, int required) {
            this(name, units, required, false, List.of());
        }
    }

    /**
     * The units of one version.
     *
     * @param version its label, or nothing
     * @param installed those that are there already
     * @param bought those that the design adds
     */
    public record Units(String version, int installed, int bought) {
        /** Refuses a negative count. */
        public Units {
            if (installed < 0 || bought < 0) {
                throw new IllegalArgumentException(installed + " installed and " + bought + " bought are not counts");
            }
        }
    }

    private final Block system;
    private final List<Group> groups;
    private final Map<Block, String> names = new HashMap<>();
    private final Map<Block, List<String>> nodeNames = new HashMap<>();
    private boolean faultTree;
    private String note = "";

    /**
     * A block diagram, or a network if the system is one.
     *
     * @param groups by the numbers that the blocks use
     */
    public Schematic(Block system, List<Group> groups) {
        this.system = system;
        this.groups = List.copyOf(groups);
    }

    /** Names a block that has parts, and returns this schematic. */
    public Schematic name(Block block, String name) {
        names.put(block, name);
        return this;
    }

    /** The name of a block, or nothing. */
    public String name(Block block) {
        return names.getOrDefault(block, "");
    }

    /** Names the nodes of a network, by their numbers, and returns this schematic. */
    public Schematic nodeNames(Block network, List<String> byNumber) {
        nodeNames.put(network, List.copyOf(byNumber));
        return this;
    }

    /** The names of a network's nodes, or none. */
    public List<String> nodeNames(Block network) {
        return nodeNames.getOrDefault(network, List.of());
    }

    /** Has it drawn as a fault tree, where a series is an OR gate and a parallel an AND, and returns this schematic. */
    public Schematic asFaultTree() {
        faultTree = true;
        return this;
    }

    /** Whether it is drawn as a fault tree. */
    public boolean isFaultTree() {
        return faultTree;
    }

    /** Sets a sentence on how to read it, and returns this schematic. */
    public Schematic note(String sentence) {
        note = sentence;
        return this;
    }

    /** A sentence on how to read it, or nothing. */
    public String note() {
        return note;
    }

    /** When the system works. */
    public Block system() {
        return system;
    }

    /** What the design puts in each group. */
    public List<Group> groups() {
        return groups;
    }
}
