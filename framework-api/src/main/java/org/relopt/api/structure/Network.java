package org.relopt.api.structure;

import java.util.List;
import java.util.stream.Stream;

/**
 * Links between nodes, which are numbered from 0. It works while the first terminal reaches all the others over links
 * and nodes that work, the terminals among them.
 *
 * <pre>{@code
 * List<Link> ring = List.of(
 *         new Link(0, 1, Block.group(0), false),
 *         new Link(1, 2, Block.group(1), false),
 *         new Link(2, 0, Block.group(2), false));
 * Block system = Block.network(new Network(ring, List.of(), List.of(0, 1, 2)));
 * }</pre>
 *
 * @param links may be parallel, or loops
 * @param nodes those that can fail, each at most once
 * @param terminals at least one
 * @since 1.1
 */
public record Network(List<Link> links, List<Node> nodes, List<Integer> terminals) {
    /** Copies the lists. */
    public Network {
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        terminals = List.copyOf(terminals);
        if (terminals.isEmpty()) {
            throw new IllegalArgumentException("a network needs a terminal");
        }
    }

    List<Block> blocks() {
        return Stream.concat(links.stream().map(Link::block), nodes.stream().map(Node::block))
                .toList();
    }

    /**
     * A connection.
     *
     * @param from the number of a node
     * @param to the number of a node
     * @param block what must work for it to carry; a {@linkplain Block#series series} of nothing if it never fails
     * @param directed whether it carries one way only
     */
    public record Link(int from, int to, Block block, boolean directed) {}

    /**
     * A node that can fail.
     *
     * @param number the number of the node
     * @param block what must work for it to be reached
     */
    public record Node(int number, Block block) {}
}
