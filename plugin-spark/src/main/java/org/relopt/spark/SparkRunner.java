package org.relopt.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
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
    public Optional<Pattern> redaction(Parameters parameters) {
        return Optional.of(new Redaction(properties(parameters, installation(parameters))).pattern());
    }

    @Override
    public void run(Batch batch, Parameters parameters) {
        Installation spark = installation(parameters);
        Map<String, String> properties = properties(parameters, spark);
        Redaction redaction = new Redaction(properties);
        List<Path> code = List.of(jarOf(SparkRunner.class), jarOf(Kit.class));
        int runsPerTask = parameters.runsPerTask().orElse(1 + (batch.size() - 1) / MOST_SPARK_TASKS);
        try {
            DriverCommand command = new DriverCommand(spark, properties, code);
            spark.warnings().forEach(warning -> System.err.println("warning: " + warning));
            Masters.requireReachable(parameters.master());
            Order order = new Order(
                    properties,
                    code.stream().map(jar -> jar.toUri().toString()).toList(),
                    batch.kit().toString(),
                    IntStream.range(0, batch.size())
                            .mapToObj(index -> new Order.Task(index, batch.task(index)))
                            .toList(),
                    1 + (batch.size() - 1) / runsPerTask);
            DriverProcess.run(command, order, batch, redaction);
        } catch (InputException refusal) {
            throw new InputException(refusal.path(), redaction.mask(String.valueOf(refusal.getMessage())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Installation installation(Parameters parameters) {
        Path beside = Objects.requireNonNull(jarOf(SparkRunner.class).getParent());
        return new Installation(
                parameters.home().map(Path::of).orElse(beside),
                parameters.home().isPresent(),
                System.getenv());
    }

    private static Map<String, String> properties(Parameters parameters, Installation spark) {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("spark.app.name", "relopt");
        properties.put("spark.ui.enabled", "false");
        // Results are passed on as they come, so their total need not fit the driver.
        properties.put("spark.driver.maxResultSize", "0");
        if (parameters.master().matches("local(\\[.*)?")) {
            properties.put("spark.driver.host", "127.0.0.1");
        }
        properties.putAll(spark.defaults());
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
