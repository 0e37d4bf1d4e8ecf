package org.relopt.internal.report.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.report.diagram.Item.State;

/** Opens a part from the top down, for as long as it fits a sheet. No part is opened twice, on any sheet. */
final class Folding {
    private static final int MOST_IN_A_ROW = 40;
    private static final int MOST_STACKED = 12;
    private static final int FEWEST = 3;
    private static final int SLICE = 24;
    private static final int MOST_ITEMS = 90;

    private final Set<Part> drawn = new HashSet<>();
    private final boolean faultTree;

    Folding(boolean faultTree) {
        this.faultTree = faultTree;
    }

    /** A part in a new place. */
    Item place(Part part) {
        if (!part.isConstant() && !drawn.add(part)) {
            return new Item(part, State.REPEAT);
        }
        return new Item(part, part.isGroup() || part.isConstant() ? State.LEAF : State.FOLDED);
    }

    Item sheet(Part part, Predicate<Item> fits) {
        drawn.remove(part);
        Item root = place(part);
        Deque<Item> folded = new ArrayDeque<>(List.of(root));
        while (!folded.isEmpty()) {
            Item item = folded.remove();
            if (item.state != State.FOLDED || item.part.isNetwork()) {
                continue;
            }
            int most = faultTree || item.part.isSeries() ? MOST_IN_A_ROW : MOST_STACKED;
            boolean sliced = open(item, most);
            for (; item.equals(root) && most > FEWEST && !fits.test(root); sliced = open(item, most)) {
                close(item);
                most = most * 2 / 3;
            }
            if (!item.equals(root) && (sliced || root.all().count() > MOST_ITEMS || !fits.test(root))) {
                close(item);
            } else if (!sliced) {
                folded.addAll(item.inputs);
            }
        }
        return root;
    }

    /** Whether its inputs were so many that they stand in slices, which only a series or a parallel allows. */
    private boolean open(Item item, int most) {
        Part part = item.part;
        List<Part> inputs = part.inputs();
        int size = inputs.size();

        boolean sliced = size > most && (part.isSeries() || part.isParallel());
        if (sliced) {
            int length = Math.min(most, SLICE);
            long slices = Math.min(most, (size + length - 1) / length);
            inputs = IntStream.range(0, (int) slices)
                    .mapToObj(slice ->
                            part.slice((int) ((long) slice * size / slices), (int) ((slice + 1L) * size / slices)))
                    .toList();
        } else if (size > most) {
            inputs = inputs.subList(0, most - 1);
            item.omitted = size - inputs.size();
        }
        inputs.forEach(input -> item.inputs.add(place(input)));
        item.state = State.OPEN;
        return sliced;
    }

    private void close(Item item) {
        item.inputs.stream().filter(input -> input.state != State.REPEAT).forEach(input -> drawn.remove(input.part));
        item.inputs.clear();
        item.omitted = 0;
        item.state = State.FOLDED;
    }
}
