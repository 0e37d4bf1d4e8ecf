package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.NonEmpty;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.error.BadInputException;

/** A model that has every kind of field, and is only ever read. */
public final class Depot implements Model<Depot.Instance, Depot.Row> {
    public enum Duty {
        BASE_LOAD,
        STANDBY
    }

    public record Instance(
            @Doc("What can be bought") @NonEmpty List<Pump> pumps,
            @Default List<Level> demand,
            @Default List<Valve> valves,
            @Default List<List<String>> paths,
            @Default("true") boolean mixing,
            Optional<Long> hours) {}

    public record Pump(
            String name,

            @Doc("Share of time up") @Range(min = 0, max = 1)
            double availability,

            @Default("10") @Range(min = 0) int maxUnits,
            @Default @Range(min = 0) Map<String, Double> uses,
            @Default List<Level> steps,
            Optional<Duty> duty) {
        public Pump {
            if (name.equals("broken")) {
                throw new InputException("name", "this pump is broken");
            }
        }
    }

    public record Level(
            double level, @Range(min = 0, excludeMin = true) double duration) {}

    public record Valve(
            String name, double reliability, @Default Map<Integer, Double> reach) {}

    public record Row(
            String pump, @Range(min = 0) int units, @Default List<String> activities) {}

    public static InstanceReader reader(List<String> warnings) {
        return new InstanceReader(Depot::find, warnings::add);
    }

    private static Model<?, ?> find(String id) {
        if (!id.equals("depot")) {
            throw new BadInputException("unknown model '" + id + "'");
        }
        return new Depot();
    }

    @Override
    public String id() {
        return "depot";
    }

    @Override
    public String description() {
        return "Pumps and valves.";
    }

    @Override
    public Class<Instance> instanceType() {
        return Instance.class;
    }

    @Override
    public Class<Row> rowType() {
        return Row.class;
    }

    @Override
    public String example() {
        return """
                model: depot
                goal: {minimize: cost, subjectTo: {availability: {min: 0.99}}}
                pumps:
                  - &small {name: no, availability: 98%, uses: {cost: 1.5}}
                  - {<<: *small, name: 1.10, maxUnits: 3, duty: base-load}
                demand: [{level: 100, duration: 4}]
                valves: [{name: gate, failureRate: 1e-3, reach: {0: 0.25, 2: 0.75}}]
                missionTime: 100
                paths: [[a, b], [c]]
                """;
    }

    @Override
    public Problem<List<Row>, Row> open(Instance instance, Goal goal) {
        for (int i = 0; i < instance.pumps().size(); i++) {
            if (instance.pumps().get(i).uses().getOrDefault("cost", 0.0) == 13) {
                throw new InputException("pumps[" + i + "].uses.cost", "13 is unlucky");
            }
        }
        return new RowsAsGenome();
    }

    @Override
    public Optional<Generated<Instance>> generate(int size, RandomGenerator random) {
        List<Pump> pumps = new ArrayList<>();
        for (String name : List.of("no", "1.10", "null", "", "a: b, [c] # d", "<<", "two\nlines", "Grün")) {
            pumps.add(new Pump(
                    name,
                    random.nextDouble(),
                    size,
                    Map.of("cost", 1e-7 * random.nextDouble(), "1", 1e22),
                    List.of(new Level(-1, 2)),
                    Optional.of(Duty.BASE_LOAD)));
        }
        List<Valve> valves = List.of(new Valve("v", 1, Map.of(0, 1.0)));
        Instance instance =
                new Instance(pumps, List.of(), valves, List.of(List.of("a")), true, Optional.of(Long.MAX_VALUE));
        return Optional.of(
                new Generated<>(instance, Goal.maximize("availability").atMost("cost", 3)));
    }

    static class RowsAsGenome implements Problem<List<Row>, Row> {
        @Override
        public List<Metric> metrics() {
            return List.of(Metric.resource("cost"), Metric.resource("weight"), Metric.gain("availability", "Up time"));
        }

        @Override
        public Encoding<List<Row>> encoding() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Evaluator<List<Row>> evaluator(Set<Metric> wanted) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Row> rows(List<Row> genome) {
            return genome;
        }

        @Override
        public List<Row> genome(List<Row> rows) {
            for (int i = 0; i < rows.size(); i++) {
                if (rows.get(i).units() > 10) {
                    throw new InputException("[" + i + "].units", "too many");
                }
            }
            return rows;
        }
    }
}
