package org.relopt.distribution.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relopt.distribution.sensitivity.Trees.at;
import static org.relopt.distribution.sensitivity.Trees.caseOf;
import static org.relopt.distribution.sensitivity.Trees.cases;
import static org.relopt.distribution.sensitivity.Trees.number;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.error.PluginException;
import org.relopt.solve.Answer;
import org.relopt.solve.Cancellation;
import org.relopt.solve.SolveOptions;

/** The facade, on a model that has no annotations and whose designs depend on its numbers. */
class ThirdPartyModelTest {
    private static final String ROOM =
            "{model: shelf, length: 8, boxes: [{name: crate, width: 2}], goal: {maximize: count}}";
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    public record Box(String name, double width) {}

    public record Room(double length, List<Box> boxes) {}

    public record Row(int count) {}

    /** As many boxes as fit. It tells a listener each width that it is opened with. */
    private record Shelf(DoubleConsumer opened) implements Model<Room, Row> {
        @Override
        public String id() {
            return "shelf";
        }

        @Override
        public String description() {
            return "A model for tests.";
        }

        @Override
        public Class<Room> instanceType() {
            return Room.class;
        }

        @Override
        public Class<Row> rowType() {
            return Row.class;
        }

        @Override
        public String example() {
            return ROOM;
        }

        @Override
        public Problem<?, Row> open(Room room, Goal goal) {
            opened.accept(room.boxes().get(0).width());
            return new Filling((int) (room.length() / room.boxes().get(0).width()));
        }
    }

    private record Filling(int most) implements Problem<int[], Row> {
        @Override
        public List<Metric> metrics() {
            return List.of(Metric.gain("count", "Boxes on the shelf"));
        }

        @Override
        public Encoding<int[]> encoding() {
            return IntegerVector.builder().count(1, most).build();
        }

        @Override
        public Evaluator<int[]> evaluator(Set<Metric> wanted) {
            return (genome, values) -> values[0] = genome[0];
        }

        @Override
        public List<Row> rows(int[] genome) {
            return List.of(new Row(genome[0]));
        }

        @Override
        public int[] genome(List<Row> rows) {
            if (rows.isEmpty() || rows.get(0).count() > most) {
                throw new InputException("", "give from 1 to " + most + " boxes");
            }
            return new int[] {rows.get(0).count()};
        }
    }

    private static Relopt with(DoubleConsumer opened) {
        return Relopt.builder().plugin(new Shelf(opened)).build();
    }

    @Test
    void aDesignThatIsNotAllowedIsReplaced() {
        try (Relopt relopt = with(width -> {})) {
            Answer answer = relopt.sensitivity(relopt.parse(ROOM), List.of("width"), 2, 0, ONE_THREAD);
            Map<?, ?> wide = caseOf(answer.toMap(), "boxes[0].width", 2);
            assertThat(at(wide, "refused").toString()).contains("from 1 to 2 boxes");
            assertThat(at(wide, "standing")).isEqualTo("replaced");
            assertThat(number(wide, "best", "metrics", "count")).isEqualTo(2);
            assertThat(number(caseOf(answer.toMap(), "boxes[0].width", 0.5), "loss"))
                    .isEqualTo(4);
            assertThat(relopt.report(answer))
                    .contains("the width of crate", "is not allowed or another design is better");
        }
    }

    @Test
    void anInstanceFromRecordsTakesAnOwnDesign() {
        try (Relopt relopt = with(width -> {})) {
            Instance room = relopt.instance(
                    new Shelf(width -> {}), new Room(8, List.of(new Box("crate", 2))), Goal.maximize("count"));
            Answer answer = relopt.sensitivity(room, List.of(new Row(2)), List.of("length"), 2, 0, ONE_THREAD);
            assertThat(cases(answer.toMap()))
                    .extracting(each -> number(each, "loss"))
                    .containsExactly(0.0, 6.0);
        }
    }

    @Test
    void aCancelledRunKeepsTheCasesThatFinished() {
        Cancellation stop = new Cancellation();
        try (Relopt relopt = with(width -> {
            if (width == 4) {
                stop.cancel();
            }
        })) {
            Map<?, ?> result = relopt.sensitivity(
                            relopt.parse(ROOM), List.of("width"), 2, 100, ONE_THREAD.withCancellation(stop))
                    .toMap();
            assertThat(result.get("interrupted")).isEqualTo(true);
            assertThat(cases(result).size()).isBetween(1, 2);
            assertThat(result.get("uncertainty")).isNull();
        }
    }

    @Test
    void aFaultInACaseIsThePlugins() {
        try (Relopt relopt = with(width -> {
            if (width == 4) {
                throw new IllegalStateException("too wide");
            }
        })) {
            assertThatThrownBy(() -> relopt.sensitivity(relopt.parse(ROOM), List.of("width"), 2, 0, ONE_THREAD))
                    .isInstanceOf(PluginException.class)
                    .hasMessageContaining("shelf");
        }
    }
}
