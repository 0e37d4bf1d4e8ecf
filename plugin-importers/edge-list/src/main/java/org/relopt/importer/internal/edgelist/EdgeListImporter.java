package org.relopt.importer.internal.edgelist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relopt.api.InputException;
import org.relopt.importer.internal.common.FailureData;
import org.relopt.importer.internal.common.Graph;
import org.relopt.importer.internal.common.GraphImporter;

/** Reads a link from each line: two nodes, then columns that a heading names, or attributes as NetworkX writes them. */
public final class EdgeListImporter extends GraphImporter {
    private static final Pattern NAME = Pattern.compile("(?i).*\\.(edges?|edgelist|el|ncol|lst|dat|txt|csv|tsv)");
    private static final Pattern FROM =
            Pattern.compile("(from|source|src|start|origin)([ _]?(node|site))?|(node|site|end)[ _]?[1a]");
    private static final Pattern TO =
            Pattern.compile("(to|target|dst|dest|destination|end)([ _]?(node|site))?|(node|site|end)[ _]?[2b]");
    private static final Pattern ATTRIBUTE = Pattern.compile("['\"]([^'\"]++)['\"]\\s*+:\\s*+['\"]?([^,'\"}]*+)");

    /** A line's cells, and its attributes in braces. */
    private record Line(List<String> cells, Map<String, String> attributes, String place) {}

    /** For {@link java.util.ServiceLoader}. */
    public EdgeListImporter() {}

    @Override
    public String id() {
        return "edge-list";
    }

    @Override
    public String description() {
        return "A network as a text file with the two nodes of a link on each line.";
    }

    @Override
    public boolean reads(Source file) {
        String text = file.text().stripLeading();
        return NAME.matcher(file.name()).matches() && !text.startsWith("<") && !text.startsWith("graph [");
    }

    @Override
    protected Graph graph(Source file, Consumer<String> warnings) {
        List<Line> lines = lines(file);
        Graph graph = new Graph();
        if (lines.isEmpty()) {
            return graph;
        }
        List<String> first = lines.get(0).cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList();
        int from = column(first, FROM);
        int to = column(first, TO);
        // "start end" may be a link between two nodes, but such a node has a second link.
        boolean headed = from >= 0
                && to >= 0
                && lines.stream()
                        .skip(1)
                        .noneMatch(line ->
                                line.cells().contains(lines.get(0).cells().get(from)));
        if (!headed
                && first.stream()
                        .skip(2)
                        .anyMatch(cell -> FailureData.fieldFor(cell).isPresent())) {
            throw new InputException(
                    lines.get(0).place(), "these headings name no nodes; head those columns from and to");
        }
        for (Line line : lines.subList(headed ? 1 : 0, lines.size())) {
            add(graph, line, headed ? first : List.of(), headed ? from : 0, headed ? to : 1);
        }
        if (!headed) {
            warnOfGuesses(lines, warnings);
        }
        return graph;
    }

    private static int column(List<String> headings, Pattern wanted) {
        return headings.stream()
                .filter(wanted.asMatchPredicate())
                .findFirst()
                .map(headings::indexOf)
                .orElse(-1);
    }

    private static void add(Graph graph, Line line, List<String> headings, int from, int to) {
        List<String> cells = line.cells();
        if (cells.size() <= Math.max(from, to)
                || cells.get(from).isEmpty()
                || cells.get(to).isEmpty()) {
            throw new InputException(
                    line.place(),
                    "'" + String.join(" ", cells) + "' is not a link; give two nodes, or start the line with #");
        }
        if (!headings.isEmpty() && cells.size() > headings.size()) {
            throw new InputException(
                    line.place(),
                    "has " + cells.size() + " values under " + headings.size() + " headings; put a name that holds the"
                            + " separator in quotes, and write decimals with a point");
        }
        Map<String, String> attributes = new LinkedHashMap<>(line.attributes());
        for (int column = 0; column < Math.min(headings.size(), cells.size()); column++) {
            attributes.put(headings.get(column), cells.get(column));
        }
        for (String node : List.of(cells.get(from), cells.get(to))) {
            if (!graph.has(node)) {
                graph.add(new Graph.Node(node, Map.of(), line.place()));
            }
        }
        // Gephi's tables say it in a column named Type.
        boolean directed = attributes.getOrDefault("directed", "").matches("(?i)true|yes|1")
                || attributes.getOrDefault("type", "").equalsIgnoreCase("directed");
        graph.add(new Graph.Edge(cells.get(from), cells.get(to), directed, attributes, line.place()));
    }

    private static void warnOfGuesses(List<Line> lines, Consumer<String> warnings) {
        lines.stream()
                .filter(line -> line.cells().size() > 2)
                .findFirst()
                .ifPresent(line -> warnings.accept(line.place() + ": '"
                        + line.cells().get(2) + "' and other values after the two nodes are not read; if"
                        + " they are failure data, add a first line such as: from to availability"));
        long nodes = lines.stream()
                .skip(1)
                .flatMap(line -> line.cells().stream().limit(2))
                .distinct()
                .count();
        if (lines.get(0).cells().equals(List.of(String.valueOf(nodes), String.valueOf(lines.size() - 1)))) {
            warnings.accept(lines.get(0).place() + ": was read as a link, but may be the numbers of nodes and links; if"
                    + " so, start the line with #");
        }
    }

    private static List<Line> lines(Source file) {
        List<Line> lines = new ArrayList<>();
        Pattern cell = null;
        int number = 0;
        for (String whole : file.text().lines().toList()) {
            number++;
            String text = whole.replaceFirst("^\\s*+[#%].*|\\s#\\s.*", "");
            if (text.matches("[\\s,;]*+")) {
                continue;
            }
            Map<String, String> attributes = new LinkedHashMap<>();
            int brace = text.indexOf('{');
            if (brace > 0 && text.stripTrailing().endsWith("}")) {
                ATTRIBUTE
                        .matcher(text.substring(brace))
                        .results()
                        .forEach(pair -> attributes.put(
                                pair.group(1).toLowerCase(Locale.ROOT),
                                pair.group(2).strip()));
                text = text.substring(0, brace);
            }
            cell = cell == null ? cellPattern(text) : cell;
            String place = file.name() + ", line " + number;
            lines.add(new Line(cells(text, cell, place), attributes, place));
        }
        return lines;
    }

    /** Matches a cell and the separator after it, which is that of the first line. */
    private static Pattern cellPattern(String line) {
        String bare = line.strip().replaceAll("\"[^\"]*+\"", "");
        String separator =
                Stream.of("\t", ";", ",").filter(bare::contains).findFirst().orElse("\\s");
        return Pattern.compile(" *+(?:\"((?:[^\"]++|\"\")*+)\"|([^\"" + separator + "]*+))(?: *" + separator
                + (separator.length() > 1 ? "++" : "") + "| *+$)");
    }

    private static List<String> cells(String line, Pattern cell, String place) {
        String text = line.stripTrailing();
        List<String> cells = new ArrayList<>();
        Matcher next = cell.matcher(text);
        for (int at = 0; at < text.length(); at = next.end()) {
            if (!next.region(at, text.length()).lookingAt()) {
                throw new InputException(
                        place, "a quote is left open or stands inside a name; put whole names in quotes");
            }
            cells.add((next.group(1) == null ? next.group(2) : next.group(1).replace("\"\"", "\"")).strip());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
