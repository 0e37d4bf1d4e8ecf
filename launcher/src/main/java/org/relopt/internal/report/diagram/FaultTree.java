package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relopt.api.structure.Block;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.report.diagram.Item.State;

/** Lays out a fault tree from its top event down. Where a gate's events do not fit side by side, they hang in columns. */
final class FaultTree implements Sheets.Layout {
    private static final List<Integer> COLUMN_LENGTHS = List.of(1, 2, 3, 4, 6, 8, 12);
    private static final double GAP = 12;
    private static final double GATE = 56;
    private static final double DROP = 12;
    private static final double FOOT = 17;
    private static final String AND = "M-19 13V-1a19 18 0 0 1 38 0V13z";
    private static final String OR = "M-19 15Q-20 -10 0 -19Q20 -10 19 15Q0 5 -19 15z";
    private static final String VOTE = "M0 -19L22 -9V9L0 17L-22 9V-9z";
    private static final String TRANSFER = "M0 -7L8 7H-8z";
    private static final String NOTE =
            "Each box is a failure. A gate fails when any input does (OR), all do (AND), or k of n"
                    + " do (k/n). A circle marks a subsystem, and a triangle a branch that is not opened there.";

    private final Captions captions;

    /** A subtree, whose line leaves its top at {@code stem} from the left. */
    private record Branch(double width, double height, double stem, Canvas.Painter painter) {}

    FaultTree(Captions captions) {
        this.captions = captions;
    }

    @Override
    public boolean fits(Item root) {
        Branch tree = tree(root);
        return tree.width <= Sheets.WIDEST && tree.height <= Sheets.TALLEST;
    }

    @Override
    public Drawing draw(Item root) {
        Branch tree = tree(root);
        Canvas canvas = new Canvas();
        tree.painter.paint(canvas, Canvas.MARGIN, Canvas.MARGIN);
        boolean parity = root.all()
                .anyMatch(item -> item.state == State.OPEN && item.part.block().kind() == Block.Kind.XOR);
        return canvas.drawing(tree.width, tree.height, NOTE + (parity ? " XOR fails when an odd number do." : ""));
    }

    /** With the shortest columns that fit the page. */
    private Branch tree(Item root) {
        Branch tree = branch(root, 1);
        for (int next = 1; next < COLUMN_LENGTHS.size() && tree.width > Sheets.WIDEST; next++) {
            tree = branch(root, COLUMN_LENGTHS.get(next));
        }
        return tree;
    }

    private Branch branch(Item item, int columnLength) {
        if (item.state != State.OPEN) {
            return event(captions.roles(item), captions.box(item), item.part.isGroup() || item.part.isConstant());
        }
        List<Branch> inputs = new ArrayList<>();
        List<Branch> events = new ArrayList<>();
        for (Item input : item.inputs) {
            (input.state == State.OPEN || columnLength == 1 ? inputs : events).add(branch(input, columnLength));
        }
        if (item.omitted > 0) {
            events.add(event(Set.of(Role.FOLDED), Captions.omitted(item), false));
        }
        for (int from = 0; from < events.size(); from += columnLength) {
            inputs.add(column(events.subList(from, Math.min(events.size(), from + columnLength))));
        }
        return gate(item, inputs);
    }

    private static Branch event(Set<Role> roles, NodeShape box, boolean basic) {
        return new Branch(box.width, box.height + FOOT, box.width / 2, (canvas, x, y) -> {
            double middle = x + box.width / 2;
            canvas.box(roles, box, new Point(middle, y + box.height / 2));
            canvas.symbol(Role.GATE, middle, y + box.height + 8, basic ? Canvas.circle(7) : TRANSFER, "");
        });
    }

    private static Branch column(List<Branch> events) {
        if (events.size() == 1) {
            return events.get(0);
        }
        double width = events.stream().mapToDouble(Branch::width).max().orElseThrow() + GAP;
        double height = events.stream().mapToDouble(event -> event.height + 7).sum() - 7;
        return new Branch(width, height, 2, (canvas, x, y) -> {
            double top = y;
            for (Branch event : events) {
                double level = top + (event.height - FOOT) / 2;
                canvas.wire(x + 2, y, x + 2, level, x + GAP, level);
                event.painter.paint(canvas, x + GAP, top);
                top += event.height + 7;
            }
        });
    }

    private Branch gate(Item item, List<Branch> inputs) {
        NodeShape box = captions.box(item);
        boolean named = !item.part.name().isEmpty();
        double head = named ? box.height : 0;
        double span = inputs.stream().mapToDouble(input -> input.width + GAP).sum() - GAP;
        Branch last = inputs.get(inputs.size() - 1);
        double first = inputs.get(0).stem;
        double end = span - last.width + last.stem;
        double half = Math.max(box.width, 46) / 2;
        double shift = Math.max(0, half - (first + end) / 2);
        double stem = shift + (first + end) / 2;
        double height = head
                + GATE
                + DROP
                + inputs.stream().mapToDouble(Branch::height).max().orElseThrow();
        return new Branch(Math.max(shift + span, stem + half), height, stem, (canvas, x, y) -> {
            if (named) {
                canvas.box(captions.roles(item), box, new Point(x + stem, y + head / 2));
            }
            double bus = y + head + GATE;
            canvas.wire(x + stem, y + head, x + stem, bus);
            canvas.wire(x + shift + first, bus, x + shift + end, bus);
            symbol(canvas, item.part, x + stem, y + head + 28);
            double left = x + shift;
            for (Branch input : inputs) {
                canvas.wire(left + input.stem, bus, left + input.stem, bus + DROP);
                input.painter.paint(canvas, left, bus + DROP);
                left += input.width + GAP;
            }
        });
    }

    /** A block that needs k of n inputs fails when n − k + 1 of them do. */
    private static void symbol(Canvas canvas, Part part, double x, double y) {
        int inputs = part.inputs().size();
        if (part.block().kind() != Block.Kind.AT_LEAST) {
            canvas.symbol(
                    Role.GATE, x, y, Canvas.circle(18), part.block().kind().name());
        } else if (part.isSeries()) {
            canvas.symbol(Role.GATE, x, y, OR, "OR");
        } else if (part.isParallel()) {
            canvas.symbol(Role.GATE, x, y, AND, "AND");
        } else {
            canvas.symbol(
                    Role.GATE, x, y, VOTE, Math.max(0, inputs - part.block().required() + 1) + "/" + inputs);
        }
    }
}
