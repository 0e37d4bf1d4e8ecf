package org.relopt.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Simulator;
import org.relopt.api.TooLargeException;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.solving.OpenInstance;

/**
 * A stranger's model with no numbered moves and only the capabilities that a test lends it. Three shelves stand in
 * series; a unit fails with one half and costs its shelf's number, counted from 1.
 */
public final class Shelves implements Model<Shelves.Fields, Shelves.Row>, Problem<int[], Shelves.Row>, Encoding<int[]> {
    public Optional<Explainer<int[]>> explainer = Optional.empty();
    public Optional<Simulator<int[]>> simulator = Optional.empty();
    public boolean tooLarge;

    public record Fields() {}

    public record Row(int shelf, int units) {}

    @SuppressWarnings("unchecked") // The problem is this object.
    public OpenInstance<int[]> opened(Goal goal) {
        return (OpenInstance<int[]>) OpenInstance.of(LoadedInstance.of(this, new Fields(), goal));
    }

    @Override
    public String id() {
        return "shelves";
    }

    @Override
    public String description() {
        return "Three shelves in series.";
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
        return "model: shelves\ngoal: {minimize: cost}\n";
    }

    @Override
    public Problem<?, Row> open(Fields instance, Goal goal) {
        return this;
    }

    @Override
    public List<Metric> metrics() {
        List<Metric> metrics = new ArrayList<>(Metric.probabilities("reliability", "unreliability", "all work"));
        metrics.add(Metric.resource("cost"));
        return metrics;
    }

    @Override
    public Encoding<int[]> encoding() {
        return this;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        if (tooLarge) {
            throw new TooLargeException("too many states");
        }
        return (units, values) -> {
            double log = Arrays.stream(units)
                    .mapToDouble(count -> Math.log1p(-Math.pow(0.5, count)))
                    .sum();
            values[0] = Math.exp(log);
            values[1] = -Math.expm1(log);
            values[2] = units[0] + 2 * units[1] + 3 * units[2];
        };
    }

    @Override
    public List<Row> rows(int[] units) {
        return IntStream.range(0, 3)
                .mapToObj(shelf -> new Row(shelf + 1, units[shelf]))
                .toList();
    }

    @Override
    public int[] genome(List<Row> rows) {
        return rows.stream().mapToInt(Row::units).toArray();
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return explainer;
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return simulator;
    }

    @Override
    public int length() {
        return 3;
    }

    @Override
    public int[] create() {
        return new int[] {1, 1, 1};
    }

    @Override
    public void copy(int[] source, int[] target) {
        System.arraycopy(source, 0, target, 0, 3);
    }

    @Override
    public boolean same(int[] first, int[] second) {
        return Arrays.equals(first, second);
    }

    @Override
    public boolean isValid(int[] units) {
        return Arrays.stream(units).allMatch(count -> count >= 1 && count <= 99);
    }

    @Override
    public void randomize(int[] units, RandomGenerator random) {
        Arrays.setAll(units, shelf -> random.nextInt(1, 100));
    }

    @Override
    public void crossover(int[] first, int[] second, int[] child, RandomGenerator random) {
        Arrays.setAll(child, shelf -> (random.nextBoolean() ? first : second)[shelf]);
    }

    @Override
    public void mutate(int[] units, RandomGenerator random) {
        int shelf = random.nextInt(3);
        units[shelf] = Math.max(1, Math.min(99, units[shelf] + (random.nextBoolean() ? 1 : -1)));
    }
}
