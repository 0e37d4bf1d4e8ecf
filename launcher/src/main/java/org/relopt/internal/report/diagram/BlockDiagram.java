package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.report.diagram.Item.State;

/** Lays out a reliability block diagram: a series from left to right, in rows that fit, and a parallel stacked. */
final class BlockDiagram implements Sheets.Layout {
    private static final double GAP = 16;
    private static final double RAIL = 11;
    private static final double VOTER = 44;
    private static final double FRAME = 7;
    private static final double CAPTION = 22;
    private static final int CAPTION_LETTERS = 40;
    private static final String NOTE =
            "The system works while a path of working blocks leads from one end to the other.";

    private final Captions captions;

    BlockDiagram(Captions captions) {
        this.captions = captions;
    }

    @Override
    public boolean fits(Item root) {
        Piece piece = inside(root, Sheets.WIDEST - 2 * GAP);
        return piece.width() <= Sheets.WIDEST && piece.height() <= Sheets.TALLEST;
    }

    /** It may shrink a little to stay on one row. */
    @Override
    public Drawing draw(Item root) {
        Piece wide = inside(root, Sheets.WIDEST - 2 * GAP);
        Piece narrow = inside(root, Drawing.PAGE_WIDTH - 2 * GAP);
        Piece piece = wide.height() < narrow.height() ? wide : narrow;
        Canvas canvas = new Canvas();
        double edge = Canvas.MARGIN;
        double end = edge + piece.width() + 2 * GAP;
        canvas.wire(edge, edge + piece.in(), edge + GAP, edge + piece.in());
        canvas.wire(end - GAP, edge + piece.out(), end, edge + piece.out());
        canvas.symbol(Role.TERMINAL, edge, edge + piece.in(), Canvas.circle(4), "");
        canvas.symbol(Role.TERMINAL, end, edge + piece.out(), Canvas.circle(4), "");
        piece.painter().paint(canvas, edge + GAP, edge);
        boolean votes = root.all().anyMatch(item -> item.state == State.OPEN && votes(item.part));
        return canvas.drawing(
                end - edge, piece.height(), NOTE + (votes ? " At a circle k/n, k of the n branches must work." : ""));
    }

    private static boolean votes(Part part) {
        return !part.isSeries() && !part.isParallel();
    }

    private Piece piece(Item item, double room) {
        return item.state == State.OPEN && !item.part.name().isEmpty()
                ? framed(item, inside(item, room - 2 * FRAME))
                : inside(item, room);
    }

    private Piece inside(Item item, double room) {
        if (item.state != State.OPEN) {
            boolean stacked = item.state == State.LEAF && item.part.isGroup() && item.part.units() > 1;
            return stacked ? UnitStack.of(item, captions) : Piece.of(captions.roles(item), captions.box(item));
        }
        double inner = room - 2 * RAIL - (votes(item.part) ? VOTER : 0);
        List<Piece> pieces = new ArrayList<>();
        item.inputs.forEach(input -> pieces.add(piece(input, inner)));
        if (item.omitted > 0) {
            pieces.add(Piece.of(Set.of(Role.FOLDED), Captions.omitted(item)));
        }
        if (item.part.isSeries()) {
            return series(pieces, room);
        }
        return votes(item.part) ? voted(parallel(pieces), item.part) : parallel(pieces);
    }

    private Piece framed(Item item, Piece inside) {
        List<String> words = new ArrayList<>(List.of(Lettering.cut(item.part.name(), CAPTION_LETTERS)));
        words.addAll(Captions.sharing(item.part));
        String caption = String.join(", ", words);
        double width = Math.max(inside.width(), Lettering.widest(List.of(caption))) + 2 * FRAME;
        double height = inside.height() + CAPTION + FRAME;
        Set<Role> roles = item.part.uses() > 1 ? Set.of(Role.FRAME, Role.SHARED) : Set.of(Role.FRAME);
        return new Piece(width, height, CAPTION + inside.in(), CAPTION + inside.out(), (canvas, x, y) -> {
            List<Drawing.Line> lines = List.of(Canvas.line(x + FRAME, y + 14, caption, false));
            canvas.box(roles, new Point(x, y), width, height, lines, item.part.name());
            between(canvas, inside, x, x + width, y + CAPTION);
        });
    }

    /** Paints a piece halfway between two upright lines, and joins it to both. */
    private static void between(Canvas canvas, Piece piece, double left, double right, double top) {
        double start = (left + right - piece.width()) / 2;
        canvas.wire(left, top + piece.in(), start, top + piece.in());
        canvas.wire(start + piece.width(), top + piece.out(), right, top + piece.out());
        piece.painter().paint(canvas, start, top);
    }

