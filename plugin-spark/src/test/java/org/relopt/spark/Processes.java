package org.relopt.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;

/** The processes of one test, with their output in a folder. All listen on loopback only, and closing ends them. */
final class Processes implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";
    static final Path PLUGINS = Path.of("target", "plugins").toAbsolutePath();

    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(5);

    private final Path folder;
    private final List<Process> started = new ArrayList<>();

    Processes(Path folder) {
        this.folder = folder;
    }

    Process start(String name, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile());
        builder.environment()
                .keySet()
                .removeIf(variable -> variable.startsWith("SPARK_") || variable.startsWith("RELOPT_"));
        builder.environment().put("SPARK_LOCAL_IP", LOOPBACK);
        builder.environment().put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
        builder.environment().put("SPARK_HOME", PLUGINS.resolve("spark").toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    /** Starts one of Spark's daemons on ports that the system picks. It has Spark's jars, and none of ours. */
    Process startDaemon(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dspark.master.rest.enabled=false"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-cp", PLUGINS + "/spark/jars/*", mainClass));
        command.addAll(List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
        command.addAll(List.of(arguments));
        return start(name, command);
    }

    String output(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".out"));
    }

    String errors(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".err"));
    }

    /** Polls for something that a process brings about, and fails with its messages if it ends first. */
    <T> T await(String name, Process process, Callable<Optional<T>> probe) throws Exception {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE; ) {
            boolean ended = process.waitFor(50, TimeUnit.MILLISECONDS);
            Optional<T> found = probe.call();
            if (found.isPresent()) {
                return found.get();
            }
            if (ended) {
                break;
            }
        }
        throw new AssertionError("Waited in vain for " + name + ":\n" + errors(name));
    }

    int exitCode(String name, Process process) throws Exception {
        return await(name, process, () -> process.isAlive() ? Optional.empty() : Optional.of(process.exitValue()));
    }

    /** As if its machine had lost power. */
    static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        started.forEach(Processes::kill);
    }
}
