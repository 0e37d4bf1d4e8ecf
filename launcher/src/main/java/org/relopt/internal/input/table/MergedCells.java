package org.relopt.internal.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a workbook that are merged down a column. The library reads only the top cell of each. */
final class MergedCells {
    private static final Pattern MERGE = Pattern.compile(
            "<(?:\\w{1,20}:)?mergeCell\\s++ref=[\"']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})[\"']");
    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w{1,20}:)?Relationship\\s[^<>]*+");
    private static final Pattern ID = Pattern.compile("\\sId=[\"']([^\"']*+)");
    private static final Pattern TARGET = Pattern.compile("\\sTarget=[\"']([^\"']*+)");

    private final Map<String, Map<Integer, List<Span>>> spansByPart = new HashMap<>();
    private final Map<String, String> partsById = new HashMap<>();

    private record Span(int column, int lastRow) {}

    private record Shown(Cell cell, int lastRow) {}

    /** Takes in one part of the archive. */
    void observe(String part, String xml) {
        if (part.matches("[^/]*/_rels/workbook[^/]*\\.rels")) {
            observeRelationships(part.substring(0, part.indexOf('/') + 1), xml);
        } else if (xml.contains("mergeCell")) {
            observeMerges(part, xml);
        }
    }

    private void observeRelationships(String folder, String xml) {
        for (Matcher relationship = RELATIONSHIP.matcher(xml); relationship.find(); ) {
            Matcher id = ID.matcher(relationship.group());
            Matcher target = TARGET.matcher(relationship.group());
            if (id.find() && target.find()) {
                String path = target.group(1);
                partsById.put(id.group(1), path.startsWith("/") ? path.substring(1) : folder + path);
            }
        }
    }

    private void observeMerges(String part, String xml) {
        Map<Integer, List<Span>> byFirstRow = new HashMap<>();
        for (Matcher merge = MERGE.matcher(xml); merge.find(); ) {
            int column = merge.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
            int first = Integer.parseInt(merge.group(2));
            int last = Integer.parseInt(merge.group(3));
            if (last > first) {
                byFirstRow.computeIfAbsent(first, row -> new ArrayList<>()).add(new Span(column, last));
            }
        }
        spansByPart.put(part, byFirstRow);
    }

    /** Starts a pass over the sheet that the workbook knows by this id. */
    Pass pass(String sheetId) {
        return new Pass(spansByPart.getOrDefault(partsById.getOrDefault(sheetId, ""), Map.of()));
    }

    /** Sees the rows of one sheet in order. */
    static final class Pass {
        private final Map<Integer, List<Span>> spansByFirstRow;
        private final Map<Integer, Shown> shownByColumn = new HashMap<>();

        private Pass(Map<Integer, List<Span>> spansByFirstRow) {
            this.spansByFirstRow = spansByFirstRow;
        }

        /** Writes into a row the merged cells that reach it from above. A row with nothing of its own stays empty. */
        void fill(int row, List<Cell> cells) {
            if (spansByFirstRow.isEmpty() || cells.stream().allMatch(Cell::isEmpty)) {
                return;
            }
            shownByColumn.values().removeIf(shown -> shown.lastRow() < row);
            shownByColumn.forEach((column, shown) -> {
                while (cells.size() <= column) {
                    cells.add(Cell.EMPTY);
                }
                cells.set(column, shown.cell());
            });
            for (Span span : spansByFirstRow.getOrDefault(row, List.of())) {
                if (span.column() < cells.size()) {
                    shownByColumn.put(span.column(), new Shown(cells.get(span.column()), span.lastRow()));
                }
            }
        }
    }
}
