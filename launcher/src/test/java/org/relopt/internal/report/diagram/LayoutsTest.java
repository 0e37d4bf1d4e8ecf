package org.relopt.internal.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.Diagram.Link;
import org.relopt.internal.report.diagram.Drawing.Shape;

class LayoutsTest {
    private static Diagram diagram(int size, List<Link> links) {
        return new Diagram(
                IntStream.range(0, size)
                        .mapToObj(node -> new Diagram.Node("n" + node, List.of("2 × a"), node == 0 || node == size - 1))
                        .toList(),
                links);
    }

    private static Drawing drawn(int size, List<Link> links) {
        Drawing drawing = Layouts.draw(diagram(size, links)).orElseThrow();
        List<Shape> shapes = drawing.shapes();
        assertThat(shapes)
                .allMatch(shape -> shape.x() >= 0
                        && shape.y() >= 0
                        && shape.x() + shape.width() <= drawing.width()
                        && shape.y() + shape.height() <= drawing.height());
        for (int one = 0; one < shapes.size() && isNamed(drawing); one++) {
            Shape shape = shapes.get(one);
            assertThat(shapes.subList(0, one)).noneMatch(other -> overlap(shape, other));
        }
        assertThat(drawing.wires()).hasSize((int)
                links.stream().filter(link -> link.from() != link.to()).count());
        return drawing;
    }

    private static boolean isNamed(Drawing drawing) {
        return !drawing.shapes().get(0).lines().isEmpty();
    }

    static boolean overlap(Shape one, Shape other) {
        return one.x() < other.x() + other.width()
                && other.x() < one.x() + one.width()
                && one.y() < other.y() + other.height()
                && other.y() < one.y() + one.height();
    }

    private static List<Link> grid(int side) {
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            if (node % side > 0) {
                links.add(new Link(node - 1, node, "e: 2 units", false));
            }
            if (node >= side) {
                links.add(new Link(node - side, node, "e: 2 units", false));
            }
        }
        return links;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 14, 500})
    void aChainWrapsToThePageAndKeepsItsNames(int size) {
        Drawing drawing = drawn(
                size,
                IntStream.range(1, size)
                        .mapToObj(node -> new Link(node - 1, node, "", true))
                        .toList());
        assertThat(isNamed(drawing)).isTrue();
        assertThat(drawing.width()).isLessThan(1100);
    }

    @Test
    void aBridgeIsADiamondFromLeftToRight() {
        List<Link> links = List.of(
                new Link(0, 1, "a", false),
                new Link(0, 2, "b", false),
                new Link(1, 2, "c", false),
                new Link(1, 3, "d", false),
                new Link(2, 3, "e", false));
        List<Shape> shapes = drawn(4, links).shapes();
        assertThat(shapes.get(1).x())
                .isBetween(shapes.get(0).x() + 100, shapes.get(3).x() - 100);
        assertThat(shapes.get(0).y())
                .isBetween(shapes.get(1).y() + 40, shapes.get(2).y() - 40);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8, 22})
    void aGridStandsUpright(int side) {
        Drawing drawing = drawn(side * side, grid(side));
        assertThat(isNamed(drawing)).isEqualTo(side < 22);
        for (Link link : grid(side)) {
            Shape from = drawing.shapes().get(link.from());
            Shape to = drawing.shapes().get(link.to());
            double across = Math.abs(from.x() - to.x());
            double down = Math.abs(from.y() - to.y());
            assertThat(Math.min(across, down)).isLessThan(0.25 * Math.max(across, down));
        }
    }

    @Test
    void twinLinksTakeDifferentWays() {
        Link link = new Link(0, 1, "", false);
        assertThat(drawn(2, List.of(link, link, link)).wires()).doesNotHaveDuplicates();
    }

    @Test
    void anyNetworkIsDrawnWithoutOverlap() {
        Random random = new Random(7);
        for (int round = 0; round < 150; round++) {
            int size = 1 + random.nextInt(14);
            boolean flow = random.nextBoolean();
            List<Link> links = new ArrayList<>();
            for (int count = random.nextInt(2 * size); count > 0; count--) {
                int one = random.nextInt(size);
                int other = random.nextInt(size);
                links.add(
                        flow
                                ? new Link(Math.min(one, other), Math.max(one, other), "", true)
                                : new Link(one, other, "label", random.nextBoolean()));
            }
            assertThat(drawn(size, links).shapes()).hasSizeGreaterThanOrEqualTo(size);
        }
    }

    @Test
    void aLongNameIsCutInItsBoxAndWholeInItsTooltip() {
        String name = "😀".repeat(500);
        Shape shape = Layouts.draw(new Diagram(List.of(new Diagram.Node(name, List.of(), false)), List.of()))
                .orElseThrow()
                .shapes()
                .get(0);
        assertThat(shape.lines()).hasSize(3).allMatch(line -> line.text().matches("(😀)+…?"));
        assertThat(shape.tooltip()).isEqualTo(name);
    }

    @Test
    void tooManyNodesAreNotDrawn() {
        assertThat(Layouts.draw(diagram(Layouts.MOST_NODES + 1, List.of()))).isEmpty();
    }
}
