package org.relopt.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Goal;
import org.relopt.api.Measures;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.api.Words;

/** A stranger's model whose fields say what they measure, with a way to read small files of it. */
final class Works implements Model<Works.Instance, Depot.Row> {
    record Instance(
            @Default List<Load> demand,
            @Default List<Quote> quotes,
            @Default List<Part> parts,
            @Default List<Wear> wear,
            @Default List<Spare> spares,
            @Default List<Link> links,
            @Default List<Route> routes,
            @Default List<String> uses,
            @Measures(Quantity.TIME) Optional<Double> horizon) {}

    record Load(
            @Measures(Quantity.CAPACITY) double level,
            @Measures(Quantity.TIME) double duration) {}

    record Quote(
            String subsystem,
            String version,
            @Range(min = 0, max = 1) Optional<Double> availability,
            @Measures(Quantity.CAPACITY) Optional<Double> capacity,
            @Default List<Load> states,
            @Default Map<String, Double> uses,
            @Default("10") int maxUnits) {}

    record Part(
            String subsystem,
            Optional<String> version,
            @Range(min = 0, max = 1) double reliability,
            @Default Map<String, Double> uses,
            Optional<Integer> maxUnits) {}

    record Wear(
            String name,
            @Measures(Quantity.RATE) double rate,
            @Measures(Quantity.MONEY) double unitCost) {}

    record Spare(
            String name,
            @Measures(value = Quantity.TIME, unit = "h") Optional<Double> mtbf,
            @Words({"cold=0", "hot=1"}) Optional<Double> standby,
            Optional<Double> lead,
            Optional<Double> shelfLife) {}

    record Route(Optional<String> from, Optional<String> to) {}

    record Link(String from, String to, Optional<String> subsystem) {}

    /** Reads instances in a folder. In its texts, "//" ends a line. */
    static final class Desk {
        final List<String> warnings = new ArrayList<>();
        private final Path folder;

        Desk(Path folder) {
            this.folder = folder;
        }

        Desk with(String name, String text) {
            try {
                Files.writeString(folder.resolve(name), text.replace("//", "\n"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return this;
        }

        LoadedInstance load(String fields, String... limits) {
            with(
                    "works.yaml",
                    "model: works//" + (fields.contains("goal:") ? "" : "goal: {minimize: cost}//") + fields);
            Overrides overrides = new Overrides(Optional.empty(), Optional.empty(), List.of(limits), Map.of());
            return new InstanceReader(id -> new Works(), warnings::add).read(folder.resolve("works.yaml"), overrides);
        }

        Instance read(String fields) {
            return (Instance) load(fields).fields();
        }

        Instance table(String field, String csv) {
            return with("table.csv", csv).read(field + ": table.csv");
        }

        String warned() {
            return String.join("\n", warnings);
        }
    }

    @Override
    public String id() {
        return "works";
    }

    @Override
    public String description() {
        return "Quotes and loads.";
    }

    @Override
    public Class<Instance> instanceType() {
        return Instance.class;
    }

    @Override
    public Class<Depot.Row> rowType() {
        return Depot.Row.class;
    }

    @Override
    public String example() {
        return "model: works";
    }

    @Override
    public Problem<?, Depot.Row> open(Instance instance, Goal goal) {
        return new Depot.RowsAsGenome() {
            @Override
            public List<Metric> metrics() {
                List<Metric> metrics =
                        new ArrayList<>(Metric.probabilities("availability", "unavailability", "it works"));
                metrics.add(Metric.resource("cost"));
                metrics.add(Metric.resource("weight"));
                metrics.add(Metric.loss("outage", "Time short").measuring(Quantity.TIME));
                metrics.add(Metric.loss("unserved", "Shortfall").measuring(Quantity.CAPACITY, Quantity.TIME));
                metrics.add(Metric.loss("downtime", "Hours a year").in("h"));
                return metrics;
            }
        };
    }
}
