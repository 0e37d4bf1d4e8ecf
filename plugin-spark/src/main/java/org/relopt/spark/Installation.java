package org.relopt.spark;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import org.relopt.api.InputException;

/**
 * The Spark that the driver runs on.
 *
 * @param named whether the user named it. Only then do the variables of a site's installation count.
 */
record Installation(Path home, boolean named, Map<String, String> environment) {
    private static final List<String> HADOOP_VARIABLES = List.of("HADOOP_CONF_DIR", "YARN_CONF_DIR");

    void requireJars() {
        if (!Files.isDirectory(home.resolve("jars"))) {
            throw new InputException("home", home + " has no folder jars; name the folder of a Spark installation");
        }
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> named && !value.isBlank());
    }

    private Path conf() {
        return variable("SPARK_CONF_DIR").map(Path::of).orElse(home.resolve("conf"));
    }

    /** What spark-defaults.conf sets. */
    Map<String, String> defaults() {
        Path file = conf().resolve("spark-defaults.conf");
        Properties site = new Properties();
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                site.load(reader);
            } catch (IOException | IllegalArgumentException failure) {
                throw new InputException("home", "cannot read " + file + ": " + failure.getMessage());
            }
        }
        Map<String, String> defaults = new TreeMap<>();
        site.stringPropertyNames()
                .forEach(name -> defaults.put(name, site.getProperty(name, "").strip()));
        return defaults;
    }

    boolean hasHadoopConf() {
        return HADOOP_VARIABLES.stream().anyMatch(name -> variable(name).isPresent());
    }

    /** What spark-submit would heed here, and the driver does not. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String name : HADOOP_VARIABLES) {
            variable(name)
                    .filter(folder -> !Files.isDirectory(Path.of(folder)))
                    .ifPresent(folder -> warnings.add(name + " is " + folder + ", which is not a folder"));
        }
        Path script = conf().resolve("spark-env.sh");
        if (Files.exists(script) && !hasHadoopConf()) {
            warnings.add(script + " is not run; if it sets HADOOP_CONF_DIR, export that before you start relopt");
        }
        return warnings;
    }

    /** In the order of spark-submit. */
    List<String> classPath() {
        List<String> entries = new ArrayList<>(List.of(conf().toString(), home.resolve("jars") + File.separator + "*"));
        HADOOP_VARIABLES.forEach(name -> variable(name).ifPresent(entries::add));
        variable("SPARK_DIST_CLASSPATH").ifPresent(entries::add);
        return entries;
    }

    /** The options that this version of Spark wants of Java, from its launcher, which needs no other jar. */
    String moduleOptions() throws IOException {
        List<URL> launchers = new ArrayList<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("jars"), "spark-launcher*.jar")) {
            for (Path jar : jars) {
                launchers.add(jar.toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(launchers.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            return String.valueOf(loader.loadClass("org.apache.spark.launcher.JavaModuleOptions")
                    .getMethod("defaultModuleOptions")
                    .invoke(null));
        } catch (ReflectiveOperationException absent) {
            throw new InputException(
                    "home", home.resolve("jars") + " has no spark-launcher jar of Spark 4; name a whole installation");
        }
    }
}
