package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;

/** Real jars, sound and broken, dropped into the real distribution. */
class StrangersJarsIT {
    private static final Path PLANT = Shell.ROOT.resolve("examples/complexnet/bridge-5.yaml");

    @TempDir
    Path folder;

    private Path plugins;
    private Shell shell;

    @BeforeEach
    void prepare() {
        plugins = folder.resolve("plugins");
        shell = new Shell(folder, Map.of("RELOPT_PLUGINS", plugins.toString()));
    }

    /** An optimizer that evaluates one design and then does {@code rest}. */
    private Jar optimizer(String id, String description, String rest, String... more) throws IOException {
        String source =
                """
                package stranger;
                import org.relopt.api.*;
                public class Plug implements Optimizer<Plug.None> {
                    public record None() {}
                    private final String description = DESCRIPTION;
                    public String id() { return "ID"; }
                    public String description() { return description; }
                    public Class<None> parameterType() { return None.class; }
                    public Fit accepts(Problem<?, ?> problem, Goal goal) { return Fit.heuristic(0); }
                    public <G> void run(Search<G> search, None none) {
                        search.parallel(1, worker -> worker.evaluate(search.newCandidate()));
                        REST
                    }
                }
                """.replace("DESCRIPTION", description).replace("ID", id).replace("REST", rest);
        String[] sources = Arrays.copyOf(more, more.length + 1);
        sources[more.length] = source;
        return Jar.compile(folder, sources).providing(Optimizer.class, "stranger.Plug");
    }

    private Jar optimizer(String id, String rest) throws IOException {
        return optimizer(id, "\"A stranger's.\"", rest);
    }

    private static String library(String body) {
        return "package stranger; public class Library { static String version() { " + body + " } }";
    }

    @Test
    void aPluginFindsEveryServiceOfTheJdkButNoneOfTheHostsFiles() throws IOException {
        String probe = """
                java.util.random.RandomGenerator.getDefault().getClass().getSimpleName()
                + " " + java.util.ServiceLoader.load(javax.tools.JavaCompiler.class, Plug.class.getClassLoader()).findFirst().isPresent()
                + " " + java.util.ServiceLoader.load(java.util.spi.ToolProvider.class, Plug.class.getClassLoader()).findFirst().isPresent()
                + " " + Plug.class.getResource("/picocli/CommandLine.class")
                """;
        optimizer("probe", "\"unused\"", """
                throw new IllegalStateException(""" + probe + ");").write(plugins.resolve("probe.jar"));
        assertThat(shell.run(
                                Shell.HOME.resolve("bin/relopt"),
                                "solve",
                                Shell.ROOT.resolve("examples/mss-rap/lev4.yaml"),
                                "--optimizer",
                                "probe")
                        .err())
                .contains("L32X64MixRandom true true null");
    }

    @Test
    void eachPluginSeesItsOwnLibrariesAndTheHostsApi() throws IOException {
        optimizer("one", "Library.version()", "", library("return \"library 1\";"))
                .write(plugins.resolve("one.jar"));
        optimizer("two", "Library.version()", "", library("return \"\";"))
                .without("stranger/Library.class")
                .write(plugins.resolve("two/two.jar"));
        Jar.compile(folder, library("return \"library 2\";")).write(plugins.resolve("two/library.jar"));
        String jackson = "package com.fasterxml.jackson.core;"
                + " public class JsonFactory { public static String own() { return \"its own Jackson\"; } }";
        optimizer("three", "com.fasterxml.jackson.core.JsonFactory.own()", "System.out.println(\"chatter\");", jackson)
                .bundling(Shell.HOME.resolve("lib/framework-api.jar"))
                .write(plugins.resolve("three.jar"));

        Shell.Done list = shell.relopt("list").ok();
        assertThat(list.out()).contains("library 1", "library 2", "its own Jackson");
        assertThat(list.err()).isEmpty();
        Shell.Done solved =
                shell.relopt("solve", PLANT, "--optimizer", "three", "--json").ok();
        assertThat(solved.json().get("status")).isEqualTo("feasible");
        assertThat(solved.err()).contains("chatter");
    }

    @Test
    void brokenJarsAreNamedAndEverythingElseWorks() throws IOException {
        optimizer("a", "Library.version()", "", library("return \"\";"))
                .without("stranger/Library.class")
                .write(plugins.resolve("missing.jar"));
        optimizer("b", "Library.version()", "", library("throw new IllegalStateException(\"no licence\");"))
                .write(plugins.resolve("throwing.jar"));
        optimizer("c", "")
                .without("META-INF/services/" + Optimizer.class.getName())
                .write(plugins.resolve("silent.jar"));
        optimizer("d", "")
                .with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nRelopt-Api-Version: 99\n")
                .write(plugins.resolve("newer.jar"));
        optimizer("e", "new com.google.inject.Guice[0].toString()", "").write(plugins.resolve("prying.jar"));
        Files.writeString(plugins.resolve("corrupt.jar"), "not a zip");

        Shell.Done list = shell.relopt("list").ok();
        Map<String, String> causes = Map.of(
                "missing.jar", "stranger.Library is missing",
                "throwing.jar", "no licence",
                "silent.jar", "no service file",
                "newer.jar", "API version 99",
                "prying.jar", "com.google.inject.Guice is missing",
                "corrupt.jar", "not a readable jar");
        for (String stream : List.of(list.out(), list.err())) {
            causes.forEach((jar, cause) ->
                    assertThat(stream.lines()).anyMatch(line -> line.contains(jar) && line.contains(cause)));
        }
        assertThat(shell.relopt("solve", PLANT, "--json").ok().json().get("status"))
                .isEqualTo("optimal");
    }

