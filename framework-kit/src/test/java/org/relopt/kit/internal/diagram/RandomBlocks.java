package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

/** Small structures of every kind, from tree-like ones to ones that share everything. */
final class RandomBlocks {
    private final Random random;
    private final int groups;
    private final boolean monotone;
    private final double sharing;
    private final List<Block> made = new ArrayList<>();
    private int fresh;

    RandomBlocks(Random random, int groups, boolean monotone) {
        this.random = random;
        this.groups = groups;
        this.monotone = monotone;
        this.sharing = random.nextDouble() * random.nextDouble();
    }

    Block block(int depth) {
        if (depth == 0) {
            return leaf();
        }
        if (!made.isEmpty() && random.nextDouble() < sharing / 2) {
            return made.get(random.nextInt(made.size()));
        }
        Block block = switch (random.nextInt(monotone ? 7 : 10)) {
            case 0, 1 -> Block.series(parts(depth));
            case 2, 3 -> Block.parallel(parts(depth));
            case 4 -> Block.atLeast(random.nextInt(8) == 0 ? random.nextInt(5) : 2, parts(depth));
            case 5 -> network(depth);
            case 6 -> paths();
            case 7 -> Block.xor(parts(depth));
            default -> Block.not(block(depth - random.nextInt(2)));
        };
        made.add(block);
        return block;
    }

    private Block leaf() {
        return Block.group(random.nextDouble() < sharing ? random.nextInt(groups) : fresh++ % groups);
    }

    private List<Block> parts(int depth) {
        List<Block> parts = new ArrayList<>();
        for (int count = 2 + random.nextInt(3); count > 0; count--) {
            parts.add(block(random.nextInt(depth)));
        }
        return parts;
    }

    Block paths() {
        List<Block> paths = new ArrayList<>();
        int pool = Math.min(groups, 3 + random.nextInt(5));
        for (int count = 1 + random.nextInt(7); count > 0; count--) {
            paths.add(Block.series(
                    Block.groups(random.ints(1 + random.nextInt(4), 0, pool).toArray())));
        }
        return Block.parallel(paths);
    }

    Block network(int depth) {
        int nodes = 2 + random.nextInt(6);
        boolean directed = random.nextInt(3) == 0;
        List<Network.Link> links = new ArrayList<>();
        for (int count = nodes + random.nextInt(2 * nodes); count > 0; count--) {
            int kind = random.nextInt(12);
            Block block = kind == 0 ? Block.series(List.of()) : block(kind == 1 ? depth - 1 : 0);
            links.add(new Network.Link(
                    3 * random.nextInt(nodes), 3 * random.nextInt(nodes), block, directed && random.nextBoolean()));
        }
        List<Network.Node> failing = new ArrayList<>();
        List<Integer> terminals = new ArrayList<>(List.of(3 * random.nextInt(nodes)));
        double share = 1.3 * random.nextDouble();
        boolean nodesFail = random.nextInt(3) == 0;
        for (int node = 0; node < nodes; node++) {
            if (nodesFail && random.nextBoolean()) {
                failing.add(new Network.Node(3 * node, block(random.nextInt(6) == 0 ? depth - 1 : 0)));
            }
            if (node == 0 || random.nextDouble() < share) {
                terminals.add(3 * node);
            }
        }
        return Block.network(new Network(links, failing, terminals));
    }

    /** Random odds, some of them tiny or all but certain. */
    static double[] odds(Random random, int groups) {
        double[] odds = new double[2 * groups];
        boolean extreme = random.nextBoolean();
        for (int group = 0; group < groups; group++) {
            double small = extreme ? Math.pow(10, -12 * random.nextDouble()) : random.nextDouble();
            int side = random.nextInt(4) == 0 ? 1 : 0;
            odds[2 * group + side] = small;
            odds[2 * group + 1 - side] = 1 - small;
        }
        return odds;
    }
}
