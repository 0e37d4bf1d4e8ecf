package org.relopt.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.explain.Table;

/**
 * A table as floats that fit the page of the standard classes. It uses no package, so that any document can input it,
 * one in two columns too, where longtable fails. If it is too wide, a first column that repeats becomes headings, then
 * text wraps, and then the last columns move to a further part. Rows past a page move to a further part as well.
 */
final class LatexTable {
    /** In points: the text width of the class article, which is the narrowest of the usual ones. */
    private static final double PAGE_WIDTH = 345;

    private static final int PAGE_LINES = 46;
    private static final double GAP = 6;
    private static final double LEAST_TEXT_WIDTH = 56;

    private final Table table;
    private final boolean[] numeric;
    private final double[] natural;
    private final boolean headed;

    private LatexTable(Table table) {
        this.table = table;
        numeric = new boolean[table.columns().size()];
        natural = new double[numeric.length];
        for (int column = 0; column < numeric.length; column++) {
            int index = column;
            numeric[column] = table.rows().stream().anyMatch(row -> row.get(index) instanceof Number);
            natural[column] = Stream.concat(words(table.columns().get(column)), cells(column))
                    .mapToDouble(LatexText::width)
                    .max()
                    .orElse(0);
        }
        headed = numeric.length > 2
                && !numeric[0]
                && Arrays.stream(natural).sum() + GAP * (natural.length - 1) > PAGE_WIDTH
                && cells(0).distinct().count() < table.rows().size();
    }

    static String of(Table table) {
        return LatexText.defined(new LatexTable(table).floats());
    }

    private Stream<String> cells(int column) {
        return table.rows().stream().map(row -> Cells.show(row.get(column)));
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.split(" ", -1));
    }

    private String floats() {
        List<String> parts =
                columnGroups().stream().flatMap(group -> pages(group).stream()).toList();
        StringBuilder text = new StringBuilder();
        for (int part = 0; part < parts.size(); part++) {
            text.append("\\begin{table*}[htbp]\n\\centering\n")
                    .append(
                            part == 0
                                    ? "\\caption{" + LatexText.of((table.title() + ". " + table.note()).strip())
                                            + "}\\smallskip\n"
                                    : "\\tablename~\\thetable, continued\\par\\smallskip\n")
                    .append("\\fontsize{8}{9.5}\\selectfont\\setlength{\\tabcolsep}{3pt}\n")
                    .append(parts.get(part))
                    .append("\\end{table*}\n")
                    // LaTeX can hold back only a few dozen floats.
                    .append(part % 4 == 3 ? "\\clearpage\n" : "");
        }
        return text.toString();
    }

    private double least(int column) {
        return numeric[column] ? natural[column] : Math.min(natural[column], LEAST_TEXT_WIDTH);
    }

    /** The columns of each part. Each starts with those that tell the rows apart. */
    private List<List<Integer>> columnGroups() {
        int first = headed ? 1 : 0;
        int keys = Math.min(numeric.length, !headed && numeric.length > 1 && !numeric[1] ? 2 : first + 1);
        List<List<Integer>> groups = new ArrayList<>();
        int next = keys;
        do {
            List<Integer> group =
                    new ArrayList<>(IntStream.range(first, keys).boxed().toList());
            int start = next;
            while (next < numeric.length && (next == start || leastWidth(group) + GAP + least(next) <= PAGE_WIDTH)) {
                group.add(next++);
            }
            groups.add(group);
        } while (next < numeric.length);
        return groups;
    }

    private double leastWidth(List<Integer> group) {
        return group.stream().mapToDouble(column -> least(column) + GAP).sum() - GAP;
    }

    /** The columns that wrap share the spare room evenly, and none takes more than it needs. */
    private double[] widths(List<Integer> group) {
        double[] widths = new double[natural.length];
        double spare = Math.max(0, PAGE_WIDTH - leastWidth(group));
        int left = group.size();
        for (int column : group.stream()
                .sorted(Comparator.comparingDouble(one -> natural[one] - least(one)))
                .toList()) {
            double share = spare / left--;
            widths[column] = Math.min(natural[column], least(column) + share);
            spare -= widths[column] - least(column);
        }
        return widths;
    }

    private List<String> pages(List<Integer> group) {
        double[] widths = widths(group);
        String top = group.stream()
                        .map(column -> numeric[column] ? "r" : "l")
                        .collect(Collectors.joining("", "\\begin{tabular}{@{}", "@{}}\n\\hline\n"))
                + group.stream().map(this::title).collect(Collectors.joining(" & ", "", " \\\\\n\\hline\n"));
        String bottom = "\\hline\n\\end{tabular}\n";
        List<String> pages = new ArrayList<>();
        StringBuilder page = new StringBuilder();
        String heading = "";
        int lines = 0;
        for (List<?> row : table.rows()) {
            String name = Cells.show(row.get(0));
            int height = group.stream()
                    .mapToInt(column -> lines(Cells.show(row.get(column)), widths[column]))
                    .max()
                    .orElse(1);
            if (lines > 0 && lines + height > PAGE_LINES) {
                pages.add(top + page + bottom);
                page.setLength(0);
                lines = 0;
            }
            if (headed && (lines == 0 || !name.equals(heading))) {
                page.append("\\multicolumn{" + group.size() + "}{@{}l@{}}{\\itshape " + cell(name, 0.9 * PAGE_WIDTH)
                        + "} \\\\\n");
                heading = name;
                lines += lines(name, 0.9 * PAGE_WIDTH);
            }
            page.append(group.stream()
                    .map(column -> cell(Cells.show(row.get(column)), widths[column]))
                    .collect(Collectors.joining(" & ", "", " \\\\\n")));
            lines += height;
        }
        pages.add(top + page + bottom);
        return pages;
    }

    /** A title that is wider than its column takes a line for each word. */
    private String title(int column) {
        String title = table.columns().get(column);
        return LatexText.width(title) <= least(column) || !title.contains(" ")
                ? LatexText.of(title)
                : words(title)
                        .map(LatexText::of)
                        .collect(Collectors.joining(
                                "\\\\", "\\shortstack[" + (numeric[column] ? "r" : "l") + "]{\\strut ", "}"));
    }

    private static int lines(String text, double width) {
        return LatexText.width(text) <= width ? 1 : (int) Math.ceil(1.2 * LatexText.width(text) / width);
    }

    private static String cell(String text, double width) {
        if (LatexText.width(text) <= width) {
            return LatexText.of(text);
        }
        String breakable = words(text)
                .map(word -> LatexText.width(word) <= width
                        ? LatexText.of(word)
                        : Cells.printable(word)
                                .codePoints()
                                .mapToObj(LatexText::of)
                                .collect(Collectors.joining("\\allowbreak{}")))
                .collect(Collectors.joining(" "));
        return String.format(
                Locale.ROOT, "\\parbox[t]{%.1fpt}{\\raggedright\\strut %s\\strut}", width - 0.05, breakable);
    }
}
