package org.relopt.distribution.explaining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relopt.distribution.explaining.Invocation.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report and the terminal say, without a browser. */
class ReportContentTest {
    private static final String PLANT = """
            model: mss-rap
            goal: {minimize: cost, subjectTo: {availability: {min: 0.9999}}}
            demand: [{level: 1 MW, duration: 8760 h}]
            components:
              - {subsystem: feed, version: old, availability: 0.997, capacity: 1 MW, installed: 1, maxUnits: 0}
              - {subsystem: feed, version: spare, availability: 0.997, capacity: 1 MW, uses: {cost: '£2,280,000'}}
              - {subsystem: bus, version: main, availability: 1, capacity: 2 MW, installed: 1, maxUnits: 0}
            """;

    @TempDir
    Path folder;

    private record Output(String terminal, String page) {
        List<String> all(String regex) {
            return Pattern.compile(regex)
                    .matcher(page)
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        }

        /** The tooltips of the boxes that have a style class. */
        List<String> boxes(String style) {
            return all("<g class=\"[^\"]*" + style + "[^\"]*\"><title>([^<]*)");
        }
    }

    private Output run(String command, Path instance) throws IOException {
        Path report = folder.resolve("report.html");
        String terminal =
                Invocation.of(command, instance, "--report", report).succeeded().out();
        String page = Files.readString(report);
        return new Output(terminal, page.substring(page.indexOf("<main>"), page.indexOf("</main>")));
    }

    private Output run(String command, String instance) throws IOException {
        return run(command, Files.writeString(folder.resolve("plant.yaml"), instance));
    }

    @Test
    void theTerminalAndTheReportUseTheSameWords() throws IOException {
        Output output = run("solve", PLANT);
        assertThat(List.of(output.terminal, output.page))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "£2,280,000",
                                "99.9991%, down 4.7 minutes a year",
                                "at least 99.99%",
                                "Units fail independently"));
        assertThat(output.page)
                .containsPattern("relopt \\S+ · \\d+ [A-Z][a-z]+ 20\\d\\d")
                .containsSubsequence(
                        "The inputs used", "plant.yaml", "capacity (MW)", "cost (£)", "0.997", "2,280,000");
        assertThat(Invocation.of("solve", folder.resolve("plant.yaml"), "--json")
                        .out())
                .contains("2280000", "0.99999");
    }

    @Test
    void capacityDecidesWhatIsASinglePointOfFailure() throws IOException {
        assertThat(run("solve", PLANT).boxes("critical")).containsExactly("bus: main, installed");
        assertThat(run("evaluate", PLANT.replace("capacity: 1 MW, installed: 1", "capacity: 0.4 MW, installed: 3"))
                        .boxes("critical"))
                .containsExactly("feed: 3 × old, 3 of 3 needed", "bus: main");
    }

    @Test
    void theLongestBarIsTheBottleneck() throws IOException {
        String chart = run("solve", PLANT).all("data-chart=\"([^\"]*)").stream()
                .filter(data -> data.contains("unavailability"))
                .findFirst()
                .orElseThrow()
                .replace("&#34;", "");
        assertThat(chart)
                .containsOnlyOnce("values")
                .containsPattern("values:\\[9[.\\d]*[eE]-6,0")
                .contains("names:[feed,bus]");
    }

    @Test
    void aBlockOnEveryPathStandsOnceInSeries() throws IOException {
        Output output = run("evaluate", """
                model: complexnet
                components:
                  - {subsystem: utility, reliability: 0.99, maxUnits: 1}
                  - {subsystem: generator, reliability: 0.9, maxUnits: 1}
                  - {subsystem: PDU, reliability: 0.999, maxUnits: 1}
                paths: [[utility, PDU], [generator, PDU]]
                """);
        assertThat(output.boxes("new")).containsExactly("utility", "generator", "PDU");
        assertThat(output.boxes("critical")).containsExactly("PDU");
    }

    @Test
    void gatesAreDrawnAsAFaultTreeAndLinksAsANetwork() throws IOException {
        assertThat(run("evaluate", example("rbd/fault-tree")).all("<text y=\"4\">([A-Z]+)<"))
                .contains("AND", "OR");
        assertThat(run("evaluate", """
                        model: rbd
                        components:
                          - {from: a, to: b, availability: 0.9, installed: 1}
                          - {from: b, to: c, availability: 0.9, installed: 2}
                          - {from: c, to: a, availability: 0.9, uses: {cost: 1}}
                        """).all("<polyline [^>]*class=\"([^\"]*)"))
                .containsExactly("installed critical", "installed", "unbuilt");
    }

    @Test
    void threeStateUnitsAreStacked() throws IOException {
        assertThat(run("solve", example("threestate/two-subsystems")).boxes("group"))
                .isNotEmpty()
                .allMatch(text -> text.contains(" needed"));
    }
}
