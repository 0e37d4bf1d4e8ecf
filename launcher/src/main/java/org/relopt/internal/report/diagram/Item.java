package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relopt.internal.explain.parts.Part;

/** One place where a part stands on a sheet. */
final class Item {
    enum State {
        /** A group, or a block without parts. */
        LEAF,
        /** Drawn with its inputs. */
        OPEN,
        /** One box for all that it holds. */
        FOLDED,
        /** Drawn in full somewhere else. */
        REPEAT
    }

    final Part part;
    final List<Item> inputs = new ArrayList<>();
    State state;

    /** How many more inputs an open item has than there is room for. */
    int omitted;

    /** The number of the sheet that unfolds it, or 0. */
    int sheet;

    Item(Part part, State state) {
        this.part = part;
        this.state = state;
    }

    /** This item and all within it. */
    Stream<Item> all() {
        return Stream.concat(Stream.of(this), inputs.stream().flatMap(Item::all));
    }
}
