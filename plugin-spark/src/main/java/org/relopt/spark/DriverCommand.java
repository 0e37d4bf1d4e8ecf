package org.relopt.spark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relopt.api.InputException;

/** Starts the driver's Java with the properties that spark-submit applies, since a running Java cannot take them. */
record DriverCommand(Installation spark, Map<String, String> properties, List<Path> code) {
    private static final String MEMORY = "spark.driver.memory";
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d+)(?:([kmgt])b?)?");

    DriverCommand {
        spark.requireJars();
        String mode = properties.getOrDefault("spark.submit.deployMode", "client");
        if (!mode.equals("client")) {
            throw new InputException(
                    "conf",
                    "spark.submit.deployMode is '" + mode + "', but the driver must run on this machine to record"
                            + " the runs; set spark.submit.deployMode: client in conf");
        }
        if ("yarn".equals(properties.get("spark.master")) && !spark.hasHadoopConf()) {
            throw new InputException("master", "yarn needs the parameter home, and HADOOP_CONF_DIR in the environment");
        }
    }

    private Optional<String> property(String name) {
        return Optional.ofNullable(properties.get(name)).filter(value -> !value.isBlank());
    }

    /** The user's Java options may hold secrets, so they go in a file, which only its owner should be able to read. */
    ProcessBuilder builder(Path optionsFile) throws IOException {
        List<String> options = new ArrayList<>(javaOptions("spark.driver.defaultJavaOptions"));
        options.addAll(javaOptions("spark.driver.extraJavaOptions"));
        Files.write(
                optionsFile,
                options.stream().map(DriverCommand::quoted).toList(),
                Charset.forName(System.getProperty("native.encoding")));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Options.split(spark.moduleOptions()));
        // The driver only hands out work, so a quick start counts for more than peak speed.
        command.add("-XX:TieredStopAtLevel=1");
        if (options.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.add("-Dlog4j2.configurationFile=classpath:org/relopt/spark/log4j2.properties");
        heap().ifPresent(command::add);
        // The class goes by name, since Spark's are not there to load it with.
        command.addAll(List.of("@" + optionsFile, "-cp", classPath(), "org.relopt.spark.Driver"));
        ProcessBuilder builder = new ProcessBuilder(command);
        if (spark.named()) {
            builder.environment()
                    .put("SPARK_HOME", spark.home().toAbsolutePath().toString());
        }
        property("spark.driver.extraLibraryPath")
                .ifPresent(path -> builder.environment()
                        .merge(libraryVariable(), path, (old, extra) -> extra + File.pathSeparator + old));
        return builder;
    }

    private List<String> javaOptions(String name) {
        List<String> options;
        try {
            options = Options.split(property(name).orElse(""));
        } catch (IllegalArgumentException unclosed) {
            throw new InputException("conf", name + " has a quote that is not closed");
        }
        if (options.stream().anyMatch(option -> option.startsWith("-Xmx"))) {
            throw new InputException("conf", name + " may not hold -Xmx; set " + MEMORY + " instead");
        }
        return options;
    }

    private static String quoted(String option) {
        return '"' + option.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private Optional<String> heap() {
        return property(MEMORY).or(() -> spark.variable("SPARK_DRIVER_MEMORY")).map(text -> {
            Matcher size = SIZE.matcher(text.strip());
            if (!size.matches()) {
                throw new InputException("conf", MEMORY + " is '" + text + "'; write a size such as 512m or 2g");
            }
            return "-Xmx" + size.group(1) + (size.group(2) == null ? "m" : size.group(2));
        });
    }

    private String classPath() {
        List<String> entries = new ArrayList<>();
        property("spark.driver.extraClassPath").ifPresent(entries::add);
        code.forEach(jar -> entries.add(jar.toString()));
        entries.addAll(spark.classPath());
        return String.join(File.pathSeparator, entries);
    }

    private static String libraryVariable() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return system.startsWith("windows")
                ? "PATH"
                : system.startsWith("mac") ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH";
    }
}
