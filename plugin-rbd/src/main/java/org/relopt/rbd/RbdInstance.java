package org.relopt.rbd;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.NonEmpty;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.kit.internal.catalog.UnitRule;

/**
 * A system of subsystems, joined by blocks, gates or links. With none of those, all subsystems are in series.
 *
 * <pre>{@code
 * Component pumps = Component.of("pump").mtbf(5000).mttr(50).installed(2).standby(0).build();
 * RbdInstance station = RbdInstance.of(List.of(pumps));
 * }</pre>
 *
 * @param components the units that are there, or on offer
 * @param subsystems rules for subsystems that need any
 * @param mixing whether several versions may be bought for one subsystem
 * @param blocks the blocks of a block diagram
 * @param gates the gates of a fault tree
 * @param top the subsystem, block or gate that is the system; by default the one that no other uses
 * @param links the connections of a network, besides the components that have {@code from} and {@code to}
 * @param nodes the nodes of the network that can fail
 * @param terminals the network works while the first reaches all the others; by default every node
 * @param missionTime in hours
 * @since 1.1
 */
public record RbdInstance(
        @Doc("The units that are there, or on offer") @NonEmpty
        List<Component> components,

        @Doc("Rules for subsystems that need any") @Default List<Subsystem> subsystems,

        @Doc("Whether several versions may be bought for one subsystem") @Default("true")
        boolean mixing,

        @Doc("The blocks of a block diagram") @Default List<Block> blocks,
        @Doc("The gates of a fault tree") @Default List<Gate> gates,

        @Doc("The block or gate that is the system; by default the one that no other uses")
        Optional<String> top,

        @Doc("The connections of a network") @Default List<Link> links,

        @Doc("The nodes of the network that can fail") @Default
        List<Node> nodes,

        @Doc("The network works while the first of these nodes reaches all the others; by default every node") @Default
        List<String> terminals,

        @Doc("How long the system must work with no repair, in hours")
        @Range(min = 0, max = Component.MOST)
        @Measures(value = Quantity.TIME, unit = "h")
        Optional<Double> missionTime) {

    /** Copies the lists. */
    public RbdInstance {
        components = List.copyOf(components);
        subsystems = List.copyOf(subsystems);
        blocks = List.copyOf(blocks);
        gates = List.copyOf(gates);
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        terminals = List.copyOf(terminals);
    }

    /** These components, with their subsystems in series unless they are links. */
    public static RbdInstance of(List<Component> components) {
        return of(components, List.of(), List.of(), List.of());
    }

    /** A block diagram or a fault tree, with no mission time. */
    public static RbdInstance of(
            List<Component> components, List<Subsystem> subsystems, List<Block> blocks, List<Gate> gates) {
        return new RbdInstance(
                components,
                subsystems,
                true,
                blocks,
                gates,
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty());
    }

    /** The same system on a mission of so many hours. */
    public RbdInstance withMissionTime(double hours) {
        return new RbdInstance(
                components, subsystems, mixing, blocks, gates, top, links, nodes, terminals, Optional.of(hours));
    }

    /**
     * What a subsystem needs. Counts include the installed units.
     *
     * @param name the subsystem's name
     * @param required it works while this many units do
     * @param minUnits the fewest units in it
     * @param maxUnits the most units in it
     * @param crews at most so many of its units are repaired at once
     */
    public record Subsystem(
            @Doc("The subsystem, as the components name it") String name,

            @Doc("It works while this many units do") @Range(min = 1, max = Component.MOST_UNITS) @Default("1")
            int required,

            @Doc("The fewest units in it, counting those installed") @Range(min = 0, max = 100_000) @Default("0")
            int minUnits,

            @Doc("The most units in it, counting those installed") @Range(min = 0)
            Optional<Integer> maxUnits,

            @Doc("At most so many of its units are repaired at once; by default any number") @Range(min = 1)
            Optional<Integer> crews) {

        /** Checks that some number of units is allowed. */
        public Subsystem {
            UnitRule.check(name, minUnits, maxUnits);
        }
    }

    /**
     * Subsystems, blocks and gates in series or in parallel.
     *
     * @param name the block's name
     * @param series it works while all of these do
     * @param parallel it works while {@code required} of these do
     * @param required by default 1
     */
    public record Block(
            @Doc("The block's name") String name,

            @Doc("It works while all of these subsystems, blocks and gates do") @Default
            List<String> series,

            @Doc("It works while enough of these subsystems, blocks and gates do") @Default
            List<String> parallel,

            @Doc("How many of those in parallel must work; by default 1") @Range(min = 1)
            Optional<Integer> required) {

        /** Copies the lists, and checks that just one is given. */
        public Block {
            series = List.copyOf(series);
            parallel = List.copyOf(parallel);
            if (series.isEmpty() && parallel.isEmpty()) {
                throw new InputException("", "block '" + name + "' has no parts; list them under series or parallel");
            }
            if (!series.isEmpty() && !parallel.isEmpty()) {
                throw new InputException(
                        "parallel",
                        "block '" + name
                                + "' has both series and parallel; make one of the lists a block of its own, and name it in the other");
            }
            if (required.isPresent() && !series.isEmpty()) {
                throw new InputException(
                        "required",
                        "block '" + name
                                + "' is a series, which needs all its parts; list them under parallel, or remove required");
            }
            if (required.isPresent() && required.get() > parallel.size()) {
                throw new InputException(
                        "required",
                        "block '" + name + "' requires " + required.get() + " of its " + parallel.size()
                                + " part(s), so it can never work; lower it, or, to count the units of one subsystem, set required under subsystems");
            }
        }
    }

    /**
     * A gate of a fault tree. It speaks of failures: an {@code AND} gate has failed while all its inputs have.
     *
     * @param name the gate's name
     * @param type when it has failed
     * @param inputs subsystems, blocks and gates
     * @param min for {@code AT_LEAST}, how many inputs must have failed
     */
    public record Gate(
            @Doc("The gate's name") String name,

            @Doc("It has failed while all its inputs have, any, at least min, not its one input, or an odd number")
            Type type,

            @Doc("Subsystems, blocks and gates") @NonEmpty List<String> inputs,

            @Doc("For atLeast, how many inputs must have failed") @Range(min = 1)
            Optional<Integer> min) {

        /** When a gate has failed. */
        public enum Type {
            /** While all its inputs have. */
            AND,
            /** While any input has. */
            OR,
            /** While at least {@code min} inputs have. */
            AT_LEAST,
            /** While its one input has not. */
            NOT,
            /** While an odd number of its inputs have. */
            XOR;

            /** As a file spells it. */
            @Override
            public String toString() {
                return this == AT_LEAST ? "atLeast" : name().toLowerCase(Locale.ROOT);
            }
        }

        /** Copies the list, and checks that it suits the type. */
        public Gate {
            inputs = List.copyOf(inputs);
            if (type == Type.NOT && inputs.size() != 1) {
                throw new InputException(
                        "inputs",
                        "gate '" + name + "' is a not with " + inputs.size()
                                + " inputs; give it one, which may be an and gate or an or gate of these");
            }
            if (type == Type.AT_LEAST && min.isEmpty()) {
                throw new InputException(
                        "min", "is missing; say how many inputs of gate '" + name + "' must fail for it to fail");
            }
            if (type != Type.AT_LEAST && min.isPresent()) {
                throw new InputException(
                        "min",
                        "gate '" + name + "' has a min, which only atLeast takes; change its type, or remove min");
            }
            if (min.isPresent() && min.get() > inputs.size()) {
                throw new InputException(
                        "min",
                        "gate '" + name + "' needs " + min.get() + " of its " + inputs.size()
                                + " input(s) to fail, so it never fails; lower min, or add inputs");
            }
        }
    }

    /**
     * A connection between two nodes.
     *
     * @param from a node's name
     * @param to a node's name
     * @param subsystem the link works while this subsystem, block or gate does; without one it never fails
     * @param directed whether it carries only from {@code from} to {@code to}
     */
    public record Link(
            @Doc("A node's name") String from,
            @Doc("A node's name") String to,

            @Doc("The link works while this subsystem, block or gate does; without one it never fails")
            Optional<String> subsystem,

            @Doc("Whether it works one way only") @Default("false")
            boolean directed) {}

    /**
     * A node that can fail.
     *
     * @param name the node's name
     * @param subsystem the node works while this subsystem, block or gate does
     */
    public record Node(
            @Doc("The node's name") String name,

            @Doc("The node works while this subsystem, block or gate does")
            String subsystem) {}
}
