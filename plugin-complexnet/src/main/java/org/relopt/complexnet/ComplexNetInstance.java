package org.relopt.complexnet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.NonEmpty;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.complexnet.internal.catalog.Components;

/**
 * The components on offer and the structure of the system: either {@code paths}, or {@code links} with
 * {@code terminals}.
 *
 * @param components what can be put in each subsystem
 * @param subsystems rules for subsystems that need any
 * @param paths the system works while every subsystem of some path does
 * @param links the connections of a network
 * @param nodes the nodes of the network that can fail
 * @param terminals the system works while the first reaches all the others
 */
public record ComplexNetInstance(
        @Doc("What can be put in each subsystem") @NonEmpty List<Component> components,
        @Doc("Rules for subsystems that need any") @Default List<SubsystemRule> subsystems,

        @Doc("Lists of subsystems, minimal or not; the system works while all of some list do") @Default
        List<List<String>> paths,

        @Doc("The connections of a network, in place of paths") @Default
        List<Link> links,

        @Doc("The nodes of the network that can fail") @Default
        List<Node> nodes,

        @Doc("Nodes of the network; the system works while the first reaches all the others") @Default
        List<String> terminals) {

    /** Copies the lists, and checks that the structure is given in just one way. */
    public ComplexNetInstance {
        components = List.copyOf(components);
        subsystems = List.copyOf(subsystems);
        paths = paths.stream().map(List::copyOf).toList();
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        terminals = List.copyOf(terminals);
        if (paths.isEmpty() && links.isEmpty()) {
            throw new InputException("", "the system has no structure; give either paths, or links and terminals");
        }
        if (!paths.isEmpty() && !(links.isEmpty() && nodes.isEmpty() && terminals.isEmpty())) {
            throw new InputException(
                    "paths", "the structure is given twice; keep either paths, or links, nodes and terminals");
        }
        if (paths.isEmpty() && terminals.size() < 2) {
            throw new InputException(
                    "terminals",
                    "a network needs at least 2 terminals, not " + terminals.size()
                            + "; list the source, then the nodes that it must reach");
        }
    }

    /**
     * A kind of unit that a subsystem can hold.
     *
     * @param subsystem the subsystem's name
     * @param version tells the components of one subsystem apart
     * @param reliability the probability that one unit works
     * @param uses how much of each resource one unit uses
     * @param usesByUnits how much of each resource 1, 2, 3... units use together
     * @param maxUnits the most units of it
     */
    public record Component(
            @Doc("The subsystem that can hold it") String subsystem,

            @Doc("Tells the components of one subsystem apart; versions may be mixed")
            Optional<String> version,

            @Doc("Probability that one unit works") @Range(min = 0, max = 1) @Measures(Quantity.SUCCESS_PROBABILITY)
            double reliability,

            @Doc("How much of each resource one unit uses") @Range(min = 0, max = Components.MOST_USE) @Default
            Map<String, Double> uses,

            @Doc("How much of each resource 1, 2, 3... units use together, where that is not linear") @Default
            Map<String, List<Double>> usesByUnits,

            @Doc("The most units of it; by default what the goal's limits allow, or 30 where they set none")
            @Range(min = 0)
            Optional<Integer> maxUnits) {

        /** Copies the maps, and checks that they agree with each other and with the cap. */
        public Component {
            uses = Collections.unmodifiableMap(new TreeMap<>(uses));
            Map<String, List<Double>> tables = new TreeMap<>();
            for (Map.Entry<String, List<Double>> table : usesByUnits.entrySet()) {
                checkTotals(table.getKey(), table.getValue(), uses, maxUnits.orElse(1));
                tables.put(table.getKey(), List.copyOf(table.getValue()));
            }
            usesByUnits = Collections.unmodifiableMap(tables);
        }

        private static void checkTotals(String resource, List<Double> totals, Map<String, Double> uses, int needed) {
            String path = "usesByUnits." + resource;
            if (uses.containsKey(resource)) {
                throw new InputException(path, "'" + resource + "' is in both uses and usesByUnits; keep one of them");
            }
            if (totals.size() < needed) {
                throw new InputException(
                        path,
                        "there are " + totals.size() + " totals of '" + resource + "', but none for " + needed
                                + " unit(s); list a total for every number of units up to maxUnits");
            }
            for (int index = 0; index < totals.size(); index++) {
                if (!(totals.get(index) >= 0 && totals.get(index) <= Components.MOST_USE)) {
                    throw new InputException(
                            path + "[" + index + "]",
                            totals.get(index) + " is not a total; give a number from 0 to 1e100");
                }
            }
        }
    }

    /**
     * What a subsystem needs.
     *
     * @param name the subsystem's name
     * @param required it works while this many units do
     * @param minUnits the fewest units in it, by default {@code required}
     * @param maxUnits the most units in it
     */
    public record SubsystemRule(
            @Doc("The subsystem's name") String name,

            @Doc("It works while this many units do") @Range(min = 1, max = 10_000) @Default("1")
            int required,

            @Doc("The fewest units in it; by default as many as are required")
            @Range(min = 0, max = Components.MOST_UNITS)
            Optional<Integer> minUnits,

            @Doc("The most units in it, of all versions together") @Range(min = 0)
            Optional<Integer> maxUnits) {

        /** Checks that some number of units is allowed. */
        public SubsystemRule {
            int fewest = minUnits.orElse(required);
            if (maxUnits.isPresent() && maxUnits.get() < fewest) {
                throw new InputException(
                        "maxUnits",
                        maxUnits.get() + " is below the " + fewest + " unit(s) that '" + name
                                + "' must have; raise maxUnits or lower minUnits");
            }
        }
    }

    /**
     * A connection between two nodes.
     *
     * @param from a node's name
     * @param to a node's name
     * @param subsystem the link works while this subsystem does; without one it never fails
     * @param directed whether it carries only from {@code from} to {@code to}
     */
    public record Link(
            @Doc("A node's name") String from,
            @Doc("A node's name") String to,

            @Doc("The link works while this subsystem does; without one it never fails")
            Optional<String> subsystem,

            @Doc("Whether it works one way only") @Default("false")
            boolean directed) {}

    /**
     * A node that can fail.
     *
     * @param name the node's name
     * @param subsystem the node works while this subsystem does
     */
    public record Node(
            @Doc("The node's name") String name,
            @Doc("The node works while this subsystem does") String subsystem) {}
}
