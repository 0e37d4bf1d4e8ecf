package org.relopt.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.gated.GatedSampler;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real standalone master with two workers, driven by the built distribution. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class SparkClusterIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern MASTER_URL = Pattern.compile("Starting Spark master at (spark://\\S+)\\s");
    private static final String CONF = "conf={spark.executor.memory: 512m, spark.driver.host: " + Processes.LOOPBACK
            + ", spark.executor.extraJavaOptions: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'}";
    private static final List<String> INPUTS =
            List.of("pump-station.yaml", "pump-station-load.csv", "pump-station-quotes.csv");
    private static final int RUNS = 2 * 2 * 4;

    @TempDir
    Path folder;

    private Processes processes;
    private Path gate;

    @BeforeEach
    void writeStudy() throws IOException {
        processes = new Processes(folder);
        gate = Files.createDirectory(folder.resolve("gate"));
        for (String name : INPUTS) {
            Files.copy(ROOT.resolve("examples/mss-rap").resolve(name), folder.resolve(name));
        }
        Files.writeString(folder.resolve("study.yaml"), """
                instances: [pump-station.yaml, {generate: lccs, size: 12}]
                optimizers: [genitor, {id: gated, params: {gate: '%s'}}]
                seeds: 4
                maxEvaluations: 1000
                proofTime: none
                """.formatted(gate));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("gated.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/org.relopt.api.Optimizer"));
            jar.write(GatedSampler.class.getName().getBytes(UTF_8));
            for (Class<?> type : List.of(GatedSampler.class, GatedSampler.Parameters.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream code = type.getClassLoader().getResourceAsStream(name)) {
                    code.transferTo(jar);
                }
            }
        }
    }

    @AfterEach
    void stopProcesses() {
        processes.close();
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheLocalDesigns() throws Exception {
        Process master = processes.startDaemon("master", "org.apache.spark.deploy.master.Master");
        String url = processes.await(
                "master",
                master,
                () -> MASTER_URL
                        .matcher(processes.errors("master"))
                        .results()
                        .map(match -> match.group(1))
                        .findFirst());
        List<Process> workers = List.of(startWorker("worker1", url), startWorker("worker2", url));
        Process study = compare(
                "spark", "--runner", "spark", "--param", "master=" + url, "--param", CONF, "--output", "cluster");

        List<Long> executors = processes.await(
                "spark", study, () -> Optional.of(waitingAtGate()).filter(pids -> pids.size() == 2));
        for (Process worker : workers) {
            assertThat(worker.descendants().map(ProcessHandle::pid)).containsAnyElementsOf(executors);
        }
        Path log = folder.resolve("cluster/runs.log");
        processes.await(
                "spark", study, () -> Optional.of(Files.readString(log)).filter(text -> text.contains("genitor")));
        Processes.kill(workers.get(0));
        // The executors must do without the files, as they would on another machine.
        Path aside = Files.createDirectory(folder.resolve("aside"));
        moveInputs(folder, aside);
        Files.createFile(gate.resolve("open"));
        assertThat(processes.exitCode("spark", study))
                .as(processes.errors("spark"))
                .isZero();
        assertThat(processes.errors("spark")).contains("Lost executor");
        assertThat(Files.readAllLines(log)).hasSize(1 + RUNS);

        moveInputs(aside, folder);
        assertThat(processes.exitCode("local", compare("local")))
                .as(processes.errors("local"))
                .isZero();
        assertThat(runs("spark"))
                .hasSize(RUNS)
                .allMatch(run -> run.has("design") || run.has("nearest"))
                .isEqualTo(runs("local"));
    }

    @Test
    void aMasterThatIsNoUrlIsRefused() throws Exception {
        Process study = compare("spark", "--runner", "spark", "--param", "master=nonsense", "--param", CONF);
        assertThat(processes.exitCode("spark", study)).isEqualTo(2);
        assertThat(processes.errors("spark"))
                .contains("Spark did not start", "nonsense")
                .doesNotContain("\tat ");
    }

    @Test
    void theDriverTakesItsSettingsAndAStopIsOneLine() throws Exception {
        String conf =
                "conf={spark.driver.memory: 600m, spark.driver.extraJavaOptions: '-Dpassword=hush1 -Xlog:gc+init:file=gc.log',"
                        + " spark.authenticate.secret: hush2}";
        Process study = compare(
                "spark", "--runner", "spark", "--param", "master=local[1]", "--param", conf, "--report", "page.html");
        long pid =
                processes.await("spark", study, () -> waitingAtGate().stream().findFirst());
        assertThat(ProcessHandle.of(pid).orElseThrow().info().commandLine().orElseThrow())
                .doesNotContain("hush");
        assertThat(folder.resolve("gc.log")).content().contains("Heap Max Capacity: 600M");
        study.toHandle().destroy();
        assertThat(processes.exitCode("spark", study)).isNotZero();
        assertThat(processes.errors("spark")).startsWith("relopt: interrupted").hasLineCount(1);
        assertThat(folder.resolve("page.html"))
                .content()
                .contains("spark.driver.memory")
                .doesNotContainPattern("hush\\d");
    }

    private Process startWorker(String name, String url) throws IOException {
        return processes.startDaemon(
                name,
                "org.apache.spark.deploy.worker.Worker",
                "--cores",
                "1",
                "--memory",
                "600m",
                "--work-dir",
                folder.resolve(name).toString(),
                url);
    }

    private Process compare(String name, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                ROOT.resolve("launcher/distribution/target/relopt/bin/relopt").toString(),
                "compare",
                "study.yaml",
                "--json",
                "--plugins",
                "gated.jar",
                "--plugins",
                Processes.PLUGINS.toString()));
        command.addAll(List.of(options));
        return processes.start(name, command);
    }

    private List<Long> waitingAtGate() throws IOException {
        try (Stream<Path> files = Files.list(gate)) {
            return files.map(file -> Long.valueOf(file.getFileName().toString().replace(".pid", "")))
                    .toList();
        }
    }

    private static void moveInputs(Path from, Path to) throws IOException {
        for (String name : INPUTS) {
            Files.move(from.resolve(name), to.resolve(name));
        }
    }

    /** All that a run reports but its time. */
    private List<JsonNode> runs(String name) throws IOException {
        List<JsonNode> runs = new ArrayList<>();
        new ObjectMapper()
                .readTree(processes.output(name))
                .get("runs")
                .forEach(run -> runs.add(((ObjectNode) run).without("seconds")));
        return runs;
    }
}
