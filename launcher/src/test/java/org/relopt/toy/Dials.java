package org.relopt.toy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.encoding.IntegerVector;

/** A model for tests: three dials from 0 to 9. Subclasses of its problem break it in one way each. */
public class Dials implements Model<Dials.Fields, Dials.Row> {
    public record Fields() {}

    public record Row(int value) {}

    private final Supplier<Panel> problems;

    public Dials() {
        this(Panel::new);
    }

    public Dials(Supplier<Panel> problems) {
        this.problems = problems;
    }

    /** {@code number} reads the dials as digits, and {@code total} is their sum. */
    public static class Panel implements Problem<int[], Row> {
        @Override
        public List<Metric> metrics() {
            return List.of(Metric.gain("number", "The dials as digits"), Metric.resource("total"));
        }

        @Override
        public Encoding<int[]> encoding() {
            return ENCODING;
        }

        @Override
        public Evaluator<int[]> evaluator(Set<Metric> wanted) {
            return this::evaluate;
        }

        public void evaluate(int[] dials, double[] values) {
            values[0] = 100 * dials[0] + 10 * dials[1] + dials[2];
            values[1] = dials[0] + dials[1] + dials[2];
        }

        @Override
        public List<Row> rows(int[] dials) {
            return Arrays.stream(dials).mapToObj(Row::new).toList();
        }

        @Override
        public int[] genome(List<Row> rows) {
            return rows.stream().mapToInt(Row::value).toArray();
        }
    }

    public static final IntegerVector ENCODING =
            IntegerVector.builder().count(0, 9).count(0, 9).count(0, 9).build();

    @Override
    public String id() {
        return "dials";
    }

    @Override
    public String description() {
        return "Three dials.";
    }

    @Override
    public Class<Fields> instanceType() {
        return Fields.class;
    }

    @Override
    public Class<Row> rowType() {
        return Row.class;
    }

    @Override
    public String example() {
        return "{model: dials, goal: {maximize: number, subjectTo: {total: {max: 12}}}}";
    }

    @Override
    public Problem<?, Row> open(Fields instance, Goal goal) {
        return problems.get();
    }
}
