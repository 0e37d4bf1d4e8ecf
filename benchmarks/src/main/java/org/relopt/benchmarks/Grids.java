package org.relopt.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relopt.benchmarks.Processes.Finished;
import org.relopt.internal.output.Json;

/** Whole processes that evaluate a square grid whose links work with probability 0.9 and whose nodes must all be joined. */
final class Grids {
    private static final String HEAP = "-Xmx2g";
    private static final int BAD_INPUT = 2;
    private static final Path GRID = Processes.SCRATCH.resolve("grid.json");
    private static final Path DESIGN = Processes.SCRATCH.resolve("grid-design.json");

    private Grids() {}

    static void measure(Bench bench) {
        Table table = new Table("Grids", "Grid", "Reliability", "Time", "The baseline", "Target");
        for (int side = 11; side <= 13; side++) {
            write(side);
            Finished done = evaluate(Processes.RELOPT, 0);
            List<Object> row = new ArrayList<>(List.of(
                    side + " × " + side,
                    Table.digits(Processes.metric(done, "reliability"), 10),
                    Table.time(done.seconds())));
            if (side == 11 && bench.baseline().isPresent()) {
                double[] times = Timing.inTurns(
                        3,
                        () -> evaluate(bench.baseline().get(), 0).seconds(),
                        () -> evaluate(Processes.RELOPT, 0).seconds());
                row.add(Table.time(times[0]) + ", " + Table.ratio(times[0] / times[1]));
                row.add(Table.atLeast(5, times[0] / times[1]));
            }
            table.row(row.toArray());
        }
        for (int side : List.of(15, 20)) {
            write(side);
            double seconds = evaluate(Processes.RELOPT, BAD_INPUT).seconds();
            table.row(side + " × " + side, "refused", Table.time(seconds), "", Table.verdict("5 s", seconds <= 5));
        }
    }

    private static Finished evaluate(String relopt, int exitCode) {
        return Processes.run(
                HEAP, List.of(relopt, "evaluate", GRID.toString(), "--design", DESIGN.toString(), "--json"), exitCode);
    }

    private static void write(int side) {
        List<Map<String, Object>> links = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            for (int next : List.of(node % side < side - 1 ? node + 1 : side * side, node + side)) {
                if (next < side * side) {
                    links.add(Map.of("from", "n" + node, "to", "n" + next, "subsystem", "l" + links.size()));
                }
            }
        }
        List<String> names =
                IntStream.range(0, links.size()).mapToObj(link -> "l" + link).toList();
        Map<String, Object> grid = Map.of(
                "model", "complexnet",
                "goal", Map.of("maximize", "reliability"),
                "components",
                        names.stream()
                                .map(name -> Map.of("subsystem", name, "reliability", 0.9, "maxUnits", 1))
                                .toList(),
                "links", links,
                "terminals",
                        IntStream.range(0, side * side)
                                .mapToObj(node -> "n" + node)
                                .toList());
        try {
            Files.writeString(GRID, Json.pretty(grid));
            Files.writeString(
                    DESIGN,
                    Json.pretty(names.stream()
                            .map(name -> Map.of("subsystem", name, "units", 1))
                            .toList()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
