package org.relopt.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table for a terminal, indented by two spaces. Columns of numbers are aligned right. */
public final class TextTable {
    private final List<List<String>> lines = new ArrayList<>();
    private final int[] widths;
    private final boolean[] numeric;

    public TextTable(String... columns) {
        this(List.of(columns));
    }

    public TextTable(List<String> columns) {
        widths = new int[columns.size()];
        numeric = new boolean[columns.size()];
        addRow(columns);
    }

    public void add(Object... cells) {
        addRow(Arrays.asList(cells));
    }

    public void addRow(List<?> cells) {
        List<String> line = new ArrayList<>();
        for (Object cell : cells) {
            int column = line.size();
            line.add(Cells.printable(Cells.show(cell)));
            widths[column] = Math.max(widths[column], line.get(column).length());
            numeric[column] |= cell instanceof Number;
        }
        lines.add(line);
    }

    /** The lines, each with its line break. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int column = 0; column < line.size(); column++) {
                String cell = line.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                row.append("  ").append(numeric[column] ? padding + cell : cell + padding);
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
