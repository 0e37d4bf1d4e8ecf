package org.relopt.distribution.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.relopt.distribution.importing.OpenPsaTest.metric;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.relopt.distribution.explaining.Invocation;

class GraphImportTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Two links from a to b, one of 0.5 from b to c, and a loop. */
    static Stream<Arguments> oneNetwork() {
        return Stream.of(
                arguments("net.gml", """
                        Creator "a tool" # a comment
                        graph [ multigraph 1
                          node [ id 0 label "K&#246;ln" graphics [ x 1 ] ] node [ id 1 label "None" ] node [ id 2 label "None" ]
                          edge [ source 0 target 1 ] edge [ source 0 target 1 ]
                          edge [ source 1 target 2 Availability 0.5 ] edge [ source 2 target 2 ]
                        ]
                        """),
                arguments("net.xml", """
                        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                          <key id="d0" for="edge" attr.name="failure_probability"><default>0.1</default></key>
                          <graph edgedefault="undirected">
                            <edge source="a" target="b"/><edge source="b" target="a"/><edge source="c" target="c"/>
                            <edge source="b" target="c"><data key="d0">0.5</data></edge>
                            <node id="a"/><node id="b"/><node id="c"/>
                          </graph>
                        </graphml>
                        """),
                arguments("net.edges", "# links\na b {}\na  b {'weight': 2}\nb c {'availability': 0.5}\nc c\n"),
                arguments("net.txt", "from to availability\n\"New York\" b\nb \"New York\"\nb c 50%\nc c\n"),
                arguments(
                        "net.csv",
                        "\uFEFFAvailability;Source;Target\r\n;New York;b\r\n;New York;b\r\n0.5;b;c\r\n;c;c\r\n;;\r\n"));
    }

    @ParameterizedTest
    @MethodSource("oneNetwork")
    void eachFormatGivesTheSameNetwork(String name, String text) throws IOException {
        Path made = folder.resolve("made.yaml");
        Invocation.of("import", file(name, text), "--param", "availability=0.9", "--output", made)
                .succeeded();
        assertThat(metric("availability", made)).isCloseTo(0.99 * 0.5, within(1e-15));
    }

    @Test
    void aNodeWithNoLinkIsNeverReachedUnlessItIsNoTerminal() throws IOException {
        Path file = file(
                "net.gml",
                "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 reliability 0.9 ] ]");
        assertThat(metric("reliability", file)).isZero();
        assertThat(Invocation.of("import", file).err()).contains("no path leads from '1' to '3'");
        assertThat(metric("reliability", file, "--set", "terminals=1,2")).isEqualTo(0.9);
    }

    @Test
    void directionsNodesAndUnitsAreKept() throws IOException {
        Path file = file("net.gml", """
                graph [ directed 1 node [ id 1 ] node [ id 2 availability 0.5 ]
                  edge [ source 1 target 2 mtbf "1 year" ] edge [ source 2 target 1 mtbf 1 ] ]
                """);
        assertThat(metric("availability", file, "--set", "mttr=10 h")).isCloseTo(0.5 * 8760 / 8770, within(1e-15));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("a.edges", "a b\n", "line 1: the link from 'a' to 'b' has no failure data"),
                arguments("a.edges", "a b\nc\n", "line 2: 'c' is not a link"),
                arguments("a.csv", "from,to,availability\na,b,0,9\n", "line 2: has 4 values under 3 headings"),
                arguments("a.csv", "from,to,availability\na,b,99.9\n", "line 2: availability is 99.9"),
                arguments("a.gml", "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 3: unknown node '2'"),
                arguments("a.gml", "graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "line 3: the node id '1' is also used"),
                arguments("a.gml", "graph [\nnode [ id 1 ]", "line 1: the [ of 'graph' is never closed"),
                arguments(
                        "a.graphml",
                        "<graphml><graph>\n<hyperedge/></graph></graphml>",
                        "line 2: <hyperedge> is not supported"),
                arguments("a.dot", "digraph { a -> b }", "no importer knows this format"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsRefusedWithItsPlace(String name, String text, String message) throws IOException {
        Invocation run = Invocation.of("import", file(name, text));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(name, message);
    }

    @Test
    void valuesUnderNoHeadingAreNotPassedOverInSilence() throws IOException {
        Path file = file("a.edges", "a b 0.5\n");
        assertThat(Invocation.of("import", file, "--param", "availability=0.9")
                        .succeeded()
                        .err())
                .contains("'0.5'", "are not read");
        assertThat(Invocation.of("import", file, "--param", "availability=0.9", "--strict")
                        .code())
                .isEqualTo(2);
    }
}
