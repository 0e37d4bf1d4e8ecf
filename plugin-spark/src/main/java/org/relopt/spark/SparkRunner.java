package org.relopt.spark;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.InputException;
import org.relopt.api.Range;
import org.relopt.api.runner.Batch;
import org.relopt.api.runner.Kit;
import org.relopt.api.runner.Runner;

/** Runs a study on a Spark cluster, one run on each core of its executors. */
public final class SparkRunner implements Runner<SparkRunner.Parameters> {
    private static final int MOST_SPARK_TASKS = 10_000;

    /** What users may set. */
    public record Parameters(
            @Doc("The master's URL, such as spark://host:7077, or local[2] for a trial")
            String master,

            @Doc("Spark properties, as in {spark.executor.memory: 2g, spark.cores.max: 16}") @Default
            Map<String, String> conf,

            @Doc(
                    "A Spark 4 installation to take the driver's jars and conf/spark-defaults.conf from (default: the jars beside this plugin)")
            Optional<String> home,

            @Doc("Runs in one Spark task, whose results arrive together (default: 1, or what makes 10,000 tasks)")
            @Range(min = 1)
            Optional<Integer> runsPerTask) {}

    @Override
    public String id() {
        return "spark";
    }

    @Override
    public String description() {
        return "Does the runs of a study on an Apache Spark cluster.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public void run(Batch batch, Parameters parameters) {
        List<Path> code = List.of(jarOf(SparkRunner.class), jarOf(Kit.class));
        Path home = parameters
                .home()
                .map(Path::of)
                .orElse(Objects.requireNonNull(code.get(0).getParent()));
        if (!Files.isDirectory(home.resolve("jars"))) {
            throw new InputException(
                    "home", home + " has no folder jars; name a Spark installation with --param home=DIR");
        }
        int runsPerTask = parameters.runsPerTask().orElse(1 + (batch.size() - 1) / MOST_SPARK_TASKS);
        try {
            Order order = new Order(
                    properties(parameters, home),
                    code.stream().map(jar -> jar.toUri().toString()).toList(),
                    batch.kit().toString(),
                    IntStream.range(0, batch.size())
                            .mapToObj(index -> new Order.Task(index, batch.task(index)))
                            .toList(),
                    1 + (batch.size() - 1) / runsPerTask);
            DriverProcess.run(code, home.resolve("jars"), order, batch);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Map<String, String> properties(Parameters parameters, Path home) throws IOException {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("spark.app.name", "relopt");
        properties.put("spark.ui.enabled", "false");
        // Results are passed on as they come, so their total need not fit the driver.
        properties.put("spark.driver.maxResultSize", "0");
        if (parameters.master().matches("local(\\[.*)?")) {
            properties.put("spark.driver.host", "127.0.0.1");
        }
        Path defaults = home.resolve("conf").resolve("spark-defaults.conf");
        if (Files.exists(defaults)) {
            Properties site = new Properties();
            try (Reader reader = Files.newBufferedReader(defaults)) {
                site.load(reader);
            }
            site.stringPropertyNames()
                    .forEach(name ->
                            properties.put(name, site.getProperty(name, "").strip()));
        }
        properties.putAll(parameters.conf());
        properties.put("spark.master", parameters.master());
        return properties;
    }

    private static Path jarOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException notAFile) {
            throw new IllegalStateException(notAFile);
        }
    }
}
