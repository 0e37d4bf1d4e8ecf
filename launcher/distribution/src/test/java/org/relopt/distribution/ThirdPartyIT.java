package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Model;
import org.relopt.solve.Design;
import org.relopt.solve.SolveOptions;

/** A stranger unpacks the archive, builds the starter projects and the worked plugins, and drops them in. */
class ThirdPartyIT {
    @TempDir
    static Path folder;

    private static Path home;
    private static Path relopt;
    private static Shell shell;

    @BeforeAll
    static void unpackAndBuild() throws IOException {
        // Java can name a file with an accent only under a locale that has one.
        boolean accents = Charset.forName(System.getProperty("native.encoding"))
                .newEncoder()
                .canEncode('é');
        Path place = Files.createDirectories(folder.resolve(accents ? "my tools, René" : "my tools"));
        shell = new Shell(folder);
        try (Stream<Path> built = Files.list(Shell.HOME.getParent())) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            shell.run("tar", "-xzf", archive, "-C", place).ok();
            home = place.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
        }
        relopt = Files.createSymbolicLink(folder.resolve("relopt"), folder.relativize(home.resolve("bin/relopt")));
        shell.run(relopt, "plugin", "new", "climber", "--kind", "optimizer", "--id", "hill-climber")
                .ok();
        shell.run(relopt, "plugin", "new", "spares", "--kind", "model", "--id", "spares")
                .ok();
        Path repository = repositoryWithoutRelopt();
        build(folder.resolve("climber"), "hill-climber", repository);
        build(folder.resolve("spares"), "spares", repository);
        build(home.resolve("examples/plugins/great-deluge"), "great-deluge", repository);
        build(home.resolve("examples/plugins/rrap"), "rrap", repository);
        build(home.resolve("examples/plugins/jenetics-ga"), "jenetics-ga", repository);
    }

    /** Links to what Maven has downloaded before, so that only relopt itself has to come from the archive. */
    private static Path repositoryWithoutRelopt() throws IOException {
        Path known = Path.of(System.getProperty("local.repository"));
        Path repository = folder.resolve("repository");
        for (String level : List.of("org", "")) {
            Files.createDirectories(repository.resolve(level));
            try (Stream<Path> groups = Files.list(known.resolve(level))) {
                for (Path group : groups.filter(Files::isDirectory).toList()) {
                    if (!group.equals(known.resolve("org")) && !group.equals(known.resolve("org/relopt"))) {
                        Files.createSymbolicLink(repository.resolve(known.relativize(group)), group);
                    }
                }
            }
        }
        return repository;
    }

    /** JUnit would warn of each link that leaves its temporary folder. */
    @AfterAll
    static void removeLinks() throws IOException {
        try (Stream<Path> entries = Files.walk(folder.resolve("repository"), 2)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private static void build(Path project, String id, Path repository) throws IOException {
        Shell maven = new Shell(project, Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"));
        assertThat(maven.run("mvn", "--batch-mode", "-Dmaven.repo.local=" + repository, "verify")
                        .ok()
                        .out())
                .containsPattern("Tests run: [1-9]\\d*, Failures: 0");
        Files.copy(project.resolve("target/" + id + ".jar"), home.resolve("plugins/" + id + ".jar"));
    }

    @Test
    void theArchiveIsComplete() {
        assertThat(home.resolve("bin/relopt.cmd")).isRegularFile();
        assertThat(home.resolve("completion/relopt.bash"))
                .content()
                .startsWith("#!")
                .contains("--time-limit");
        shell.run("bash", "-n", home.resolve("completion/relopt.bash")).ok();
        assertThat(home.resolve("sdk/org/relopt/framework-api"))
                .isDirectoryRecursivelyContaining("glob:**-sources.jar")
                .isDirectoryRecursivelyContaining("glob:**-javadoc.jar");
        Shell.Done solved = shell.run(relopt, "solve", home.resolve("examples/mss-rap/coal-transport.yaml"))
                .ok();
        assertThat(solved.out()).contains("15.87", "Status: optimal");
        assertThat(solved.err()).isEmpty();
    }

    @Test
    void aNewModelGetsFilesHelpAndResultsForFree() {
        shell.run(relopt, "example", "rrap", "--output", "rrap.yaml").ok();
        assertThat(shell.run(relopt, "describe", "rrap").ok().out()).contains("costFactor", "volume");
        assertThat(shell.run(relopt, "schema", "rrap").ok().out()).contains("missionTime");
        shell.run(relopt, "solve", "rrap.yaml", "--optimizer", "great-deluge", "--output", "rrap.json")
                .ok();
        assertThat(shell.run(relopt, "evaluate", "rrap.yaml", "--design", "rrap.json", "--json")
                        .ok()
                        .metric("reliability"))
                .isBetween(0.9, 0.931683);
        shell.run(relopt, "plugin", "check", home.resolve("plugins/rrap.jar")).ok();
    }

    @Test
    void newOptimizersRunOnEveryModel() {
        try (Relopt library = droppedIn()) {
            assertThat(library.models()).extracting(Model::id).contains("mss-rap", "rrap", "spares");
            for (Model<?, ?> model : library.models()) {
                for (String optimizer : List.of("hill-climber", "great-deluge")) {
                    SolveOptions options =
                            SolveOptions.defaults().withOptimizer(optimizer).withMaxEvaluations(20_000);
                    assertThat(library.solve(library.parse(model.example()), options)
                                    .design())
                            .as("%s on %s", optimizer, model.id())
                            .isPresent();
                }
            }
        }
    }

    @Test
    void theHintsOfANewProjectCanBePasted() {
        assertThat(shell.run(relopt, "plugin", "new", "my plugin", "--kind", "model", "--id", "mine")
                        .ok()
                        .out())
                .contains("mvn -f 'my plugin' verify", "--plugins 'my plugin/target'");
    }

    @Test
    void aWrappedLibraryLoadsAndMeetsALimit() {
        assertThat(home.resolve("lib")).isDirectoryNotContaining("glob:**jenetics*");
        Shell.Done solved = shell.run(
                        relopt,
                        "solve",
                        home.resolve("examples/mss-rap/coal-transport.yaml"),
                        "--optimizer",
                        "jenetics-ga",
                        "--json")
                .ok();
        assertThat(solved.err()).isEmpty();
        assertThat(solved.json().get("status")).isEqualTo("feasible");
        assertThat(solved.metric("cost")).isBetween(15.86, 15.87 * 1.25);
    }

    @Test
    void optimizersThatKnowNoRealVariablesStillComeNear() {
        try (Relopt library = droppedIn()) {
            Model<?, ?> rrap = library.models().stream()
                    .filter(model -> model.id().equals("rrap"))
                    .findFirst()
                    .orElseThrow();
            Instance instance = library.parse(rrap.example());
            for (String optimizer : List.of("annealing", "vns", "tabu")) {
                SolveOptions options =
                        SolveOptions.defaults().withOptimizer(optimizer).withMaxEvaluations(1_000_000);
                Design best = library.solve(instance, options).design().orElseThrow();
                assertThat(best.metric("reliability")).as(optimizer).isBetween(0.9316, 0.931683);
                assertThat(best.table()).extracting(row -> row.get("units")).containsExactly(3, 2, 2, 3, 3);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"series, 0.9316823879", "bridge, 0.9998896376"})
    void theDefaultSolveReachesTheBestKnownValueOfARealBenchmark(String name, double best) {
        try (Relopt library = droppedIn()) {
            Instance instance = library.load(home.resolve("examples/plugins/rrap/" + name + ".yaml"));
            assertThat(library.solve(instance, SolveOptions.defaults())
                            .design()
                            .orElseThrow()
                            .metric("reliability"))
                    .isCloseTo(best, within(5e-10));
        }
    }

    private static Relopt droppedIn() {
        return Relopt.builder()
                .classPath(ClassLoader.getPlatformClassLoader())
                .pluginFolder(home.resolve("plugins"))
                .build();
    }
}
