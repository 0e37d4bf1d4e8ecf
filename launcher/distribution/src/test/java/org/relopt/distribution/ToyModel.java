package org.relopt.distribution;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;

/** A model made of any encoding and evaluator. The metrics are a gain, "value", and a resource, "cost". */
record ToyModel(Encoding<int[]> encoding, Evaluator<int[]> evaluator)
        implements Model<ToyModel.Fields, ToyModel.Row>, Problem<int[], ToyModel.Row> {
    public record Fields() {}

    public record Row(int gene) {}

    @Override
    public String id() {
        return "toy";
    }

    @Override
    public String description() {
        return "A model for tests.";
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
        return "{model: toy, goal: {maximize: value, subjectTo: {cost: {max: 30}}}}";
    }

    @Override
    public Problem<?, Row> open(Fields instance, Goal goal) {
        return this;
    }

    @Override
    public List<Metric> metrics() {
        return List.of(Metric.gain("value", "What the design is worth"), Metric.resource("cost"));
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return evaluator;
    }

    @Override
    public List<Row> rows(int[] genome) {
        return IntStream.of(genome).mapToObj(Row::new).toList();
    }

    @Override
    public int[] genome(List<Row> rows) {
        return rows.stream().mapToInt(Row::gene).toArray();
    }
}
