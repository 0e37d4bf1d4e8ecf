package org.relopt.api.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a reliability block diagram, which works or has failed. Its leaves are numbered <em>groups</em> of units.
 *
 * <pre>{@code
 * Block feeds = Block.parallel(Block.groups(0, 1));
 * Block system = Block.series(List.of(feeds, Block.atLeast(2, Block.groups(2, 3, 4))));
 * }</pre>
 *
 * <p>A group or a block may be used many times, and is then the same thing in each place. Blocks are immutable and are
 * compared by identity, since a deep comparison of shared blocks takes exponential time.
 *
 * @since 1.1
 */
public final class Block {
    /** How a block's state follows from its parts. Later releases may add kinds. */
    public enum Kind {
        /** A leaf, which works while its {@linkplain Block#group() group} does. */
        GROUP,
        /** Works while {@linkplain Block#required() so many} of its parts do: all in series, one in parallel. */
        AT_LEAST,
        /** Works while its {@linkplain Block#network() network} connects the terminals. */
        NETWORK,
        /** Works while its one part has failed. It is not monotone. */
        NOT,
        /** Has failed while an odd number of its parts have. It is not monotone. */
        XOR
    }

    private final Kind kind;
    private final int number;
    private final List<Block> parts;
    private final @Nullable Network network;
    private final boolean monotone;

    private Block(Kind kind, int number, List<Block> parts, @Nullable Network network) {
        this.kind = kind;
        this.number = number;
        this.parts = List.copyOf(parts);
        this.network = network;
        boolean rising = kind != Kind.NOT && kind != Kind.XOR;
        for (Block part : parts) {
            rising &= part.monotone;
        }
        this.monotone = rising;
    }

    /** The group with this number, from 0. */
    public static Block group(int number) {
        if (number < 0) {
            throw new IllegalArgumentException("groups are numbered from 0, so there is no group " + number);
        }
        return new Block(Kind.GROUP, number, List.of(), null);
    }

    /** The number of the group, if this is a leaf, or else -1. */
    public int group() {
        return kind == Kind.GROUP ? number : -1;
    }

    /** A leaf for each of these groups. */
    public static List<Block> groups(int... numbers) {
        return IntStream.of(numbers).mapToObj(number -> group(number)).toList();
    }

    /** Works while all parts do. With no parts, it never fails. */
    public static Block series(List<Block> parts) {
        return atLeast(parts.size(), parts);
    }

    /** Works while any part does. With no parts, it never works. */
    public static Block parallel(List<Block> parts) {
        return atLeast(1, parts);
    }

    /** Works while at least so many parts do: k-out-of-n. A part that is listed twice counts twice. */
    public static Block atLeast(int required, List<Block> parts) {
        if (required < 0) {
            throw new IllegalArgumentException("a block cannot require " + required + " parts; give 0 or more");
        }
        return new Block(Kind.AT_LEAST, required, parts, null);
    }

    /** Works while all groups of some path do. The paths need not be minimal. */
    public static Block paths(List<List<Integer>> paths) {
        return parallel(paths.stream()
                .map(path -> series(path.stream().map(number -> group(number)).toList()))
                .toList());
    }

    /** Works while a network's first terminal reaches all the others. */
    public static Block network(Network network) {
        return new Block(Kind.NETWORK, 0, network.blocks(), network);
    }

    /** The network, if this block is one. */
    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    /** Works while a part has failed. */
    public static Block not(Block part) {
        return new Block(Kind.NOT, 0, List.of(part), null);
    }

    /** Has failed while an odd number of the parts have. */
    public static Block xor(List<Block> parts) {
        return new Block(Kind.XOR, 0, parts, null);
    }

    /** How its state follows from its parts. */
    public Kind kind() {
        return kind;
    }

    /** The blocks directly inside it. Those of a network are its links' blocks, then its nodes'. */
    public List<Block> parts() {
        return parts;
    }

    /** How many parts must work, if this block is {@link Kind#AT_LEAST}, or else -1. */
    public int required() {
        return kind == Kind.AT_LEAST ? number : -1;
    }

    /** Whether it holds no {@link Kind#NOT} or {@link Kind#XOR}, so that no repair can make it fail. */
    public boolean isMonotone() {
        return monotone;
    }
}
