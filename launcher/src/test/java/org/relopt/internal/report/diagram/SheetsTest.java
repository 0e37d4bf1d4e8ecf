package org.relopt.internal.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.explain.Schematic;
import org.relopt.api.explain.Schematic.Group;
import org.relopt.api.explain.Schematic.Units;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.internal.explain.parts.PartGraph;
import org.relopt.internal.report.diagram.Drawing.Shape;

class SheetsTest {
    private static Group group(int number, int bought) {
        return new Group("g" + number, List.of(new Units("", 0, bought)), 1);
    }

    private static List<Group> singles(int count) {
        return IntStream.range(0, count).mapToObj(number -> group(number, 1)).toList();
    }

    /** Checks that each sheet has a readable size, and boxes that lie on it and apart. */
    private static List<Drawing> drawn(Schematic schematic, int most) {
        List<Drawing> drawings = Sheets.draw(new PartGraph(schematic), most).stream()
                .map(sheet -> sheet.drawing().orElseThrow())
                .toList();
        for (Drawing drawing : drawings) {
            assertThat(drawing.width()).isLessThan(1100);
            assertThat(drawing.height()).isLessThan(1100);
            List<Shape> boxes = new ArrayList<>();
            for (Shape shape : drawing.shapes()) {
                assertThat(Math.min(shape.x(), shape.y())).isNotNegative();
                assertThat(shape.x() + shape.width()).isLessThan(drawing.width());
                assertThat(shape.y() + shape.height()).isLessThan(drawing.height());
                if (!shape.roles().contains(Role.FRAME) && !shape.roles().contains(Role.GROUP)) {
                    assertThat(boxes.stream().noneMatch(other -> LayoutsTest.overlap(shape, other)))
                            .isTrue();
                    boxes.add(shape);
                }
            }
        }
        return drawings;
    }

    private static List<String> tooltips(List<Drawing> drawings) {
        return drawings.stream()
                .flatMap(drawing -> drawing.shapes().stream())
                .map(Shape::tooltip)
                .toList();
    }

    @Test
    void aBlockOnTwoPathsIsMarkedAsOneAndAsASinglePoint() {
        Block system = Block.paths(List.of(List.of(0, 2), List.of(1, 2)));
        assertThat(drawn(new Schematic(system, singles(3)), 1).get(0).shapes())
                .filteredOn(shape -> shape.roles().containsAll(List.of(Role.CRITICAL, Role.SHARED)))
                .extracting(Shape::tooltip)
                .containsExactly("g2: used in 2 places", "g2: the same block");
    }

    @Test
    void unitsAreStackedAndSayWhichAreNewAndWhichWait() {
        Group pumps = new Group("pumps", List.of(new Units("big", 2, 1)), 2, true, List.of());
        List<Shape> shapes =
                drawn(new Schematic(Block.group(0), List.of(pumps)), 1).get(0).shapes();
        assertThat(shapes.stream().flatMap(shape -> shape.lines().stream()).map(Drawing.Line::text))
                .containsExactly(
                        "pumps",
                        "2 of 3 needed",
                        "1 on standby",
                        "big, installed",
                        "big, installed",
                        "big, new, standby");
        assertThat(shapes.stream().skip(1).map(Shape::x).distinct()).hasSize(1);
    }

    @Test
    void aVoteCountsWhatWorksInABlockDiagramAndWhatFailsInAFaultTree() {
        Block system =
                Block.series(List.of(Block.parallel(Block.groups(0, 1)), Block.atLeast(3, Block.groups(2, 3, 4, 5))));
        assertThat(drawn(new Schematic(system, singles(6)), 1).get(0).symbols())
                .extracting(Drawing.Symbol::text)
                .containsOnly("", "3/4");
        assertThat(drawn(new Schematic(system, singles(6)).asFaultTree(), 1)
                        .get(0)
                        .symbols())
                .extracting(Drawing.Symbol::text)
                .containsSubsequence("OR", "AND", "2/4");
    }

    @Test
    void aLongSeriesFoldsAndLosesNothing() {
        Block system = Block.series(Block.groups(IntStream.range(0, 480).toArray()));
        List<Drawing> sheets = drawn(new Schematic(system, singles(480)), 40);
        assertThat(sheets.get(0).shapes())
                .hasSize(20)
                .allMatch(shape -> shape.roles().containsAll(List.of(Role.FOLDED, Role.CRITICAL)));
        assertThat(tooltips(sheets.subList(1, sheets.size())))
                .containsExactlyElementsOf(
                        singles(480).stream().map(Group::name).toList());
        assertThat(tooltips(drawn(new Schematic(system, singles(480)), 1)))
                .allMatch(text -> text.endsWith("not drawn"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ofTwoThousandGatesNoGroupIsDrawnTwiceUnmarked(boolean faultTree) {
        Random random = new Random(2);
        List<Block> blocks =
                new ArrayList<>(Block.groups(IntStream.range(0, 1000).toArray()));
        for (int gate = 0; gate < 2000; gate++) {
            List<Block> parts = new ArrayList<>(List.of(blocks.get(blocks.size() - 1)));
            random.ints(1 + random.nextInt(4), 0, blocks.size()).forEach(part -> parts.add(blocks.get(part)));
            blocks.add(Block.atLeast(1 + random.nextInt(parts.size()), parts));
        }
        Schematic schematic = new Schematic(blocks.get(blocks.size() - 1), singles(1000));
        List<Drawing> sheets = drawn(faultTree ? schematic.asFaultTree() : schematic, 10);
        assertThat(sheets).hasSize(10);
        assertThat(tooltips(sheets).stream().filter(text -> text.startsWith("g") && !text.endsWith("the same block")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 300})
    void aVeryWideGateStaysOnItsSheet(int required) {
        Block system =
                Block.atLeast(required, Block.groups(IntStream.range(0, 300).toArray()));
        List<Group> groups = IntStream.range(0, 300)
                .mapToObj(number -> new Group("cooling water pump " + number, List.of(new Units("large", 1, 3)), 2))
                .toList();
        assertThat(drawn(new Schematic(system, groups), 3)).isNotEmpty();
        assertThat(drawn(new Schematic(system, groups).asFaultTree(), 3)).isNotEmpty();
    }

    @Test
    void theBuiltRingGivesANetworkItsShape() {
        List<Network.Link> links = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        for (int from = 0; from < 7; from++) {
            for (int to = from + 1; to < 7; to++) {
                links.add(new Network.Link(from, to, Block.group(groups.size()), false));
                groups.add(new Group(
                        from + "-" + to, List.of(new Units("", 0, to - from == 2 || to - from == 5 ? 1 : 0)), 1));
            }
        }
        Block system = Block.network(new Network(links, List.of(), List.of(0, 1)));
        Drawing drawing = drawn(new Schematic(system, groups).nodeNames(system, List.of("0123456".split(""))), 1)
                .get(0);
        assertThat(drawing.wires())
                .filteredOn(wire -> wire.roles().contains(Role.NEW))
                .hasSize(7);
        assertThat(drawing.wires())
                .filteredOn(wire -> wire.roles().contains(Role.UNBUILT))
                .hasSize(14);
        List<Shape> nodes = drawing.shapes();
        for (int node = 0; node < 7; node++) {
            assertThat(distance(nodes.get(node), nodes.get((node + 2) % 7)))
                    .isLessThan(distance(nodes.get(node), nodes.get((node + 1) % 7)));
        }
    }

    private static double distance(Shape one, Shape other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