    @Test
    void aSharedIdIsAnErrorOnlyWhenItIsUsed() throws IOException {
        optimizer("tabu", "").write(plugins.resolve("rival.jar"));
        assertThat(shell.relopt("solve", PLANT, "--optimizer", "tabu").exited(2).err())
                .contains("rival.jar", "optimizer-tabu.jar");
        shell.relopt("solve", PLANT).ok();
    }

    @Test
    void anOptimizerThatFailsInMidRunIsNamedAndItsDesignKept() throws IOException {
        optimizer("thrower", "throw new IllegalStateException(\"oops\");").write(plugins.resolve("thrower.jar"));
        optimizer("runaway", "while (true) { Thread.onSpinWait(); }").write(plugins.resolve("runaway.jar"));
        for (String id : List.of("thrower", "runaway")) {
            Shell.Done done = shell.relopt("solve", PLANT, "--optimizer", id, "--time-limit", "2s", "--json")
                    .exited(1);
            assertThat(done.err()).contains("'" + id + "' (" + id + ".jar)").doesNotContain("\tat ");
            assertThat(done.metric("reliability")).isPositive();
        }
    }

    @Test
    void aModelThatReturnsNaNIsNamedAndItsDesignKept() throws IOException {
        Jar.compile(folder, """
                package stranger;
                import java.util.*;
                import org.relopt.api.*;
                import org.relopt.api.encoding.*;
                public class Odd implements Model<Odd.None, Odd.Row>, Problem<int[], Odd.Row> {
                    public record None() {}
                    public record Row(int units) {}
                    public String id() { return "odd"; }
                    public String description() { return "NaN from five units on."; }
                    public Class<None> instanceType() { return None.class; }
                    public Class<Row> rowType() { return Row.class; }
                    public String example() { return "{model: odd, goal: {maximize: size}}"; }
                    public Problem<?, Row> open(None none, Goal goal) { return this; }
                    public List<Metric> metrics() { return List.of(Metric.gain("size", "Units")); }
                    public Encoding<int[]> encoding() { return IntegerVector.builder().count(0, 9).build(); }
                    public Evaluator<int[]> evaluator(Set<Metric> wanted) { return (g, v) -> v[0] = g[0] < 5 ? g[0] : Double.NaN; }
                    public List<Row> rows(int[] genome) { return List.of(new Row(genome[0])); }
                    public int[] genome(List<Row> rows) { return new int[] {rows.get(0).units()}; }
                }
                """).providing(Model.class, "stranger.Odd").write(plugins.resolve("odd.jar"));
        Files.writeString(folder.resolve("odd.yaml"), "{model: odd, goal: {maximize: size}}");
        Shell.Done done = shell.relopt("solve", "odd.yaml", "--optimizer", "exhaustive", "--threads", 1, "--json")
                .exited(1);
        assertThat(done.err()).contains("the model 'odd' (odd.jar) returned NaN for size");
        assertThat(done.metric("size")).isEqualTo(4);
        assertThat(shell.relopt("plugin", "check", plugins.resolve("odd.jar"))
                        .exited(1)
                        .out())
                .contains("FAILED  odd: evaluation is deterministic and free of NaN");
    }

    @Test
    void nothingLoadsFromTheWorkingDirectory() throws IOException {
        optimizer("planted", "").write(folder.resolve("planted.jar"));
        optimizer("planted", "").write(plugins.resolve("planted.jar"));
        Shell bare = new Shell(folder, Map.of("RELOPT_PLUGINS", ":", "CLASSPATH", "planted.jar"));
        assertThat(bare.relopt("list").ok().out()).doesNotContain("planted");
    }

    @Test
    void aSignalPrintsAndSavesTheBestDesign() throws IOException, InterruptedException {
        String wait = "System.err.println(\"searching\"); while (!search.isOver()) { Thread.onSpinWait(); }";
        optimizer("patient", wait).write(plugins.resolve("patient.jar"));
        Shell.Started running = shell.startRelopt("solve", PLANT, "--optimizer", "patient", "--output", "best.json");
        while (!Files.readString(running.err()).contains("searching")) {
            assertThat(running.process().waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
        }
        // SIGTERM takes the same path as Ctrl-C, and unlike SIGINT it is not ignored in background jobs.
        running.process().toHandle().destroy();
        Shell.Done done = running.await();
        assertThat(done.out()).contains("Design", "interrupted");
        assertThat(done.err()).isEqualTo("searching\n");
        shell.relopt("evaluate", PLANT, "--design", "best.json").ok();
    }
}
