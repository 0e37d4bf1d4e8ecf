package org.relopt.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relopt.api.InputException;
import org.relopt.api.runner.Batch;

/**
 * Runs Spark's driver in a process of its own. Spark needs the JDK opened up, installs shutdown hooks and may end its
 * process; none of that, and none of its libraries, reaches the host that writes the study folder.
 */
final class DriverProcess {
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs");
    private static final long POLL_MILLISECONDS = 100;
    private static final long SECONDS_TO_STOP = 15;

    private DriverProcess() {}

    /** Returns when the driver has ended, and passes on its outcomes meanwhile. */
    static void run(List<Path> code, Path sparkJars, Order order, Batch batch) throws IOException {
        Process driver = new ProcessBuilder(command(code, sparkJars))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader answers = driver.inputReader(StandardCharsets.UTF_8)) {
            Thread keeper = new Thread(() -> keep(driver, order, batch), "relopt-spark");
            keeper.setDaemon(true);
            keeper.start();
            for (String line; (line = answers.readLine()) != null; ) {
                accept(line, batch);
            }
        } finally {
            stop(driver);
        }
    }

    private static List<String> command(List<Path> code, Path sparkJars) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        command.addAll(List.of(
                // The driver only hands out work, so a quick start counts for more than peak speed.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-Dio.netty.tryReflectionSetAccessible=true",
                "-Dlog4j2.configurationFile=classpath:org/relopt/spark/log4j2.properties",
                "-cp",
                Stream.concat(code.stream().map(Path::toString), Stream.of(sparkJars + File.separator + "*"))
                        .collect(Collectors.joining(File.pathSeparator)),
                // By name, since Spark's classes are not there to load it with.
                "org.relopt.spark.Driver"));
        return command;
    }

    /** Sends the order, and holds the driver's input open for as long as the batch wants it. */
    private static void keep(Process driver, Order order, Batch batch) {
        try (ObjectOutputStream input = new ObjectOutputStream(driver.getOutputStream())) {
            input.writeObject(order);
            input.flush();
            while (!driver.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (batch.isOver()) {
                    break;
                }
            }
        } catch (IOException | InterruptedException gone) {
            // The driver has said why on its standard error, and the host sees that runs are missing.
        }
        stop(driver);
    }

    private static void accept(String line, Batch batch) {
        if (line.startsWith(Order.OUTCOME) && line.endsWith(Order.END)) {
            int space = line.indexOf(' ', Order.OUTCOME.length());
            batch.deliver(
                    Integer.parseInt(line.substring(Order.OUTCOME.length(), space)),
                    line.substring(space + 1, line.length() - Order.END.length()));
        } else if (line.startsWith(Order.REFUSAL) && !batch.isOver()) {
            throw new InputException(
                    "",
                    "Spark did not start: " + line.substring(Order.REFUSAL.length())
                            + "; check the parameters master and conf");
        } else if (line.startsWith(Order.FAILURE) && !batch.isOver()) {
            throw new IllegalStateException(line.substring(Order.FAILURE.length()));
        }
    }

    /** Lets Spark release its executors, but does not wait for ever. */
    private static void stop(Process driver) {
        driver.toHandle().destroy();
        try {
            if (!driver.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                driver.toHandle().destroyForcibly();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
