package org.relopt.complexnet.internal.structure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.InputException;
import org.relopt.api.explain.Diagram;
import org.relopt.api.structure.Block;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.internal.catalog.Components;

/** A system that works while every subsystem of some path does. */
final class PathStructure implements Structure {
    private static final int MOST_PATHS_DRAWN = 30;

    private final int[][] paths;
    private final int subsystems;

    PathStructure(ComplexNetInstance instance, Components components) {
        subsystems = components.subsystems.length;
        paths = new int[instance.paths().size()][];
        for (int row = 0; row < paths.length; row++) {
            List<String> names = instance.paths().get(row);
            if (names.isEmpty()) {
                throw new InputException("paths[" + row + "]", "the path is empty; list its subsystems or remove it");
            }
            Set<Integer> members = new LinkedHashSet<>();
            for (int place = 0; place < names.size(); place++) {
                members.add(components.indexOf(names.get(place), "paths[" + row + "][" + place + "]"));
            }
            paths[row] = new int[members.size()];
            int place = 0;
            for (int member : members) {
                paths[row][place++] = member;
            }
        }
    }

    @Override
    public Block block() {
        List<Block> all = new ArrayList<>();
        Block[] leaves = new Block[subsystems];
        for (int subsystem = 0; subsystem < subsystems; subsystem++) {
            leaves[subsystem] = Block.group(subsystem);
        }
        for (int[] path : paths) {
            List<Block> members = new ArrayList<>();
            for (int subsystem : path) {
                members.add(leaves[subsystem]);
            }
            all.add(Block.series(members));
        }
        return Block.parallel(all);
    }

    /** Each path gets its own lane, since joining the boxes of a shared subsystem could show paths that do not exist. */
    @Override
    public Optional<Diagram> draw(List<String> labels) {
        if (paths.length > MOST_PATHS_DRAWN) {
            return Optional.empty();
        }
        List<Diagram.Node> nodes = new ArrayList<>();
        List<Diagram.Link> links = new ArrayList<>();
        int out = 1;
        for (int[] path : paths) {
            out += path.length;
        }
        nodes.add(new Diagram.Node("in", List.of(), true));
        for (int[] path : paths) {
            int previous = 0;
            for (int subsystem : path) {
                links.add(new Diagram.Link(previous, nodes.size(), "", true));
                previous = nodes.size();
                nodes.add(new Diagram.Node(labels.get(subsystem), List.of(), false));
            }
            links.add(new Diagram.Link(previous, out, "", true));
        }
        nodes.add(new Diagram.Node("out", List.of(), true));
        return Optional.of(new Diagram(nodes, links));
    }
}