    private static Piece series(List<Piece> pieces, double room) {
        Piece whole = row(pieces);
        if (whole.width() <= room || pieces.size() == 1) {
            return whole;
        }
        List<Piece> rows = new ArrayList<>();
        for (int from = 0, to = 1; from < pieces.size(); to++) {
            if (to == pieces.size() || row(pieces.subList(from, to + 1)).width() > room - 2 * RAIL) {
                rows.add(row(pieces.subList(from, to)));
                from = to;
            }
        }
        return wrapped(rows);
    }

    private static Piece row(List<Piece> pieces) {
        double[] tops = new double[pieces.size()];
        double level = 0;
        double highest = 0;
        double lowest = 0;
        double width = -GAP;
        for (int index = 0; index < tops.length; index++) {
            Piece piece = pieces.get(index);
            tops[index] = level - piece.in();
            level = tops[index] + piece.out();
            highest = Math.min(highest, tops[index]);
            lowest = Math.max(lowest, tops[index] + piece.height());
            width += piece.width() + GAP;
        }
        double in = -highest;
        return new Piece(width, lowest + in, in, level + in, (canvas, x, y) -> {
            double left = x;
            for (int index = 0; index < tops.length; index++) {
                Piece piece = pieces.get(index);
                double top = y + in + tops[index];
                if (index > 0) {
                    canvas.wire(left - GAP, top + piece.in(), left, top + piece.in());
                }
                piece.painter().paint(canvas, left, top);
                left += piece.width() + GAP;
            }
        });
    }

    /** Each row's line runs back under it, to the start of the next. */
    private static Piece wrapped(List<Piece> rows) {
        double gap = 2 * GAP;
        double width = widest(rows) + 2 * RAIL;
        double height = stackHeight(rows, gap);
        Piece last = rows.get(rows.size() - 1);
        double out = height - last.height() + last.out();
        return new Piece(width, height, rows.get(0).in(), out, (canvas, x, y) -> {
            canvas.wire(x, y + rows.get(0).in(), x + RAIL, y + rows.get(0).in());
            canvas.wire(x + RAIL + last.width(), y + out, x + width, y + out);
            double top = y;
            for (int index = 0; index < rows.size(); index++) {
                Piece row = rows.get(index);
                row.painter().paint(canvas, x + RAIL, top);
                double end = x + RAIL + row.width();
                double leaves = top + row.out();
                top += row.height() + gap;
                if (index + 1 < rows.size()) {
                    double back = top - gap / 2;
                    double enters = top + rows.get(index + 1).in();
                    canvas.wire(
                            end, leaves, end + 8, leaves, end + 8, back, x + 3, back, x + 3, enters, x + RAIL, enters);
                }
            }
        });
    }

    private static Piece parallel(List<Piece> pieces) {
        double gap = 10;
        double width = widest(pieces) + 2 * RAIL;
        double height = stackHeight(pieces, gap);
        Piece first = pieces.get(0);
        Piece last = pieces.get(pieces.size() - 1);
        double lastTop = height - last.height();
        double in = (first.in() + lastTop + last.in()) / 2;
        double out = (first.out() + lastTop + last.out()) / 2;
        return new Piece(width, height, in, out, (canvas, x, y) -> {
            canvas.wire(x, y + first.in(), x, y + lastTop + last.in());
            canvas.wire(x + width, y + first.out(), x + width, y + lastTop + last.out());
            double top = y;
            for (Piece piece : pieces) {
                between(canvas, piece, x, x + width, top);
                top += piece.height() + gap;
            }
        });
    }

    private static Piece voted(Piece branches, Part part) {
        String vote = part.block().required() + "/" + part.inputs().size();
        double width = branches.width() + VOTER;
        return new Piece(width, branches.height(), branches.in(), branches.out(), (canvas, x, y) -> {
            branches.painter().paint(canvas, x, y);
            canvas.wire(x + branches.width(), y + branches.out(), x + width, y + branches.out());
            canvas.symbol(
                    Role.GATE,
                    x + width - VOTER / 2,
                    y + branches.out(),
                    Canvas.circle(vote.length() > 4 ? 20 : 15),
                    vote);
        });
    }

    private static double widest(List<Piece> pieces) {
        return pieces.stream().mapToDouble(Piece::width).max().orElse(0);
    }

    private static double stackHeight(List<Piece> pieces, double gap) {
        return pieces.stream().mapToDouble(piece -> piece.height() + gap).sum() - gap;
    }
}
